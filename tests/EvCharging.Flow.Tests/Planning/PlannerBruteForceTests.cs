using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Flow.Tests;

[Trait("Category", Soak.Trait)]
public sealed class PlannerBruteForceTests
{
    private static readonly RefuelPlanner Planner = new(new OrToolsSolver());

    [Theory]
    [InlineData(FlowModel.Refueling)]
    [InlineData(FlowModel.Capturing)]
    public void The_tuned_method_has_the_optimum_of_brute_force(FlowModel model) => SmallStudy.Sample(150, (study, random) =>
    {
        for (var goal = 0; goal < 3; goal++)
            study.AssertBest(Planner.Solve(study.Demand, study.DrawGoal(random, model), new() { Rules = study.Rules, Threads = 1 }));
    });

    [Fact]
    public void Every_compact_model_has_the_optimum_of_brute_force() => SmallStudy.Sample(60, (study, random) =>
    {
        var (goal, options) = (study.DrawGoal(random, FlowModel.Refueling), new SitingOptions { Rules = study.Rules, Method = SolveMethod.Compact });
        foreach (var model in Enum.GetValues<FlowModel>())
        {
            if (model == FlowModel.Combinations && study.HasExistingOverlap)
                Assert.Throws<InputException>(() => Planner.Solve(study.Demand, goal with { Model = model }, options));
            else
                study.AssertBest(Planner.Solve(study.Demand, goal with { Model = model }, options));
        }
    });

    // Small routes have all their rows listed, so the planner itself would never need the loop.
    [Fact]
    public void The_cut_loop_has_the_optimum_of_brute_force() => SmallStudy.Sample(200, (study, random) =>
    {
        var measure = new PlanMeasure(study.Demand, study.Rules, FlowModel.Refueling);
        var (search, time) = (new PlanSearch(new OrToolsSolver(), new() { Threads = 1 }), new TimeAllowance(TimeSpan.FromMinutes(5), default));
        for (var goal = 0; goal < 3; goal++)
        {
            var counted = new PadDemand(study.Demand, FlowRows.ForRefueling(study.Demand, OrderedWork.Default, mostRows: -1), 1);
            var question = new RefuelQuestion(measure, RefuelCase.Of(measure, counted), study.DrawGoal(random, FlowModel.Refueling));
            var formulation = question.Formulate();

            var found = new CutLoop(formulation, counted, new() { Threads = 1 }, time, (_, _) => { }).Run(null);

            // With no time, this only closes idle facilities.
            var tidied = search.Run(formulation, found, null, time.AtMost(TimeSpan.Zero), (_, _) => { });
            study.AssertBest(Verdict.Of(question, tidied, search, time));
        }
    });

    [Fact]
    public void A_curve_has_the_optimum_at_each_count() => SmallStudy.Sample(60, (study, random) =>
    {
        var goal = study.DrawGoal(random, FlowModel.Refueling) with { Share = null, Facilities = 4 };

        var curve = Planner.Curve(study.Demand, goal, new() { Rules = study.Rules, Threads = 1 }, default);

        Assert.All(curve, study.AssertBest);
        Assert.Equal(curve.Select(plan => plan.CoveredDemand).Order(), curve.Select(plan => plan.CoveredDemand));
        Assert.Equal(study.Best(goal), study.Best(curve[^1].Goal!));
        Assert.Equal(Enumerable.Range(curve[0].Goal!.Facilities == 0 ? 0 : 1, curve.Count), curve.Select(plan => plan.Goal!.Facilities!.Value));
    });

    [Fact]
    public void Each_mix_has_its_optimum_and_the_best_is_that_of_the_total() => SmallStudy.Sample(60, (study, random) =>
    {
        var goal = study.DrawGoal(random, FlowModel.Refueling) with { Share = null, Facilities = 3 };

        var mixes = Planner.Mixes(study.Demand, goal, new() { Rules = study.Rules, Threads = 1 }, default);

        Assert.All(mixes, study.AssertBest);
        Assert.Equal(study.Best(goal), mixes.Max(plan => study.Best(plan.Goal!)));
    });

    [Fact]
    public void The_handed_out_model_has_the_optimum_of_brute_force_with_a_row_added() => SmallStudy.Sample(100, (study, random) =>
    {
        // That model is in the user's own units, which must suit the solver.
        if (!study.HasOrdinaryAmounts)
            return;

        var (goal, facility) = (study.DrawGoal(random, (FlowModel)random.Next(study.HasExistingOverlap ? 2 : 3)), random.Next(study.Count));
        var model = RefuelModel.Create(study.Demand, goal, study.Rules);
        model.Model.Add("mine", model.IsOpen(study.Demand.Facilities[facility]) >= 1);

        var plan = model.Decode(new OrToolsSolver().Solve(model.Model));

        var best = study.Best(goal, required: 1 << facility);
        Assert.Equal(best is null ? PlanStatus.Infeasible : PlanStatus.Optimal, plan.Status);
        Assert.Equal(best ?? 0, plan.Objective ?? 0, 1e-4 * best ?? 0);
    });

    [Fact]
    public void The_evaluator_warns_exactly_when_a_rule_is_broken() => SmallStudy.Sample(100, (study, random) =>
    {
        var (given, model) = (random.Next(1 << study.Count) & random.Next(1 << study.Count), (FlowModel)random.Next(2));

        var plan = RefuelEvaluator.Evaluate(study.Demand, study.IdsOf(given), study.Rules, model);

        var built = given | study.Existing;
        Assert.Equal((PlanStatus.Evaluated, built, study.Cost(built), study.Served(built, model)), (plan.Status, study.MaskOf(plan), plan.Cost, plan.CoveredDemand));
        Assert.Equal(study.KeepsRules(built), plan.Warnings.Count == study.Demand.Warnings.Count + (study.HasExistingOverlap ? 1 : 0));
        Assert.Equal(study.Served((1 << study.Count) - 1, model) / study.Demand.Total, plan.CoverableShare, 1e-12);
    });
}
