namespace EvCharging.IO;

/// <summary>Settles whether 01/02/2024 is in January or February: by the user's word, or by a date that reads only one way.</summary>
internal static class DateOrders
{
    public static DateOrder Settle(ReadOptions options, IEnumerable<StampColumn> columns)
    {
        if (options.DateOrder is { } given)
            return given;

        // Days change more often than years, so 24-03-12 and 24-03-13 are hardly a year apart.
        var dates = columns.SelectMany(stamps => stamps.UnorderedDates()).ToList();
        if (dates.TrueForAll(date => date.Third <= 31) && dates.DistinctBy(date => date.Third).Count() > dates.DistinctBy(date => date.First).Count())
            throw dates[0].Column.Refuse(dates[0].Row, "could have its year first or last. Write years with four digits, or if they come last give --date-order dmy|mdy (ReadOptions.DateOrder).");

        (Column Column, int Row)? doubt = null;
        foreach (var (first, second, _, column, row) in dates)
        {
            // Any date in the other order is refused when it is read.
            if (first > 12 || second > 12)
                return first > 12 ? DateOrder.DayFirst : DateOrder.MonthFirst;
            if (first != second)
                doubt ??= (column, row);
        }

        return doubt is var (cells, at)
            ? throw cells.Refuse(at, "could have the day or the month first, and no other date settles it. Give --date-order dmy|mdy (ReadOptions.DateOrder).")
            : DateOrder.DayFirst;
    }
}
