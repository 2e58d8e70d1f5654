using System.Globalization;

namespace EvCharging.IO;

/// <summary>Times from the midnight of one day. They may run on past the next, as 25:30 does.</summary>
internal sealed class ClockColumn
{
    private readonly DepartureColumn _others = new();
    private bool _hasClockTimes;
    private string? _date;

    /// <summary>Reads a cell of any part of the one table.</summary>
    public TimeSpan Read(Column column, int row)
    {
        if (PlainSeconds(column.Span(row)) is { } seconds)
        {
            _hasClockTimes = true;
            return TimeSpan.FromSeconds(seconds);
        }

        var (day, time) = _others.Read(column, row);
        return day is null || day == (_date ??= day)
            ? time
            : throw OtherDay(column, row, _date);
    }

    public static InputException OtherDay(Column column, int row, string day) =>
        column.Refuse(row, $"is on another day than {Wording.Plain(day)}, but one day is planned. Keep one day's rows, and write the night after it as 24:30 and so on.");

    /// <inheritdoc cref="DepartureColumn.RefuseFractionsOfADay"/>
    public void RefuseFractionsOfADay()
    {
        if (!_hasClockTimes)
            _others.RefuseFractionsOfADay();
    }

    // Most cells are h:mm or h:mm:ss, and need no regular expression.
    private static double? PlainSeconds(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        if (colon is < 1 or > 2 || !int.TryParse(text[..colon], NumberStyles.None, CultureInfo.InvariantCulture, out var hours)
            || text[colon..] is not [_, >= '0' and <= '5' and var tens, >= '0' and <= '9' and var ones, .. var rest])
        {
            return null;
        }

        var whole = (hours * 3600) + ((((tens - '0') * 10) + ones - '0') * 60);
        return rest.IsEmpty ? whole
            : rest is [':', >= '0' and <= '5', >= '0' and <= '9', ..] && double.TryParse(rest[1..], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds) && seconds < 60 ? whole + seconds
            : null;
    }
}
