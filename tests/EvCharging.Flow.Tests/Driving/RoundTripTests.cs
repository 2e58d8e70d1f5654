using EvCharging.Flow.Tests.Candidates;
using EvCharging.Flow.Tests.Facilities;
using static EvCharging.Flow.Tests.Facilities.Road;

namespace EvCharging.Flow.Tests.Driving;

public class RoundTripTests
{
    // The part of the network of Chang et al. that their tables I and II give. Five units are the Leaf's 70 miles.
    private static readonly FlowDemand Paper = PaperDemand();
    private static readonly ChargingOptions Leaf = new() { Battery = Energy.FromKilowattHours(24), Power = Power.FromKilowatts(3) };

    [Fact]
    public void Three_pads_refuel_the_flows_of_table_II_with_no_time_spent_charging()
    {
        var trips = RoundTrips.Drive(Paper, ["pad:2-4", "pad:4-5", "pad:4-7"], Leaf);

        Assert.Equal(["pad:4-8", "pad:4-5", "pad:2-4", "pad:4-7", "pad:7-8"], Paper.Pads.Select(pad => pad.Id));
        Assert.Equal(["2→7", "2→5", "4→5", "2→4", "4→7"], trips.Where(trip => trip.IsRefueled).Select(trip => trip.ToString()));
        Assert.Equal(3515.1, trips.Refueled, 0.1);
        Assert.All(trips, trip => Assert.Equal(TimeSpan.Zero, trip.ChargingTime));
        Assert.Equal([1240.36, 1396.66, 1206], trips.Facilities.Select(pad => Math.Round(pad.Trips, 6)));
    }

    // The paper takes each of the four charges to be a whole 8 hours. Only two begin with an empty battery.
    [Fact]
    public void The_Leaf_of_section_V_charges_four_times_in_252_miles()
    {
        var trip = RoundTrips.Drive(Paper, ["2", "4", "7"], Leaf)[0];

        Assert.Equal(252, 2 * trip.Length!.Value.Kilometers * 70 / 5, 1e-9);
        Assert.Equal(
            [("2", 0, false, 4), ("4", 4, false, 6.4), ("7", 9, false, 8), ("4", 14, true, 8.0)],
            trip.Stops.Select(stop => (stop.StationId, (int)stop.Position.Kilometers, stop.IsOnReturn, Math.Round(stop.Time.TotalHours, 6))));
        Assert.Equal(79.2, trip.Energy.KilowattHours, 1e-9);
        Assert.Equal(26.4, trip.ChargingTime.TotalHours, 1e-6);
    }

    [Fact]
    public void The_mean_charging_time_is_that_of_the_refuelled_trips()
    {
        var trips = RoundTrips.Drive(Paper, ["2", "4", "7"], Leaf);

        var refuelled = trips.Where(trip => trip.IsRefueled).ToList();
        Assert.InRange(refuelled.Count, 2, trips.Count - 1);
        Assert.Equal(refuelled.Sum(trip => trip.Trips * trip.ChargingTime.TotalHours) / refuelled.Sum(trip => trip.Trips), trips.MeanChargingTime!.Value.TotalHours, 1e-6);
        Assert.Null(RoundTrips.Drive(Paper, []).MeanChargingTime);
    }

    [Fact]
    public void A_vehicle_stops_only_where_it_must_and_a_station_counts_each_trip_once()
    {
        var demand = Routes(Line(20, 20, 20, 25, 90), ("A", "E", 1), ("A", "B", 10), ("A", "F", 100)).AtNodes(100);
        var trips = RoundTrips.Drive(demand, ["D", "B", "C", "B"]);

        Assert.Equal(["C C", "", ""], trips.Select(trip => string.Join(' ', trip.Stops)));
        Assert.Equal([("B", 0, 111), ("C", 1, 101), ("D", 0.0, 101.0)], trips.Facilities.Select(use => (use.Id, use.Trips, use.PassingTrips)));
        Assert.Equal((111, 11), (trips.Captured, trips.Refueled));
    }

    [Theory]
    [InlineData("", "B→C", null, null, 2.5, 9.5)]
    [InlineData("C", "B→C", null, "C", 2.5, 3.5)]
    [InlineData("A C", "B→C", "A", "C", 5, 1)]
    [InlineData("A B", "C→B on the way back", "B", "B", 7, 3)]
    public void A_failed_trip_of_figure_1_says_where_it_runs_out(string stations, string link, string? from, string? to, double km, double missingKm)
    {
        var trip = RoundTrips.Drive(EndToEnd(Line(2, 4), 5), stations.Split(' ', StringSplitOptions.RemoveEmptyEntries))[0];
        var shortfall = trip.Shortfall!;

        Assert.False(trip.IsRefueled);
        Assert.Equal((link, from, to), (shortfall.ToString(), shortfall.FromStationId, shortfall.ToStationId));
        Assert.Equal((Km(km), Km(missingKm)), (shortfall.Position, shortfall.Missing));
    }

    [Fact]
    public void A_flow_with_no_facility_or_no_route_is_not_served_and_does_not_run_out()
    {
        var trips = RoundTrips.Drive(Routes(TwoWay(("A", "B", 1), ("X", "Y", 1)), ("A", "B", 1), ("X", "A", 1)).AtNodes(100), ["X"]);

        Assert.Equal([Km(1), null], trips.Select(trip => trip.Length));
        Assert.All(trips, trip => Assert.True(trip is { IsCaptured: false, IsRefueled: false, Shortfall: null }));
    }

    [Theory]
    [InlineData(1 + 0.9e-9, true)]
    [InlineData(1 + 1.1e-9, false)]
    public void A_billionth_of_the_range_is_forgiven_by_driving_and_by_the_sets_alike(double km, bool isServed)
    {
        var demand = EndToEnd(Line(km), 1);

        Assert.Equal(isServed, RoundTrips.Drive(demand, ["A", "B"]).IsRefueled(0));
        Assert.Equal(isServed, ArcCoverSets.Find(demand).GroupOf(0) is not null);
        Assert.Equal(isServed, demand.LongLinks.Count == 0);
    }

    [Fact]
    public void A_refuelled_trip_needs_only_the_stations_at_which_it_stops() =>
        TinyCase.WithPads.ForCases(100, study =>
        {
            var (demand, trips) = (study.Demand, study.Driven[study.Driven.Length / 3]);
            var pads = trips.Facilities.Where(use => use.Kind == StationKind.Pad).Select(use => use.Id);
            foreach (var (flow, trip) in trips.Index().Where(pair => pair.Item.Stops.Count > 0))
                Assert.True(RoundTrips.Drive(demand, pads.Concat(trip.Stops.Select(stop => stop.StationId))).IsRefueled(flow));

            Assert.All(
                trips.Facilities.Where(use => use.Kind == StationKind.Fast),
                use => Assert.Equal(trips.Where(trip => trip.Stops.Any(stop => stop.StationId == use.Id)).Sum(trip => trip.Trips), use.Trips));
        });

    [Fact]
    public void Faulty_inputs_are_refused()
    {
        Assert.Contains("names \"9\"", Assert.Throws<InputException>(() => RoundTrips.Drive(Paper, ["9"])).Message);
        Assert.Contains("1,000 hours", Assert.Throws<InputException>(() => RoundTrips.Drive(Paper, [], new() { Power = Power.FromKilowatts(0.05) })).Message);
        Assert.Throws<ArgumentOutOfRangeException>("Power", () => new ChargingOptions { Power = default });
        Assert.Throws<ArgumentOutOfRangeException>("Battery", () => new ChargingOptions { Battery = default });
    }

    private static FlowDemand PaperDemand()
    {
        var roads = TwoWay(("2", "4", 4), ("4", "5", 3), ("4", "7", 5), ("4", "8", 5), ("7", "8", 3));
        var routes = Routes(roads, ("2", "7", 180), ("2", "5", 147.86), ("4", "8", 1197), ("4", "5", 1092.5), ("2", "4", 1068.8), ("4", "7", 1026), ("7", "8", 756));
        return routes.AtNodes(5, PadCandidates.FromLargestFlows(routes, 5));
    }
}
