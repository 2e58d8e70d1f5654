namespace EvCharging.Reports;

/// <summary>A corridor as a strip to scale, and beneath it a bar for each gap against the limit. Widths are percentages, so text keeps its size on a phone.</summary>
internal sealed class CorridorStrip(CorridorDocument plan)
{
    private const int MostBars = 40;
    private const int MostTicks = 8;
    private const int BarPixels = 36;
    private const double NamePercent = 5.5;

    // The bars call each site what the strip calls it.
    private readonly ILookup<string, string?> _names = plan.Stations.Select(station => (station.Id, station.Name))
        .Concat(plan.Map.Corridor?.Select(site => (site.Id, site.Name)) ?? [])
        .ToLookup(site => site.Id, site => site.Name);

    private bool HasPlan => plan.LongestGapKm is not null;

    public static Markup Of(CorridorDocument plan) => new CorridorStrip(plan).Draw();

    private Markup Draw()
    {
        var (marks, legend) = (new StationMarks(plan.Stations, "km of road") { IsPlain = true }, new MapLegend());
        marks.AddTo(legend);
        var (strip, limit) = (Strip(marks, legend), Rounded.Km(plan.MaxGapKm));
        foreach (var isTooLong in plan.Stretches.Select(IsTooLong).Distinct().Order())
        {
            var label = !isTooLong ? $"Gap within {limit}" : HasPlan ? $"Gap over {limit}" : $"No site for over {limit}";
            legend.Add("Gaps", new Markup().Add($"<line class=\"{StyleOf(isTooLong)}\" x1=\"-14\" x2=\"14\"/>"), label);
        }

        var caption = (HasPlan ? "The corridor to scale, and each gap between stations against the limit." : "There is no plan. The corridor is drawn to scale, with any stretches that no choice of sites can bring within the limit.")
            + (plan.Stretches.Count > MostBars ? $" The bars are those of the {MostBars} longest." : "");
        return new Markup().Add($"<figure class=\"map map-corridor\"><div class=\"map-frame\">{strip}{Bars(limit)}</div>{legend.ToMarkup()}<figcaption>{caption}</figcaption></figure>");
    }

    private Markup Strip(StationMarks marks, MapLegend legend)
    {
        var svg = new Markup().Add($"<svg class=\"map-strip\" role=\"img\" aria-label=\"The corridor of {Rounded.Km(plan.LengthKm)}\"><line class=\"map-road\" x2=\"100%\"/>");
        foreach (var stretch in plan.Stretches)
            svg.Add($"<g data-titled=\"\"><title>{NameOf(stretch)}\nLength: {Rounded.Km(stretch.Km)}</title><line class=\"{StyleOf(IsTooLong(stretch))}\" x1=\"{At(stretch.FromKm):0.###}%\" x2=\"{At(stretch.ToKm):0.###}%\"/></g>");

        var step = plan.LengthKm > 0 ? MapGrades.RoundDown(plan.LengthKm / 2.5) : 1;
        for (var tick = 0; tick < MostTicks && tick * step <= plan.LengthKm; tick++)
            svg.Add($"<svg class=\"map-tick\" x=\"{At(tick * step):0.###}%\"><path d=\"M0 24v6\"/><text y=\"44\">{Rounded.Number(tick * step)}{(tick == 0 ? " km" : "")}</text></svg>");
        svg.Add($"<line class=\"map-axis\" x2=\"100%\" y1=\"24\" y2=\"24\"/>");

        var chosen = plan.Stations.Select(station => station.Id).ToHashSet();
        var others = plan.Map.Corridor?.Places.Where(place => !chosen.Contains(place.Site.Id)).OrderBy(place => place.Position).ToList() ?? [];
        var named = double.NegativeInfinity;
        foreach (var place in others)
        {
            svg.Add($"<svg data-titled=\"\" x=\"{At(place.Position.Kilometers):0.###}%\"><title>Site {Words.Printable(place.Site.Id)}\nPosition: km {Rounded.Number(place.Position.Kilometers)}\nCost: {Rounded.Number(place.Site.Cost)}</title>");
            svg.Add($"<circle class=\"map-site\" cy=\"14\" r=\"3.5\"/>{(HasPlan ? null : Name(place.Site.Name ?? place.Site.Id, place.Position.Kilometers))}</svg>");
        }

        if (others.Count > 0)
            legend.Add("Stations", new Markup().Add($"<circle class=\"map-site\" r=\"3.5\"/>"), HasPlan ? "Site not chosen" : "Candidate site");
        foreach (var (index, station) in plan.Stations.Index().Where(mark => mark.Item.PositionKm is not null))
            svg.Add($"<svg data-station=\"{index}\" x=\"{At(station.PositionKm!.Value):0.###}%\"><g>{marks.Of(index)}</g>{Name(station.Name ?? station.Id, station.PositionKm.Value)}</svg>");
        return svg.Add($"</svg>");

        // A name is left out where it would run into the last one on a phone.
        Markup? Name(string name, double km)
        {
            if (At(km) - named < NamePercent)
                return null;

            named = At(km);
            return new Markup().Add($"<text class=\"map-slanted\" transform=\"translate(2 -13) rotate(-60)\">{MapText.Short(name)}</text>");
        }
    }

    private Markup? Bars(string limit)
    {
        var shown = plan.Stretches.OrderByDescending(stretch => stretch.Km).Take(MostBars).OrderBy(stretch => stretch.FromKm).ToList();
        if (shown.Count == 0)
            return null;

        var longest = Math.Max(plan.MaxGapKm, shown.Max(stretch => stretch.Km));
        var limitAt = 100 * plan.MaxGapKm / longest;
        var svg = new Markup().Add($"<svg class=\"map-gaps\" height=\"{(BarPixels * shown.Count) + 24}\"><text class=\"map-limit\" x=\"{limitAt:0.###}%\" y=\"12\" text-anchor=\"{(limitAt > 50 ? "end" : "start")}\">Limit: {limit}</text>");
        svg.Add($"<line class=\"map-limit\" x1=\"{limitAt:0.###}%\" x2=\"{limitAt:0.###}%\" y1=\"17\" y2=\"100%\"/>");
        foreach (var (row, stretch) in shown.Index())
        {
            svg.Add($"<g transform=\"translate(0 {(BarPixels * row) + 34})\"><text><tspan class=\"map-figure\">{Rounded.Km(stretch.Km)}</tspan> {NameOf(stretch)}</text>");
            svg.Add($"<line class=\"{StyleOf(IsTooLong(stretch))}\" y1=\"10\" y2=\"10\" x2=\"{100 * stretch.Km / longest:0.###}%\"/></g>");
        }

        return svg.Add($"</svg>");
    }

    private string NameOf(StretchRecord stretch) => Words.Printable($"{NameOf(stretch.From) ?? "Start"} → {NameOf(stretch.To) ?? "End"}");

    private string? NameOf(string? id) => id is null ? null : MapText.Short(_names[id].FirstOrDefault(name => name is not null) ?? id);

    private static bool IsTooLong(StretchRecord stretch) => stretch.SitesNeeded > 0;

    private static string StyleOf(bool isTooLong) => isTooLong ? "map-gap map-long" : "map-gap";

    private double At(double km) => plan.LengthKm > 0 ? 100 * km / plan.LengthKm : 0;
}
