namespace EvCharging.IO;

/// <summary>A file of the Transportation Networks collection: metadata in angle brackets, comments after ~, a header, and rows of numbers.</summary>
internal sealed class TntpFile
{
    private static readonly char[] Gaps = [' ', '\t', '\u00A0', ';', ':'];

    private readonly string _path;
    private readonly TntpMetadata _metadata;
    private readonly RowStore _rows;
    private readonly RowBuffer _row = new();
    private readonly string _header = "";
    private int _width;
    private bool _rowsAreClosed;

    public TntpFile(string path, TntpText text)
    {
        (_path, _metadata, _rows) = (path, new(path), new(path));
        foreach (var (number, whole) in text.Lines())
        {
            var line = whole.Trim();
            if (line.Length == 0 || (_rows.Count == 0 && _metadata.TryAdd(number, line)))
                continue;

            if (_rows.Count == 0 && (line[0] == '~' || char.IsLetter(line[0])))
                _header = line.TrimStart('~');
            else
                AddRow(number, line, text.MostLines);
        }
    }

    /// <summary>The names of the columns as the network's author wrote them, where the file has kept them.</summary>
    public string[] OriginalHeader => SplitHeader(_metadata.Text("ORIGINAL HEADER")?.TrimStart('~') ?? "");

    /// <summary>A count from the metadata, or null where it is absent or -1.</summary>
    public long? Count(string name) => _metadata.Count(name);

    public Table ToTable(TntpLayout layout, ReadOptions options)
    {
        if (_rows.Count == 0)
            throw InputFile.Fault(_path, $"There are no rows of numbers. Give a whole TNTP {layout.Kind} file.");

        if (layout != TntpLayout.Nodes && Count("NUMBER OF LINKS") is { } claimed && claimed != _rows.Count)
            throw InputFile.Fault(_path, $"<NUMBER OF LINKS> is {claimed}, but the file has {_rows.Count}. It may be cut short: get it again, or correct the count.");

        return new(_path, NameColumns(layout, options), _rows, options);
    }

    private void AddRow(int number, string line, long mostRows)
    {
        if (_rows.Count == 0 && _metadata.Text(TntpMetadata.TotalTrips) is not null)
            throw InputFile.Fault(_path, "This is a TNTP table of trips. Give the _net, _flow or _node file that is asked for.");

        var data = line.IndexOf('~', StringComparison.Ordinal) is var comment and >= 0 ? line[..comment].TrimEnd() : line;
        _row.Start(number);
        foreach (var cell in data.AsSpan().SplitAny(Gaps))
        {
            if (data.AsSpan(cell) is [_, ..] value)
                _row.Add(value);
        }

        if (_row.Count == 0)
            return;

        var closed = data[^1] == ';';
        if (_rows.Count == 0)
            (_rowsAreClosed, _width) = (closed, _row.Count);
        else if (_row.Count != _width)
            throw InputFile.Fault(_path, number, $"The row has {Wording.Count(_row.Count, "value")}, but row {_rows.NumberOf(0)} has {_width}. The file may be cut short or damaged.");
        else if (_rowsAreClosed && !closed)
            throw InputFile.Fault(_path, number, "The row does not end with a semicolon, as those above do. The file may be cut short or damaged.");

        _rows.Add(mostRows * _row.Count <= TableLimits.MaxCells ? _row : throw TableLimits.TooManyCells(_path));
    }

    // Headers differ from file to file, so the fixed order holds unless the header plainly says otherwise.
    private IEnumerable<string> NameColumns(TntpLayout layout, ReadOptions options)
    {
        Header[] headers = SplitHeader(_header) is var names && names.Length == _width ? [.. names.Select(name => new Header(name))] : [];
        var stated = layout.Columns.Take(_width).Select((role, index) => headers.Length > 0 && role.Fits(headers[index]) ? names[index] : null).ToArray();
        var isChosen = layout.Columns.Any(role => options.Columns.TryGetValue(role.Name, out var name) && headers.Any(header => header.IsCalled(name)));
        if (isChosen || layout.IsContradictedBy(headers) || !stated.Contains(null))
            return names;
        if (_width < layout.Least || _width > layout.Most)
            throw InputFile.Fault(_path, _rows.NumberOf(0), $"The row has {Wording.Count(_width, "value")}, which does not fit a TNTP {layout.Kind} file. Check that this is one.");

        return stated.Select((name, index) => name ?? layout.Columns[index].Name);
    }

    private static string[] SplitHeader(string line) =>
        line.Split(line.Trim().Contains('\t', StringComparison.Ordinal) ? ['\t', ';'] : Gaps, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
