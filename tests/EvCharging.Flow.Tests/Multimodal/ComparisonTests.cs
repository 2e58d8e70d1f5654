using CsCheck;
using EvCharging.Flow.Tests.Facilities;
using EvCharging.References;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Flow.Tests.Multimodal;

public sealed class ComparisonTests
{
    private static readonly MultimodalPlanner Planner = new(new OrToolsSolver());

    // Table IV has scaled flows alone, so the paper's shares cannot be reckoned. The routes that it names can be checked.
    [SharedFact]
    public void The_baseline_falls_at_two_stations_and_never_leads_as_in_Figure_5()
    {
        var points = Planner.Compare(PaperCase.Demand, new() { Facilities = 7 });

        Assert.Equal(Enumerable.Range(1, 7), points.Select(point => point.Facilities));
        Assert.Equal(["f11", "f21"], points.Take(2).Select(point => PaperCase.CapturedBy(point.Baseline, RouteCapture.Fast)));
        Assert.True(points[1].Baseline.CoveredShare < points[0].Baseline.CoveredShare);
        Assert.All(points, point => Assert.True(point.Plan.CoveredShare >= point.Baseline.CoveredShare));
    }

    [Fact]
    public void Both_sides_are_the_best_for_what_they_know_and_are_scored_alike() => SmallTown.Any.ForCases(10, town =>
    {
        var goal = new MultimodalGoal { Facilities = 4, Parking = 0, AnyDrivable = town.Goal.AnyDrivable, AllRoutes = town.Goal.AllRoutes };

        Assert.All(Planner.Compare(town.Demand, goal), point =>
        {
            var (assumed, limit) = (point.BaselineOnShortestRoutes.Demand, goal with { Facilities = point.Facilities });
            var shortest = town.Routes.GroupBy(route => (From: route.Id![..1], To: route.Id[^1..])).Select(pair => new WeightedRoute
            {
                Route = Road.Routes(assumed.Roads, (pair.Key.From, pair.Key.To, 1)).RouteOf(0)!,
                OffPeak = pair.Sum(route => route.Peak + route.OffPeak),
            });
            var every = new EveryPlan(town, limit, town.Routes);

            Assert.Equal(every.Best(SiteRules.None), point.Plan.Objective);
            Assert.Equal(new EveryPlan(town, limit with { Wireless = 0 }, shortest).Best(SiteRules.None), point.BaselineOnShortestRoutes.Objective);
            Assert.Equal(every.Objective(every.BitsOf(point.BaselineOnShortestRoutes)), point.Baseline.Objective);
            Assert.All(point.Baseline.Facilities, facility => Assert.Equal(StationKind.Fast, facility.Kind));
        });
    });

    // That model wants a station on even the shortest route, so routes that need no charge are left out.
    [Fact]
    public void With_any_drivable_set_on_round_trips_the_baseline_is_the_refuelling_model() => Gen.Int[12, 50].ForCases(6, rangeKm =>
    {
        var all = GridRoutes.Draw(side: 4, count: 25, seed: rangeKm);
        var far = Enumerable.Range(0, all.Count).Where(route => all.Meters[route] > 250 * rangeKm);
        var routes = Road.Routes(all.Roads, [.. far.Select(route => (all.Roads.Nodes[all.Origins[route]].Id, all.Roads.Nodes[all.Destinations[route]].Id, all.Trips[route]))]);
        var (trips, range) = (routes.Trips.ToArray(), Road.Km(rangeKm));

        var points = Planner.Compare(new(routes, trips, trips, trips, range, new() { RoundTrip = true }), new() { Facilities = 3, AnyDrivable = true });

        var refuelled = new RefuelPlanner(new OrToolsSolver()).Curve(routes.AtNodes(rangeKm), RefuelGoal.WithStations(3));
        Assert.Equal(refuelled.Select(plan => Math.Round(plan.CoveredShare, 9)), points.Select(point => Math.Round(point.Baseline.CoveredShare, 9)));
    });
}
