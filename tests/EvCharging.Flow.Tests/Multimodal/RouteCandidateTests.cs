using CsCheck;
using EvCharging.Flow.Tests.Facilities;
using EvCharging.Networks;
using EvCharging.References;

namespace EvCharging.Flow.Tests.Multimodal;

public sealed class RouteCandidateTests
{
    [SharedFact]
    public void The_candidates_are_those_of_Table_IV()
    {
        var demand = PaperCase.Demand;

        Assert.Equal(
            ["12 | 18", "6 11 | 7 16", "12 10 | 17 14", "12 7 | 17 10", "5 9 13 | 6 13 19", "6 11 | 8 16", "5 8 | 5 11", "4 10 | 4 14", "5 11 | 5 16", "4 9 13 | 4 13 19"],
            Enumerable.Range(0, demand.Count).Select(route => Describe(demand.Roads, demand.Candidates, route)));
    }

    // The range and the sets are the paper's. The lengths are ours, and fit its text.
    [Theory]
    [InlineData(40, true, "B D | AB CD")]
    [InlineData(40, false, "B | BC")]
    [InlineData(89, true, "A B D | AB CD")]
    public void A_round_trip_has_the_candidates_of_Figure_1(double firstKm, bool roundTrip, string expected)
    {
        var routes = Road.Routes(Road.Line(firstKm, 30, 50), ("A", "D", 1));

        Assert.Equal(expected, Describe(routes.Roads, RouteCandidates.Find(routes, Road.Km(90), new() { RoundTrip = roundTrip }, default), 0));
    }

    [Theory]
    [InlineData(0.1, 0.19, " | ")]
    [InlineData(0.1, 0.2, "B | BC")]
    [InlineData(0.6, 0.6, "A B | AB BC")]
    public void A_link_that_uses_exactly_what_is_left_needs_a_charge(double firstKm, double secondKm, string expected)
    {
        var routes = Road.Routes(Road.Line(firstKm, secondKm), ("A", "C", 1));

        Assert.Equal(expected, Describe(routes.Roads, RouteCandidates.Find(routes, Road.Km(0.6)), 0));
    }

    // Up to 14,000 routes fill several blocks. Whole kilometres make ties common, and a range under 12 km blocks some routes.
    [Fact]
    public void The_candidates_are_those_of_the_printed_algorithm() =>
        Gen.Select(Gen.Int[2, 11], Gen.Int[1, 14_000], Gen.Int[8, 60], Gen.Int[1, 3]).ForCases(25, given => AssertAsPrinted(given.Item1, given.Item2, given.Item3, given.Item4));

    [Fact]
    public void A_long_list_has_longer_blocks_and_the_same_candidates() => AssertAsPrinted(side: 15, count: 40_000, rangeKm: 30, threads: 2);

    [Fact]
    public void A_round_trip_is_the_printed_algorithm_on_the_road_unfolded() => Gen.Select(Gen.Int[0, 12].Array[1, 9], Gen.Int[12, 40]).ForCases(200, given =>
    {
        var (kms, range) = (Array.ConvertAll(given.Item1, km => (double)km), Road.Km(given.Item2));
        var printed = new PlainCandidates().Find(Road.EndToEnd(Road.Line([.. kms, .. Enumerable.Reverse(kms)]), 1000).Routes, range).Single();

        var found = RouteCandidates.Find(Road.EndToEnd(Road.Line(kms), 1000).Routes, range, new() { RoundTrip = true }, default);

        Assert.Equal(printed.Nodes.Select(place => Math.Min(place, (2 * kms.Length) - place)).Distinct().Order(), found.NodesOf(0).ToArray());
    });

    [Fact]
    public void Cancellation_stops_the_work() =>
        Assert.ThrowsAny<OperationCanceledException>(() => RouteCandidates.Find(GridRoutes.Draw(3, 10, seed: 1), Road.Km(20), new(), new(canceled: true)));

    private static void AssertAsPrinted(int side, int count, int rangeKm, int threads)
    {
        var (routes, range) = (GridRoutes.Draw(side, count, seed: count), Road.Km(rangeKm));
        var (nodes, links) = (new SortedSet<int>(), new SortedSet<int>());

        var found = RouteCandidates.Find(routes, range, new() { Threads = threads }, default);

        Assert.Equal(routes.Count, found.Count);
        foreach (var (route, printed) in new PlainCandidates().Find(routes, range).Index())
        {
            var fits = routes.LinksOf(route).ToArray().All(link => routes.Roads.LinkMeters[link] <= range.Meters);
            (int[] Nodes, int[] Links) expected = fits ? ([.. printed.Nodes], [.. printed.Links]) : ([], []);
            Assert.Equal(fits, found.IsServable(route));
            Assert.True(found.NodesOf(route).SequenceEqual(expected.Nodes) && found.LinksOf(route).SequenceEqual(expected.Links), $"Route {route} differs.");
            nodes.UnionWith(expected.Nodes);
            links.UnionWith(expected.Links);
        }

        Assert.Equal(nodes, found.Nodes);
        Assert.Equal(links, found.Links);
    }

    private static string Describe(RoadNetwork roads, RouteCandidates candidates, int route)
    {
        var nodes = candidates.NodesOf(route).ToArray().Select(node => roads.Nodes[node].Id);
        var links = candidates.LinksOf(route).ToArray().Select(link => roads.Links[link]).Select(link => link.Id ?? link.From + link.To);
        return $"{string.Join(' ', nodes)} | {string.Join(' ', links)}";
    }
}
