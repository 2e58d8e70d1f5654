namespace EvCharging.IO;

/// <summary>One column of a table: its cells as text, ids or numbers, with errors that name the cell.</summary>
internal sealed class Column(Table table, int index, Header header)
{
    private ColumnNumbers? _numbers;

    public Table Table => table;

    public Header Header => header;

    public string Name => header.Text;

    /// <summary>A sign that may follow a cell's number, such as %, and is read as no part of it.</summary>
    private char? Sign { get; init; }

    public string this[int row] => Span(row).ToString();

    /// <summary>A cell's text with no copy made. It holds until another row of the table is asked for.</summary>
    public ReadOnlySpan<char> Span(int row) => table[row][index] is var text && text is [_, .., var last] && last == Sign ? text[..^1].TrimEnd() : text;

    public Column Without(char sign) => new(table, index, header) { Sign = sign };

    public bool IsBlank(int row) => Span(row).IsEmpty;

    public string Text(int row) => this[row] is var text && text.Length == 0 ? throw Fault(row, "The cell is blank. Fill it in, or remove the row.")
        : CellErrors.Problem(text) is { } problem ? throw Refuse(row, problem)
        : text;

    /// <summary>Every cell, each of which must be filled and differ from the others.</summary>
    public string[] UniqueIds()
    {
        var ids = new string[table.RowCount];
        var rowOf = new Dictionary<string, int>(ids.Length);
        for (var row = 0; row < ids.Length; row++)
        {
            if (!rowOf.TryAdd(ids[row] = Text(row), row))
                throw Repeated(row, rowOf[ids[row]]);
        }

        return ids;
    }

    public double Number(int row) => (_numbers ??= new(this, index)).Read(row);

    public double NotNegative(int row) =>
        Number(row) is var number and >= 0 ? number : throw Refuse(row, "is negative. Give a number of zero or more.");

    public double? NotNegativeOrBlank(int row) => IsBlank(row) ? null : NotNegative(row);

    /// <summary>Yes or no, as people write them, and as spreadsheets do in the main languages of Europe. A blank is no.</summary>
    public bool Flag(int row) => this[row].ToLowerInvariant() switch
    {
        "1" or "1.0" or "true" or "t" or "yes" or "y" or "x" or "wahr" or "ja" or "vrai" or "oui" or "verdadero" or "sí" or "si" or "vero" or "waar" => true,
        "" or "0" or "0.0" or "false" or "f" or "no" or "n" or "falsch" or "nein" or "faux" or "non" or "falso" or "onwaar" or "nee" => false,
        _ => throw Refuse(row, "is neither yes nor no. Write yes or no, true or false, or 1 or 0."),
    };

    /// <summary>The size of the unit that the header states, in the role's base unit; null if it states none.</summary>
    public double? UnitSize(Role role) => role.UnitOf(header) is { Length: > 0 } unit
        ? role.UnitSize?.Invoke(unit) ?? throw Fault($"{Wording.Quote(unit)} is not a known unit of {role.Name}. Convert the column, or correct its header.")
        : null;

    public InputException Fault(string problem) => new(new() { File = table.File, Column = Wording.Printable(Name) }, problem);

    public InputException Fault(int row, string problem) => new(new() { File = table.File, Row = table[row].Number, Column = Wording.Printable(Name) }, problem);

    public InputException Repeated(int row, int earlier) =>
        Refuse(row, $"is already the id of row {table[earlier].Number}. Give each row its own id, or remove one.");

    /// <summary>A fault whose sentence starts with the cell's value.</summary>
    public InputException Refuse(int row, string problem) => Fault(row, $"{Wording.Quote(this[row])} {problem}");
}
