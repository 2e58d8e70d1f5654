using EvCharging.Flow;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>Puts a question to a refuelling study, and delivers the answer. Making one checks the options, so it comes before the reading.</summary>
internal sealed class RefuelRun(Invocation call, RefuelGoal? usualGoal)
{
    private static readonly Setting<string> Combinations = new(
        "--combinations", "FILE", Values.FileEndingIn(".csv"), "Save each flow's minimal eligible combinations as .csv, then go on to solve.");

    private readonly RefuelQuestion _question = new(call, usualGoal);
    private readonly WatchedSolver _solver = SearchSettings.SolverOf(call.Arguments);

    public static SettingGroup OutputGroup { get; } = new("Output", Delivery.Json, Delivery.Out, Combinations, Delivery.ExportModel);

    /// <param name="study">The inputs and the rules.</param>
    /// <param name="givenPlan">The ids to score; null to search.</param>
    /// <param name="routingTime">The part of the time so far that went to routes, and not to reading.</param>
    public ExitStatus Execute(RefuelStudy study, IReadOnlyList<string>? givenPlan, TimeSpan routingTime)
    {
        study = _question.Apply(study);
        var delivery = new Delivery(call, PlanFolder.FileNamesOf<RefuelDocument>(), Combinations, Delivery.ExportModel);
        call.ReadTime -= routingTime;

        var result = Answer(delivery, study, SearchSettings.OptionsOf(call) with { Rules = study.Options.Rules }, givenPlan);
        var document = RefuelDocument.From(result);
        document = document with { Seconds = document.Seconds with { Prepare = document.Seconds.Prepare + routingTime.TotalSeconds } };
        if (givenPlan is null)
            SearchSettings.WarnOfIdleSolver(call, _solver);
        else if (_question.Goal is { } goal)
            document = HeldAgainst(goal, result.Plan, document);

        delivery.Deliver(document, () => RefuelSummary.Lines(document, _question.Goal, study.Pads.Count > 0, call.Elapsed));
        return delivery.Finish(document);
    }

    private RefuelResult Answer(Delivery delivery, RefuelStudy inputs, SitingOptions options, IReadOnlyList<string>? givenPlan)
    {
        using var progress = givenPlan is null ? SearchSettings.ShowProgress(call) : null;
        var study = inputs with { Options = options with { Progress = progress }, Solver = _solver, OnPrepared = demand => BeforeSearch(delivery, demand, options.Rules) };
        var token = call.CancellationToken;
        return givenPlan is not null ? study.Evaluate(givenPlan, _question.Model, token)
            : _question.IsCurve ? study.Curve(_question.Goal!, token)
            : _question.IsMixes ? study.Mixes(_question.Goal!, token)
            : study.Solve(_question.Goal!, token);
    }

    private void BeforeSearch(Delivery delivery, FlowDemand demand, SiteRules rules)
    {
        call.Warn(demand.Warnings);
        delivery.WriteBefore(Combinations, (path, token) => CombinationFile.Write(path, demand, token));
        delivery.BeginSearch(() => RefuelModel.Create(demand, _question.Goal!, rules).Model);
    }

    private RefuelDocument HeldAgainst(RefuelGoal goal, RefuelPlan plan, RefuelDocument document)
    {
        var meets = GivenPlan.Meets(call, goal, goal.IsMetBy(plan));
        return document with { Objective = goal.Share is null ? plan.CoveredDemand : plan.Cost, MeetsGoal = meets };
    }
}
