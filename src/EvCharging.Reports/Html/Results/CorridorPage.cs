using static EvCharging.Reports.Rounded;

namespace EvCharging.Reports;

/// <summary>The report of <c>corridor</c>.</summary>
internal sealed class CorridorPage(CorridorDocument plan) : PlanPage(plan)
{
    protected override string Title => "Charging plan for a corridor";

    protected override string Finding => $"{BuiltWith("leave")} no gap longer than {Gap(plan.LongestGapKm ?? plan.LengthKm)} along {Km(plan.LengthKm)} of road{AtCost}";

    protected override IEnumerable<KeyFigure?> OwnFigures =>
    [
        Figure("Longest gap", plan.LongestGapKm, Gap, $"against a limit of {Gap(plan.MaxGapKm)}") ?? Figure("Longest gap allowed", plan.MaxGapKm, Gap, $"along {Km(plan.LengthKm)}"),
        TradeOffParts.Figure(plan),
    ];

    protected override string LoadHeading => "Nearest for, km";

    protected override bool? MeetsGoal => plan.MeetsGoal;

    // The strip diagram shows the gaps.
    protected override IEnumerable<Markup?> Charts => TradeOffParts.Charts(plan);

    protected override IEnumerable<Markup?> Details =>
    [
        new HtmlTable<StretchRecord>(HasPlan ? "Gaps, from the start" : "Stretches that need more sites", plan.Stretches) { Source = "stretches.csv" }
            .Text("From", gap => gap.From ?? "(start)")
            .Text("To", gap => gap.To ?? "(end)")
            .Number("Begins at, km", gap => gap.FromKm)
            .Number("Length, km", gap => gap.Km)
            .Number("Sites needed", gap => gap.SitesNeeded > 0 ? gap.SitesNeeded : null)
            .ToMarkup(),
        TradeOffParts.Table(plan),
    ];

    protected override IEnumerable<string?> Assumptions =>
    [
        "The gaps from the start to the first station and from the last station to the end count too.",
        "A station serves both directions. Its power, its chargers and its distance from the exit are not checked.",
        CostNote,
    ];

    // With more digits than other lengths, since a few metres can decide the goal.
    private static string Gap(double kilometers) => $"{Words.Amount(kilometers)} km";
}
