using System.Xml.Linq;
using EvCharging.Planning;

namespace EvCharging.Reports.Tests;

public sealed class CorridorStripTests
{
    [Fact]
    public void Stations_stand_to_scale_and_the_other_sites_are_shown_too()
    {
        var plan = CorridorDocument.From(Highway(90).Solve());

        var map = new DrawnMap(plan);

        Assert.Equal(plan.Stations.Select(station => station.PositionKm!.Value), map.Stations.Select(mark => Math.Round(817.9 * DrawnMap.Share(mark, "x"), 1)));
        Assert.Equal(17 - plan.Stations.Count, map.Classed("map-site").Count());
        Assert.Empty(map.Classed("map-long"));
    }

    [Fact]
    public void Impossible_stretches_run_past_the_limit_in_proportion()
    {
        var bars = new DrawnMap(CorridorDocument.From(Highway(80).Solve())).Classed("map-gaps").Single();

        var limit = DrawnMap.Share(bars.Element("line")!, "x1");
        Assert.Equal([83, 90, 90], bars.Elements("g").Elements("line").Select(bar => Math.Round(80 * DrawnMap.Share(bar, "x2") / limit, 1)));
        Assert.All(bars.Elements("g").Elements("line"), bar => Assert.Equal("map-gap map-long", bar.Attribute("class")!.Value));
    }

    [Fact]
    public void Gaps_call_the_stations_what_the_strip_calls_them()
    {
        var plan = CorridorDocument.From(Highway(90).Solve());

        var bars = new DrawnMap(plan with { Stations = [plan.Stations[0] with { Name = "Tilbury" }, .. plan.Stations.Skip(1)] }).Classed("map-gaps").Single();

        Assert.EndsWith("Start → Tilbury", bars.Element("g")!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_corridor_is_drawn_from_its_file()
    {
        var plan = (CorridorDocument)PlanFile.Read(Path.Combine(Path.GetDirectoryName(Plans.Version1)!, "corridor-v1.json"));

        Assert.Equal(plan.Stations.Count, new DrawnMap(plan).Stations.Length);
    }

    private static CorridorStudy Highway(double maxGapKm) => new() { Corridor = Highway401.Corridor, MaxGap = Distance.FromKilometers(maxGapKm) };
}
