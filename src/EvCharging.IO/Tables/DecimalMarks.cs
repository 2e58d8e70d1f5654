namespace EvCharging.IO;

/// <summary>The decimal marks that a file's cells show beyond doubt, as 1,5 and 1,250,000 do. All parts of a long table share one.</summary>
internal sealed class DecimalMarks(IEnumerable<RowBuffer> rows)
{
    private readonly Dictionary<int, char?> _ofColumn = [];
    private char[]? _ofTable;

    /// <summary>The mark of the column's first cell that shows one.</summary>
    public char? OfColumn(int column)
    {
        if (!_ofColumn.TryGetValue(column, out var mark))
            _ofColumn[column] = mark = rows.Select(row => ShownBy(WithoutWord(Typed(row, column)))).FirstOrDefault(shown => shown is not null);

        return mark;
    }

    public char[] OfTable => _ofTable ??= [.. rows.SelectMany(row => Enumerable.Range(0, row.Count).Select(column => ShownBy(Typed(row, column)))).OfType<char>().Distinct().Take(2)];

    public static char? ShownBy(string text) => !text.AsSpan().ContainsAny('.', ',')
        ? null
        : (NumberText.Parse(text, '.'), NumberText.Parse(text, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    private static string Typed(RowBuffer row, int column) => row.HoldsNumber(column) || !row[column].ContainsAny('.', ',') ? "" : row[column].TrimEnd('%').TrimEnd().ToString();

    // In a column of numbers, a word after one is its unit.
    private static string WithoutWord(string text) => text is [.., var last] && char.IsAsciiLetter(last) ? text[..(text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)] : text;
}
