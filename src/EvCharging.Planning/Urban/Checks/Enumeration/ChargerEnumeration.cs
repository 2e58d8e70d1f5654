using EvCharging.Flow;
using static System.FormattableString;

namespace EvCharging.Planning;

/// <summary>
/// Measures what the decomposition loses on a small case (Kavianipour et al., section 4.2.1). It tries every count of chargers at every
/// site, and for each combination reassigns the trips with their queues counted.
/// </summary>
public static class ChargerEnumeration
{
    /// <summary>The most candidate sites: 10.</summary>
    public static int MaxSites => 10;

    /// <summary>The most trips: 1,000.</summary>
    public static int MaxTrips => 1_000;

    /// <summary>The most combinations of chargers: 10 million.</summary>
    public static long MaxCombinations => 10_000_000;

    /// <summary>Refuses a case that is too large to enumerate, before any time goes into planning it.</summary>
    /// <exception cref="InputException">There are more than <see cref="MaxSites"/> sites or <see cref="MaxTrips"/> trips.</exception>
    internal static void RequireSmall(int sites, int trips)
    {
        if (sites > MaxSites || trips > MaxTrips)
        {
            throw new InputException(
                Invariant($"Enumeration takes at most {MaxSites} sites and {MaxTrips:N0} trips, and this case has {sites:N0} and {trips:N0}. Try it on a sample of them."));
        }
    }

    /// <inheritdoc cref="Compare(ChargingStops, LocationPlan, WholeCostOptions, CancellationToken)"/>
    public static EnumerationResult Compare(ChargingStops stops, LocationPlan plan, WholeCostOptions options) => Compare(stops, plan, options, CancellationToken.None);

    /// <summary>Sizes a location plan, and enumerates for a cheaper one. At the time limit, or when cancelled, it returns its best so far.</summary>
    /// <exception cref="ArgumentException">The plan is not one of the stops' problem, or has no stations.</exception>
    /// <exception cref="InputException">The case is too large, or the plan breaks a rule or leaves out trips that other sites can serve.</exception>
    public static EnumerationResult Compare(ChargingStops stops, LocationPlan plan, WholeCostOptions options, CancellationToken cancellationToken)
    {
        var time = new TimeAllowance(Guard.NotNull(options).TimeLimit, cancellationToken);
        RequireSmall(Guard.NotNull(stops).Problem.Sites.Count, stops.Problem.CustomerIds.Count);
        var small = new SmallCase(new(stops, options));
        var decomposed = small.Decompose(small.Study.LayoutOf(plan));
        var most = Math.Min(decomposed.Chargers.Max() + 1, options.Sizing.Cap?.Chargers ?? int.MaxValue);
        var combinations = CountCombinations(stops.Problem.Sites.Count, most);

        var decomposition = small.Measure(decomposed);
        var search = new CombinationSearch(small, most, time, options.ReporterOn(time), decomposed, decomposition.Objective);
        var isComplete = search.Improve();
        var unproven = search.Prove();

        var enumeration = small.Measure(search.Best);
        return new(decomposition, enumeration)
        {
            Status = unproven is null ? PlanStatus.Optimal : PlanStatus.Feasible,
            Bound = unproven ?? enumeration.Objective,
            MaxChargers = most,
            Combinations = combinations,
            IsComplete = isComplete,
            Elapsed = time.Elapsed,
        };
    }

    private static long CountCombinations(int sites, int most) =>
        Math.Pow(most + 1, sites) is var count && count <= MaxCombinations
            ? (long)Math.Round(count)
            : throw new InputException(
                Invariant($"0 to {most:N0} chargers at each of {sites} sites make {count:N0} combinations, and enumeration takes at most {MaxCombinations:N0}. ")
                + "Use fewer sites or trips, or cap the chargers.");
}
