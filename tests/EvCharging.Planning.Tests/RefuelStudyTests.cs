using EvCharging.Flow;

namespace EvCharging.Planning.Tests;

public sealed class RefuelStudyTests
{
    private static readonly DemoRegion Region = DemoRegion.Generate();
    private static readonly RefuelStudy Study = new() { Routes = Region.Routes, Pads = Region.Pads, Range = Distance.FromKilometers(200) };

    [Fact]
    public void A_screen_is_refused_and_not_ignored()
    {
        var options = new SitingOptions { Screen = _ => null };
        Assert.Throws<NotSupportedException>(() => Study with { Options = options });
        Assert.Throws<NotSupportedException>(() => new RefuelPlanner(Study.Solver).Solve(Study.Evaluate([]).Demand, RefuelGoal.WithFacilities(1), options));
    }

    [Fact]
    public void The_best_pair_of_facilities_is_that_of_trying_them_all()
    {
        var result = Study.Solve(RefuelGoal.WithFacilities(2));

        string[] ids = [.. Region.Roads.Nodes.Select(node => node.Id), .. Region.Pads.Select(pad => pad.Id)];
        var drives = ids.SelectMany((one, index) => ids[index..].Select(other => RoundTrips.Drive(result.Demand, [one, other])));
        Assert.Equal(PlanStatus.Optimal, result.Plan.Status);
        Assert.Equal(drives.Where(drive => drive.Overlaps.Count == 0).Max(drive => drive.Refueled), result.Plan.CoveredDemand);
    }

    [Fact]
    public void A_series_leads_with_the_plan_that_serves_most()
    {
        var (curve, mixes) = (Study.Curve(RefuelGoal.WithFacilities(3), default), Study.Mixes(RefuelGoal.WithFacilities(3), default));

        Assert.Equal((3, 4), (curve.Curve!.Count, mixes.Mixes!.Count));
        Assert.Same(curve.Curve[^1], curve.Plan);
        Assert.Equal(curve.Plan.CoveredDemand, mixes.Plan.CoveredDemand);
    }

    [Fact]
    public void Chargers_of_twice_the_power_halve_the_time()
    {
        static double Minutes(RefuelStudy study) => study.Evaluate(Region.Sites.Select(site => site.Id)).Flows!.Sum(trip => trip.ChargingTime.TotalMinutes);

        Assert.Equal(2, Minutes(Study) / Minutes(Study with { Charging = new() { Power = Power.FromKilowatts(100) } }), 1e-6);
    }

    [Fact]
    public void Nothing_is_searched_after_a_cancellation_or_with_an_absurd_battery()
    {
        var watched = Study with { OnPrepared = _ => Assert.Fail("The search was about to begin.") };

        Assert.Throws<OperationCanceledException>(() => watched.Solve(RefuelGoal.WithStations(1), new(canceled: true)));
        Assert.Throws<InputException>(() => (watched with { Charging = new() { Power = Power.Parse("1W") } }).Solve(RefuelGoal.WithStations(1)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_town_of_a_generated_region_reaches_every_other(int seed)
    {
        var routes = DemoRegion.Generate(seed).Routes;

        Assert.Equal((24 * 23 / 2, 0), (routes.Count, routes.Unrouted.Count));
        Assert.Equal(routes.Trips.ToArray(), DemoRegion.Generate(seed).Routes.Trips.ToArray());
    }
}
