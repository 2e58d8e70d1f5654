using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Coverage.Tests;

public sealed class CoverageModelTests
{
    private static readonly OrToolsSolver Solver = new();

    [Fact]
    public void The_objective_is_in_the_users_units()
    {
        var cheapest = CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.8));
        var widest = CoverageModel.Create(Villages.Demand, CoverageGoal.WithStations(1));

        Assert.Equal((7, 70), (Solver.Solve(cheapest.Model).Objective, Solver.Solve(widest.Model).Objective));
        Assert.True(Solve(cheapest) is { Status: PlanStatus.Optimal, Objective: 7, Bound: 7, Warnings: [] });
        Assert.True(Solve(widest) is { Status: PlanStatus.Optimal, Objective: 70, Bound: 70, Warnings: [] });
    }

    [Fact]
    public void An_added_row_binds_and_the_plan_says_so()
    {
        var model = CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.8));
        model.Model.Add("B_with_C", model.IsOpen(Villages.Demand.Sites[1]) >= model.IsOpen("C"));

        var plan = Solve(model);

        Assert.Equal((PlanStatus.Optimal, "A B C", 9), (plan.Status, plan.Built(), plan.Bound));
        Assert.StartsWith("Rows were added", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_solution_is_read_against_the_model_as_it_was_solved()
    {
        var (model, other) = (CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.8)), CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.3)));
        var before = new OrToolsSolver().Solve(model.Model);
        model.Model.Add("free", model.Cost <= 0);
        var after = new OrToolsSolver().Solve(model.Model);

        Assert.Equal((PlanStatus.Optimal, 0), (model.Decode(before).Status, model.Decode(before).Warnings.Count));
        Assert.Contains("the added rows", model.Decode(after).Reason);
        Assert.Throws<ArgumentException>(() => other.Decode(after));
    }

    [Fact]
    public void Another_objective_proves_nothing_about_the_goal_even_once_it_is_put_back()
    {
        var model = CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.3));
        var own = model.Model.Objective;
        model.Model.Maximize(100 * model.CoveredShare - model.Cost);
        var solution = Solver.Solve(model.Model);
        var changed = model.Decode(solution);
        model.Model.Minimize(own);

        Assert.All([changed, model.Decode(solution)], plan =>
        {
            Assert.Equal((PlanStatus.Feasible, "A C", 7, null), (plan.Status, plan.Built(), plan.Objective, plan.Bound));
            Assert.StartsWith("The model's objective was changed", Assert.Single(plan.Warnings));
        });
    }

    [Fact]
    public void Coverage_is_measured_and_not_read_from_the_model()
    {
        var model = CoverageModel.Create(Villages.Demand, CoverageGoal.WithStations(1), new() { Required = ["A"] });
        model.Model.Add("modest", model.CoveredDemand <= 35);

        Assert.True(Solve(model) is { Status: PlanStatus.Feasible, Objective: 70, Bound: null });
    }

    [Fact]
    public void A_solution_that_meets_the_share_only_within_tolerance_is_merely_evaluated()
    {
        var model = CoverageModel.Create(Villages.Apart((1, 1), (1, 1), (1, 1), (1, 1)), CoverageGoal.ReachShare(0.5000001));

        var plan = model.Decode(Solution.FromValues(model.Model, new(), [1, 1, 0, 0, 1, 1, 0, 0], 2));

        Assert.Equal((PlanStatus.Evaluated, null), (plan.Status, plan.Bound));
        Assert.Equal(["The plan covers 50%, short of 50.00001%."], plan.Warnings);
    }

    [Fact]
    public void An_infeasible_model_has_a_reason()
    {
        var extended = CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.8));
        extended.Model.Add("cheap", extended.Cost <= 6);

        Assert.Equal("No plan meets the goal, the rules and the added rows.", Solve(extended).Reason);
        Assert.StartsWith("95% cannot be reached", Solve(CoverageModel.Create(Villages.Demand, CoverageGoal.ReachShare(0.95))).Reason);
    }

    [Fact]
    public void The_partial_model_has_the_papers_rows_and_decodes_both_shares()
    {
        var model = CoverageModel.CreatePartial(Villages.Road(), CoverageGoal.ReachShare(0.9), new());

        var plan = Solve(model);

        Assert.Equal(["cover_1", "parts_1", "once_1", "share"], model.Model.Rows.Select(row => row.Name));
        Assert.Equal(("P Q", 1), (plan.Built(), plan.ClaimedShare));
        Assert.Equal(0.7, plan.CoveredShare, 1e-12);
    }

    [Fact]
    public void Decided_sites_keep_their_variables_and_strangers_are_refused()
    {
        var model = CoverageModel.Create(Villages.Demand, CoverageGoal.WithStations(1), new() { Existing = ["A"], Forbidden = ["B"] });
        var other = CoverageModel.Create(Villages.Demand, CoverageGoal.WithStations(1));

        Assert.Equal(("open_A", 1, 0), (model.IsOpen("A").Name, model.IsOpen("A").Lower, model.IsOpen("B").Upper));
        Assert.Throws<InputException>(() => model.IsOpen("X"));
        Assert.Throws<ArgumentException>(() => model.Decode(Solver.Solve(other.Model)));
    }

    [Fact]
    public void Numbers_that_solvers_take_for_infinity_are_bad_input() =>
        Assert.Throws<InputException>(() => CoverageModel.Create(Villages.Apart((1e20, 1)), CoverageGoal.ReachShare(1)));

    private static CoveragePlan Solve(CoverageModel model) => model.Decode(Solver.Solve(model.Model));
}
