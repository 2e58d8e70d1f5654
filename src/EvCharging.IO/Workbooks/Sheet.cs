using System.Globalization;

namespace EvCharging.IO;

/// <summary>The rows of one sheet that are not empty.</summary>
internal sealed class Sheet
{
    private const int MaxRows = 1 << 20;
    private const int MaxCells = 10_000_000;

    private readonly Workbook _book;
    private readonly RowStore _rows;
    private readonly RowBuffer _row = new();
    private readonly List<(int Top, int Bottom, int Column)> _merges = [];
    private int _width;

    public Sheet(Workbook book, string name, string part)
    {
        (_book, Name, _rows) = (book, name, new(book.Archive.Path));
        book.Archive.ReadPart(part, xml =>
        {
            foreach (var section in xml.Children())
            {
                if (section == "sheetData")
                    ReadRows(xml);
                foreach (var _ in section == "mergeCells" ? xml.Children() : [])
                    AddMerge(xml["ref"] ?? "");
            }
        });
        _merges.Sort();
    }

    public string Name { get; }

    public bool IsEmpty => _rows.Count == 0;

    /// <summary>The rows that a filter or the user has hidden.</summary>
    public List<int> HiddenRows { get; } = [];

    /// <summary>The rows, all of one width.</summary>
    public IEnumerable<RowBuffer> Rows() => _merges.Count == 0 ? _rows.Rows().Select(row => row.SetWidth(_width)) : FilledDown();

    // Only the first of merged cells holds their value, though it shows beside every row.
    private IEnumerable<RowBuffer> FilledDown()
    {
        var (filled, fills, next, characters) = (new RowBuffer(), new (string Text, bool IsNumber, int Bottom)[_width], 0, 0L);
        foreach (var row in _rows.Rows())
        {
            for (; next < _merges.Count && _merges[next] is var (top, bottom, column) && top <= row.Number; next++)
            {
                if (top == row.Number && column < row.Count && fills[column].Bottom < top)
                    fills[column] = (row[column].ToString(), row.HoldsNumber(column), bottom);
            }

            filled.Start(row.Number);
            for (var column = 0; column < _width; column++)
            {
                var isMerged = fills[column].Bottom >= row.Number;
                Add(filled, isMerged ? fills[column].Text : row[column], isMerged ? fills[column].IsNumber : row.HoldsNumber(column));
            }

            TableLimits.CheckCharacters(_book.Archive.Path, characters += filled.Text.Length);
            yield return filled;
        }
    }

    private void ReadRows(XmlFile xml)
    {
        var number = 0;
        foreach (var _ in xml.Children().Where(name => name == "row"))
        {
            var (stated, isHidden) = (xml["r"] is { } text ? Whole(text) : number + 1, xml["hidden"] is "1" or "true");
            number = stated > number && stated <= MaxRows ? stated : throw _book.Archive.Damaged();
            _row.Start(number);
            ReadCells(xml);
            if (_row.Count == 0)
                continue;

            _width = Math.Max(_width, _row.Count);
            if ((_rows.Count + 1L) * _width > MaxCells)
                throw InputFile.Fault(_book.Archive.Path, number, $"The sheet is over the limit of {Wording.Count(MaxCells, "cell")}. Clear what stands beside the table, or save it as CSV.");

            _rows.Add(_row);
            if (isHidden)
                HiddenRows.Add(number);
        }
    }

    private void ReadCells(XmlFile xml)
    {
        for (var (depth, column) = (xml.Enter(), -1); xml.NextChild(depth);)
        {
            if (xml.Name != "c")
                continue;

            var stated = xml["r"] is { } place ? Place(place).Column : column + 1;
            column = stated > column && stated < TableLimits.MaxColumns ? stated : throw _book.Archive.Damaged();
            if (ReadCell(xml, out var isNumber) is [_, ..] text)
                Add(_row.SetWidth(column), text, isNumber);
        }
    }

    private void Add(RowBuffer row, ReadOnlySpan<char> text, bool isNumber) => row.Add(
        row.Text.Length + text.Length <= TableLimits.MaxRowLength
            ? text
            : throw InputFile.Fault(_book.Archive.Path, row.Number, "The row is over the limit of a million characters. Shorten or clear its longest cells."),
        isNumber);

    private ReadOnlySpan<char> ReadCell(XmlFile xml, out bool isNumber)
    {
        var (type, style, value, isFormula) = (xml["t"], xml["s"], (string?)null, false);
        for (var depth = xml.Enter(); xml.NextChild(depth);)
        {
            var name = xml.Name;
            isFormula |= name == "f";
            value = name == "v" ? xml.Text().Trim() : name == "is" ? Workbook.RichText(xml) : value;
        }

        isNumber = type is null or "n" && value is [_, ..];
        return (type, value) switch
        {
            (_, null) or (not "str", "") => isFormula ? CellErrors.NotCalculated : "",
            ("s", _) => _book.Texts[Whole(value)],
            ("b", _) => value is "0" or "false" ? "FALSE" : "TRUE",
            (null or "n", _) => Shown(value, style is null ? 0 : Whole(style)),
            _ => value,
        };
    }

    private string Shown(string number, int style) =>
        _book.Formats.ShowsAsStored(number, style) ? number : _book.Formats.Show(NumberText.Plain(number) ?? throw _book.Archive.Damaged(), style);

    private void AddMerge(string range)
    {
        // Merged ranges do not overlap, so they are no more than the sheet's cells.
        if (range.Split(':') is [var start, var end] && (Place(start), Place(end).Row) is var ((column, top), bottom) && bottom > top)
            _merges.Add(_merges.Count < MaxCells ? (top, bottom, column) : throw _book.Archive.Damaged());
    }

    // B7 is column 1 of row 7.
    private (int Column, int Row) Place(string reference)
    {
        var letters = reference.AsSpan().IndexOfAnyExceptInRange('A', 'Z') is var count and >= 1 and <= 3 ? count : throw _book.Archive.Damaged();
        var column = 0;
        foreach (var letter in reference.AsSpan(0, letters))
            column = (column * 26) + letter - 'A' + 1;

        return (column - 1, Whole(reference.AsSpan(letters)));
    }

    private int Whole(ReadOnlySpan<char> text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : throw _book.Archive.Damaged();
}
