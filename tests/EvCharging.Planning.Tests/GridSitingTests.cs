using CsCheck;
using EvCharging.Coverage;
using EvCharging.Grid;

namespace EvCharging.Planning.Tests;

public sealed class GridSitingTests
{
    private static readonly Gen<int> Seeds = Gen.Int[0, int.MaxValue];

    [Theory]
    [InlineData(FeederTown.Kind.Radial, SolveMethod.Auto, 150)]
    [InlineData(FeederTown.Kind.Radial, SolveMethod.Compact, 15)]
    [InlineData(FeederTown.Kind.Meshed, SolveMethod.Auto, 30)]
    [InlineData(FeederTown.Kind.Generating, SolveMethod.Auto, 20)]
    [InlineData(FeederTown.Kind.Fleet, SolveMethod.Auto, 30)]
    public void The_plan_is_the_best_of_all_that_pass_the_power_flow(FeederTown.Kind kind, SolveMethod method, int count)
    {
        var turnedDown = 0;
        Seeds.ForCases(count, seed =>
        {
            var (random, town) = (new Random(seed), new FeederTown(seed, kind));
            var goal = random.Next(2) == 0 ? CoverageGoal.WithStations(random.Next(2, 7)) : CoverageGoal.ReachShare(0.3 + (0.5 * random.NextDouble()));
            var passing = town.Plans().Where(plan => goal.IsMetBy(plan) && town.Passes(plan)).ToArray();

            var result = (town.Study with { Options = town.Study.Options with { Method = method, Gap = 0 } }).Solve(goal);

            var (best, verdict) = (goal.Share is null ? passing.Max(plan => (double?)plan.Stations.Sum(station => station.Load)) : passing.Min(plan => (double?)plan.Cost), result.CheckGrid(result.Plan)!);
            Assert.Equal((best is null ? PlanStatus.Infeasible : PlanStatus.Optimal, best), (result.Plan.Status, result.Plan.Objective));
            Assert.Equal(best is null ? null : true, verdict.Flows?.IsWithinLimits);
            Assert.Equal(result.Plan.TurnedDown is null, verdict.TurnedDownBy is null);
            turnedDown += best is not null && verdict.TurnedDownBy is not null ? 1 : 0;
        });
        Assert.True(turnedDown >= count / 8, $"The grid mattered in only {turnedDown} cases.");
    }

    [Fact]
    public void No_limit_or_conflict_of_a_rejection_rules_out_a_plan_that_passes()
    {
        var kinds = new HashSet<string>();
        Seeds.ForCases(60, seed =>
        {
            var town = new FeederTown(seed, FeederTown.Kind.Radial);
            var screen = new GridScreen(town.Study.Grid!, town.Demand, town.Study.Options.Rules);
            var plans = town.Plans().ToLookup(town.Passes, plan => plan.Stations.Select(station => station.Id).ToArray());
            Assert.All(plans[true], plan => Assert.Null(screen.Screen(plan)));
            foreach (var failing in plans[false].Where((_, k) => k % 7 == 0))
            {
                var rejection = screen.Screen(failing)!;
                Assert.DoesNotContain(plans[true], plan => rejection.Conflict?.All(plan.Contains) == true || Breaks(plan, rejection));
                if (Breaks(failing, rejection))
                    kinds.Add(rejection.Reason[..7]);
            }
        });
        Assert.Equal(["Branch ", "The pow", "The sub", "The vol"], kinds.Order());

        static bool Breaks(string[] plan, Rejection rejection) => rejection.Limits.Any(limit => plan.Sum(id => limit.Uses.GetValueOrDefault(id)) > limit.Capacity);
    }

    [Fact]
    public void The_slopes_are_those_of_the_power_flow() => Seeds.ForCases(30, seed =>
    {
        var town = new FeederTown(seed, FeederTown.Kind.Radial).Study.Grid!.Check;
        var check = new GridCheck(town.Grid, town.Demand with { Profile = null }, new() { MinVoltage = 1.5, LineKilovoltAmperes = 1, SubstationKilovoltAmperes = 1 });
        var (flow, slopes) = (check.Solve([]).Flows[0], new FeederSlopes(check.Grid, check.Demand.PowerFactor));
        foreach (var bus in check.Grid.Buses)
        {
            var after = check.Solve([new() { Bus = bus.Id, Power = Power.FromKilowatts(0.02) }]).Violations;
            foreach (var before in flow.Violations)
            {
                var ratio = after.Single(other => (other.Kind, other.Bus, other.Branch) == (before.Kind, before.Bus, before.Branch)).Value!.Value / before.Value!.Value;
                var rise = before.Kind switch { ViolationKind.LowVoltage => 1 - (ratio * ratio), ViolationKind.LineOverload => (ratio * ratio) - 1, _ => ratio - 1 };
                Assert.Equal(rise / 0.02, slopes.Of(flow, before)!.Value.PerKilowatt[bus.Id], 1e-7 + (2e-3 * Math.Abs(rise) / 0.02));
            }
        }
    });

    [Theory]
    [InlineData(FeederTown.Kind.Meshed)]
    [InlineData(FeederTown.Kind.Generating)]
    public void Where_more_load_might_help_a_plan_rules_out_only_itself(FeederTown.Kind kind)
    {
        var town = new FeederTown(1, kind);
        var screen = new GridScreen(town.Study.Grid!, town.Demand, town.Study.Options.Rules);

        var rejections = town.Plans().Select(plan => screen.Screen([.. plan.Stations.Select(station => station.Id)])).OfType<Rejection>().ToArray();

        Assert.NotEmpty(rejections);
        Assert.All(rejections, rejection => Assert.True(rejection is { Conflict: null, Limits: [] }));
    }

    [Fact]
    public void The_callers_own_screen_holds_beside_the_grid()
    {
        var study = new FeederTown(2, FeederTown.Kind.Radial).Study with { Options = new() };
        var first = study.Solve(CoverageGoal.WithStations(3)).Plan.Stations[0].Id;
        study = study with { Options = new() { Screen = ids => ids.Contains(first) ? new() { Reason = "Not there." } : null } };

        var result = study.Solve(CoverageGoal.WithStations(3));

        Assert.DoesNotContain(first, result.Plan.Stations.Select(station => station.Id));
        Assert.True(result.CheckGrid(result.Plan)!.Flows!.IsWithinLimits);
        Assert.Contains("The given plan would be turned down. Not there.", study.Evaluate([first]).Warnings);
    }

    [Fact]
    public void A_site_without_a_bus_is_refused_by_name()
    {
        var study = new FeederTown(2, FeederTown.Kind.Radial).Study with { Options = new() };
        study = study with { Grid = study.Grid! with { Loads = study.Grid.Loads.Where(site => site.Key != "s3").ToDictionary() } };
        var forbidding = study with { Options = new() { Rules = new() { Forbidden = ["s3"] } } };

        Assert.Contains("against the grid: s3.", Assert.Throws<InputException>(() => study.Solve(CoverageGoal.WithStations(2))).Message);
        Assert.True(forbidding.Solve(CoverageGoal.WithStations(2)).Plan.HasPlan);
        Assert.Throws<InputException>(() => forbidding.Evaluate(["s3"]));
    }
}
