using EvCharging.Networks;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>Turns an urban study's result into its document.</summary>
internal static class UrbanRecords
{
    private const double Percentile = 0.95;
    private const int HoursOfDay = 24;

    public static UrbanDocument Document(UrbanResult result, IReadOnlyDictionary<string, string> buses)
    {
        var (plan, costs, stops) = (result.Plan, result.Plan.Costs, result.Stops);
        string[] unconnected = [.. plan.Stations.Select(station => station.Site.Id).Where(id => buses.Count > 0 && !buses.ContainsKey(id))];
        return new()
        {
            Command = UrbanDocument.CommandName,
            Attribution = result.Study.Traffic.Roads?.Attribution,
            Status = plan.Status,
            Reason = plan.Reason,
            Objective = plan.Objective,
            Bound = plan.Bound,
            Gap = plan.Gap,
            Cost = costs?.Stations,
            LocationStatus = plan.LocationStatus,
            LocationObjective = plan.LocationObjective,
            LocationBound = plan.LocationBound,
            LocationGap = plan.LocationGap,
            BatteryKwh = plan.Battery.KilowattHours,
            PowerKw = plan.Power.Kilowatts,
            ZoneCount = stops.Trips.Skims.ZoneCount,
            SiteCount = stops.Sites.Count,
            AssignmentGap = result.Assignment?.RelativeGap,
            EvTrips = result.ElectricTrips,
            ChargingTrips = plan.ChargingTrips,
            PossibleStops = stops.Problem.PairCount,
            UnservedTrips = plan.Unserved.Count,
            Chargers = plan.HasPlan ? plan.Chargers : null,
            ChargerCost = costs?.Chargers,
            InfrastructureCost = costs?.Infrastructure,
            DailyCosts = costs is null ? null : DayOf(costs),
            MeanDetourMinutes = costs?.MeanDetourTime.TotalMinutes,
            MeanChargingMinutes = costs?.MeanChargingTime.TotalMinutes,
            MeanWaitMinutes = costs?.MeanWait.TotalMinutes,
            MeanDelayMinutes = costs?.MeanDelay.TotalMinutes,
            Replay = plan.HasPlan ? ReplayOf(plan) : null,
            Stations = [.. plan.Stations.Select(station => StationOf(station, result.Study.Traffic.Roads) with { Bus = buses.GetValueOrDefault(station.Site.Id) })],
            LastPass = result.LastPass is { } pass ? LastPassRecord.Of(pass) : null,
            Enumeration = result.Enumeration is { } enumeration ? EnumerationRecord.Of(enumeration, stops.Sites) : null,
            Seeds = result.Seeds?.Select(RunOf).ToArray(),
            Stability = result.Stability?.Select(ChoiceOf).ToArray(),
            Scenarios = result.Scenarios?.Select(RunOf).ToArray(),
            Unserved = UnservedOf(result),
            Stops = plan.HasPlan ? plan.Stations.SelectMany(StopsOf) : null,
            Warnings = unconnected is [var first, ..]
                ? [.. result.Warnings, FormattableString.Invariant($"Stations with no bus: {unconnected.Length}, such as \"{first}\". A grid takes their loads only once they have one.")]
                : result.Warnings,
            Map = new(() => UrbanScene.Of(result)),
            Seconds = StageSeconds.Of(result.PrepareTime, result.SolveTime),
        };
    }

    private static DailyCostRecord DayOf(UrbanCosts costs) => new()
    {
        Stations = costs.StationsPerDay,
        Chargers = costs.ChargersPerDay,
        Detours = costs.DetoursPerDay,
        Charging = costs.ChargingPerDay,
        Queues = costs.QueuesPerDay,
    };

    private static ReplayRecord ReplayOf(UrbanPlan plan) => new()
    {
        MeanWaitMinutes = plan.Waits.Mean.TotalMinutes,
        P95WaitMinutes = plan.Waits.Percentile(Percentile).TotalMinutes,
        LongestWaitMinutes = plan.Waits.Longest.TotalMinutes,
        WaitingShare = plan.Waits.WaitingShare,
        KwByHour = [.. Enumerable.Range(0, HoursOfDay).Select(hour => plan.Stations.Sum(station => station.LoadByHour[hour].Kilowatts))],
    };

    // A site with no coordinates of its own is shown at its zone's node.
    private static StationRecord StationOf(UrbanStation station, RoadNetwork? roads)
    {
        var record = new StationRecord
        {
            Id = station.Id,
            Name = station.Site.Name,
            Kind = StationKind.Fast,
            Cost = station.Cost,
            Load = station.Stops.Count,
            Existing = station.Existing,
            Chargers = station.Size.Chargers,
            MeanWaitMinutes = station.Size.Queue.MeanWait.TotalMinutes,
            Zone = station.Site.Zone,
            ChargerCost = station.ChargerCost,
            ReplayMeanWaitMinutes = station.Replay.Waits.Mean.TotalMinutes,
            ReplayP95WaitMinutes = station.Replay.Waits.Percentile(Percentile).TotalMinutes,
            PeakKw = station.Replay.PeakLoad.Kilowatts,
            KwByHour = [.. station.LoadByHour.Select(power => power.Kilowatts)],
        };
        return station.Site.Coordinates is { } place ? record with { Longitude = place.Longitude, Latitude = place.Latitude }
            : roads?.FindNode(station.Site.Zone) is { } node ? record.At(roads.Nodes[node].Location, roads.Frame)
            : record;
    }

    private static IEnumerable<StopRecord> StopsOf(UrbanStation station) => station.Stops.Zip(station.Replay.WaitByVisit, (stop, wait) => new StopRecord
    {
        Trip = stop.TripId,
        Station = stop.SiteId,
        ArrivalMinute = stop.Arrival.TotalMinutes,
        Kwh = stop.Energy.KilowattHours,
        DetourMinutes = stop.DetourTime.TotalMinutes,
        ChargingMinutes = stop.ChargingTime.TotalMinutes,
        WaitMinutes = wait.TotalMinutes,
    });

    private static UnservedRecord[] UnservedOf(UrbanResult result)
    {
        var (trips, left, unservable) = (result.Stops.Trips, result.Plan.Unserved.ToHashSet(), result.Stops.Problem.Unservable.ToHashSet());
        return [.. trips.Where(trip => left.Contains(trip.Id)).Select(trip => new UnservedRecord { Name = trip.Id, Demand = 1, Reason = $"{trip.Origin}→{trip.Destination} {Why(trip)}" })];

        string Why(Demand.ChargingTrip trip) =>
            !unservable.Contains(trip.Id) ? "can stop only at sites that the plan leaves out"
            : trip.InitialCharge < result.Study.MinCharge ? "starts below the least charge"
            : "can reach no site from which a charge would finish it";
    }

    private static SiteChoiceRecord ChoiceOf(SiteChoice site) =>
        new() { Id = site.SiteId, Plans = site.Plans, Share = site.Share, LeastChargers = site.LeastChargers, MostChargers = site.MostChargers };

    private static UrbanRunRecord RunOf(UrbanPlan plan) => new()
    {
        Seed = plan.Seed,
        BatteryKwh = plan.Battery.KilowattHours,
        PowerKw = plan.Power.Kilowatts,
        ChargingTrips = plan.ChargingTrips,
        UnservedTrips = plan.Unserved.Count,
        LocationStatus = plan.LocationStatus,
        LocationGap = plan.LocationGap,
        LocationObjective = plan.LocationObjective,
        Objective = plan.Objective,
        StationCount = plan.HasPlan ? plan.Stations.Count : null,
        Chargers = plan.HasPlan ? plan.Chargers : null,
        Cost = plan.Costs?.Stations,
        ChargerCost = plan.Costs?.Chargers,
        InfrastructureCost = plan.Costs?.Infrastructure,
        MeanDelayMinutes = plan.Costs?.MeanDelay.TotalMinutes,
        StationIds = [.. plan.Stations.Select(station => station.Site.Id)],
    };
}
