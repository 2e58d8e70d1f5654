namespace EvCharging.Reports;

/// <summary>The report of a sweep: how the figures move across the scenarios, and which sites stay.</summary>
internal sealed class SweepPage(SweepDocument sweep, IReadOnlyList<Receipt?> receipts)
{
    private const int MostFigures = 8;
    private const int MostPlanColumns = 24;

    private readonly string[] _leading = [.. SweepFigures.Leading(sweep).Take(MostFigures)];
    private readonly int _throughout = sweep.Sites.Count(site => site.Plans == sweep.Plans);

    private string Answer => sweep switch
    {
        { Plans: > 1, Sites.Count: > 0 } when _throughout == sweep.Sites.Count => $"{Words.Capital(Words.All(sweep.Plans, "plan"))} choose the same {Words.Count(_throughout, "site")}.",
        { Plans: > 1, Sites.Count: > 0 } => $"Of the {Words.Count(sweep.Sites.Count, "site")} that some plan chooses, "
            + $"{(_throughout == 0 ? "none" : Words.Amount(_throughout))} {(_throughout > 1 ? "are" : "is")} chosen in {Words.All(sweep.Plans, "plan")}.",
        _ when _leading is [var name, ..] && RangeOf(name) is { } range => $"Across {Words.Count(sweep.Scenarios.Count, "scenario")}, {FigureNames.Of(name).ToLowerInvariant()} is {range}.",
        _ => $"The study has {Words.Count(sweep.Scenarios.Count, "scenario")}: {Statuses}.",
    };

    private string Statuses => Phrases.Join(sweep.Scenarios.CountBy(row => row.Status).Select(status => $"{Words.Amount(status.Value)} {status.Key}"), "and");

    private string Others => (sweep.Sites.Count - _throughout) switch
    {
        0 => "No site depends on the scenario.",
        _ when _throughout == 0 => "Every site depends on the scenario.",
        1 => "One more depends on the scenario.",
        var count => $"Another {Words.Amount(count)} depend on the scenario.",
    };

    public string ToHtml()
    {
        var missing = sweep.Scenarios.Count(row => row.Folder is null);
        var page = new HtmlPage($"Scenarios of {sweep.ScenarioCommand}", Answer)
        {
            Explanation = missing == 0 ? null : $"The comparison is not complete: it lacks {Words.Count(missing, "scenario")}, failed or not yet run.",
            Figures = [.. Headlines()],
            Warnings = sweep.Warnings,
            Credits =
            [
                .. sweep.Attribution is { } credit ? [$"Data {credit}"] : (string[])[],
                $"Made by EvCharging {sweep.ProductVersion}, sweep. Figures are rounded here, and {ResultsTable.FileName} holds them in full.",
            ],
        };
        return page
            .Section("Charts", new SweepCharts(sweep).Of(_leading))
            .Section("Sites", SiteTable())
            .Section("Scenarios", ScenarioTable())
            .Section("Study", Blocks.Titled("Options of every scenario", Blocks.Terms(sweep.Options.Select(option => (option.Key, option.Value)))))
            .ToHtml();
    }

    private IEnumerable<KeyFigure> Headlines()
    {
        yield return new("Scenarios", Words.Amount(sweep.Scenarios.Count), $"{Statuses}.");
        if (sweep.Plans > 1)
            yield return new("Chosen throughout", Words.Count(_throughout, "site"), Others);
        foreach (var name in _leading.Take(2))
            yield return new(FigureNames.Of(name), RangeOf(name)!);
    }

    private string? RangeOf(string name)
    {
        var values = sweep.Scenarios.Select(row => row.Figures.GetValueOrDefault(name)).OfType<double>().ToArray();
        var format = SweepFigures.IsShare(name) ? Rounded.Share : (Func<double, string>)Rounded.Large;
        return values is [] ? null : string.Join(" to ", new[] { values.Min(), values.Max() }.Select(format).Distinct());
    }

    private Markup? SiteTable()
    {
        var plans = sweep.Scenarios.Zip(receipts).Where(pair => pair.Second?.Built is not null).Take(MostPlanColumns).ToArray();
        var table = new HtmlTable<SweepSiteRecord>("Which plans choose each site", sweep.Sites)
        {
            Note = "Equally good plans may differ, so a site that comes and goes may have a twin. "
                + (sweep.Varied.Count is 1 or 2 ? $"A plan's heading gives its {Phrases.Join(sweep.Varied, "and")}. " : "")
                + (sweep.Plans > plans.Length ? $"The first {plans.Length} plans have a column. " : "") + "Stations that exist already are left out.",
            MostRows = 500,
            Source = SweepDocument.FileName,
        };
        var names = receipts.SelectMany(receipt => receipt?.Built ?? []).ToLookup(site => (site.Id, site.Kind), site => site.Name);
        table.Text("Name", site => names[(site.Id, site.Kind)].FirstOrDefault()).Text("Site", site => site.Id).Text("Kind", site => site.Kind.ToString().ToLowerInvariant())
            .Number("Chosen in", site => site.Share, share => share == 1 ? "all" : Rounded.Share(share));
        foreach (var (row, receipt) in plans)
        {
            var built = receipt!.Built!.Select(site => (site.Id, site.Kind)).ToHashSet();
            table.Text(sweep.Varied.Count is 1 or 2 ? SweepCharts.NameOf(row) : $"No. {row.Number}", site => built.Contains((site.Id, site.Kind)) ? "●" : "·");
        }

        return table.ToMarkup();
    }

    private Markup? ScenarioTable()
    {
        var table = new HtmlTable<ScenarioRecord>("Every scenario", sweep.Scenarios) { Source = ResultsTable.FileName }.Number("No.", row => row.Number);
        foreach (var name in sweep.Varied)
            table.Text(name, row => Words.OrNone(row.Values[name]));
        table.Text("Status", row => row.Status);
        foreach (var name in SweepFigures.VerdictsOf(sweep))
            table.Text(FigureNames.Of(name), row => SweepFigures.Verdict(row, name));
        foreach (var name in _leading)
        {
            if (SweepFigures.IsShare(name))
                table.Share(FigureNames.Of(name), row => row.Figures.GetValueOrDefault(name));
            else
                table.Number(FigureNames.Of(name), row => row.Figures.GetValueOrDefault(name));
        }

        return table
            .Link("Report", row => receipts[row.Number - 1]?.Files?.Any(file => file.Name == ResultFiles.Report) == true ? ("Open", $"{row.Folder}/{ResultFiles.Report}") : null)
            .Text("Note", row => row.Error ?? row.Reason)
            .ToMarkup();
    }
}
