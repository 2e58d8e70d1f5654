namespace EvCharging.Cli;

/// <summary>Shares out <c>--time-limit</c>, which runs from the start of the process to its exit.</summary>
internal static class TimeBudget
{
    private const double MostKeptBack = 0.5;

    // The runtime's own start and exit, which no clock here sees.
    private static readonly TimeSpan Unseen = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan LeastToSave = TimeSpan.FromSeconds(0.2);

    /// <summary>What is left of a limit for the library's work, and at least a tick.</summary>
    /// <param name="limit">The limit of the whole command.</param>
    /// <param name="elapsed">The time gone.</param>
    /// <param name="readTime">The time that reading took; null if no files are to be saved. Tables and maps grow with the inputs, so saving takes up to twice as long.</param>
    public static TimeSpan Left(TimeSpan limit, TimeSpan elapsed, TimeSpan? readTime)
    {
        var left = limit - elapsed;
        var afterwards = Unseen + ((LeastToSave + (2 * readTime)) ?? TimeSpan.Zero);
        return TimeSpan.FromTicks(Math.Max(1, left.Ticks - Math.Min(afterwards.Ticks, (long)(left.Ticks * MostKeptBack))));
    }

    /// <summary>How long saving may still wait for a map. A command may pass its limit by a tenth or by a second, and the last files need half a second of that.</summary>
    public static TimeSpan LeftToSave(TimeSpan limit, TimeSpan elapsed) =>
        TimeSpan.FromSeconds(Math.Max(0, (limit - elapsed).TotalSeconds + Math.Max(1, limit.TotalSeconds / 10) - 0.5));
}
