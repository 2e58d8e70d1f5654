using EvCharging.Coverage;
using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>Puts a question to a corridor, and delivers the answer. Making one checks the options, so it comes before the reading.</summary>
internal sealed class CorridorRun
{
    private static readonly (string Name, Distance Gap)[] Presets = [("nevi", CorridorSpacing.Nevi), ("afir", CorridorSpacing.Afir)];

    private static readonly Setting<Distance> MaxGap = new(
        "--max-gap", "LENGTH", ParseGap, "The longest gap between stations, or from an end to its nearest, such as 90km.");

    private static readonly Setting<Distance> Preset = new(
        "--preset", "nevi|afir", Values.OneOf(Presets), "A regulation's gap: 50 miles in the United States, or 60 km in the European Union.");

    private readonly Invocation _call;
    private readonly Distance? _usualGap;
    private readonly WatchedSolver _solver;

    /// <param name="call">The run.</param>
    /// <param name="usualGap">The limit where none is given; null if one must be.</param>
    public CorridorRun(Invocation call, Distance? usualGap)
    {
        (_call, _usualGap, _solver) = (call, usualGap, SearchSettings.SolverOf(call.Arguments));
        RangeSettings.Check(call.Arguments, isRequired: usualGap is null, MaxGap, Preset);
        GivenPlan.WarnOfIdleSearch(call);
    }

    public static SettingGroup LimitGroup { get; } = new("Limit, one of", MaxGap, Preset, SuccessSettings.Target);

    public static SettingGroup OutputGroup { get; } = new("Output", Delivery.Json, Delivery.Out, Delivery.ExportModel);

    public RangeQuestion ReadLimit(Distance length, ReadOptions options) => RangeSettings.Read(
        _call.Arguments, _call.Arguments.Find(MaxGap) ?? _call.Arguments.Find(Preset) ?? _usualGap, TripClass.Highway, gap => CountBounds.ForLength(length, gap), options);

    /// <param name="corridor">The sites.</param>
    /// <param name="limit">The longest gap.</param>
    /// <param name="rules">The site rules, without the count bounds.</param>
    /// <param name="givenPlan">The ids to score; null to search.</param>
    public ExitStatus Execute(Corridor corridor, RangeQuestion limit, SiteRules rules, IReadOnlyList<string>? givenPlan)
    {
        var options = OptionsNow();
        var delivery = new Delivery(_call, PlanFolder.FileNamesOf<CorridorDocument>(), Delivery.ExportModel);
        delivery.BeginSearch(() => CorridorModel.Create(corridor, limit.Range, options.Rules).Model);

        var study = new CorridorStudy { Corridor = corridor, MaxGap = limit.Range, Options = OptionsNow(), Solver = _solver };
        var result = givenPlan is null ? Solve(study) : study.Evaluate(givenPlan);
        var document = limit.AddTo(CorridorDocument.From(result), _call, rules, result);
        if (givenPlan is null)
            SearchSettings.WarnOfIdleSolver(_call, _solver);

        delivery.Deliver(document, () => CorridorSummary.Lines(document, _call.Elapsed));
        return delivery.Finish(document);

        SitingOptions OptionsNow() => limit.ForPlan(SearchSettings.OptionsOf(_call) with { Rules = rules }, corridor);
    }

    private static Distance ParseGap(string text) =>
        Array.Find(Presets, preset => preset.Name.Equals(text, StringComparison.OrdinalIgnoreCase)) is (not null, var gap) ? gap : Values.AboveZero(Values.Length)(text);

    private CorridorResult Solve(CorridorStudy study)
    {
        using var progress = SearchSettings.ShowProgress(_call);
        return (study with { Options = study.Options with { Progress = progress } }).Solve(_call.CancellationToken);
    }
}
