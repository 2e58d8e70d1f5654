using EvCharging.Solvers.OrTools;
using static EvCharging.Coverage.Tests.PlannerBruteForceTests;

namespace EvCharging.Coverage.Tests;

[Trait("Category", Soak.Trait)]
public sealed class ScreenTests
{
    private static readonly CoveragePlanner Planner = new(new OrToolsSolver());

    [Theory]
    [InlineData(SolveMethod.Auto, 600)]
    [InlineData(SolveMethod.Compact, 40)]
    public void Every_goal_has_the_optimum_of_brute_force_among_accepted_plans(SolveMethod method, int count) => SmallCase.Sample(count, (small, random) =>
    {
        var (screened, options) = Screened(small, random, method);
        var goal = small.DrawGoal(random);

        var plan = Planner.Solve(small.ToDemand(), goal, options);

        AssertBest(screened, goal, small.Covered, options.Gap, plan);
        var (unscreened, best) = (small.Best(goal, small.Covered), screened.Best(goal, small.Covered));
        var lostInRounding = goal.Share is null ? 1e-14 * small.Total : 0;

        // A budget may be exceeded by rounding, and the plan can then reach what brute force does not.
        bool FallsShort(double? reached) => unscreened is { } ideal && !(Math.Abs(ideal - reached ?? double.NaN) <= (1e-3 * ideal) + lostInRounding);
        if (FallsShort(best) && FallsShort(plan.Objective) && (best is not null || screened.Passes(small.Existing)))
            Assert.NotNull(plan.TurnedDown);
        if (plan.TurnedDown is { } better)
        {
            Assert.True(small.Meets(SmallCase.MaskOf(better.SiteIds), goal, small.Covered));
            Assert.Equal(options.Screen!(better.SiteIds)?.Reason, better.Reason);
            Assert.False(goal.Share is null ? better.Objective < plan.Objective : better.Objective > plan.Objective);
        }
    });

    [Fact]
    public void The_partial_model_has_the_optimum_of_brute_force_among_accepted_plans() => SmallCase.Sample(50, (small, random) =>
    {
        var (screened, options) = Screened(small, random, SolveMethod.Auto);
        var (goal, partial) = (small.DrawGoal(random), new PartialCoverageOptions { PartialCredit = random.Next(5) / 4.0, MinFraction = random.Next(3) / 4.0 });
        AssertBest(screened, goal, sites => small.Claimed(sites, partial), options.Gap, Planner.SolvePartial(small.ToDemand(), goal, partial, options));
    });

    [Theory]
    [InlineData(SolveMethod.Auto, 150)]
    [InlineData(SolveMethod.Compact, 10)]
    public void A_frontier_ends_at_the_most_that_an_accepted_plan_covers(SolveMethod method, int count) => SmallCase.Sample(count, (small, random) =>
    {
        var (screened, options) = Screened(small, random, method);

        var plans = Planner.Frontier(small.ToDemand(), options, default);

        Assert.All(plans, plan => AssertBest(screened, plan.Goal!, small.Covered, options.Gap, plan));
        Assert.Equal(screened.Best(CoverageGoal.WithStations(small.SiteCount), small.Covered) / small.Total ?? 0, plans[^1].CoveredShare, 1e-4);
    });

    [Fact]
    public void The_better_plan_and_its_reason_are_reported()
    {
        var plan = Planner.Solve(Villages.Demand, CoverageGoal.WithStations(2), new() { Screen = Without("A") });

        Assert.Equal(("B C", 50.0, PlanStatus.Optimal), (plan.Built(), plan.Objective!.Value, plan.Status));
        Assert.Equal(("A C", 90.0, "A is too loud."), (string.Join(" ", plan.TurnedDown!.SiteIds), plan.TurnedDown.Objective, plan.TurnedDown.Reason));
    }

    [Fact]
    public void A_share_that_only_rejected_plans_reach_is_infeasible_with_the_reason()
    {
        var plan = Planner.Solve(Villages.Demand, CoverageGoal.ReachShare(0.8), new() { Screen = Without("A") });

        Assert.Equal(PlanStatus.Infeasible, plan.Status);
        Assert.Contains("A is too loud. The best plan that passes covers 50%.", plan.Reason);
    }

    [Fact]
    public void A_frontier_says_why_it_ends_early()
    {
        var options = new SitingOptions { Screen = Without("A") };
        Assert.Contains("A plan that covers 90% is turned down. A is too loud.", Planner.Frontier(Villages.Demand, options, default)[^1].Warnings);
        Assert.Contains(Planner.Frontier(Villages.Demand, [0.3, 0.7], options, default).Single().Warnings, warning => warning.StartsWith("Every plan for 70%", StringComparison.Ordinal));
    }

    [Fact]
    public void A_station_that_covers_nothing_new_stays_if_the_screen_needs_it()
    {
        var options = new SitingOptions { Screen = ids => ids.Contains("A") && !ids.Contains("B") ? new() { Reason = "A needs B." } : null };
        Assert.Equal("A B C", Planner.Solve(Villages.Demand, CoverageGoal.ReachShare(0.9), options).Built());
    }

    [Fact]
    public void A_stopped_search_returns_an_accepted_plan_and_reports_no_other()
    {
        // Any 15 of 60 sites beat every accepted plan, and only one set at a time is ruled out: far too many to settle.
        var demand = Villages.Apart([.. Enumerable.Range(0, 60).Select(site => (1.0, 100.0 + site))]);
        using var stop = new CancellationTokenSource();
        var (calls, seen) = (0, new Reports());

        var plan = Planner.Solve(demand, CoverageGoal.WithStations(15), new() { Screen = AtMostTen, Progress = seen }, stop.Token);

        Assert.Equal((PlanStatus.Feasible, 1545.0), (plan.Status, plan.Objective!.Value));
        Assert.InRange(plan.Bound!.Value, 1545, 2281);
        Assert.All(seen, report => Assert.False(report.Objective > 1545));

        Rejection? AtMostTen(IReadOnlyList<string> ids)
        {
            if (++calls == 3000)
                stop.Cancel();

            return ids.Count > 10 ? new() { Reason = "Too many." } : null;
        }
    }

    [Fact]
    public void A_conflict_outside_the_plan_is_refused()
    {
        var options = new SitingOptions { Screen = _ => new() { Reason = "No.", Conflict = ["C"] } };
        Assert.Contains("\"C\" in its conflict", Assert.Throws<InputException>(() => Planner.Solve(Villages.Demand, CoverageGoal.WithStations(1), options)).Message);
    }

    private static Func<IReadOnlyList<string>, Rejection?> Without(string id) => ids => ids.Contains(id) ? new() { Reason = $"{id} is too loud." } : null;

    // Any mix of three grounds: single sets, conflicts, and linear limits with uses of one sign or both. Each may keep its general rule to itself.
    internal static (SmallCase Screened, SitingOptions Options) Screened(SmallCase small, Random random, SolveMethod method)
    {
        var (plans, odds) = (1 << small.SiteCount, random.Next(2) * random.NextDouble() * (method == SolveMethod.Auto ? 1 : 0.4));
        bool[] isOut = [.. Enumerable.Range(0, plans).Select(_ => random.NextDouble() < odds)];
        int[] conflicts = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(plans) & random.Next(plans) | 1 << random.Next(small.SiteCount))];
        LinearLimit[] limits = [.. Enumerable.Range(0, random.Next(3)).Select(_ => DrawLimit(small, random))];
        var tells = random.Next(4) > 0;
        return (small with { Passes = plan => Screen(SmallCase.IdsOf(plan)) is null }, new() { Rules = small.Rules, Method = method, Screen = Screen });

        Rejection? Screen(IReadOnlyList<string> ids)
        {
            var plan = SmallCase.MaskOf(ids);
            if (Array.Find(limits, limit => ids.Sum(id => limit.Uses[id]) > limit.Capacity) is { } broken)
                return new() { Reason = $"{plan} is over a limit.", Limits = tells ? [broken] : [] };
            if (Array.Find(conflicts, conflict => (plan & conflict) == conflict) is > 0 and var found)
                return new() { Reason = $"{plan} has a conflict.", Conflict = tells ? SmallCase.IdsOf(found) : null };

            return isOut[plan] ? new() { Reason = $"{plan} is out.", Limits = limits } : null;
        }
    }

    private static LinearLimit DrawLimit(SmallCase small, Random random)
    {
        var least = -3 * random.Next(2);
        return new() { Uses = Enumerable.Range(0, small.SiteCount).ToDictionary(SmallCase.Id, _ => random.Next(least, 9) / 4.0), Capacity = random.Next(least, 16) / 4.0 };
    }

    private sealed class Reports : List<SearchProgress>, IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => Add(value);
    }
}
