namespace EvCharging.IO;

/// <summary>Reads when each charge of a log began, and for how long it held its charger.</summary>
internal sealed class LogTable
{
    private const int LongestDays = 30;

    // Times that are cut to whole minutes differ by up to this from a duration that is rounded.
    private const double RoundingMinutes = 2;

    private readonly Table _table;
    private readonly StampColumn _starts;
    private readonly StampColumn? _ends;
    private readonly DurationColumn? _durations;
    private readonly DateOrder _order;

    public LogTable(Table table)
    {
        table.RequireRows("charges");
        _table = table;
        var dates = table.Optional(LogRoles.Date);
        _starts = new(table.Optional(LogRoles.Start) ?? dates ?? throw table.Missing(LogRoles.Start), dates);
        _ends = table.Optional(LogRoles.End) is { } end ? new(end, table.Optional(LogRoles.EndDate)) : null;
        _durations = table.Optional(LogRoles.Duration) is { } duration ? new(duration) : null;
        if (_ends is null && _durations is null)
            throw table.Fault($"No column says when charges end or how long they last. {table.ListColumns()} Add end or duration, or name one with {Wording.ColumnOption(LogRoles.End)}.");

        _order = DateOrders.Settle(table.Options, _ends is null ? [_starts] : [_starts, _ends]);
    }

    public List<(DateTime Start, TimeSpan Duration)> Read()
    {
        var rows = Enumerable.Range(0, _table.RowCount).ToArray();
        var began = Array.ConvertAll(rows, StartOf);
        var (minutes, source) = Lengths(rows, began);
        var (charges, notes, seen) = (new List<(DateTime, TimeSpan)>(), new RowNotes(), new HashSet<int>(new SameCells(_table)));
        foreach (var row in rows)
        {
            // Two exports that overlap would double the arrivals of their common days.
            if (!seen.Add(row))
                notes.Add("Kept", "with the same cells as an earlier one, which may count a charge twice", _table[row].Number);
            if (minutes[row] is < 0 or > LongestDays * 24 * 60)
                throw source.Refuse(row, $"makes the charge {(minutes[row] < 0 ? "end before it starts" : $"last over {LongestDays} days")}. Correct it, or remove the row.");
            if (minutes[row] * 60 >= 1)
                charges.Add((began[row].Clock, TimeSpan.FromMinutes(minutes[row])));
            else
                notes.Add("Skipped", "for charges that took no time", _table[row].Number);
        }

        notes.WarnIn(_table);
        if (Array.TrueForAll(began, start => start.Offset == TimeSpan.Zero))
            _table.Warn("The times are in UTC, so the hours of the day are too.");
        if (_table.Columns.FirstOrDefault(column => column.Header.Key is "station" or "stationid" or "stationname" or "site" or "siteid") is { } names
            && rows.Select(row => names[row]).Distinct().Count() is > 1 and var count)
            _table.Warn($"{Wording.Quote(names.Name)} has {Wording.Count(count, "value")}, but all rows are read as one station's. Keep only the rows of the station to size.");

        return charges;
    }

    // A stated duration is finer than times cut to minutes. One that disagrees with them is likely the time under power, not the stay.
    private (double[] Minutes, Column Source) Lengths(int[] rows, (DateTime Clock, TimeSpan? Offset)[] began)
    {
        if (_ends is null || _table.IsChosen(LogRoles.Duration))
            return (Array.ConvertAll(rows, _durations!.Minutes), _durations.Column);

        var stays = Array.ConvertAll(rows, row => StayOf(row, began[row]));
        if (_durations is not { HasUnit: true } || _table.IsChosen(LogRoles.End))
            return (stays, _ends.Column);

        var stated = Array.ConvertAll(rows, _durations.Minutes);
        if (rows.Average(row => Math.Abs(stated[row] - stays[row])) <= RoundingMinutes)
            return (stated, _durations.Column);

        _table.Warn($"{Wording.Quote(_durations.Column.Name)} disagrees with the times from start to end, which were used. To use it, give {Wording.ColumnOption(LogRoles.Duration)}.");
        return (stays, _ends.Column);
    }

    private (DateTime Clock, TimeSpan? Offset) StartOf(int row) => _starts.Read(row, _order) is ({ } date, var time, var offset)
        ? (date + time, offset)
        : throw _starts.Column.Refuse(row, "has no date, so the log's days cannot be counted. Write it like 2024-03-31 17:05, or add a column \"date\".");

    // An end with no date is the next time that the clock shows it.
    private double StayOf(int row, (DateTime Clock, TimeSpan? Offset) start)
    {
        var (date, time, offset) = _ends!.Read(row, _order);
        var day = date ?? start.Clock.Date.AddDays(time < start.Clock.TimeOfDay ? 1 : 0);
        return (day + time - start.Clock - (offset - start.Offset ?? TimeSpan.Zero)).TotalMinutes;
    }
}
