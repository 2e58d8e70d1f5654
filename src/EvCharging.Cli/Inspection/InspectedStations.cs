using EvCharging.Coverage;
using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>The stations that are already built, on the study's map or by themselves.</summary>
internal static class InspectedStations
{
    public static SettingGroup Group { get; } = new("Built stations", RuleSettings.Existing, RuleSettings.MinPower);

    public static InspectDocument AddTo(InspectDocument document, InspectedStudy study, Invocation call, ReadOptions options)
    {
        if (call.Arguments.Find(RuleSettings.Existing) is not { } path)
            return document;

        var (records, stations) = study switch
        {
            { Sites: Corridor corridor } => Records(options.Once(ExistingFile.Read, path, corridor), sites => sites.Places.Select(site => site.Coordinates)),
            { ZoneIds: { } zones } => Records(options.Once(ExistingFile.Read, path, study.Sites as ZoneSites ?? ZoneSites.OneInEach(zones), zones), sites => sites.Places.Select(site => site.Coordinates)),
            { Roads: { } roads } => Records(options.Once(ExistingFile.Read, path, study.Sites as RoadSites ?? new(roads, [])), study.Frame),
            { Zones: { } zones } => Records(options.Once(ExistingFile.Read, path, study.Sites ?? [], zones), study.Frame),
            { Points: { } points } => Records(options.Once(ExistingFile.Read, path, study.Sites ?? [], points), study.Frame),
            _ => options.Once(RegistryFile.Find, path) is { } registry ? Records(registry) : Alone(path, options),
        };
        return document with { Records = records ?? stations.Length, Stations = stations };
    }

    // The stations are their own map.
    private static (int? Records, BuiltStationRecord[] Stations) Alone(string path, ReadOptions options)
    {
        var map = PointFile.Read(path, null, options with { Columns = new Dictionary<string, string>(options.Columns) { ["weight"] = "", ["id"] = "" } });
        return Records(ExistingFile.Read(path, [], map, options), map.Frame);
    }

    private static (int? Records, BuiltStationRecord[] Stations) Records<TSites>(ExistingStations<TSites> existing, MapFrame? frame)
        where TSites : IReadOnlyList<Site> => Records(existing, sites => sites.Select(site => site.Location is { } point ? frame?.ToGeographic(point) : null));

    private static (int? Records, BuiltStationRecord[] Stations) Records<TSites>(ExistingStations<TSites> existing, Func<TSites, IEnumerable<GeoPoint?>> placesOf)
        where TSites : IReadOnlyList<Site>
    {
        if (existing.Registry is { } registry)
            return Records(registry);

        var places = existing.Sites.Select(site => site.Id).Zip(placesOf(existing.Sites)).ToDictionary();
        return (null, [.. existing.Ids.Select(id => new BuiltStationRecord { Id = id, Longitude = places[id]?.Longitude, Latitude = places[id]?.Latitude })]);
    }

    private static (int? Records, BuiltStationRecord[] Stations) Records(ChargerRegistry registry) => (registry.Records,
    [
        .. registry.Stations.Select(station => new BuiltStationRecord
        {
            Id = station.Id,
            Longitude = station.Coordinates.Longitude,
            Latitude = station.Coordinates.Latitude,
            Name = station.Name,
            PowerKw = station.Power?.Kilowatts,
        }),
    ]);
}
