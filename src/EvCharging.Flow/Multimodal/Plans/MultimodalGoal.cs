namespace EvCharging.Flow;

/// <summary>
/// The limits within which a plan captures the most weight, and how it is counted. Any limits may apply together, as in
/// <c>new MultimodalGoal { Wireless = 3, Fast = 4, Parking = 1 }</c>. Existing facilities count against none.
/// </summary>
public sealed record MultimodalGoal
{
    /// <summary>The most new wireless lanes; null for no limit.</summary>
    public int? Wireless { get; init => field = Count(value, nameof(Wireless)); }

    /// <summary>The most new fast stations; null for no limit.</summary>
    public int? Fast { get; init => field = Count(value, nameof(Fast)); }

    /// <summary>The most new car parks; null for no limit.</summary>
    public int? Parking { get; init => field = Count(value, nameof(Parking)); }

    /// <summary>The most new facilities of all kinds together; null for no limit.</summary>
    public int? Facilities { get; init => field = Count(value, nameof(Facilities)); }

    /// <summary>The most that new facilities may cost, in their currency; null for no limit.</summary>
    public double? Budget { get; init => field = Amount(value, nameof(Budget)); }

    /// <summary>What a wireless lane costs; null for 1.</summary>
    public double? WirelessCost { get; init => field = Amount(value, nameof(WirelessCost)); }

    /// <summary>What a fast station costs; null for its site's own cost, which is 1 for a node.</summary>
    public double? FastCost { get; init => field = Amount(value, nameof(FastCost)); }

    /// <summary>What a car park costs; null for its site's own cost, which is 1 for a node.</summary>
    public double? ParkingCost { get; init => field = Amount(value, nameof(ParkingCost)); }

    /// <summary>
    /// Whether any lanes, or any fast stations, that let a vehicle finish a route capture it.
    /// By default a route needs exactly its <see cref="MultimodalDemand.Candidates"/>, as in the paper.
    /// </summary>
    public bool AnyDrivable { get; init; }

    /// <summary>Whether every route of a pair counts, each with one of its two weights. By default only one route does, as in the paper's (9e).</summary>
    public bool AllRoutes { get; init; }

    /// <summary>The most flow that new facilities costing at most a budget can capture.</summary>
    public static MultimodalGoal WithinBudget(double budget) => new() { Budget = budget };

    /// <summary>The most flow that at most a number of new facilities, in any mix, can capture.</summary>
    public static MultimodalGoal WithFacilities(int facilities) => new() { Facilities = facilities };

    /// <summary>Whether a plan keeps to the counts, and by its own costs to the budget.</summary>
    public bool IsMetBy(MultimodalPlan plan)
    {
        var built = Guard.NotNull(plan).Facilities.Where(facility => !facility.Existing).ToList();
        var breaksCount = built.Count > Facilities || FacilityList.Kinds.Any(kind => built.Count(facility => facility.Kind == kind) > MostOf(kind));
        return plan.HasPlan && !breaksCount && !PlanTolerance.ExceedsBudget(plan.Cost, Budget);
    }

    /// <summary>The goal in words, such as "most flow captured with at most 3 new wireless lanes and 1 new car park".</summary>
    public override string ToString()
    {
        string?[] limits =
        [
            Facilities is { } facilities ? Noun.Facility.New(facilities) : null,
            .. FacilityList.Kinds.Select(kind => MostOf(kind) is { } most ? FacilityList.NounOf(kind).New(most) : null),
            Budget is { } budget ? $"a budget of {PlanText.Number(budget)}" : null,
        ];
        var aim = $"most flow captured{(AllRoutes ? " on all routes" : "")}{(AnyDrivable ? " by any drivable set" : "")}";
        return limits.OfType<string>().ToArray() is [_, ..] given ? $"{aim} with at most {Phrases.Join(given)}" : aim;
    }

    internal int? MostOf(StationKind kind) => kind switch { StationKind.Wireless => Wireless, StationKind.Fast => Fast, _ => Parking };

    internal double? CostOf(StationKind kind) => kind switch { StationKind.Wireless => WirelessCost, StationKind.Fast => FastCost, _ => ParkingCost };

    private static int? Count(int? value, string name) => value is { } count ? Guard.AtLeast(count, 0, name) : null;

    private static double? Amount(double? value, string name) => value is { } amount ? Guard.NotNegative(amount, name) : null;
}
