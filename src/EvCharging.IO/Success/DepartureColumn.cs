using System.Text.RegularExpressions;

namespace EvCharging.IO;

/// <summary>A survey's times of departure, by the local clock. A date only tells days apart, so the order of its parts does not matter.</summary>
internal sealed partial class DepartureColumn
{
    // Surveys number the hours of the night after their day from 24.
    private const int LatestHour = 30;

    private Column? _column;
    private bool _isHhmm;
    private bool _hasFractions;
    private bool _hasOthers;
    private bool _hasUtc;

    /// <summary>Reads a cell of any part of the one table.</summary>
    public (string? Date, TimeSpan Time) Read(Column column, int row)
    {
        if (column != _column)
        {
            column.UnitSize(SuccessRoles.Departure);
            (_column, _isHhmm) = (column, SuccessRoles.Departure.UnitOf(column.Header) == "hhmm");
        }

        var text = column.Text(row);
        var isFraction = Fraction().IsMatch(text);
        (_hasFractions, _hasOthers) = (_hasFractions || isFraction, _hasOthers || !(isFraction || text == "0"));

        var dated = Dated().Match(text);
        if (!_hasUtc && (_hasUtc = dated.Groups["zone"].ValueSpan is "Z" or "+00" or "+0000" or "+00:00"))
            column.Table.Warn("Departures are in UTC, so their days and hours are too.");

        var clock = dated.Success ? dated.Groups["time"].Value : text;
        double? seconds = !dated.Success && Number().IsMatch(clock) ? SecondsOf(column.Number(row)) : HourColumn.SecondsOf(clock);
        return seconds is < LatestHour * 3600 and var time
            ? (dated.Success ? dated.Groups["date"].Value : null, TimeSpan.FromSeconds(time))
            : throw column.Refuse(row, "is not a time of day. Write it as 07:30, 7:30 AM or 7.5 hours; if 730 means 07:30, call the column \"departure (hhmm)\".");
    }

    /// <summary>Judges the cells together once all are read, since a part of a long table may well lie within the day's first hour.</summary>
    public void RefuseFractionsOfADay()
    {
        if (_hasFractions && !_hasOthers)
            throw _column!.Fault("Every departure is below 1, like a spreadsheet's fractions of a day. Format the column as times, such as 07:30.");
    }

    private double? SecondsOf(double number) => !_isHhmm ? number * 3600
        : double.IsInteger(number) && number % 100 < 60 ? (Math.Floor(number / 100) * 3600) + (number % 100 * 60)
        : null;

    [GeneratedRegex(@"^(?<date>[0-9]{1,4}[-/.][0-9A-Za-z]{1,3}[-/.][0-9]{1,4}|[0-9]{1,2} [A-Za-z]{3,9} [0-9]{4})[T ,]+(?<time>.+?)((?<=:[0-9]{2}:[0-9]{2})\.[0-9]+)?(?<zone>Z|[+-][0-9]{2}(:?[0-9]{2})?)?$")]
    private static partial Regex Dated();

    [GeneratedRegex(@"^[0-9]+([.,][0-9]+)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^0[.,][0-9]+$")]
    private static partial Regex Fraction();
}
