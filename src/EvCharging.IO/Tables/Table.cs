namespace EvCharging.IO;

/// <summary>Rows of text under headers. Every format of table becomes one, so columns are found and read in one way.</summary>
internal sealed class Table(string file, IEnumerable<string> headers, RowStore rows, ReadOptions options)
{
    private readonly Header[] _headers = [.. headers.Select(text => new Header(text))];

    public string File => file;

    public ReadOptions Options => options;

    public int RowCount => Kept?.Length ?? rows.Count;

    /// <summary>What separates the cells, which hints at how numbers are written; null where the format fixes a decimal point.</summary>
    public char? Separator { get; init; }

    /// <summary>The decimal marks of the whole file, of which this may be a part.</summary>
    public DecimalMarks Marks { get => field ??= new(rows.Rows()); init; }

    /// <summary>The GIS layer that holds the rows' shapes, if they have any.</summary>
    public Layer? Layer { get; init; }

    public IEnumerable<Column> Columns => _headers.Select((header, index) => new Column(this, index, header));

    /// <summary>The places of this table's rows among those that are stored; null if it has them all.</summary>
    private int[]? Kept { get; init; }

    public TableRow this[int row] => new(rows, Kept?[row] ?? row);

    /// <summary>The table of some of these rows, which keep their numbers and shapes.</summary>
    public Table Only(IEnumerable<int> kept) =>
        new(file, _headers.Select(header => header.Text), rows, options) { Kept = [.. kept.Select(row => Kept?[row] ?? row)], Separator = Separator, Marks = Marks, Layer = Layer };

    /// <summary>The same rows as the attributes of a layer.</summary>
    public Table Of(Layer? layer, IEnumerable<string> names) => new(file, names, rows, options) { Kept = Kept, Layer = layer };

    /// <summary>The column that the user chose for the role, else the one with a usual name, else null.</summary>
    public Column? Find(Role role) => ChosenColumn.Report(role, Choose(role));

    private Column? Choose(Role role)
    {
        if (!options.Columns.TryGetValue(role.Name, out var chosen))
            return FindByUsualName(role);
        if (chosen.Length == 0)
            return null;
        if (Find(chosen) is { } column)
        {
            options.Ledger?.Found(role);
            return column;
        }

        // The choice may be meant for another file of the study.
        var usual = FindByUsualName(role);
        if (options.Ledger is not { } ledger)
            return usual is null ? null : throw Missing(role);

        ledger.Missed(role, Missing(role), usual is null ? null : () => Warn($"There is no column {Wording.Quote(chosen)}, so {role.Name} is read from {Wording.Quote(usual.Name)}."));
        return usual;
    }

    /// <summary>The column of that name, spelt exactly so if there is one.</summary>
    public Column? Find(string name)
    {
        var exact = Columns.Where(column => column.Name == name.Trim()).ToList();
        return Single(exact.Count > 0 ? exact : Columns.Where(column => column.Header.IsCalled(name)), Wording.Quote(name), "Rename one.");
    }

    public Column Require(Role role) => Find(role) ?? throw Missing(role);

    /// <summary>A column that may be absent, unless the user named it: a misspelt name must not drop it in silence.</summary>
    public Column? Optional(Role role) => IsChosen(role) ? Require(role) : Find(role);

    public bool IsChosen(Role role) => options.Columns.GetValueOrDefault(role.Name) is { Length: > 0 };

    /// <summary>Two columns that mean nothing apart: both, or neither.</summary>
    public (Column First, Column Second)? FindPair(Role first, Role second) => (Find(first), Find(second)) switch
    {
        (null, null) => null,
        var (one, other) => (one ?? throw Missing(first), other ?? throw Missing(second)),
    };

    public InputException Missing(Role role)
    {
        var name = options.Columns.GetValueOrDefault(role.Name) is { Length: > 0 } chosen ? chosen : role.Name;
        return Fault($"There is no column {Wording.Quote(name)}. {ListColumns()} Add it, or name it with {Wording.ColumnOption(role)}.");
    }

    public string ListColumns() => $"The columns are {Phrases.Some(_headers.Select(header => Wording.Quote(header.Text)), 40)}.";

    public void RequireRows(string things)
    {
        if (RowCount == 0)
            throw Fault($"There are no {things} in the file. {(OsmSelection.Recognizes(file) ? "Choose another kind of place, or give a table." : "Add a row for each.")}");
    }

    public InputException Fault(string problem) => InputFile.Fault(file, problem);

    public InputException Fault(int row, string problem) => InputFile.Fault(file, this[row].Number, problem);

    /// <summary>Runs a model's own check of what a row holds, and gives any fault the row's place.</summary>
    public void Check(int row, Action check)
    {
        try
        {
            check();
        }
        catch (InputException error)
        {
            throw Fault(row, Wording.Printable(error.Problem));
        }
    }

    public void Warn(string warning) => options.Warn(file, warning);

    /// <summary>Warns of names that count as two, but were likely meant as one.</summary>
    public void WarnOfLookalikes(IEnumerable<string> names, string things)
    {
        if (names.GroupBy(Likeness.Key).Select(alike => alike.Take(2).ToArray()).FirstOrDefault(alike => alike.Length == 2) is [var one, var other])
            Warn($"{Wording.Quote(one)} and {Wording.Quote(other)} were read as two {things}. If they are one, write them alike.");
    }

    private Column? FindByUsualName(Role role)
    {
        // A column that the user gave to one role is not taken for another.
        var free = Columns.Where(column => !options.Columns.Any(choice => choice.Key != role.Name && column.Header.IsCalled(choice.Value))).ToList();
        var cure = $"Choose one with {Wording.ColumnOption(role)}, or rename the other.";
        var found = Single(free.Where(column => role.Fits(column.Header)), role.Name, cure);
        foreach (var key in role.Fallbacks)
            found ??= Single(free.Where(column => column.Header.Key == key), role.Name, cure);

        return found;
    }

    private Column? Single(IEnumerable<Column> fitting, string what, string cure) => fitting.ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => throw Fault($"The columns {Wording.Quote(several[0].Name)} and {Wording.Quote(several[1].Name)} could both be {what}. {cure}"),
    };
}
