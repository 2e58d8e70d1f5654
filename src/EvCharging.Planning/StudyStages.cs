using EvCharging.Demand;

namespace EvCharging.Planning;

/// <summary>Shares the time limit of one call of a study among its stages.</summary>
internal static class StudyStages
{
    // A first assignment, a recheck and sizing must all fit beside the search.
    private const double AssignmentShare = 0.5;
    private const double MostKeptBack = 0.25;

    /// <summary>The time left, less what the work after the search is expected to take.</summary>
    public static TimeSpan ForSearch(this TimeAllowance time, TimeSpan afterwards)
    {
        var left = time.Left;
        return Positive(left - Shorter(afterwards, left * MostKeptBack));
    }

    /// <summary>Simulates a day's trips within the assignment's own limits and its share of the study's, and adds what the user should know of the trips.</summary>
    public static DynamicEquilibrium Assign(TripTable table, DynamicOptions options, TimeAllowance time, int threads, List<string> warnings)
    {
        warnings.AddRange(table.Warnings);
        if (options.Profile is null)
            warnings.Add("With no profile, all trips leave in the hour from midnight, and the chargers are sized for that. Give the share of each hour.");

        var within = options with { TimeLimit = Positive(Shorter(options.TimeLimit, time.Limit * AssignmentShare)), Threads = Math.Min(options.Threads, threads) };
        return Assignment.DynamicEquilibrium(table.Roads, table, within, time.Token);
    }

    private static TimeSpan Shorter(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private static TimeSpan Positive(TimeSpan span) => TimeSpan.FromTicks(Math.Max(1, span.Ticks));
}
