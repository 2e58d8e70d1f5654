namespace EvCharging.IO;

/// <summary>
/// Reads a column's numbers with one decimal mark and one currency. A cell such as 1,234 reads both ways: the column's other cells settle it,
/// then the rest of the table, then the user's option, and otherwise it is refused.
/// </summary>
internal sealed class ColumnNumbers(Column column, int index)
{
    private readonly Table _table = column.Table;
    private char? _settled;
    private string? _currency;
    private bool? _takesPercentages;

    // Most cells are bare digits, which need no string.
    public double Read(int row) => NumberText.Bare(column.Span(row), out var hasPoint) is { } number && (!hasPoint || TakesPoint(row)) ? number : ReadAny(row);

    private bool TakesPoint(int row) => _settled == '.' || _table.Separator is null || _table[row].HoldsNumber(index)
        || (_settled ??= _table.Marks.OfColumn(index)) == '.' || (_settled is null && _table.Separator == ',');

    private double ReadAny(int row)
    {
        var text = column.Text(row);
        var isPercentage = text is [_, .., '%'] && (_table[row].HoldsNumber(index) || (_takesPercentages ??= TakesPercentages()));
        text = isPercentage ? text[..^1].TrimEnd() : WithoutUnit(text);
        var number = (_table.Separator is null || _table[row].HoldsNumber(index) ? NumberText.Plain(text) : ReadTyped(row, text))
            ?? throw column.Refuse(row, "is not a number. Fill it in, or remove the row.");

        // Under a header that says %, the reader scales every number itself.
        number /= isPercentage && !column.Header.SaysPercent ? 100 : 1;
        return Math.Abs(number) <= NumberText.Largest ? number : throw column.Refuse(row, "is too large to be a real value. Correct it.");
    }

    // A cell may repeat the unit that ends its header, as 20 km does under x_km.
    private string WithoutUnit(string text) =>
        char.IsAsciiLetter(text[^1]) && text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1 is > 0 and var end
        && text.AsSpan(end).Trim().Equals(column.Name.TrimEnd(')', ']').Split(' ', '_', '(', '[')[^1], StringComparison.OrdinalIgnoreCase)
        && HeaderUnits.IsMeasure(text[end..].Trim().ToLowerInvariant())
            ? text[..end]
            : text;

    // Beside 70%, a bare 30 could be either.
    private bool TakesPercentages() =>
        (column.Header.SaysPercent || Roles.Fraction.Fits(column.Header) || Roles.Share.Fits(column.Header))
        && Enumerable.Range(0, _table.RowCount).All(row => column.Span(row) is "" or "0" or [.., '%']);

    private double? ReadTyped(int row, string text)
    {
        if (CurrencySign.Split(text).Sign is { } sign && !sign.Equals(_currency ??= sign, StringComparison.OrdinalIgnoreCase))
            throw column.Refuse(row, $"is in another currency than the {Wording.Quote(_currency)} above it. Give the column in one currency.");
        if (!text.AsSpan().ContainsAny('.', ','))
            return NumberText.Parse(text, '.');

        var mark = _settled ??= _table.Marks.OfColumn(index);
        if (mark is null && (NumberText.Parse(text, '.') is null || NumberText.Parse(text, ',') is null))
            return null;

        return NumberText.Parse(text, mark ?? Settle(row, text))
            ?? (DecimalMarks.ShownBy(text) is null ? null : throw column.Refuse(row, "has another decimal mark than the rest of the column. Use one mark throughout."));
    }

    private char Settle(int row, string text)
    {
        var written = text.Contains(',', StringComparison.Ordinal) ? ',' : '.';

        // Where commas separate the cells, a point is a decimal point. So it is where dollars, pounds and yen come before the amount.
        if (written == '.' ? _table.Separator == ',' : text is ['$' or '£' or '¥', ..])
            return '.';

        var shown = _table.Marks.OfTable;
        if (shown is [var only] && (only != written || _table.Separator != ','))
            return only == written ? only : Assume(only, text, "a thousands separator, since other columns have the other decimal mark");
        if (_table.Options.DecimalMark is { } chosen)
            return chosen;
        if (shown is [] && written == '.' && _table.Separator == '\t')
            return Assume('.', text, "a decimal point");

        var asDecimal = NumberText.Parse(text, written)!.Value.ToString("0.0000", System.Globalization.CultureInfo.InvariantCulture);
        var asThousands = text.Replace(written.ToString(), "", StringComparison.Ordinal);
        throw column.Refuse(row, $"could have a decimal mark or a thousands separator. Write {asDecimal} or {asThousands}, or give {Wording.DecimalMarkOption}.");
    }

    private char Assume(char mark, string text, string meaning)
    {
        var written = text.Contains(',', StringComparison.Ordinal) ? "comma" : "point";
        _table.Warn($"The {written} in {Wording.Quote(text)} and the like in column {Wording.Quote(column.Name)} was read as {meaning}.");
        return (_settled = mark).Value;
    }
}
