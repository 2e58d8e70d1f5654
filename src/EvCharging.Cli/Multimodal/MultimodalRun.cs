using EvCharging.Flow;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>Puts a question to a multimodal study, and delivers the answer. Making one checks the options, so it comes before the reading.</summary>
internal sealed class MultimodalRun(Invocation call, MultimodalGoal? usualGoal)
{
    private readonly WatchedSolver _solver = SearchSettings.SolverOf(call.Arguments);

    public static SettingGroup OutputGroup { get; } = new("Output", Delivery.Json, Delivery.Out, Delivery.ExportModel);

    public MultimodalGoal Goal { get; } = MultimodalQuestion.GoalOf(call, usualGoal);

    /// <param name="studyOf">The inputs and the rules, given the display on which an assignment shows its progress.</param>
    /// <param name="givenPlan">The facilities to score; null to search.</param>
    public ExitStatus Execute(Func<ProgressDisplay, MultimodalStudy> studyOf, IReadOnlyList<string>? givenPlan)
    {
        var delivery = new Delivery(call, PlanFolder.FileNamesOf<MultimodalDocument>(), Delivery.ExportModel);

        var result = Answer(delivery, studyOf, givenPlan);
        var (document, goal) = (MultimodalDocument.From(result), MultimodalQuestion.HasLimits(Goal) ? Goal : null);
        if (givenPlan is null)
            SearchSettings.WarnOfIdleSolver(call, _solver);
        else if (goal is not null)
            document = document with { MeetsGoal = goal.IsMetBy(result.Plan) };

        delivery.Deliver(document, () => MultimodalSummary.Lines(document, goal, call.Elapsed));

        // The sites stand, but a script must not take chargers that a cap cuts short for a success: size does not either.
        var status = delivery.Finish(document);
        return status == ExitStatus.Result && document.MeetsWaits == false ? ExitStatus.Infeasible : status;
    }

    private MultimodalResult Answer(Delivery delivery, Func<ProgressDisplay, MultimodalStudy> studyOf, IReadOnlyList<string>? givenPlan)
    {
        var (arguments, options, token) = (call.Arguments, SearchSettings.OptionsOf(call), call.CancellationToken);
        using var progress = SearchSettings.ShowProgress(call, "working");
        progress.OnTraffic = call.AwaitResult;
        var inputs = studyOf(progress);
        var study = inputs with
        {
            RoundTrip = arguments.Has(MultimodalQuestion.RoundTrip),
            Options = options with { Rules = inputs.Options.Rules, Progress = progress },
            Solver = _solver,
            OnPrepared = demand => BeforeSearch(delivery, demand, inputs.Options.Rules),
        };
        return givenPlan is not null ? study.Evaluate(givenPlan, Goal, token)
            : arguments.Has(MultimodalQuestion.Curve) ? study.Curve(Goal, token)
            : arguments.Has(MultimodalQuestion.Compare) ? study.Compare(Goal, token)
            : study.Solve(Goal, token);
    }

    private void BeforeSearch(Delivery delivery, MultimodalDemand demand, SiteRules rules)
    {
        call.Warn(demand.Warnings);
        delivery.BeginSearch(() => MultimodalModel.Create(demand, Goal, rules).Model);
    }
}
