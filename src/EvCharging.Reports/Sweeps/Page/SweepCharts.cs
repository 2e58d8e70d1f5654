namespace EvCharging.Reports;

/// <summary>Draws figures against the options that are amounts, and scenario by scenario where none is.</summary>
internal sealed class SweepCharts(SweepDocument sweep)
{
    private const int MostCharts = 4;
    private const int MostAxes = 2;
    private const int MostBars = 20;

    public static string NameOf(ScenarioRecord row) => row.Values.Count == 0 ? $"No. {row.Number}" : string.Join(", ", row.Values.Values.Select(Words.OrNone));

    public IEnumerable<Markup?> Of(IReadOnlyList<string> figures)
    {
        // A seed is a number, but a line through seeds would show a trend that is not there.
        var axes = sweep.Varied.Where(name => name != "seed" && UnitOf(name) is not null)
            .OrderByDescending(name => sweep.Scenarios.DistinctBy(row => row.Values[name]).Count()).Take(MostAxes).ToArray();

        // Where a share is the goal, the share covered only repeats it.
        var answers = figures.Where(figure => figure != "coveredShare" || !(sweep.Varied.Contains("share") || sweep.Options.ContainsKey("share")));
        return axes is []
            ? answers.Take(MostCharts).Select(Bars)
            : answers.SelectMany(figure => axes.Select(option => Lines(figure, option))).Take(MostCharts);
    }

    /// <summary>The unit that all of an option's values share; null unless they are several such amounts.</summary>
    private string? UnitOf(string option) =>
        sweep.Scenarios.Select(row => row.Values[option]).Distinct().Select(value => SweepFigures.QuantityOf(value)?.Unit).ToArray() is [_, _, ..] units
        && units.Distinct().ToArray() is [var unit] ? unit : null;

    private Markup? Bars(string figure) => new BarChart(
        FigureNames.Of(figure),
        [.. sweep.Scenarios.Where(row => row.Figures.GetValueOrDefault(figure) is not null).Select(row => (NameOf(row), row.Figures[figure]!.Value))],
        SweepFigures.IsShare(figure) ? Rounded.Share : Rounded.Number)
    {
        Note = sweep.Varied is [] ? null : $"By {Phrases.Join(sweep.Varied, "and")}.",
        MostBars = MostBars,
    }.ToMarkup();

    private Markup? Lines(string figure, string option)
    {
        var rows = sweep.Scenarios.OrderBy(Across).ToArray();
        var alike = rows.GroupBy(row => string.Join(", ", sweep.Varied.Where(name => name != option).Select(name => $"{name} {Words.OrNone(row.Values[name])}"))).ToArray();
        var (name, areFew) = (FigureNames.Of(figure), alike.Length <= Chart.MostSeries);
        ChartSeries[] series = areFew
            ? [.. alike.Select(line => ChartSeries.Of(line.Key is "" ? name : Blocks.Clipped(line.Key, 80), line, Across, Up))]
            : [ChartSeries.Of(name, rows, Across, Up, SeriesStyle.Marks)];
        return new Chart(
            $"{name} by {option}",
            new(UnitOf(option) is [_, ..] unit ? $"{option}, {unit}" : option) { FromZero = false },
            new(name, SweepFigures.IsShare(figure) ? AxisKind.Share : figure is KeyFigures.NewStations or "chargers" ? AxisKind.Count : AxisKind.Amount) { FromZero = figure != "minVoltage" },
            series)
        {
            Note = !areFew ? "Each mark is a scenario. Their spread comes from the other options."
                : Coincide() ? "Lines with the same values lie on top of each other."
                : null,
        }.ToMarkup();

        bool Coincide() => alike.Where(line => line.Any(row => Up(row) is not null)).CountBy(line => string.Join(' ', line.Select(Up))).Any(same => same.Value > 1);

        double? Across(ScenarioRecord row) => SweepFigures.QuantityOf(row.Values[option])?.Amount;

        double? Up(ScenarioRecord row) => row.Figures.GetValueOrDefault(figure);
    }
}
