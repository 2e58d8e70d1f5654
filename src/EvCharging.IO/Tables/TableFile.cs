using EvCharging.Networks;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Opens a file as a table, whatever its format.</summary>
internal static class TableFile
{
    // Few enough rows to stay in the processor's cache, and enough to be worth finding their columns.
    private const int PartRows = 2048;

    /// <summary>Reads a table of which there is no TNTP form.</summary>
    public static Table Read(string path, ReadOptions options)
    {
        Guard.NotNull(options);
        return MemoryGuard.Run(path, () => OsmSites.Read(path, options) ?? Attributes(path, Dimension.Point, options) ?? new HeadedTable(path, Open(path, options), options).Whole());
    }

    /// <summary>Reads a table that may have millions of rows, a few at a time. Each warning is given once.</summary>
    public static IEnumerable<Table> ReadInParts(string path, ReadOptions options)
    {
        var once = WarningOnce(Guard.NotNull(options));
        return Attributes(path, Dimension.Point, options) is { } whole ? [whole] : new HeadedTable(path, Open(path, options), once).InParts(PartRows);
    }

    /// <summary>Reads a table that may be a TNTP file with the given layout.</summary>
    public static (Table Table, TntpFile? Tntp) Read(string path, TntpLayout layout, ReadOptions options)
    {
        if (Attributes(path, layout == TntpLayout.Nodes ? Dimension.Point : Dimension.Curve, Guard.NotNull(options)) is { } attributes)
            return (attributes, null);

        var (sources, text) = OpenOrTntp(path, options);
        var tntp = text is null ? null : new TntpFile(path, text);
        return (tntp?.ToTable(layout, options) ?? new HeadedTable(path, sources, options).Whole(), tntp);
    }

    /// <summary>Reads a list of trips in parts, from a list, a matrix or a TNTP file.</summary>
    public static (IEnumerable<Table> Parts, TntpTrips? Tntp) ReadTrips(string path, RoadNetwork roads, ReadOptions options)
    {
        options = WarningOnce(Guard.NotNull(options));
        if (Attributes(path, Dimension.Curve, options) is { } attributes)
            return ([attributes], null);

        var (sources, text) = OpenOrTntp(path, options);
        if (text is not null)
        {
            var tntp = new TntpTrips(path, text, options);
            return (TripParts(path, tntp.Rows(), null, options), tntp);
        }

        var list = new HeadedTable(path, sources, options);
        return TripMatrix.Find(path, sources, list.Names, roads, options) is { } matrix
            ? (TripParts(path, matrix.Rows(), matrix.Separator, options), null)
            : (list.InParts(PartRows), null);
    }

    private static IEnumerable<Table> TripParts(string path, IEnumerable<RowBuffer> rows, char? separator, ReadOptions options)
    {
        var (marks, part) = (new DecimalMarks(rows), new RowStore(path));
        Table Part() => new(path, [Roles.Origin.Name, Roles.Destination.Name, Roles.Trips.Name], part, options) { Separator = separator, Marks = marks };
        foreach (var row in rows)
        {
            if (part.Count == PartRows)
            {
                yield return Part();
                part.Clear();
            }

            part.Add(row);
        }

        yield return Part();
    }

    private static ReadOptions WarningOnce(ReadOptions options)
    {
        var said = new HashSet<string>();
        void WarnOnce(string warning)
        {
            // Warnings of one kind differ only in the example that they quote first.
            if (said.Add(string.Concat(warning.Split('"').Where((_, piece) => piece != 1))))
                options.Warn(warning);
        }

        return options with { OnWarning = WarnOnce };
    }

    // Null for a file that is not of a GIS.
    private static Table? Attributes(string path, Dimension wanted, ReadOptions options) =>
        InputFile.HasExtension(path, ".dbf") ? DbfTable.Read(path, options).Table : LayerFile.Recognizes(path) ? LayerFile.Read(path, wanted, options).Table : null;

    private static List<RowSource> Open(string path, ReadOptions options) => OpenOrTntp(path, options) is (var sources, null) ? sources : throw NoTable(path);

    // The ways to split the file into rows, or else the text of a TNTP file.
    private static (List<RowSource> Sources, TntpText? Tntp) OpenOrTntp(string path, ReadOptions options)
    {
        if (WorkbookPath.IsWorkbook(path))
            return ([SheetTable.Open(path, options)], null);

        var text = TextFile.Open(path, options);
        return TntpText.Find(path, text) is { } tntp ? ([], tntp) : (Delimited(path, text.Start, RowSource.OfText(path, text)), null);
    }

    private static List<RowSource> Delimited(string path, string start, List<RowSource> sources) => start switch
    {
        ['{', ..] => throw InputFile.Fault(path, "This is JSON, not a table. Save it as CSV, or if it is GeoJSON, end its name in .geojson."),
        ['<', ..] => throw NoTable(path),
        _ => sources,
    };

    private static InputException NoTable(string path) => InputFile.Fault(path, "This is XML or TNTP, but a table is needed here. Save it as CSV.");
}
