using CsCheck;

namespace EvCharging.Solvers.Tests;

public sealed class RegionTests
{
    private const int Sites = 10;

    [Fact, Trait("Category", Soak.Trait)]
    public void Regions_solved_apart_bound_every_plan_at_any_prices() => Gen.Int[0, int.MaxValue].ForCases(200, seed =>
    {
        var (problem, random) = (RandomProblem.Unbundled(seed, Sites, 30), new Random(seed));
        var relaxation = problem.Relax();
        for (var rounds = random.Next(12); rounds > 0; rounds--)
            relaxation.Improve();

        var separation = new Separation(relaxation.Save());
        var count = random.Next(1, 5);
        var parts = Enumerable.Range(0, Sites).GroupBy(_ => random.Next(count)).Select(sites => sites.ToArray()).ToArray();

        var (least, bound, slack) = (problem.Plans().Least(), Enumerated(separation, parts), 1e-7 * (1 + Math.Abs(problem.Offset) + Math.Abs(relaxation.Dual.Value)));
        Assert.InRange(bound, relaxation.Dual.Value - slack, least);
        Assert.Equal(bound, separation.BoundFrom([.. parts.Select(sites => Searched(separation, sites, seed))]), slack + (1e-6 * Math.Abs(bound)));
    });

    [Fact, Trait("Category", Soak.Trait)]
    public void Moving_prices_and_joining_regions_never_pass_the_optimum() => Gen.Int[0, int.MaxValue].ForCases(100, seed =>
    {
        var problem = RandomProblem.Unbundled(seed, 12, 40);
        var (least, incumbent, root) = (problem.Plans().Least(), new Incumbent(problem, 0), new Subproblem(problem));
        var start = Greedy.Start(root, incumbent, CancellationToken.None);
        var search = new RegionSearch(new(root, incumbent, new(problem), null, CancellationToken.None), start, firstSize: 1 + (seed % 3), seed);

        for (var step = 0; step < 60; step++)
            Assert.True(search.Step() > 0);

        Assert.InRange(search.Bound, double.MinValue, least);
        if (incumbent.Plan is { } plan)
            Assert.Equal(incumbent.Value, problem.ValueOf(problem.FromPlan(plan)));
    });

    // A ring of seven links needs four sites, where the relaxation pays for three and a half. One tree would need 2^60 nodes.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_search_proves_a_map_of_many_odd_rings(int threads)
    {
        const int Rings = 60, Length = 7, Count = Rings * Length;
        int[] sites = [.. Enumerable.Range(0, Count)];
        int[] links = [.. sites.SelectMany(site => new[] { site, site % Length == Length - 1 ? site + 1 - Length : site + 1 }.Order())];
        var problem = new CoverProblem
        {
            Rows = new(Count, [.. sites.Select(_ => 1.0)], [.. Enumerable.Range(0, Count + 1).Select(row => 2 * row)], links),
            Costs = [.. sites.Select(_ => 1.0)],
            Limits = [],
            Allowance = 0,
            Offset = 0,
            Origins = sites,
            Opened = [],
        };

        var (plan, bound) = TunedSearch.Run(problem, new() { Threads = threads, TimeLimit = TimeSpan.FromMinutes(2) }, null, (_, _) => { }, CancellationToken.None);

        Assert.Equal((4 * Rings, 4 * Rings), (plan?.Length, bound));
    }

    private static double Enumerated(Separation separation, int[][] parts) => separation.BoundFrom(
        [.. parts.Select(sites => separation.Of(new(separation.Problem, sites))).Select(part => part.Problem.Plans().Least() + part.Shift)]);

    private static double Searched(Separation separation, int[] sites, int seed)
    {
        var region = new Region(sites);
        region.Search(separation, new bool[Sites], tolerance: 0, budget: double.PositiveInfinity, seed, CancellationToken.None);
        return region.Bound;
    }
}
