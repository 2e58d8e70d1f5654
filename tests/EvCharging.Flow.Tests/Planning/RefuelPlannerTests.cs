using EvCharging.Solvers.OrTools;

namespace EvCharging.Flow.Tests;

public sealed class RefuelPlannerTests
{
    private static readonly RefuelPlanner Planner = new(new OrToolsSolver());

    [Fact]
    public void A_plan_tells_of_each_facility_and_flow()
    {
        var plan = Planner.Solve(Highway.Stations, RefuelGoal.WithStations(2));

        Assert.Equal((PlanStatus.Optimal, 13, 13, 0, 2, 1), (plan.Status, plan.Objective, plan.Bound, plan.Gap, plan.Cost, plan.CoveredShare));
        Assert.Equal([("B", StationKind.Fast, 13), ("C", StationKind.Fast, 10)], plan.Facilities.Select(facility => (facility.Id, facility.Kind, facility.Trips)));
        Assert.Equal(["B", "C", "B"], plan.Flows![0].Stops.Select(stop => stop.StationId));
        Assert.Empty(plan.Unserved);
    }

    [Fact]
    public void An_existing_pad_is_free_uncounted_and_keeps_stations_off_its_nodes()
    {
        var plan = Planner.Solve(Highway.WithPads, RefuelGoal.WithStations(1), new() { Rules = new() { Existing = ["pad:B-C"] } });

        Assert.Equal([("A", StationKind.Fast, 1, false), ("pad:B-C", StationKind.Pad, 0, true)], plan.Facilities.Select(each => (each.Id, each.Kind, each.Cost, each.Existing)));
        Assert.Equal(13, plan.Objective);
    }

    [Theory]
    [InlineData(3.999, 13)]
    [InlineData(4, 3)]
    public void Spacing_is_measured_by_road(double kilometers, double trips) => Assert.Equal(
        trips, Planner.Solve(Highway.Stations, RefuelGoal.WithStations(3), new() { Rules = new() { MinSpacing = Distance.FromKilometers(kilometers) } }).Objective);

    [Fact]
    public void A_share_that_a_count_rules_out_names_the_count_and_the_flows()
    {
        var plan = Planner.Solve(Highway.Stations, new() { Share = 0.9, Stations = 1 });

        Assert.Equal(
            "90% cannot be reached because of the limit of 1 new station: the most that the rules allow is 23%. The largest unserved flows are A→C.", plan.Reason);
        Assert.Equal([(0, "A→C", 10)], plan.Unserved.Select(flow => (flow.Index, flow.Name, flow.Demand)));
    }

    [Fact]
    public void A_share_beyond_all_candidates_says_what_they_serve()
    {
        var demand = Highway.Stations;

        var plan = Planner.Solve(new(demand.Routes, demand.Sites, Distance.FromKilometers(3)), RefuelGoal.ReachShare(0.5));

        Assert.Equal("50% cannot be reached: all 3 sites together refuel 23%. The largest unserved flows are A→C.", plan.Reason);
        Assert.Equal(3 / 13.0, plan.CoverableShare);
    }

    [Fact]
    public void A_required_station_on_a_required_pad_is_explained() => Assert.Equal(
        "No plan can meet the required site B, the required site pad:A-B and the rule that no station stands on a pad together.",
        Planner.Solve(Highway.WithPads, new(), new() { Rules = new() { Required = ["B", "pad:A-B"] } }).Reason);

    [Fact]
    public void The_evaluator_warns_of_a_station_on_a_pad() =>
        Assert.Equal(["Stations stand on pads: B on pad:B-C."], RefuelEvaluator.Evaluate(Highway.WithPads, ["B", "pad:B-C", "B"]).Warnings);

    [Fact]
    public void An_unknown_id_is_refused() =>
        Assert.Contains("\"D\"", Assert.Throws<InputException>(() => RefuelEvaluator.Evaluate(Highway.Stations, ["D"])).Message, StringComparison.Ordinal);

    [Fact]
    public void Mixes_come_with_most_pads_first_and_only_as_many_as_there_are() => Assert.Equal(
        [(2, 1), (1, 2), (0, 3)], Planner.Mixes(Highway.WithPads, RefuelGoal.WithFacilities(3)).Select(plan => (plan.Goal!.Pads!.Value, plan.Goal.Stations!.Value)));

    [Fact]
    public void A_curve_ends_with_the_candidates() =>
        Assert.Equal([3, 13, 13], Planner.Curve(Highway.Stations, RefuelGoal.WithStations(int.MaxValue)).Select(plan => plan.CoveredDemand));

    [Fact]
    public void A_series_needs_a_count_and_no_share()
    {
        Assert.Throws<InputException>(() => Planner.Curve(Highway.Stations, RefuelGoal.WithinBudget(2)));
        Assert.Throws<InputException>(() => Planner.Curve(Highway.Stations, new() { Share = 0.5, Facilities = 2 }));
        Assert.Throws<InputException>(() => Planner.Mixes(Highway.WithPads, RefuelGoal.WithStations(2)));
    }

    [Theory]
    [InlineData(SolveMethod.Auto)]
    [InlineData(SolveMethod.Compact)]
    public void With_no_time_the_plan_is_true_and_so_is_its_bound(SolveMethod method)
    {
        var best = Planner.Solve(Highway.WithPads, RefuelGoal.WithFacilities(2), new() { Method = method });

        var plan = Planner.Solve(Highway.WithPads, RefuelGoal.WithFacilities(2), new() { Method = method, TimeLimit = TimeSpan.FromTicks(1) });

        Assert.InRange(plan.CoveredDemand, 1, best.CoveredDemand);
        Assert.InRange(plan.Bound!.Value, best.CoveredDemand, plan.TotalDemand);
    }

    [Fact]
    public void Cancelled_before_it_begins_it_throws_nothing()
    {
        var plan = Planner.Solve(Highway.WithPads, RefuelGoal.WithFacilities(2), new(), new CancellationToken(canceled: true));

        Assert.Equal((PlanStatus.Unknown, "The search was cancelled before it found a plan."), (plan.Status, plan.Reason));
    }

    [Fact]
    public void A_solver_of_integers_alone_proves_the_model_with_pads()
    {
        var plan = new RefuelPlanner(new OrToolsSolver(OrToolsBackend.CpSat)).Solve(Highway.WithPads, RefuelGoal.WithFacilities(1), new() { Method = SolveMethod.Compact });

        Assert.Equal((PlanStatus.Optimal, 3), (plan.Status, plan.Objective));
    }

    [Fact]
    public void A_goal_reads_as_words_and_refuses_nonsense()
    {
        Assert.Equal("most flow refuelled with at most 2 new stations and 1 new pad", new RefuelGoal { Stations = 2, Pads = 1 }.ToString());
        Assert.Equal("least cost for 90% of flow captured", new RefuelGoal { Share = 0.9, Model = FlowModel.Capturing }.ToString());
        Assert.Throws<ArgumentOutOfRangeException>(() => RefuelGoal.WithFacilities(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => RefuelGoal.ReachShare(90));
    }
}
