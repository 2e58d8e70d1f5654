using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Where one publisher's table keeps each fact. Publishers rename columns between editions, so each fact has several names.</summary>
internal abstract class RegistryLayout(Table table)
{
    private static readonly HashSet<string> Marks =
        ["fueltypecode", "breitengrad", "längengrad", "betreiber", "anzahlladepunkte", "coordonneesxy", "puissancenominale", "xlongitude", "ylatitude", "puissmax"];

    public abstract string Name { get; }

    /// <summary>Boxes of longitude and latitude around the registry's lands. None overlaps the mirror image of another.</summary>
    public abstract IReadOnlyList<Envelope> Lands { get; }

    /// <summary>Whether a header is typical of a registry, which sets the row of headers apart from the titles above it.</summary>
    public static bool Knows(Header header) => Marks.Contains(header.Key);

    public static RegistryLayout? Of(Table table) => AmericanLayout.Find(table) ?? GermanLayout.Find(table) ?? FrenchLayout.Find(table);

    /// <summary>Why the row is no working charger for cars, in words that follow "3 rows"; null if it is one.</summary>
    public abstract string? WhySkipped(int row);

    public abstract RegistryRow Read(int row);

    /// <summary>The first of these header keys that the table has.</summary>
    protected static Column? Named(Table table, params string[] keys) =>
        keys.Select(key => table.Columns.FirstOrDefault(column => column.Header.Key == key)).FirstOrDefault(column => column is not null);

    /// <summary>
    /// The same, or else in a layer the first header that is such a key cut short. A shapefile keeps ten bytes of a header,
    /// of which the last may be a space, and a letter with an accent takes two.
    /// </summary>
    protected static Column? WholeOrCut(Table table, params string[] keys) => Named(table, keys) ?? (table.Layer is null ? null
        : table.Columns.FirstOrDefault(column => column.Name.Length is 9 or 10 && column.Header.Key.Length > 6 && Array.Exists(keys, key => key.StartsWith(column.Header.Key, StringComparison.Ordinal))));

    protected Column[] AllNamed(params string[] keys) => [.. keys.Select(key => WholeOrCut(table, key)).OfType<Column>()];

    protected static string FirstFilled(Column[] columns, int row)
    {
        foreach (var column in columns)
        {
            if (!column.IsBlank(row))
                return column[row];
        }

        return "";
    }

    protected static double? Number(Column? column, int row) => column is null ? null : Number(column.Span(row));

    /// <summary>Operators type these cells, each with their own decimal mark, and no degree or kilowatt has thousands to set off.</summary>
    protected static double? Number(ReadOnlySpan<char> text) =>
        text.IsEmpty ? null : NumberText.Plain(text.ContainsAny(',', '\u2212') ? text.ToString().Replace(',', '.').Replace('\u2212', '-') : text);

    /// <summary>The greatest figure of cells such as <c>22</c>, <c>22 kW</c>, <c>22 000</c> and <c>50; 43</c>.</summary>
    protected static double? Greatest(Column[] columns, int row)
    {
        var most = 0.0;
        foreach (var column in columns)
        {
            foreach (var text in column.IsBlank(row) ? [] : column[row].Replace("kW", "", StringComparison.OrdinalIgnoreCase).Split([';', '/'], StringSplitOptions.RemoveEmptyEntries))
                most = (Number(text) ?? NumberText.Parse(text.Trim(), '.')) is < 1e7 and var figure ? Math.Max(most, figure) : most;
        }

        return most > 0 ? most : null;
    }
}
