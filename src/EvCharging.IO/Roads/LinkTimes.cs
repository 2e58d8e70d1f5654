using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Holds links' free-flow times against their lengths, and supplies those that are missing.</summary>
internal static class LinkTimes
{
    public const double MostMinutes = 1e9;

    // In km/h. Hours or seconds that are taken for minutes put any road's speed outside these.
    private const double Slowest = 3;
    private const double Fastest = 300;

    public static TimeSpan FromMinutes(double minutes) => TimeSpan.FromTicks((long)Math.Round(minutes * TimeSpan.TicksPerMinute));

    /// <summary>A row's time, given the minutes in the column's unit; null if it has none.</summary>
    public static TimeSpan? Read(Column? time, double minutes, int row) => (time?.NotNegativeOrBlank(row) * minutes) switch
    {
        null => null,
        > MostMinutes => throw time!.Refuse(row, "is too long to be a travel time. Correct it, or remove the row."),
        { } value => FromMinutes(value),
    };

    public static void WarnOfOddSpeeds(Table table, RoadLink[] links)
    {
        double[] speeds = [.. links.Where(link => link.Length.Meters > 0 && link.FreeFlowTime > TimeSpan.Zero)
            .Select(link => link.Length.Kilometers / link.FreeFlowTime.GetValueOrDefault().TotalHours).Order()];
        if (speeds.Length > 0 && speeds[speeds.Length / 2] is (< Slowest or > Fastest) and var median)
        {
            table.Warn($"The lengths and times give a typical speed of {Wording.Number(median)} km/h, so one of them may be in another unit. "
                + "Give that of the times with --time-unit (ReadOptions.TimeUnit).");
        }
    }

    public static void FillIn(Table table, RoadLink[] links)
    {
        if (table.Options.AssumedKilometersPerHour is not { } speed)
            return;

        var untimed = Enumerable.Range(0, links.Length).Where(row => links[row].FreeFlowTime is null).ToList();
        foreach (var row in untimed)
        {
            var minutes = 60 * links[row].Length.Kilometers / speed;
            links[row] = minutes <= MostMinutes
                ? links[row] with { FreeFlowTime = FromMinutes(minutes) }
                : throw table.Fault(row, $"The link is too long to drive at {Wording.Number(speed)} km/h. Correct its length, or the speed.");
        }

        if (untimed.Count > 0)
        {
            var which = untimed.Count == links.Length ? "any link" : $"row {Phrases.Some(untimed.Select(row => $"{table[row].Number}"))}";
            table.Warn($"There is no free-flow time for {which}, so {Wording.Number(speed)} km/h was assumed. "
                + "Give the minutes, or a speed with --speed (ReadOptions.AssumedKilometersPerHour).");
        }
    }
}
