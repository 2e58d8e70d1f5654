using CsCheck;
using static EvCharging.Demand.Tests.Examples;

namespace EvCharging.Demand.Tests;

public sealed class TripTableTests
{
    [Fact]
    public void Pairs_keep_their_order_and_their_direction()
    {
        var table = Trips(("c", "a", 2), ("a", "b", 0), ("a", "c", 5));

        Assert.Equal([2, 0], table.Origins.ToArray());
        Assert.Equal([0, 2], table.Destinations.ToArray());
        Assert.Equal([2.0, 5], table.Trips.ToArray());
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void Repeated_pairs_and_trips_within_a_zone_are_accounted_for()
    {
        var table = Trips(("a", "c", 5), ("b", "b", 1500), ("a", "c", 0.5));

        Assert.Equal((1, 5.5, 1500), (table.Count, table.TotalTrips, table.WithinZoneTrips));
        Assert.Collection(table.Warnings, warning => Assert.Contains("1,500 of 1,505.5", warning), warning => Assert.Contains("added up: a→c", warning));
    }

    [Fact]
    public void Pairs_in_any_order_add_up_as_groups_do() => Gen.Select(Gen.Int[0, 2], Gen.Int[0, 2], Gen.Int[1, 9]).Array[0, 9].ForCases(500, rows =>
    {
        var table = rows.Aggregate(new TripTableBuilder(Triangle), (builder, row) => builder.Add(row.Item1, row.Item2, row.Item3)).Build();

        Assert.Equal(
            rows.Where(row => row.Item1 != row.Item2).GroupBy(row => (row.Item1, row.Item2), (pair, same) => (pair, same.Sum(row => (double)row.Item3))),
            Enumerable.Range(0, table.Count).Select(pair => ((table.Origins[pair], table.Destinations[pair]), table.Trips[pair])));
    });

    [Fact]
    public void A_table_does_not_change_with_its_builder()
    {
        var builder = new TripTableBuilder(Triangle).Add(0, 1, 1);
        var table = builder.Build();

        builder.Add(0, 1, 1).Add(1, 2, 1);

        Assert.Equal([1.0], table.Trips.ToArray());
    }

    [Fact]
    public void Faulty_trips_are_refused()
    {
        Assert.Contains("\"x\"", Assert.Throws<InputException>(() => Trips(("a", "x", 1))).Message);
        Assert.Throws<InputException>(() => Trips(("a", "b", double.MaxValue), ("a", "c", double.MaxValue)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Trips(("a", "b", -1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Trips(("a", "b", double.NaN)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TripTableBuilder(Triangle).Add(0, 3, 1));
    }
}
