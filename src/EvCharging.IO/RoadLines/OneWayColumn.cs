namespace EvCharging.IO;

/// <summary>Which ways each road may be driven, in the codes of OpenStreetMap, Esri and Geofabrik.</summary>
internal sealed class OneWayColumn
{
    public static readonly Role Role = new("oneway", "oneway isoneway directed dirtravel");

    private static readonly Role TwoWay = new("two_way", "twoway istwoway bidirectional");

    private readonly bool _saysTwoWay;
    private readonly bool _hasEsriCodes;
    private readonly bool _hasLetterB;

    private OneWayColumn(Column column, bool saysTwoWay)
    {
        (Column, _saysTwoWay) = (column, saysTwoWay);
        var codes = Enumerable.Range(0, column.Table.RowCount).Select(Code).ToHashSet();
        (_hasEsriCodes, _hasLetterB) = (codes.Overlaps(["ft", "tf"]), codes.Contains("b"));
    }

    public Column Column { get; }

    public (bool Along, bool Against) this[int row] => _saysTwoWay ? (true, Column.Flag(row)) : Code(row) switch
    {
        "n" when _hasEsriCodes => (false, false),
        "f" when _hasLetterB => (true, false),
        "t" when _hasLetterB => (false, true),
        "f" or "t" => throw Column.Refuse(row, "could be true or false, or a direction from or to the line's start. Write yes, no or -1."),
        "" or "no" or "n" or "false" or "0" or "b" or "both" or "reversible" or "alternating" => (true, true),
        "yes" or "y" or "true" or "1" or "ft" or "forward" => (true, false),
        "-1" or "tf" or "reverse" or "backward" => (false, true),
        _ => throw Column.Refuse(row, "does not say whether the road is one-way. Write yes, no, or -1 for one-way against the line."),
    };

    /// <summary>The column that says which roads are one-way, or else one that says which are two-way; null if there is neither, or the user turned it off.</summary>
    public static OneWayColumn? Find(Table table) => table.Optional(Role) is { } oneWay ? new(oneWay, saysTwoWay: false)
        : !table.Options.Columns.ContainsKey(Role.Name) && table.Find(TwoWay) is { } twoWay ? new(twoWay, saysTwoWay: true)
        : null;

    private string Code(int row) => Column[row].ToLowerInvariant();
}
