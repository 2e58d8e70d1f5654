using EvCharging.Flow;

namespace EvCharging.Cli;

/// <summary>What a multimodal command is asked: the limits, the costs and the way of counting.</summary>
internal static class MultimodalQuestion
{
    private const string Example = "--wireless 3 --fast 4 --parking 1";

    private static readonly Func<string, int> Count = Values.Whole(0, int.MaxValue);

    private static readonly Setting<int> Wireless = new("--wireless", "N", Count, "At most this many new wireless lanes.");
    private static readonly Setting<int> Fast = new("--fast", "N", Count, "At most this many new fast stations.");
    private static readonly Setting<int> Parking = new("--parking", "N", Count, "At most this many new car parks with chargers.");
    private static readonly Setting<int> Facilities = new("--facilities", "N", Count, "At most this many new facilities of all kinds together.");
    private static readonly Setting<double> Budget = new("--budget", "AMOUNT", Values.Amount, "At most this cost.");

    private static readonly Setting<(StationKind?, double)> Cost = KindSetting.Of(
        "--cost", "AMOUNT", Values.Amount, "What a facility costs, such as fast=400000. KIND is wireless, fast or parking. Without it, 1 or the site's cost. A budget needs a cost for every kind or for none.");

    public static readonly Setting Curve = new("--curve", null, "The best plan with 1, 2, … facilities of each kind, up to the limits.");
    public static readonly Setting Compare = new("--compare", null, "Also compare 1, 2, … lanes and fast stations with as many stations planned for shortest routes.");

    public static readonly Setting RoundTrip = new("--round-trip", null, "Vehicles also return along their route.");
    private static readonly Setting AnyDrivable = new("--any-drivable", null, "Any lanes, or any stations, that make a route drivable capture it, not only its candidates.");
    private static readonly Setting AllRoutes = new("--all-routes", null, "Count every captured route of a pair, not only one.");

    public static IReadOnlyList<Setting> Goals { get; } = [Wireless, Fast, Parking, Facilities, Budget, Cost, Curve, Compare];

    public static IReadOnlyList<Setting> Models { get; } = [RoundTrip, AnyDrivable, AllRoutes];

    public static bool HasLimits(MultimodalGoal goal) => (goal.Wireless ?? goal.Fast ?? goal.Parking ?? goal.Facilities ?? goal.Budget) is not null;

    public static bool Allows(MultimodalGoal goal, StationKind kind) => KindsOf(goal).Any(each => each.Kind == kind && each.Most is not 0);

    /// <summary>Whether the budget goes by the costs in the file of sites.</summary>
    public static bool SpendsOnSites(MultimodalGoal goal) => goal is { Budget: not null } and ({ Fast: not 0, FastCost: null } or { Parking: not 0, ParkingCost: null });

    /// <summary>Refuses options that contradict each other or would do nothing, and warns of a kind with no limit.</summary>
    /// <param name="call">The run.</param>
    /// <param name="usualGoal">The limits of kinds for which none is given, unless there is a limit on all together; null if there are none.</param>
    public static MultimodalGoal GoalOf(Invocation call, MultimodalGoal? usualGoal)
    {
        var arguments = call.Arguments;
        var usual = arguments.Given(Facilities, Budget) is [] ? usualGoal : null;
        var goal = new MultimodalGoal
        {
            Wireless = arguments.Find(Wireless) ?? usual?.Wireless,
            Fast = arguments.Find(Fast) ?? usual?.Fast,
            Parking = arguments.Find(Parking) ?? usual?.Parking,
            Facilities = arguments.Find(Facilities),
            Budget = arguments.Find(Budget),
            WirelessCost = arguments.Find(Cost, StationKind.Wireless),
            FastCost = arguments.Find(Cost, StationKind.Fast),
            ParkingCost = arguments.Find(Cost, StationKind.Parking),
            AnyDrivable = arguments.Has(AnyDrivable),
            AllRoutes = arguments.Has(AllRoutes),
        };
        RefuseContradictions(arguments, goal);
        if (goal.Budget is not null && !HasPrices(arguments))
            call.Warn($"With no {Cost.Name}, each facility costs 1, so {Budget.Name} counts facilities.");
        if (goal is { Facilities: null, Budget: null } && arguments.Given(GivenPlan.Evaluate, Curve) is [])
            call.Warn(KindsOf(goal).Where(each => each.Most is null).Select(each => $"Nothing limits the number of {each.Noun}. To build none, give {each.Limit.Name} 0."));

        return goal;
    }

    private static (StationKind Kind, string Noun, Setting Limit, int? Most, double? Cost)[] KindsOf(MultimodalGoal goal) =>
    [
        (StationKind.Wireless, "wireless lanes", Wireless, goal.Wireless, goal.WirelessCost),
        (StationKind.Fast, "fast stations", Fast, goal.Fast, goal.FastCost),
        (StationKind.Parking, "car parks", Parking, goal.Parking, goal.ParkingCost),
    ];

    private static bool HasPrices(Arguments arguments) => arguments.Has(Cost) || arguments.Has(CandidateSettings.Sites);

    private static void RefuseContradictions(Arguments arguments, MultimodalGoal goal)
    {
        if (arguments.Given(Curve, Compare, GivenPlan.Evaluate) is [_, _, ..] questions)
            throw new InputException($"{Phrases.Join(questions, "and")} are different questions. Keep one.");
        if (!HasLimits(goal) && !arguments.Has(GivenPlan.Evaluate))
            throw new InputException($"There is no goal. Give limits such as {Example}, or {Budget.Usage}, or {GivenPlan.Evaluate.Usage}.");
        if (!HasLimits(goal) && arguments.Has(Delivery.ExportModel))
            throw new InputException($"{Delivery.ExportModel.Name} writes the model of one goal. Give limits such as {Example}.");
        if (arguments.Has(Curve) && arguments.Has(Delivery.ExportModel))
            throw new InputException($"{Curve.Name} has several goals, and {Delivery.ExportModel.Name} writes the model of one. Keep one.");
        if (arguments.Has(Curve) && (goal.Wireless ?? goal.Fast ?? goal.Parking) is null)
            throw new InputException($"{Curve.Name} needs the largest counts. Give limits such as {Example}.");
        if (arguments.Has(Compare) && (goal.Facilities ?? ((long?)goal.Wireless + goal.Fast)) is null or 0)
            throw new InputException($"{Compare.Name} needs the largest count. Give {Facilities.Name}, or both {Wireless.Name} and {Fast.Name}, above zero in all.");

        // Beside real prices, a cost of 1 would make a kind as good as free.
        var unpriced = KindsOf(goal).Where(each => each is { Most: not 0, Cost: null } && (each.Kind == StationKind.Wireless || !arguments.Has(CandidateSettings.Sites)));
        if (goal.Budget is not null && HasPrices(arguments) && unpriced.ToArray() is [var first, ..])
            throw new InputException($"{Budget.Name} needs the cost of {first.Noun}. Give {Cost.Name} {PlanSummary.NameOf(first.Kind)}=AMOUNT, or {first.Limit.Name} 0.");
    }
}
