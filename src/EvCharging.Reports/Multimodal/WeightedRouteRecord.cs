using EvCharging.Flow;

namespace EvCharging.Reports;

/// <summary>A row of a multimodal plan's flows.csv. Every key is required, so that the columns are the same for every plan.</summary>
internal sealed record WeightedRouteRecord
{
    public required string? Id { get; init; }

    public required string Origin { get; init; }

    public required string Destination { get; init; }

    public required double Trips { get; init; }

    public required double Peak { get; init; }

    public required double OffPeak { get; init; }

    public required double Static { get; init; }

    public required double Km { get; init; }

    public required string Outcome { get; init; }

    public required IReadOnlyList<string> Links { get; init; }

    public required IReadOnlyList<string> CandidateNodes { get; init; }

    public required IReadOnlyList<string> CandidateLinks { get; init; }

    public static IEnumerable<WeightedRouteRecord> Of(MultimodalPlan plan)
    {
        var (demand, roads, catalog) = (plan.Demand, plan.Demand.Roads, new FacilityCatalog(plan.Demand.Sites));
        var kind = FacilityCatalog.NameOf(StationKind.Wireless, "");
        string[] linkIds = [.. Enumerable.Range(0, roads.LinkCount).Select(link => catalog.LaneOn(link)[kind.Length..])];
        for (var route = 0; route < demand.Count; route++)
        {
            var links = demand.LinksOf(route).ToArray();
            yield return new()
            {
                Id = demand.IdOf(route),
                Origin = roads.Nodes[demand.OriginOf(route)].Id,
                Destination = roads.Nodes[demand.DestinationOf(route)].Id,
                Trips = demand.Trips[route],
                Peak = demand.Peak[route],
                OffPeak = demand.OffPeak[route],
                Static = demand.Static[route],
                Km = Distance.FromMeters(links.Sum(link => roads.LinkMeters[link])).Kilometers,
                Outcome = OutcomeOf(plan.Routes[route]),
                Links = Array.ConvertAll(links, link => linkIds[link]),
                CandidateNodes = Array.ConvertAll(demand.Candidates.NodesOf(route).ToArray(), node => roads.Nodes[node].Id),
                CandidateLinks = Array.ConvertAll(demand.Candidates.LinksOf(route).ToArray(), link => linkIds[link]),
            };
        }
    }

    private static string OutcomeOf(RouteCapture capture) => capture switch
    {
        RouteCapture.Wireless => "wireless",
        RouteCapture.Fast => "fast",
        RouteCapture.NeedsNoCharge => "needs no charge",
        RouteCapture.Unservable => "unservable",
        _ => "not counted",
    };
}
