using EvCharging.Clustering;
using EvCharging.Flow;
using EvCharging.IO;

namespace EvCharging.Planning.Tests;

public sealed class NguyenDupuisTests
{
    private static readonly MultimodalGoal Goal = new() { Wireless = 3, Fast = 4, Parking = 1 };
    private static readonly string[] Figure4 = ["fast:12", "fast:13", "fast:4", "fast:9", "parking:3", "wireless:14", "wireless:17", "wireless:4"];
    private static readonly MultimodalStudy Sample = new() { Traffic = MultimodalTraffic.FromWeightedRoutes(NguyenDupuis.Roads, NguyenDupuis.Routes), Range = NguyenDupuis.Range };

    [SharedFact]
    public void The_files_and_the_sample_give_the_plan_of_the_paper()
    {
        var roads = NetworkFile.Read(Folders.SharedFile("cases/nguyen-dupuis/links.csv"));
        var routes = WeightedRouteFile.Read(Folders.SharedFile("cases/nguyen-dupuis/routes.csv"), roads);

        Assert.Equal(routes.Select(Facts), NguyenDupuis.Routes.Select(Facts));
        Assert.All([Sample, Sample with { Traffic = MultimodalTraffic.FromWeightedRoutes(roads, routes) }], study =>
        {
            var result = study.Solve(Goal);

            Assert.Equal(PlanStatus.Optimal, result.Plan.Status);
            Assert.Equal(3.556555, result.Plan.Objective!.Value, 1e-6);
            Assert.Equal(Figure4, result.Plan.Facilities.Select(facility => facility.Name).Order(StringComparer.Ordinal));
            Assert.True(result is { Sizes: null, PeakHours: null, Assignment: null });
        });
    }

    [Fact]
    public void A_given_plan_is_scored_and_the_model_can_be_exported()
    {
        MultimodalModel? model = null;

        var result = (Sample with { OnPrepared = demand => model = MultimodalModel.Create(demand, Goal) }).Evaluate(Figure4);

        Assert.Equal(PlanStatus.Evaluated, result.Plan.Status);
        Assert.Equal(0.803 + 0.842 + 1 + 0.356 + 30.0 / 54, result.Plan.Objective!.Value, 1e-9);
        Assert.NotNull(model);
    }

    [Fact]
    public void A_curve_and_a_comparison_come_with_the_plan_of_the_goal()
    {
        var (curve, compared) = (Sample.Curve(Goal, default), Sample.Compare(Goal, default));

        Assert.Equal((4, 7), (curve.Curve!.Count, compared.Comparison!.Count));
        Assert.All([curve, compared], result => Assert.Equal(3.556555, result.Plan.Objective!.Value, 1e-6));
    }

    [Fact]
    public void A_comparison_that_the_rules_leave_without_a_plan_says_why()
    {
        var result = (Sample with { Options = new() { Rules = new() { Required = ["parking:3"] } } }).Compare(Goal, default);

        Assert.True(result.Plan.HasPlan);
        Assert.Contains("the required site parking:3", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_given_plan_meets_a_goal_exactly_when_no_limit_is_warned_of()
    {
        MultimodalGoal[] goals =
            [new() { Fast = 2, Parking = 0, Budget = 3 }, new() { Fast = 1 }, new() { Wireless = 0 }, new() { Facilities = 2 }, new() { Budget = 3 - 1e-9 }];

        Assert.All(goals, goal =>
        {
            var plan = Sample.Evaluate(["fast:4", "fast:9", "wireless:4"], goal, default).Plan;
            Assert.Equal((goal == goals[0], goal == goals[0]), (goal.IsMetBy(plan), plan.Warnings.Count == 0));
        });
    }

    [Fact]
    public void Weighted_routes_refuse_what_needs_hours() => Assert.All(
        [Sample with { Sizing = new() }, Sample with { MinMax = true }, Sample with { Peak = PeakPeriods.FromHours([8]) }],
        study => Assert.Contains("have no hours", Assert.Throws<InputException>(() => study.Solve(Goal)).Message, StringComparison.Ordinal));

    private static object Facts(WeightedRoute route) => (route.Id, route.Route.ToString(), route.Route.Length, route.Peak, route.OffPeak, Math.Round(route.Static, 6));
}
