using System.Globalization;

namespace EvCharging.IO;

/// <summary>Turns a selection of an extract's places into a table, so that it serves wherever a table of sites or stations does.</summary>
internal static class OsmSites
{
    public const string PrivateGroup = "private";

    /// <summary>The table of a selection, or null if the path is that of some other file.</summary>
    public static Table? Read(string path, ReadOptions options) =>
        OsmSelection.Recognizes(path) ? TableOf(path, Select(path, Guard.NotNull(options)), options)
        : OsmFile.Recognizes(path) ? throw InputFile.Fault(path, $"This is an OpenStreetMap extract, but a table is needed here. For sites or stations, say which places to take, as in osm:fuel@{path}")
        : null;

    /// <summary>The places that count as built stations of a study, each with its kind of facility.</summary>
    public static Table ReadBuilt(string path, Func<StationArea> area, ReadOptions options)
    {
        var places = Strong(path, Select(path, options), options);

        // Another extract than the network's may reach far beyond the study.
        if (OsmSelection.Parse(path).File is not null)
            places = [.. area().Select(places, place => place.Location!.Value, path, options)];

        return TableOf(path, places, options, ("kind", place => place.Amenity.Kind == StationKind.Fast ? "fast" : "parking"));
    }

    // Most chargers have no tag of power, but their plugs tell direct current from alternating.
    private static OsmPlace[] Strong(string path, OsmPlace[] places, ReadOptions options)
    {
        if (options.MinPower is not { Kilowatts: > 0 } least)
            return places;

        var verdicts = places.GroupBy(place => place.Amenity switch
        {
            { MostKilowatts: { } most } => most >= least.Kilowatts ? (IsKept: true, Note: null) : (IsKept: false, Note: (string?)$"Skipped as below {least}"),
            { Uses: ["charging_station"] or ["parking", "charging_station"], Kind: StationKind.Fast } => (IsKept: true, Note: $"Kept with no stated power, since a plug for direct current may reach {least}"),
            _ => (IsKept: false, Note: $"Skipped with no power to hold against {least}"),
        }).ToArray();
        foreach (var verdict in verdicts.Where(verdict => verdict.Key.Note is not null))
            options.Warn(path, $"{verdict.Key.Note}: {Listed([.. verdict])}.");

        return [.. places.Intersect(verdicts.Where(verdict => verdict.Key.IsKept).SelectMany(verdict => verdict))];
    }

    private static Table TableOf(string path, OsmPlace[] places, ReadOptions options, params (string Name, Func<OsmPlace, string> Cell)[] extra)
    {
        (string Name, Func<OsmPlace, string> Cell)[] columns =
        [
            ("id", place => place.Id),
            ("name", place => place.Amenity.Title ?? ""),
            ("longitude", place => place.Location!.Value.Longitude.ToString("F7", CultureInfo.InvariantCulture)),
            ("latitude", place => place.Location!.Value.Latitude.ToString("F7", CultureInfo.InvariantCulture)),
            ("group", place => string.Join(';', place.Amenity.Uses) + (place.Amenity.IsPrivate ? $";{PrivateGroup}" : "")),
            .. extra,
        ];

        // The user's choices of columns are meant for other files, but a role that this table lacks may still be turned off.
        var choices = options.Columns.Where(choice => choice.Value.Length == 0 && !Array.Exists(columns, column => column.Name == choice.Key));
        return new(
            path,
            columns.Select(column => column.Name),
            RowStore.Of(path, places.Select(place => columns.Select(column => column.Cell(place)))),
            options with { Columns = choices.ToDictionary() });
    }

    private static OsmPlace[] Select(string path, ReadOptions options)
    {
        var selection = OsmSelection.Parse(path);
        var places = PlacesOf(selection.File, options)
            ?? throw InputFile.Fault(path, $"The study has no network from OpenStreetMap to take these places from. Name an extract, as in {path}@region.osm.pbf");
        var chosen = places.Where(place => Array.Exists(place.Amenity.Uses, selection.Amenities.Contains)).ToLookup(place => place.Location is not null);
        if (chosen[false].ToArray() is [_, ..] lost)
            options.Warn(path, $"The extract lacks every node of {Listed(lost)}. They were left out.");
        if (chosen[true].Where(place => place.Amenity.IsPrivate).ToArray() is [_, ..] closed)
            options.Warn(path, $"Tagged as closed to the public's cars, but kept: {Listed(closed)}. Among candidates, --at-most {PrivateGroup}=0 leaves them out.");
        if (!chosen.Contains(true))
            options.Warn(path, $"The extract has no place with amenity={string.Join(" or ", selection.Amenities)}.");

        return [.. chosen[true]];
    }

    private static OsmPlace[]? PlacesOf(string? file, ReadOptions options)
    {
        if (file is null)
            return options.Roads is { } roads ? OsmNetwork.PlacesOf(roads) : null;

        // A study reads its sites again for their rules and groups.
        return (options.Ledger?.Extracts ?? []).GetOrAdd(file, path => OsmPlace.AllOf(OsmFile.Read(path, options)));
    }

    private static string Listed(OsmPlace[] places) => $"{Wording.Count(places.Length, "place")}, {Phrases.Some(places.Select(place => place.Id), 3)}";
}
