namespace EvCharging.Queueing;

/// <summary>The waits of a station's day with a given number of chargers, by one of two models.</summary>
public sealed class DailyWaits
{
    internal DailyWaits(DailyDemand demand, int chargers, QueueModel model)
    {
        (Demand, Chargers, Model) = (demand, chargers, model);
        WaitHours = PeriodWaits.Total(model, demand, chargers, []) * demand.Period.TotalHours;
    }

    /// <summary>The arrivals and their charging times.</summary>
    public DailyDemand Demand { get; }

    /// <summary>The number of chargers.</summary>
    public int Chargers { get; }

    /// <summary>The model that gave the waits.</summary>
    public QueueModel Model { get; }

    /// <summary>The waits of all the day's drivers together.</summary>
    public TimeSpan TotalWait => Time(WaitHours);

    /// <summary>The mean wait over all drivers, those who do not wait among them. It is zero if nobody comes.</summary>
    public TimeSpan MeanWait => Time(WaitHours / Math.Max(1, Demand.Visits));

    /// <summary>The mean wait of the drivers who arrive in each period. It is zero where nobody does.</summary>
    public IReadOnlyList<TimeSpan> MeanWaitByPeriod => field ??= MeanWaits().AsReadOnly();

    internal double WaitHours { get; }

    /// <summary>The waits if drivers arrive evenly within each period (Kavianipour et al., equations 21 to 27).</summary>
    public static DailyWaits Deterministic(DailyDemand demand, int chargers) =>
        new(Guard.NotNull(demand), Guard.AtLeast(chargers, 1), QueueModel.Deterministic);

    /// <summary>The waits if each period is an M/M/k queue (equations 36 to 39). Null unless the chargers exceed the load in every period.</summary>
    public static DailyWaits? Stochastic(DailyDemand demand, int chargers) =>
        ErlangRecurrence.KeepsUp(Guard.AtLeast(chargers, 1), Guard.NotNull(demand).PeakOfferedLoad) ? new(demand, chargers, QueueModel.Stochastic) : null;

    // The conversion saturates, so a wait of over 29,000 years is TimeSpan.MaxValue.
    private static TimeSpan Time(double hours) => new((long)Math.Round(hours * TimeSpan.TicksPerHour));

    private TimeSpan[] MeanWaits()
    {
        var means = new double[Demand.Arrivals.Length];
        PeriodWaits.Total(Model, Demand, Chargers, means);
        return Array.ConvertAll(means, mean => Time(mean * Demand.Period.TotalHours));
    }
}
