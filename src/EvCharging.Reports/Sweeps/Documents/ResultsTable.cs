namespace EvCharging.Reports;

/// <summary>Writes results.csv: the varied options, the status and the figures, with a row for each scenario.</summary>
internal static class ResultsTable
{
    public const string FileName = "results.csv";

    public static Action<Stream> Of(SweepDocument sweep) => OutputFile.Text(writer =>
    {
        var (table, figures) = (new CsvWriter(writer), SweepFigures.All(sweep));
        var checks = sweep.Scenarios.SelectMany(row => row.Checks.Keys).Distinct().ToArray();

        // An option may be called as a figure is: gap is both.
        string[] results = ["status", .. figures, .. checks, "reason", "error", "folder"];
        foreach (var column in sweep.Varied.Concat(results.Select(name => sweep.Varied.Contains(name) ? $"result.{name}" : name)))
            table.Text(column);
        table.EndRow();

        foreach (var row in sweep.Scenarios)
        {
            foreach (var name in sweep.Varied)
                table.Text(row.Values[name]);
            table.Text(row.Status);
            foreach (var name in figures)
                table.Number(row.Figures.GetValueOrDefault(name) ?? double.NaN);
            foreach (var name in checks)
                table.Plain(!row.Checks.TryGetValue(name, out var holds) ? "" : holds ? "true" : "false");
            table.Text(row.Reason ?? "").Text(row.Error ?? "").Text(row.Folder ?? "").EndRow();
        }
    });
}
