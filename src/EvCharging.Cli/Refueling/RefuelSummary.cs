using EvCharging.Flow;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>A refuelling result as a few lines and short tables.</summary>
internal static class RefuelSummary
{
    private const int FlowsShown = 5;

    public static IEnumerable<string> Lines(RefuelDocument plan, RefuelGoal? goal, bool hasPads, TimeSpan elapsed)
    {
        var series = plan.Curve ?? plan.Mixes;
        var lines = PlanSummary.Lines(plan, Facts(plan, goal, hasPads), series is null ? null : SeriesTable(plan, series), elapsed);
        return plan is { Reason: null, Unserved: [_, ..] } && series is null ? [.. lines, "", .. UnservedTable(plan)] : lines;
    }

    private static IEnumerable<(string Label, string Text)> Facts(RefuelDocument plan, RefuelGoal? goal, bool hasPads)
    {
        var series = plan.Curve ?? plan.Mixes;
        if (goal is not null)
            yield return ("Goal", $"{goal}{(plan.Curve is not null ? ", for each count up to that" : plan.Mixes is not null ? ", for each mix" : "")}");

        string Beyond(double bound) => $"serves more than {Words.Amount(bound)} {plan.DemandUnit}";
        yield return ("Status", PlanSummary.Status(plan, plan.MeetsGoal, series?.Select(point => point.Status), goal?.Share is null ? Beyond : null));
        var demand = $"{Words.Amount(plan.TotalDemand)} {plan.DemandUnit}";
        var coverable = $"all candidates would serve {Words.Share(plan.CoverableShare)}";
        if (series is null && plan is { Cost: { } cost, CoveredShare: { } share, CoveredDemand: { } served, CoveredFlowCount: { } flows })
        {
            yield return ("Stations", PlanSummary.Tally(plan.Stations.Where(station => station.Kind != StationKind.Pad)));
            if (hasPads)
                yield return ("Pads", PlanSummary.Tally(plan.Stations.Where(station => station.Kind == StationKind.Pad)));
            yield return ("Cost", Words.Amount(cost));
            yield return ("Served", $"{Words.Amount(served)} of {demand} ({Words.Share(share)}); {coverable}");
            yield return ("Flows", $"{Words.Amount(flows)} of {Words.Amount(plan.FlowCount)} served");
            if (plan.MeanChargingMinutes is { } minutes)
                yield return ("Charging", $"{Words.Amount(Math.Round(minutes, 1))} min at stations on the average refuelled round trip");
        }
        else
        {
            yield return ("Demand", $"{demand}; {coverable}");
        }

        if (plan.Unrouted.Count > 0)
            yield return PlanSummary.NoRoute(plan.Unrouted);
        if (plan.LongLinks.Count > 0)
        {
            var taken = PlanSummary.Largest(plan.LongLinks.Where(link => link.Trips > 0).Select(link => (link.FromNode, link.ToNode, link.Trips)));
            yield return ("Too long", $"{Words.Count(plan.LongLinks.Count, "link")} over the range{(taken.Length > 0 ? $": {taken}" : ", which no trip takes")}");
        }
    }

    private static IEnumerable<string> UnservedTable(RefuelDocument plan) => new TextTable<UnservedRecord>([.. plan.Unserved.Take(FlowsShown)])
        .Left("Largest unserved", flow => flow.Name)
        .Right(Words.Capital(plan.DemandUnit), flow => Words.Amount(flow.Demand))
        .Left("Why", flow => flow.Reason ?? "")
        .Lines;

    // A curve shows what each plan built, and a table of mixes what each was allowed.
    private static IEnumerable<string> SeriesTable(RefuelDocument plan, IReadOnlyList<RefuelSeriesRecord> series)
    {
        var isCurve = plan.Curve is not null;
        return new TextTable<RefuelSeriesRecord>(series)
            .Right("Facilities", point => isCurve ? PlanSummary.Figure(point.MaxFacilities) : "")
            .Right("Pads", point => isCurve ? (point.PadIds.Count > 0 ? PlanSummary.Figure(point.PadIds.Count) : "") : PlanSummary.Figure(point.MaxPads))
            .Right("Stations", point => isCurve ? "" : PlanSummary.Figure(point.MaxStations))
            .Right(Words.Capital(plan.DemandUnit), point => PlanSummary.Figure(point.Objective))
            .Right("Share", point => point.CoveredShare is { } share ? Words.Share(share) : "")
            .Right("Cost", point => PlanSummary.Figure(point.Cost))
            .Left("Status", point => PlanSummary.NameOf(point.Status))
            .Right("Gap", point => point.Gap is { } gap ? Words.Gap(gap) : "")
            .Left("Plan", point => isCurve ? "" : Phrases.Some([.. point.PadIds, .. point.StationIds]))
            .Lines;
    }
}
