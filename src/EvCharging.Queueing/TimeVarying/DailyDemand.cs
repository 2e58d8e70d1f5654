namespace EvCharging.Queueing;

/// <summary>A station's day, summed by period of arrival (Kavianipour et al., equations 14 to 18).</summary>
/// <remarks>The first period starts at midnight. Arrivals after the next midnight get further periods, and do not wrap round.</remarks>
public sealed class DailyDemand
{
    private readonly int[] _arrivals;
    private readonly double[] _loads;

    private DailyDemand(int[] arrivals, double[] loads, TimeSpan period)
    {
        (_arrivals, _loads, Period) = (arrivals, loads, period);
        for (var index = 0; index < arrivals.Length; index++)
            (Visits, PeakOfferedLoad) = (Visits + arrivals[index], Math.Max(PeakOfferedLoad, loads[index]));

        ErlangRecurrence.RequireLoad(PeakOfferedLoad);
    }

    /// <summary>The length of one period.</summary>
    public TimeSpan Period { get; }

    /// <summary>The number of drivers who arrive in each period.</summary>
    public ReadOnlySpan<int> Arrivals => _arrivals;

    /// <summary>For each period, its arrivals' charging time over its length: the chargers that they keep busy.</summary>
    public ReadOnlySpan<double> OfferedLoads => _loads;

    /// <summary>The number of drivers in the day.</summary>
    public int Visits { get; }

    /// <summary>The greatest offered load of any period.</summary>
    public double PeakOfferedLoad { get; }

    /// <summary>Sums visits, in any order, by the hour.</summary>
    /// <exception cref="InputException">The day has over a million periods, or a load above <see cref="Erlang.MaxOfferedLoad"/>.</exception>
    public static DailyDemand Of(IEnumerable<StationVisit> visits) => Of(visits, Periods.Hour);

    /// <summary>Sums visits, in any order, by periods of a given length.</summary>
    /// <exception cref="InputException">The day has over a million periods, or a load above <see cref="Erlang.MaxOfferedLoad"/>.</exception>
    public static DailyDemand Of(IEnumerable<StationVisit> visits, TimeSpan period)
    {
        Guard.Positive(period);
        StationVisit[] all = [.. Guard.NotNull(visits)];
        var count = all.Length == 0 ? 0 : Periods.At(all.Max(visit => visit.Arrival.Ticks), period) + 1;
        var (arrivals, loads) = (new int[count], new double[count]);
        foreach (var visit in all)
        {
            var index = visit.Arrival.Ticks / period.Ticks;
            arrivals[index]++;
            loads[index] += visit.ChargingTime.Ticks;
        }

        // Whole ticks add up exactly, so the order of the visits cannot change a load.
        for (var index = 0; index < count; index++)
            loads[index] /= period.Ticks;

        return new(arrivals, loads, period);
    }

    /// <summary>A day that is already summed by period.</summary>
    /// <param name="arrivals">The number of drivers who arrive in each period.</param>
    /// <param name="chargingTimes">The charging time of each period's drivers, all together.</param>
    /// <param name="period">The length of one period.</param>
    /// <exception cref="InputException">A load is above <see cref="Erlang.MaxOfferedLoad"/>.</exception>
    public static DailyDemand FromPeriods(ReadOnlySpan<int> arrivals, ReadOnlySpan<TimeSpan> chargingTimes, TimeSpan period)
    {
        Guard.Positive(period);
        if (arrivals.Length != chargingTimes.Length)
            throw new ArgumentException("Must have one time for each count of arrivals.", nameof(chargingTimes));

        var loads = new double[arrivals.Length];
        for (var index = 0; index < loads.Length; index++)
        {
            loads[index] = Guard.NotNegative(chargingTimes[index], nameof(chargingTimes)) / period;
            if (Guard.AtLeast(arrivals[index], 0, nameof(arrivals)) == 0 && loads[index] > 0)
                throw new ArgumentException($"Period {index} has charging time but no arrivals.", nameof(chargingTimes));
        }

        return new(arrivals.ToArray(), loads, period);
    }
}
