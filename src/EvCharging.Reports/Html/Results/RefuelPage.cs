using static EvCharging.Reports.Rounded;

namespace EvCharging.Reports;

/// <summary>The report of <c>refuel</c>.</summary>
internal sealed class RefuelPage(RefuelDocument plan) : PlanPage(plan)
{
    protected override string Title => "Charging plan for long trips";

    protected override string Finding => IsCapturing
        ? $"{BuiltWith("lie")} on the routes of {Share(plan.CoveredShare ?? 0)} of {Demand}{AtCost}"
        : $"{BuiltWith("let")} vehicles with a range of {Km(plan.RangeKm)} complete {Share(plan.CoveredShare ?? 0)} of {Demand}{AtCost}";

    protected override IEnumerable<KeyFigure?> OwnFigures =>
    [
        Figure("Served", plan.CoveredShare, Share, $"of {Large(plan.TotalDemand)} {plan.DemandUnit}; all candidates together would serve {Share(plan.CoverableShare)}")
            ?? Figure("All candidates would serve", plan.CoverableShare, Share, $"of {Large(plan.TotalDemand)} {plan.DemandUnit}"),
        Figure("Time at chargers", plan.MeanChargingMinutes, Minutes, "for a served round trip, on average"),
    ];

    protected override string LoadHeading => "Trips that use it";

    protected override bool? MeetsGoal => plan.MeetsGoal;

    protected override IEnumerable<PlanStatus>? Series => (plan.Curve ?? plan.Mixes)?.Select(point => point.Status);

    protected override IEnumerable<Markup?> Charts =>
    [
        new Chart(
            "Flow served against facilities",
            new("New stations and pads, at most", AxisKind.Count),
            new($"Share of {plan.DemandUnit} served", AxisKind.Share),
            [ChartSeries.Of("Best plan found", plan.Curve ?? [], point => point.MaxFacilities ?? (point.MaxStations ?? 0) + (point.MaxPads ?? 0), point => point.CoveredShare)])
        { Note = "Each point is a plan of its own.", Limit = ("All candidates together", plan.CoverableShare) }.ToMarkup(),
        new BarChart("Flow served by each mix", [.. (plan.Mixes ?? []).Where(mix => mix.CoveredShare is not null).Select(mix => (MixOf(mix), mix.CoveredShare!.Value))], Share)
        {
            Note = "Each bar is the best plan with at most that many pads and stations.",
            Full = 1,
            MostBars = 30,
        }.ToMarkup(),
        BusiestChart(),
        new BarChart("The largest flows that are not served", [.. plan.Unserved.Select(flow => (flow.Name, flow.Demand))], Large)
        { Note = $"In {plan.DemandUnit}, from origin to destination." }.ToMarkup(),
        CurveNote(plan.Curve is not null),
    ];

    protected override IEnumerable<Markup?> Details =>
    [
        new HtmlTable<RefuelSeriesRecord>("The plans of the series", plan.Curve ?? plan.Mixes ?? [])
            .Number("Facilities, at most", point => point.MaxFacilities)
            .Number("Stations", point => point.Cost is null ? null : point.StationIds.Count)
            .Number("Pads", point => point.PadIds.Count > 0 ? point.PadIds.Count : null)
            .Share("Served", point => point.CoveredShare)
            .Number("Cost", point => point.Cost)
            .Text("Status", point => NameOf(point.Status))
            .Number("Gap", point => point.Gap, Words.Gap)
            .ToMarkup(),
        new HtmlTable<UnservedRecord>("Why the largest flows are not served", [.. plan.Unserved.Where(flow => flow.Reason is not null)])
            .Text("Flow", flow => flow.Name)
            .Text("Reason", flow => flow.Reason)
            .Number($"Demand, {plan.DemandUnit}", flow => flow.Demand)
            .ToMarkup(),
        new HtmlTable<LongLinkRecord>("Links that are longer than the range", plan.LongLinks) { MostRows = 100 }
            .Text("From node", link => link.FromNode)
            .Text("To node", link => link.ToNode)
            .Number("Length, km", link => link.Km)
            .Number("Trips", link => link.Trips)
            .ToMarkup(),
        TrafficPage.UnroutedTable(plan.Unrouted),
    ];

    protected override IEnumerable<string?> Assumptions =>
    [
        IsCapturing
            ? "A flow counts if its route meets any station or pad, whether or not a battery would last."
            : $"A flow is served only if a vehicle can drive its route out and back without running out. A full battery goes {Km(plan.RangeKm)}.",
        "Drivers keep to their route, and make no detour to charge.",
        "A station serves every trip that comes. Its chargers and queues are not counted.",
        CostNote,
    ];

    private bool IsCapturing => plan.Model == "capturing";

    private string Demand => plan.DemandUnit == "trips" ? "round trips" : "the distance driven";

    protected override string Beyond(double bound) => $"serves more than {Words.Share(bound / plan.TotalDemand)}";

    private static string MixOf(RefuelSeriesRecord mix) => $"{Words.Count(mix.MaxPads ?? 0, "pad")}, {Words.Count(mix.MaxStations ?? 0, "station")}";
}
