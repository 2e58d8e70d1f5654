namespace EvCharging.Flow;

/// <summary>
/// What a plan is to achieve: the least cost if it has a <see cref="Share"/>, and otherwise the most flow.
/// Any of its limits may apply together, as in <c>new RefuelGoal { Stations = 2, Pads = 1 }</c>. Existing facilities count against none.
/// </summary>
public sealed record RefuelGoal
{
    /// <summary>The least share of all flow to serve, from 0 to 1; null to serve the most.</summary>
    public double? Share { get; init => field = value is { } share ? Guard.Share(share, nameof(Share)) : null; }

    /// <summary>The most that new stations and pads may cost, in their currency; null for no limit.</summary>
    public double? Budget { get; init => field = value is { } budget ? Guard.NotNegative(budget, nameof(Budget)) : null; }

    /// <summary>The most new stations and pads together; null for no limit.</summary>
    public int? Facilities { get; init => field = Count(value, nameof(Facilities)); }

    /// <summary>The most new stations; null for no limit. It does not limit pads.</summary>
    public int? Stations { get; init => field = Count(value, nameof(Stations)); }

    /// <summary>The most new pads; null for no limit. It does not limit stations.</summary>
    public int? Pads { get; init => field = Count(value, nameof(Pads)); }

    /// <summary>What it takes to serve a flow. The default is refuelling.</summary>
    public FlowModel Model { get; init => field = Guard.Defined(value, nameof(Model)); }

    /// <summary>The least cost that serves at least a share of all flow, from 0 to 1.</summary>
    public static RefuelGoal ReachShare(double share) => new() { Share = share };

    /// <summary>The most flow that new stations and pads costing at most a budget can serve.</summary>
    public static RefuelGoal WithinBudget(double budget) => new() { Budget = budget };

    /// <summary>The most flow that at most a number of new stations and pads, in any mix, can serve.</summary>
    public static RefuelGoal WithFacilities(int facilities) => new() { Facilities = facilities };

    /// <summary>The most flow that at most a number of new stations, and no new pad, can serve.</summary>
    public static RefuelGoal WithStations(int stations) => new() { Stations = stations, Pads = 0 };

    /// <summary>Whether a plan, as its own model counts flows, reaches the share and keeps to the budget and the counts.</summary>
    public bool IsMetBy(RefuelPlan plan)
    {
        var built = Guard.NotNull(plan).Facilities.Where(facility => !facility.Existing).ToList();
        var pads = built.Count(facility => facility.Kind == StationKind.Pad);
        var breaksCount = built.Count > Facilities || built.Count - pads > Stations || pads > Pads;
        return plan.HasPlan && !breaksCount && !PlanTolerance.MissesShare(plan.CoveredShare, Share) && !PlanTolerance.ExceedsBudget(plan.Cost, Budget);
    }

    /// <summary>The goal in words, such as "most flow refuelled with at most 2 new stations and 1 new pad".</summary>
    public override string ToString()
    {
        var served = Model == FlowModel.Capturing ? "captured" : "refuelled";
        string?[] limits =
        [
            Facilities is { } facilities ? Noun.Facility.New(facilities) : null,
            Stations is { } stations ? Noun.Station.New(stations) : null,
            Pads is { } pads && (pads > 0 || Stations is null) ? Noun.Pad.New(pads) : null,
            Budget is { } budget ? $"a budget of {PlanText.Number(budget)}" : null,
        ];
        var aim = Share is { } share ? $"least cost for {PlanText.Percent(share)} of flow {served}" : $"most flow {served}";
        return limits.OfType<string>().ToArray() is [_, ..] given ? $"{aim} with at most {Phrases.Join(given)}" : aim;
    }

    private static int? Count(int? value, string name) => value is { } count ? Guard.AtLeast(count, 0, name) : null;
}
