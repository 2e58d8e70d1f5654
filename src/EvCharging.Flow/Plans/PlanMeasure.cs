using System.Collections.Concurrent;

namespace EvCharging.Flow;

/// <summary>Measures plans for one demand under one set of rules, by driving every flow. It knows nothing of any optimiser.</summary>
internal sealed class PlanMeasure
{
    private const int UnservedShown = 10;

    private readonly Lazy<double> _servable;

    // A series may give one plan to many goals, and measures each ahead of its verdict.
    private readonly ConcurrentDictionary<string, RoundTrips> _driven = [];

    /// <exception cref="InputException">The rules name an unknown id or contradict themselves.</exception>
    public PlanMeasure(FlowDemand demand, SiteRules rules, FlowModel model)
    {
        (Demand, Model, Index) = (demand, model, new(demand.Facilities));
        Rules = new(Index, rules, demand.Pads.Count > 0 ? Noun.Facility : Noun.Station, demand.PairsWithin);
        _servable = new(() => Served(new(demand, [.. Enumerable.Range(0, demand.Facilities.Count)], new())));
    }

    public FlowDemand Demand { get; }

    public FlowModel Model { get; }

    public SiteIndex Index { get; }

    public ResolvedRules Rules { get; }

    public double CoverableShare => Math.Min(1, _servable.Value / Demand.Total);

    private bool Captures => Model == FlowModel.Capturing;

    /// <summary>The plan with these facilities and the existing ones, and one sentence for each rule that it breaks.</summary>
    public (RefuelPlan Plan, string[] Breaches) Measure(IEnumerable<int> facilities)
    {
        int[] built = [.. facilities.Union(Rules.Existing).Order()];
        var trips = _driven.GetOrAdd(string.Join(' ', built), _ => new(Demand, built, new()));
        var plan = new RefuelPlan(this)
        {
            Status = PlanStatus.Evaluated,
            CoveredDemand = Served(trips),
            Facilities = [.. built.Zip(trips.Facilities, Describe)],
            Flows = trips,
            Unserved = [.. LargestUnserved(trips)],
        };

        // What is already built breaks no rule of the plan's.
        var overlaps = trips.Overlaps.ToLookup(pair => IsExisting(pair.StationId) && IsExisting(pair.PadId));
        return (
            plan.WithWarnings(Overlaps("Existing stations stand on existing pads", overlaps[true])),
            [.. RuleCheck.Breaches(Rules, built), .. Overlaps("Stations stand on pads", overlaps[false])]);
    }

    private static IEnumerable<string> Overlaps(string fact, IEnumerable<(string StationId, string PadId)> pairs) =>
        pairs.Any() ? [Phrases.Sentence($"{fact}: {Phrases.Some(pairs.Select(pair => $"{pair.StationId} on {pair.PadId}"))}")] : [];

    private bool IsExisting(string id) => Rules.IsExisting(Index.Find(id, "The plan"));

    private double Served(RoundTrips trips) => Captures ? trips.Captured : trips.Refueled;

    private RefuelFacility Describe(int facility, FacilityUse use) => new(
        Demand.Facilities[facility],
        use.Kind == StationKind.Pad ? Demand.Pads[facility - Demand.Sites.Count] : null,
        Captures ? use.PassingTrips : use.Trips,
        Rules.IsExisting(facility));

    private IEnumerable<UnservedFlow> LargestUnserved(RoundTrips trips) =>
        Enumerable.Range(0, trips.Count)
            .Where(flow => !(Captures ? trips.IsCaptured(flow) : trips.IsRefueled(flow)) && Demand.WeightOf(flow) > 0)
            .OrderByDescending(Demand.WeightOf)
            .Take(UnservedShown)
            .Select(flow => new UnservedFlow(flow, Demand.NameOf(flow), Demand.WeightOf(flow)));
}
