using static EvCharging.Reports.Rounded;

namespace EvCharging.Reports;

/// <summary>The report of <c>cover-roads</c>, <c>cover-zones</c> and <c>cover-points</c>.</summary>
internal sealed class CoveragePage(CoverageDocument plan) : PlanPage(plan)
{
    private static readonly Axis Covered = new("Demand covered", AxisKind.Share);

    protected override string Title => IsRoads ? "Charging plan for roads" : IsZones ? "Charging plan for zones" : "Charging plan for points of demand";

    protected override string Finding => plan switch
    {
        { Frontier: [{ Cost: { } least, CoveredShare: { } few }, .., { Cost: { } most, CoveredShare: { } many }] } =>
            $"putting {Share(few)} of {Demand} within {Reach} of a charger costs {Large(least)}, and {Share(many)} costs {Large(most)}",
        _ => $"{BuiltWith("put")} {Share(plan.CoveredShare ?? 0)} of {Demand} within {Reach} of a charger{AtCost}",
    };

    protected override IEnumerable<KeyFigure?> OwnFigures =>
    [
        Figure("Covered", plan.CoveredShare, Share, $"of {Amount(plan.TotalDemand)}; all sites together would cover {Share(plan.CoverableShare)}")
            ?? Figure("Within reach of any site", plan.CoverableShare, Share, $"of {Amount(plan.TotalDemand)}"),
        Figure("Claimed", plan.ClaimedShare, Share, "by the partial coverage model"),
        TradeOffParts.Figure(plan),
        plan.Grid is { } grid
            ? new("Power grid", grid.WithinLimits ? "Within limits" : "Over a limit",
                grid.MinVoltage is { } voltage ? $"lowest voltage {Fixed(voltage, 3)} pu, at bus {grid.MinVoltageBus}" : null)
            : null,
    ];

    // Without this, "no better plan exists" would stand above a better plan that was turned down.
    protected override string? Proof => plan is { TurnedDown: not null, Frontier: null } && HasPlan
        ? $"{base.Proof} Only plans that {(plan.Grid is null ? "pass the screen" : "the grid can carry")} count."
        : base.Proof;

    protected override string LoadHeading => $"Serves, {plan.DemandUnit}";

    protected override bool? MeetsGoal => plan.MeetsGoal;

    protected override IEnumerable<PlanStatus>? Series => plan.Frontier?.Select(point => point.Status);

    protected override IEnumerable<Markup?> Charts =>
    [
        plan.Frontier is { } frontier ? FrontierChart(frontier) : BuildUpChart(),
        .. TradeOffParts.Charts(plan),
        new BarChart("Where most demand is left uncovered", [.. plan.Unserved.Select(place => (place.Name, place.Demand))], Large)
        {
            Note = $"In {plan.DemandUnit}.{(IsRoads ? " A road's two directions are added up, and so are all links of one name." : "")}",
        }.ToMarkup(),
    ];

    protected override IEnumerable<Markup?> Details =>
    [
        new HtmlTable<FrontierRecord>("The cheapest plan for each share", plan.Frontier ?? []) { Source = "frontier.csv" }
            .Share("Share asked for", point => point.Share)
            .Share("Covered", point => point.CoveredShare)
            .Number("Cost", point => point.Cost)
            .Number("Stations", point => point.Cost is null ? null : point.StationCount)
            .Text("Status", point => NameOf(point.Status))
            .Number("Gap", point => point.Gap, Words.Gap)
            .Number("Cost of a rejected plan", point => point.TurnedDownCost)
            .Text("Rejected because", point => point.TurnedDownReason)
            .ToMarkup(),
        TradeOffParts.Table(plan),
        Blocks.Titled("Limits of the grid that the plan breaks", Blocks.List([.. (plan.Grid?.Violations ?? []).Select(violation => Sentence(violation.Message))], 20)),
        plan.TurnedDown is { } better
            ? Blocks.Titled("A better plan that was turned down", Blocks.Paragraph(AccountOf(better)))
            : null,
    ];

    protected override IEnumerable<string?> Assumptions =>
    [
        IsRoads ? "Demand is spread evenly along each road. A point of a road is covered if a driver there, going that road's way, can reach a station within the radius."
            : IsZones ? "A zone's demand is spread evenly over its area. A station covers a circle, so distances are straight lines, whatever the streets."
            : "A point is covered whole if a station lies within the radius, and otherwise not at all.",
        IsRoads && plan.DemandUnit == "km" ? "No traffic was given, so each road counts by its length, once for each direction." : null,
        "A station serves all the demand to which it is nearest. Its chargers and queues are not counted.",
        plan.ClaimedShare is null ? null : "The partial coverage model counts a road or zone as covered whole or not at all. The covered share is the true one.",
        plan.Grid is null ? null : "The stations were checked together against the grid's limits, by AC power flow.",
        CostNote,
    ];

    private bool IsRoads => plan.Command == CoverageDocument.Roads;

    private bool IsZones => plan.Command == CoverageDocument.Zones;

    private string Demand => plan.DemandUnit switch { "vehicle-km" => "the traffic", "km" => "the roads", "km²" => "the area", _ => "the demand" };

    // As it was typed, since a reader who thinks in miles should find miles.
    private string Reach => Option("radius")?.ToLowerInvariant() is { } radius && radius.AsSpan().IndexOfAny('k', 'm', 'f') is > 0 and var unit ? $"{radius[..unit].Trim()} {radius[unit..]}"
        : plan.Radius is { } length ? Km(length.Kilometers)
        : "reach";

    protected override string Beyond(double bound) => $"{(plan.ClaimedShare is null ? "covers" : "claims")} more than {Words.Share(bound / plan.TotalDemand)}";

    private static Markup? FrontierChart(IReadOnlyList<FrontierRecord> frontier) => new Chart(
        "What each share of demand costs",
        Covered,
        new("Cost"),
        [
            ChartSeries.Of("Cheapest plan found", frontier, point => point.CoveredShare, point => point.Cost),
            ChartSeries.Of("No plan costs less", frontier.Any(point => point.Status == PlanStatus.Feasible) ? frontier : [], point => point.Share, point => point.Bound),
        ])
    { Note = "Each point is a plan of its own. A larger plan need not contain a smaller one." }.ToMarkup();

    private string AccountOf(TurnedDownRecord better)
    {
        // A better plan has the lower objective only where that is a cost.
        var worth = plan.Objective is null ? "meet the goal"
            : better.Objective < plan.Objective ? $"cost {Large(better.Objective)}"
            : $"{(plan.ClaimedShare is null ? "cover" : "claim")} {Share(better.Objective / plan.TotalDemand)}";
        var sites = better.StationIds is [] ? "no stations" : Phrases.Some(better.StationIds);
        return $"With {sites}, a plan would {worth}. {Sentence((better.Violation?.Message ?? better.Reason).TrimEnd('.'))}";
    }

    private string Amount(double demand) => $"{Large(demand)} {plan.DemandUnit}";

    private Markup? BuildUpChart()
    {
        List<(double Share, double Cost)> steps = [(plan.Stations.Where(station => station.Existing).Sum(station => station.Load) / plan.TotalDemand, 0)];
        foreach (var station in plan.Stations.Where(station => !station.Existing).OrderBy(station => station.Load > 0 ? station.Cost / station.Load : double.MaxValue))
            steps.Add((steps[^1].Share + station.Load / plan.TotalDemand, steps[^1].Cost + station.Cost));

        return steps.Count < 2 ? null : new Chart("How this plan's cost builds up", Covered, new("Cost so far"), [new("This plan", steps)])
        {
            Note = "Its stations, best value first, each with the demand that is nearest to it. Smaller shares may have cheaper plans, which a frontier would show.",
        }.ToMarkup();
    }
}
