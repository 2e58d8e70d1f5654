using EvCharging.Flow;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>Puts a question to an urban study, and delivers the answer. Making one checks the options, so it comes before the reading.</summary>
internal sealed class UrbanRun
{
    private readonly Invocation _call;
    private readonly WatchedSolver _solver;

    public UrbanRun(Invocation call)
    {
        UrbanQuestion.Check(call);
        (_call, _solver) = (call, SearchSettings.SolverOf(call.Arguments));
    }

    public static SettingGroup OutputGroup { get; } = new("Output", Delivery.Json, Delivery.Out, Delivery.ExportModel);

    public ExitStatus Execute(UrbanInputs inputs)
    {
        var delivery = new Delivery(_call, PlanFolder.FileNamesOf<UrbanDocument>(), Delivery.ExportModel);

        var document = UrbanDocument.From(Answer(delivery, inputs), inputs.Buses);
        if (inputs.GivenPlan is null)
            SearchSettings.WarnOfIdleSolver(_call, _solver);
        else if (_call.Arguments.Find(UrbanQuestion.Stations) is { } most)
            document = document with { MeetsGoal = document.Stations.Count(station => !station.Existing) <= most };

        delivery.Deliver(document, () => UrbanSummary.Lines(document, _call.Elapsed));
        return delivery.Finish(document);
    }

    private UrbanResult Answer(Delivery delivery, UrbanInputs inputs)
    {
        var options = SearchSettings.OptionsOf(_call) with { Rules = inputs.Rules };
        using var progress = SearchSettings.ShowProgress(_call, "working");
        var study = new UrbanStudy
        {
            Traffic = inputs.TrafficOf(progress),
            Sites = inputs.Sites,
            Drivers = inputs.Drivers,
            Options = options with { Progress = progress },
            Solver = _solver,
        };
        study = UrbanQuestion.ApplyTo(UrbanSettings.ApplyTo(study, _call), _call.Arguments);
        study = study with { OnPrepared = stops => delivery.BeginSearch(() => LocationModel.Create(stops.Problem, study.Goal, inputs.Rules).Model) };
        return inputs.GivenPlan is { } given ? study.Evaluate(given, _call.CancellationToken) : UrbanQuestion.Answer(study, _call);
    }
}
