using static System.FormattableString;

namespace EvCharging.Queueing;

/// <summary>Puts into words why a cap makes a target impossible.</summary>
internal static class Shortfall
{
    public static string Explain(StationSize size, ChargerCap cap)
    {
        var target = size.Target;
        var asked = target.Share is { } share
            ? Invariant($"A wait of at most {Minutes(target.MaxWait)} for {share * 100:G10}% of drivers")
            : $"A mean wait of at most {Minutes(target.MaxWait)}";
        var limit = cap.ChargerPower is { } each
            ? Invariant($" ({each * size.ChargersNeeded}), but the grid's {cap.GridPower} feeds {cap.Chargers:N0}")
            : Invariant($", but the cap is {cap.Chargers:N0}");
        var best = target.WaitAt(size.Queue) is { } wait
            ? $"The best possible is {Minutes(wait)}."
            : size.Queue.Demand.OfferedLoad == 0 ? "No vehicle arrives, but a station has at least one charger."
            : Invariant($"The queue then grows without end: the arrivals alone keep {size.Queue.Demand.OfferedLoad:#,0.##} busy.");
        return Invariant($"{asked} needs {size.ChargersNeeded:N0} {(size.ChargersNeeded == 1 ? "charger" : "chargers")}{limit}. {best}");
    }

    private static string Minutes(TimeSpan time) => Invariant($"{time.TotalMinutes:#,0.###} min");
}
