using EvCharging.Grid;
using EvCharging.Networks;

namespace EvCharging.Planning.Tests.Multimodal;

public sealed class GridSupplyTests
{
    [Theory]
    [InlineData("wireless:east", "e")]
    [InlineData("wireless:west", "e")]
    [InlineData("west", "e")]
    [InlineData("wireless:west wireless:east", "s")]
    [InlineData("wireless:east wireless:west", "e")]
    public void Either_link_gives_a_two_way_lane_its_bus(string names, string bus)
    {
        var result = Study(names.Split(' ').Zip(["e", "s"]).ToDictionary()).Evaluate(["wireless:west"]);

        Assert.Equal(("wireless:east", bus), (result.Sizes![0].Facility.Name, result.Sizes[0].Hosting?.Bus));
    }

    [Theory]
    [InlineData("1", "Write fast:1 or parking:1")]
    [InlineData("fast", "no candidate")]
    [InlineData("fast:3", "no candidate")]
    public void A_bus_for_no_one_facility_is_refused(string name, string cure) =>
        Assert.Contains(cure, Assert.Throws<InputException>(() => Study(new() { [name] = "e" }).Evaluate([])).Message, StringComparison.Ordinal);

    private static MultimodalStudy Study(Dictionary<string, string> buses)
    {
        var east = new RoadLink { Id = "east", From = "1", To = "2", Length = Distance.FromKilometers(10) };
        var roads = new RoadNetworkBuilder().AddLink(east).AddLink(east with { Id = "west", From = "2", To = "1" }).Build();
        var grid = new PowerGrid(
            1000, [new() { Id = "s", Kind = BusKind.Slack }, new() { Id = "e" }], [new() { Id = "line", From = "s", To = "e", Resistance = 0.03, Reactance = 0.04 }]);
        var usual = new MultimodalSizing();
        return new()
        {
            Traffic = MultimodalTraffic.FromHourlyRoutes(roads, [new() { Route = Route.FromLinks(roads, [0]), Vehicles = [100] }]),
            Range = Distance.FromKilometers(15),
            RoundTrip = true,
            Sizing = usual with { Wireless = usual.Wireless with { ChargerPower = Power.FromKilowatts(50) }, Grid = new() { Check = new(grid), Buses = buses } },
        };
    }
}
