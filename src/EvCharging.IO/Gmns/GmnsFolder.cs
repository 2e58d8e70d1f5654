namespace EvCharging.IO;

/// <summary>The files of a network in the General Modeling Network Specification, and what its config.csv says of them.</summary>
internal sealed class GmnsFolder
{
    private const string LinkFile = "link.csv";
    private const string NodeFile = "node.csv";
    private const string UnknownSpeed = "is not a known unit of speed. Write mph or kph.";

    private readonly string _folder;
    private readonly Table? _config;

    public GmnsFolder(string path, ReadOptions options)
    {
        _folder = Directory.Exists(path) ? path : Path.GetDirectoryName(path)!;
        Links = Find(LinkFile) ?? throw InputFile.Fault(path, $"This is a folder, and it has no {LinkFile} as a GMNS network has. Name a file in it.");
        _config = Find("config.csv") is { } file ? ReadConfig(file, options) : null;
    }

    public string Links { get; }

    public string Nodes => Find(NodeFile) ?? Path.Combine(_folder, NodeFile);

    /// <summary>Whether the path is a folder, or a link.csv with GMNS's headers that has its node.csv beside it.</summary>
    public static bool Recognizes(string path) => Directory.Exists(path)
        || (Path.GetFileName(path) == LinkFile && File.Exists(path[..^LinkFile.Length] + NodeFile) && InputFile.Read(path, HasGmnsHeader));

    /// <summary>The path of one of the folder's files, in any letter case; null if there is none.</summary>
    public string? Find(string name) => Directory
        .EnumerateFiles(_folder.Length > 0 ? _folder : ".", name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
        .Order(StringComparer.Ordinal).LastOrDefault();

    /// <summary>The metres in the unit of links' lengths. The user's unit outranks the configuration, which published networks get wrong.</summary>
    public double LengthUnit(Column length)
    {
        if (length.UnitSize(Roles.Length) is not null || Setting("long_length") is not { } stated)
            return LinkUnits.Meters(length, null);

        var meters = HeaderUnits.Meters(Header.KeyOf(stated[0]));
        if (HeaderUnits.Meters(length.Table.Options.LengthUnit) is not { } given)
            return meters ?? throw stated.Refuse(0, $"is not a known unit of length. Give {Wording.LengthUnitOption}.");
        if (given != meters)
            stated.Table.Warn($"The unit of links' lengths is {Wording.Quote(stated[0])} here, but they were read in {LinkLengths.NameOf(given)}, as was asked.");

        return given;
    }

    /// <summary>The km/h in the unit of speeds, which their header states or else the configuration; null if neither does.</summary>
    public double? SpeedUnit(Column speed) =>
        speed.Header.Unit is { Length: > 0 } own ? KilometersPerHour(own) ?? throw speed.Fault($"{Wording.Quote(own)} {UnknownSpeed}")
        : Setting("speed") is { } stated ? KilometersPerHour(Header.KeyOf(stated[0])) ?? throw stated.Refuse(0, UnknownSpeed)
        : null;

    /// <summary>The options with which to read the nodes' coordinates.</summary>
    public ReadOptions ForNodes(ReadOptions options)
    {
        if (options.Crs is not null || Setting("crs") is not { } stated)
            return options;

        // Only a code or a system's own text: a path here would have the file choose what else is opened.
        var text = stated[0].EndsWith(".0", StringComparison.Ordinal) ? stated[0][..^2] : stated[0];
        if (text.Contains('[', StringComparison.Ordinal))
            CrsText.ParseWkt(text, stated.Table.File);
        else if (CrsText.FindCode(text) is null)
            throw stated.Refuse(0, $"is not a known coordinate system. Give {Wording.CrsOption} the system's .prj file or its EPSG code.");

        return options with { Crs = text };
    }

    // The usual search for a header would take the row of values for it, since "miles" names a column of lengths.
    private static Table ReadConfig(string path, ReadOptions options)
    {
        var rows = RowSource.OfText(path, TextFile.Open(path, options)).MaxBy(source => source.Preview.Take(2).Sum(row => row.Count))!.Rows;
        var kept = RowStore.Of(path, rows.SkipWhile(row => row[0].StartsWith("sep=", StringComparison.Ordinal)).Take(3));
        return kept.Count == 2 && (kept.CopyTo(new(), 0), kept.CopyTo(new(), 1)) is var (names, values) && values.FilledWidth <= names.Count
            ? new(path, names.ToArray(), RowStore.Of(path, [values]), options)
            : throw InputFile.Fault(path, "There must be a header, and one row of settings that fits it. Correct the file, or remove it.");
    }

    private static double? KilometersPerHour(string unit) => unit switch
    {
        "mph" or "mih" or "milesperhour" => Distance.FromMiles(1).Kilometers,
        "kph" or "kmh" or "kmph" or "kmhr" or "kilometersperhour" => 1,
        "ms" or "mps" => 3.6,
        _ => null,
    };

    private static bool HasGmnsHeader(FileStream file)
    {
        using var reader = new StreamReader(file);
        var start = new char[1000];
        return start.AsSpan(0, reader.ReadBlock(start)).Contains("from_node_id", StringComparison.OrdinalIgnoreCase);
    }

    private Column? Setting(string name) => _config?.Find(name) is { } column && !column.IsBlank(0) ? column : null;
}
