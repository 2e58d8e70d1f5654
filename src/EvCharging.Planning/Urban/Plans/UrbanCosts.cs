namespace EvCharging.Planning;

/// <summary>An urban plan's costs, split as in Table 4 of Kavianipour et al. and by the day. Money is in the currency of the sites' costs.</summary>
public sealed class UrbanCosts
{
    internal UrbanCosts(IReadOnlyList<UrbanStation> stations, UrbanPrices prices)
    {
        var stops = stations.SelectMany(station => station.Stops).ToArray();
        var (detourHours, chargingHours) = (stops.Sum(stop => stop.DetourTime.TotalHours), stops.Sum(stop => stop.ChargingTime.TotalHours));
        (Stations, Chargers) = (stations.Sum(station => station.Cost), stations.Sum(station => station.ChargerCost));
        (StationsPerDay, ChargersPerDay) = (Stations / prices.Days, Chargers / prices.Days);
        (DetoursPerDay, ChargingPerDay) = (detourHours * prices.ValueOfTimePerHour, chargingHours * prices.ValueOfTimePerHour);
        QueuesPerDay = stations.Sum(station => station.Size.WaitCost);
        (MeanDetourTime, MeanChargingTime, MeanWait) = (Mean(detourHours), Mean(chargingHours), Mean(stations.Sum(station => station.Size.Queue.TotalWait.TotalHours)));

        TimeSpan Mean(double hours) => TimeSpan.FromHours(hours / Math.Max(1, stops.Length));
    }

    /// <summary>The price of the new stations, without chargers.</summary>
    public double Stations { get; }

    /// <summary>The price of all chargers.</summary>
    public double Chargers { get; }

    /// <summary>The two prices together.</summary>
    public double Infrastructure => Stations + Chargers;

    /// <summary>The stations' price for one day of their life.</summary>
    public double StationsPerDay { get; }

    /// <summary>The chargers' price for one day of their life.</summary>
    public double ChargersPerDay { get; }

    /// <summary>The value of a day's detours.</summary>
    public double DetoursPerDay { get; }

    /// <summary>The value of a day's time at chargers.</summary>
    public double ChargingPerDay { get; }

    /// <summary>The value of a day's waits, by the queueing model.</summary>
    public double QueuesPerDay { get; }

    /// <summary>The five costs of a day together.</summary>
    public double PerDay => StationsPerDay + ChargersPerDay + DetoursPerDay + ChargingPerDay + QueuesPerDay;

    /// <summary>What a stop adds to a served trip's driving.</summary>
    public TimeSpan MeanDetourTime { get; }

    /// <summary>A served trip's time at a charger.</summary>
    public TimeSpan MeanChargingTime { get; }

    /// <summary>A served trip's wait, by the queueing model.</summary>
    public TimeSpan MeanWait { get; }

    /// <summary>The charging time and the wait together: the last row of Table 4.</summary>
    public TimeSpan MeanDelay => MeanChargingTime + MeanWait;
}
