namespace EvCharging.IO;

/// <summary>Makes a table of rows as people save them: leaves out titles and totals, and checks each row's width.</summary>
internal sealed class HeadedTable
{
    private readonly string _path;
    private readonly RowSource _source;
    private readonly int _headerAt;
    private readonly ReadOptions _options;

    public HeadedTable(string path, IEnumerable<RowSource> sources, ReadOptions options)
    {
        (_path, _options) = (path, options);
        (_source, (_headerAt, _, Names)) = HeaderRow.Find(sources, options);
    }

    /// <summary>The header's cells.</summary>
    public string[] Names { get; }

    public Table Whole() => _source.MostCells > TableLimits.MaxCells ? throw TableLimits.TooManyCells(_path) : InParts(int.MaxValue).Single();

    /// <summary>The rows as tables under one header, each of which holds until the next is asked for. Only a lone part has fewer rows than asked.</summary>
    public IEnumerable<Table> InParts(int partRows)
    {
        var header = _source.Rows.Skip(_headerAt).FirstOrDefault() ?? throw InputFile.Fault(_path, "The file has no header. Start it with a row of column names.");
        var width = header.FilledWidth;
        if (width > TableLimits.MaxColumns)
            throw InputFile.Fault(_path, header.Number, $"The header is over the limit of {Wording.Count(TableLimits.MaxColumns, "column")}.");
        if (_headerAt > 0)
            _options.Warn(_path, $"Row {header.Number} was read as the header, and what stands above it as a title.");

        // In a sheet, what stands to the right of the header is a note.
        var body = _source.Rows.Skip(_headerAt + 1);
        body = _source.IsSheet ? body.Select(row => row.SetWidth(width)).Where(row => !row.Text.IsEmpty) : body;
        var (names, marks) = (header.ToArray()[..width], new DecimalMarks(body));
        Table Part(RowStore part) => new(_path, names, part, _options) { Separator = _source.Separator, Marks = marks };

        // A full part waits for the next, so that a short end can join it.
        var (waiting, rows) = ((RowStore?)null, new RowStore(_path));
        foreach (var row in OfSoundWidth(body, width, header.Count))
        {
            rows.Add(row);
            if (rows.Count < partRows)
                continue;
            if (waiting is not null)
                yield return Part(waiting);

            (waiting, rows) = (rows, waiting ?? new(_path));
            rows.Clear();
        }

        foreach (var row in waiting is null ? [] : rows.Rows())
            waiting!.Add(row);

        rows = waiting ?? rows;
        if (rows.Count > 2 && rows.CopyTo(new(), rows.Count - 1) is var last && TotalRow.Ends(body, last, width))
        {
            _options.Warn(_path, $"Row {last.Number} holds the totals of those above it, so it was left out.");
            rows.RemoveLast();
        }

        yield return Part(rows);
    }

    // Trailing separators are harmless when all rows have them. One wider row may have a stray separator that shifts its cells.
    private IEnumerable<RowBuffer> OfSoundWidth(IEnumerable<RowBuffer> rows, int width, int headerCells)
    {
        (int Number, int Cells)? first = null;
        foreach (var row in rows)
        {
            var (number, cells) = first ??= (row.Number, row.Count);
            if (row.Count != cells && cells > headerCells)
                throw WrongWidth(_path, number, cells, width);
            if (row.Count < width || (row.Count > width && row.FilledWidth > width) || (row.Count != cells && row.Count > headerCells))
                throw WrongWidth(_path, row.Number, row.Count, width);

            yield return row;
        }
    }

    public static InputException WrongWidth(string path, int row, int cells, int width)
    {
        var cure = cells < width
            ? "Fill in the rest; if this is the last row, the file may be cut short."
            : "Put quotes around any cell that holds the separator, and give each column a name.";
        return InputFile.Fault(path, row, $"The row has {Wording.Count(cells, "cell")}, but the header has {width}. {cure}");
    }
}
