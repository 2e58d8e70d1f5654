using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>A sweep as people read it.</summary>
internal static class SweepSummary
{
    private const int MostRows = 40;
    private const int MostFigures = 5;

    public static string Progress(ScenarioRecord row, int count) =>
        $"scenario {Words.Amount(row.Number)} of {Words.Amount(count)}{string.Concat(row.Values.Select(value => $", {value.Key} {Words.OrNone(value.Value)}"))}: {row.Status}"
        + (row.Error is { } error ? $". {error.Split('\n')[0].TrimEnd()}" : "");

    public static IEnumerable<string> Lines(SweepDocument sweep, TimeSpan elapsed)
    {
        (int Count, string Word)[] counts = [(sweep.Ran, "run"), (sweep.Reused, "reused"), (sweep.Failed, "failed"), (sweep.Pending, "still to run")];
        var tally = counts.Where((part, index) => index < 2 || part.Count > 0).Select(part => $"{Words.Amount(part.Count)} {part.Word}");
        yield return $"{Words.Count(sweep.Scenarios.Count, "scenario")} of {sweep.ScenarioCommand}: {Phrases.Join(tally, "and")}, in {Words.Seconds(elapsed.TotalSeconds)}.";
        if (sweep.Plans > 1)
        {
            string[] always = [.. sweep.Sites.Where(site => site.Plans == sweep.Plans).Select(site => site.Id)];
            yield return $"Chosen in {Words.All(sweep.Plans, "plan")}: {Words.Amount(always.Length)} of {Words.Count(sweep.Sites.Count, "site")}"
                + (always.Length > 0 ? $" ({Phrases.Some(always)})." : ".");
        }

        yield return "";
        foreach (var line in Table(sweep).Lines)
            yield return line;
        if (sweep.Scenarios.Count > MostRows)
            yield return $"… and {Words.Amount(sweep.Scenarios.Count - MostRows)} more in results.csv.";
        if (sweep.Attribution is { } credit)
            yield return $"Data {credit}";
    }

    private static string Figure(string name, double value) =>
        name == "gap" ? Words.Gap(value)
        : SweepFigures.IsShare(name) ? Words.Share(value)
        : Words.Amount(value);

    private static TextTable<ScenarioRecord> Table(SweepDocument sweep)
    {
        var table = new TextTable<ScenarioRecord>([.. sweep.Scenarios.Take(MostRows)]).Right("No.", row => Words.Amount(row.Number));
        foreach (var name in sweep.Varied)
            table.Left(name, row => Words.OrNone(row.Values[name]));
        table.Left("status", row => row.Status);
        foreach (var name in SweepFigures.VerdictsOf(sweep))
            table.Left(name, row => SweepFigures.Verdict(row, name));
        foreach (var name in SweepFigures.Leading(sweep).Take(MostFigures))
            table.Right(name, row => row.Figures.GetValueOrDefault(name) is { } figure ? Figure(name, figure) : "");
        return table;
    }
}
