using System.Globalization;
using System.Text.RegularExpressions;

namespace EvCharging.IO;

/// <summary>Dates with times of day, in one column or two.</summary>
/// <param name="column">The times, which may have their dates.</param>
/// <param name="dates">The dates of the times that have none.</param>
internal sealed partial class StampColumn(Column column, Column? dates)
{
    public Column Column => column;

    /// <summary>Each date such as 01/02/2024, which does not begin with a whole year.</summary>
    public IEnumerable<(int First, int Second, int Third, Column Column, int Row)> UnorderedDates() =>
        from row in Enumerable.Range(0, column.Table.RowCount)
        let source = SourceOfDate(row)
        let date = DatePattern().Match(StampText.InDigits(source[row]))
        where date.Success && date.Groups["a"].Length <= 2
        select (Whole(date, "a"), Whole(date, "b"), Whole(date, "c"), source, row);

    /// <summary>The date, if there is one; the time by the clock as written; and the offset from UTC, if one is stated.</summary>
    public (DateTime? Date, TimeSpan Time, TimeSpan? Offset) Read(int row, DateOrder order)
    {
        var text = StampText.InDigits(column.Text(row));
        var clock = ClockPattern().Match(text[DatePattern().Match(text).Length..]);
        var (hour, half) = (Whole(clock, "h"), clock.Groups["half"].Value.ToUpperInvariant());
        if (!clock.Success || hour > (half.Length > 0 ? 12 : 23))
            throw column.Refuse(row, "is not a date with a time of day. Write it like 2024-03-31 17:05.");

        var time = new TimeSpan(half.Length > 0 ? (hour % 12) + (half == "P" ? 12 : 0) : hour, Whole(clock, "m"), Whole(clock, "s"));
        var offset = new TimeSpan(Whole(clock, "oh"), Whole(clock, "om"), 0) * (clock.Groups["sign"].Value == "-" ? -1 : 1);
        return (DateOf(SourceOfDate(row), row, order), time, clock.Groups["zone"].Success ? offset : null);
    }

    private Column SourceOfDate(int row) => dates is null || DatePattern().IsMatch(StampText.InDigits(column[row])) ? column : dates;

    private DateTime? DateOf(Column source, int row, DateOrder order)
    {
        var date = DatePattern().Match(StampText.InDigits(source[row]));
        if (!date.Success)
            return source == column ? null : throw source.Refuse(row, "is not a date. Write it like 2024-03-31.");

        var (a, b, c) = (Whole(date, "a"), Whole(date, "b"), Whole(date, "c"));
        var (year, month, day) = date.Groups["a"].Length == 4 ? (a, b, c) : order == DateOrder.DayFirst ? (c, b, a) : (c, a, b);
        year += year < 100 ? 2000 : 0;
        return year is >= 1990 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : throw source.Refuse(row, $"is not a date of a charge, when read as year {year}, month {month}, day {day}. Correct it, or remove the row.");
    }

    private static int Whole(Match match, string group) => match.Groups[group] is { Success: true } found ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex("^(?<a>[0-9]{4}|[0-9]{1,2})[-/.](?<b>[0-9]{1,2})[-/.](?<c>[0-9]{4}|[0-9]{1,2})(T|,?\\s+|$)", RegexOptions.ExplicitCapture)]
    private static partial Regex DatePattern();

    [GeneratedRegex(
        @"^(?<h>[0-9]{1,2}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9])([.,][0-9]+)?)?(\s?(?<half>[AP])\.?M\.?)?\s?(?<zone>Z|UTC|GMT|(?<sign>[-+])(?<oh>[01][0-9])(:?(?<om>[0-5][0-9]))?)?$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockPattern();
}
