namespace EvCharging.Queueing;

/// <summary>Weighs chargers against a day's waits (Kavianipour et al., section 3.3.2).</summary>
public static class DailySizing
{
    /// <summary>
    /// Finds the cheapest count under deterministic queues. If that exceeds the offered load in every period, finds the cheapest count
    /// from there up under M/M/k. Of counts that cost the same, the least wins.
    /// </summary>
    public static DailySize Size(DailyDemand demand, DailySizingOptions options)
    {
        var first = SizeDeterministic(demand, options);
        if (!ErlangRecurrence.KeepsUp(first.Chargers, demand.PeakOfferedLoad))
            return first;

        var wanted = Cheapest(QueueModel.Stochastic, demand, options, first.Chargers);
        var built = Allowed(wanted, options);
        return new(new(demand, built, QueueModel.Stochastic), first.Chargers, built < wanted, options);
    }

    /// <summary>The first stage alone: the cheapest count under deterministic queues.</summary>
    public static DailySize SizeDeterministic(DailyDemand demand, DailySizingOptions options)
    {
        var wanted = Cheapest(QueueModel.Deterministic, Guard.NotNull(demand), Guard.NotNull(options), 1);
        var built = Allowed(wanted, options);
        return new(new(demand, built, QueueModel.Deterministic), built, built < wanted, options);
    }

    // Both costs are convex in the count, so the best count under a cap is the nearest to the best without it.
    private static int Allowed(int wanted, DailySizingOptions options) => Math.Min(wanted, options.Cap?.Chargers ?? wanted);

    private static int Cheapest(QueueModel model, DailyDemand demand, DailySizingOptions options, int least)
    {
        var perPeriod = options.ValueOfTimePerHour * demand.Period.TotalHours;
        return GoldenSection.Minimize(least, chargers => chargers * options.ChargerCostPerDay + perPeriod * PeriodWaits.Total(model, demand, chargers, []));
    }
}
