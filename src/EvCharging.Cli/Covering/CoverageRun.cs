using EvCharging.Coverage;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>Puts a question to a covering study, and delivers the answer. Making one checks the options, so it comes before the reading.</summary>
internal sealed class CoverageRun(Invocation call, CoverageGoal? usualGoal)
{
    private static readonly Setting<string> Pieces = new(
        "--pieces", "FILE", Values.FileEndingIn(".geojson", ".json"), "Save the points, or the pieces of roads or zones, as .geojson, each marked as covered or not.");

    private readonly CoverageQuestion _question = new(call, usualGoal);
    private readonly WatchedSolver _solver = SearchSettings.SolverOf(call.Arguments);

    public static SettingGroup OutputGroup { get; } = new("Output", Delivery.Json, Delivery.Out, Pieces, Delivery.ExportModel);

    /// <param name="study">The inputs.</param>
    /// <param name="rules">The site rules.</param>
    /// <param name="givenPlan">The ids to score; null to search.</param>
    /// <param name="withDemand">Makes the study with its demand, once the outputs are checked; null if it has its demand.</param>
    /// <param name="range">What is asked about the radius of a study of points.</param>
    public ExitStatus Execute(CoverageStudy study, SiteRules rules, IReadOnlyList<string>? givenPlan, Func<CoverageStudy>? withDemand = null, RangeQuestion? range = null)
    {
        var delivery = new Delivery(call, PlanFolder.FileNamesOf<CoverageDocument>(), Pieces, Delivery.ExportModel);
        delivery.Check(Pieces, path => PieceFile.Check(path, study));

        var started = call.Elapsed;
        study = withDemand is null ? study : withDemand() with { Grid = study.Grid };
        var demandTime = call.Elapsed - started;

        var options = SearchSettings.OptionsOf(call) with { Rules = rules };
        var result = Answer(delivery, study, range?.ForPlan(options, ((PointStudy)study).Sites) ?? options, givenPlan);
        var document = range?.AddTo(CoverageDocument.From(result), call, rules, result, _question.Goal) ?? CoverageDocument.From(result);
        document = document with { Seconds = document.Seconds with { Prepare = document.Seconds.Prepare + demandTime.TotalSeconds } };
        if (givenPlan is null)
            SearchSettings.WarnOfIdleSolver(call, _solver);
        else if (_question.Goal is { } goal)
            document = HeldAgainst(goal, result.Plan, document);

        WarnOfMissingShares(document);
        delivery.Deliver(document, () => CoverageSummary.Lines(document, _question.Goal, result.Demand.Sites.Count, call.Elapsed));
        delivery.WriteAfter(Pieces, (path, token) => PieceFile.Write(path, result, token));
        return delivery.Finish(document);
    }

    private CoverageResult Answer(Delivery delivery, CoverageStudy inputs, SitingOptions options, IReadOnlyList<string>? givenPlan)
    {
        using var progress = givenPlan is null ? SearchSettings.ShowProgress(call) : null;
        var study = inputs with { Options = options with { Progress = progress }, Solver = _solver, OnPrepared = demand => BeforeSearch(delivery, demand, options.Rules) };
        var token = call.CancellationToken;
        return _question switch
        {
            _ when givenPlan is not null => study.Evaluate(givenPlan, token),
            { Goal: { } goal, Partial: { } partial } => study.SolvePartial(goal, partial, token),
            { Goal: { } goal } => study.Solve(goal, token),
            { FrontierShares: { } shares } => study.Frontier(shares, token),
            _ => study.Frontier(token),
        };
    }

    private void BeforeSearch(Delivery delivery, CoverageDemand demand, SiteRules rules)
    {
        call.Warn(demand.Warnings);
        delivery.BeginSearch(() =>
            (_question.Partial is { } partial ? CoverageModel.CreatePartial(demand, _question.Goal!, partial, rules) : CoverageModel.Create(demand, _question.Goal!, rules)).Model);
    }

    private CoverageDocument HeldAgainst(CoverageGoal goal, CoveragePlan plan, CoverageDocument document)
    {
        var meets = GivenPlan.Meets(call, goal, goal.IsMetBy(plan));
        return document with { Objective = goal.Share is null ? plan.Stations.Sum(station => station.Load) : plan.Cost, MeetsGoal = meets };
    }

    private void WarnOfMissingShares(CoverageDocument document)
    {
        if (document.Frontier is { } frontier && _question.FrontierShares?.Except(frontier.Select(point => point.Share)).ToArray() is [_, ..] missing)
            call.Warn($"The frontier leaves out what cannot be reached: {Phrases.Join(missing.Select(Words.Percent), "and")}.");
    }
}
