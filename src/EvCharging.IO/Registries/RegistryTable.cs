using System.Collections.ObjectModel;
using System.Globalization;

namespace EvCharging.IO;

/// <summary>Opens a file of built stations, and turns a registry into the plain table that every study reads.</summary>
internal static class RegistryTable
{
    /// <summary>The stations that count: those of a registry or an extract that lie in the area, or any other table's, less those of too little power.</summary>
    public static (Table Table, ChargerRegistry? Registry) Read(string path, Func<StationArea> area, ReadOptions options)
    {
        if (OsmSelection.Recognizes(path))
            return (OsmSites.ReadBuilt(path, area, Guard.NotNull(options)), null);

        var (plain, whole) = Open(path, options);
        if (whole is null)
            return (PowerColumns.Filter(plain!), null);

        var registry = new ChargerRegistry(whole.Name, area().Select(whole.Stations, station => station.Coordinates, path, options));
        var rows = registry.Stations.Select(string[] (station) =>
            [station.Id, station.Name, Text(station.Coordinates.Longitude), Text(station.Coordinates.Latitude), station.IsFast ? "fast" : "parking"]);

        // These columns are ours, so the user neither chooses them nor is told of them.
        var own = options with { Columns = ReadOnlyDictionary<string, string>.Empty, OnColumn = null };
        return (new(path, ["id", "name", "longitude", "latitude", "kind"], RowStore.Of(path, rows), own), registry);
    }

    /// <summary>Either the table or the registry that a file holds.</summary>
    public static (Table? Plain, ChargerRegistry? Registry) Open(string path, ReadOptions options)
    {
        if (StartsAsRegistry(path, Guard.NotNull(options)))
            return (null, RegistryReader.Read(TableFile.ReadInParts(path, options)));

        var table = TableFile.Read(path, options);
        return RegistryLayout.Of(table) is null ? (table, null) : (null, RegistryReader.Read([table]));
    }

    // A national file is read in parts, so that its cells are never all in memory. A pipe has no length, and can be read only once.
    private static bool StartsAsRegistry(string path, ReadOptions options) =>
        Array.Exists([".csv", ".tsv", ".txt"], ending => InputFile.HasExtension(path, ending)) && File.Exists(path) && new FileInfo(path).Length > 1 << 20
        && RegistryLayout.Of(TableFile.ReadInParts(path, options with { OnWarning = _ => { } }).First()) is not null;

    private static string Text(double degrees) => degrees.ToString(CultureInfo.InvariantCulture);
}
