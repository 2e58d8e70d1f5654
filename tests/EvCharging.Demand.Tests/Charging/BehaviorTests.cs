using EvCharging.References;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static EvCharging.Demand.Tests.PurposeTests;

namespace EvCharging.Demand.Tests;

public sealed class BehaviorTests
{
    private const int Many = 100_000;
    private static readonly (Trajectories Traffic, LandUse LandUse) Town = RingTown.Create(20, 60_000);
    private static readonly ZoneSkims TownSkims = ZoneSkims.From(Town.Traffic, Town.LandUse.Zones);
    private static readonly ChargeLevels AllInNeed = new() { SingleFamilyHome = At(0.1), MultiFamilyHome = At(0.2), Work = At(0.3), Other = At(0.4), Desired = At(1) };

    [Theory]
    [InlineData(70, 1, 0, 1, 8, 0.75, 0.05)]
    [InlineData(70, 1, 0, 0, 11.99, 0.5, 0.2)]
    [InlineData(70, 0, 1, 0, 12, 0.5, 0.2)]
    [InlineData(70, 0, 0, 0, 17, 0.35, 0.3)]
    [InlineData(100, 1, 0, 1, 16.99, 0.6, 0.05)]
    [InlineData(100, 1, 0, 0, 23.99, 0.4, 0.2)]
    [InlineData(100, 0, 1, 0, 24.5, 0.65, 0.3)]
    [InlineData(100, 0, 0, 0, 0, 0.6, 0.3)]
    [InlineData(85, 0, 1, 0, 8, 0.625, 0.25)]
    [InlineData(60, 0, 1, 0, 8, 0.6, 0.2)]
    public void The_share_in_need_is_the_integral_over_the_papers_distributions(double kwh, double homes, double work, double houses, double hour, double mean, double spread)
    {
        const double Kilometers = 140;
        var origin = new ZoneLandUse { Zone = "a", Residential = homes, Commercial = work, Other = 1 - homes - work, SingleFamily = houses };
        var demand = OnOneRoad(Kilometers, hour, [Many], origin, new() { EvShare = 1, Vehicle = new() { Battery = Energy.FromKilowattHours(kwh) } });

        static double Mass(double mean, double spread, double end) => Normal.CDF(mean, spread, Math.Min(end, 1)) - Normal.CDF(mean, spread, 0);
        var spent = Kilometers / 3.94288 / kwh;
        var exact = Integrate.GaussLegendre(desired => Normal.PDF(0.15, 0.1, desired) * Mass(mean, spread, desired + spent), 0, 1, 256) / Mass(0.15, 0.1, 1) / Mass(mean, spread, 1);
        Assert.Equal(Many, demand.ElectricTrips);
        Near(exact, demand.Trips.Count, Many);
        Assert.All(demand.Trips, trip => Assert.True(trip.InitialCharge is >= 0 and <= 1 && trip.DesiredCharge is >= 0 and <= 1 && trip.InitialCharge - spent < trip.DesiredCharge));
    }

    [Fact]
    public void Trips_start_where_the_hours_purposes_and_the_housing_say()
    {
        var purposes = new TripPurposes(TripPurposes.Default.Hours.Select((shares, hour) => hour == 8 ? Morning : shares));
        var trips = OnOneRoad(1, 8.5, [Many], Suburb, new() { EvShare = 1, Purposes = purposes, Levels = AllInNeed }).Trips;

        var (home, work) = ((0.55 * 0.35 / 0.41) + (0.25 * 0.35 / 0.38), (0.55 * 0.06 / 0.41) + (0.15 * 0.14 / 0.19));
        var counts = trips.CountBy(trip => trip.InitialCharge).ToDictionary();
        Near(home * 0.8, counts[0.1], Many);
        Near(home * 0.2, counts[0.2], Many);
        Near(work, counts[0.3], Many);
        Near(1 - home - work, counts[0.4], Many);
    }

    [Fact]
    public void Fractions_of_vehicles_become_whole_ones_with_their_own_ids()
    {
        Near(0.3 * 0.2, OnOneRoad(1, 8, [.. Enumerable.Repeat(0.3, Many)], Suburb, new() { EvShare = 0.2 }).ElectricTrips, Many);
        Assert.Equal(["1", "1#2", "1#3", "2"], OnOneRoad(1, 8, [6, 2], Suburb, new() { EvShare = 0.5, Levels = AllInNeed }).Trips.Select(trip => trip.Id));
        Assert.Empty(OnOneRoad(1, 8, [6, 2], Suburb, new() { EvShare = 0, Levels = AllInNeed }).Trips);
    }

    [Fact]
    public void A_town_needs_as_many_charges_as_the_paper_step_by_step_gives()
    {
        var (ours, plain) = (InTown(new() { EvShare = 1 }), PlainBehavior.Simulate(Town.Traffic, Town.LandUse, 1, seed: 1));

        foreach (var third in ours.CountBy(trip => trip.Departure.Hours / 8))
            Assert.Equal(plain.Count(trip => trip.Departure.Hours / 8 == third.Key), third.Value, 4 * Math.Sqrt(2 * third.Value));
        Assert.Equal(plain.Average(trip => trip.InitialCharge), ours.Average(trip => trip.InitialCharge), 0.01);
    }

    [Fact]
    public void A_seed_gives_the_same_trips_on_any_threads_and_more_for_a_higher_share()
    {
        var options = new BehaviorOptions { Seed = 7, Threads = 1 };
        var trips = InTown(options);

        Assert.NotEmpty(trips);
        Assert.Equal(trips, InTown(options with { Threads = 5 }));
        Assert.NotEqual(trips, InTown(options with { Seed = 8 }));
        Assert.ProperSubset(InTown(options with { EvShare = 0.1 }).ToHashSet(), trips.ToHashSet());
    }

    [Fact]
    public void An_unknown_zone_is_named_even_if_no_electric_vehicle_goes_there()
    {
        string Refusal(LandUse land, ZoneSkims skims) =>
            Assert.Throws<InputException>(() => ChargingBehavior.Simulate(Town.Traffic, land, skims, new() { EvShare = 0 }, default)).Message;

        Assert.Contains("zone \"z0\", which has no land use", Refusal(new(Town.LandUse.Skip(1)), TownSkims));
        Assert.Contains("zone \"z0\", which is not in the skims", Refusal(Town.LandUse, ZoneSkims.From(Town.Traffic, [.. Town.LandUse.Zones.Skip(1)])));
        Assert.Contains("zone \"a\", which is not a node", Refusal(new([.. Town.LandUse, Suburb]), TownSkims));
    }

    [Fact]
    public void It_stops_when_cancelled_or_past_its_limit()
    {
        Assert.Throws<OperationCanceledException>(() => ChargingBehavior.Simulate(Town.Traffic, Town.LandUse, TownSkims, new(), new(canceled: true)));
        Assert.Contains("the limit", Assert.Throws<InputException>(() => OnOneRoad(1, 8, [1e9], Suburb, new())).Message);
    }

    private static ChargeLevel At(double charge) => new() { Mean = charge };

    private static void Near(double probability, int count, int draws) =>
        Assert.Equal(probability, (double)count / draws, 4 * Math.Sqrt(probability * (1 - probability) / draws));

    private static ChargingTrip[] InTown(BehaviorOptions options) => [.. ChargingBehavior.Simulate(Town.Traffic, Town.LandUse, TownSkims, options, default).Trips];

    private static ChargingDemand OnOneRoad(double kilometers, double hour, double[] weights, ZoneLandUse origin, BehaviorOptions options)
    {
        var traffic = new TrajectoriesBuilder(TrafficExamples.Network([DynamicExamples.Link("a", "b", kilometers, 1e9)]));
        Array.ForEach(weights, weight => traffic.Add(new() { Links = [0], Departure = TimeSpan.FromHours(hour), Weight = weight }));
        var skims = new ZoneSkimsBuilder().Add("a", "b", Distance.FromKilometers(kilometers), TimeSpan.FromMinutes(kilometers)).Build();
        return ChargingBehavior.Simulate(traffic.Build(), new([origin, Centre]), skims, options, default);
    }
}
