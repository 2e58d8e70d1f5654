using System.Collections;
using EvCharging.Demand;
using EvCharging.Flow;

namespace EvCharging.Planning.Tests;

public sealed class ImmutableResultTests
{
    [Fact]
    public void No_list_of_a_result_can_be_changed_through_a_cast()
    {
        var (city, region) = (DemoCity.Generate(), DemoRegion.Generate());
        var traffic = MultimodalTraffic.FromHourlyRoutes(NguyenDupuis.Roads, [new() { Route = NguyenDupuis.Routes[0].Route, Vehicles = [100, 900] }]);
        object[] results =
        [
            new RoadStudy { Sites = city.Sites, Radius = Distance.FromKilometers(1) }.Frontier([0.1], default),
            new RefuelStudy { Routes = region.Routes, Range = Distance.FromKilometers(200) }.Curve(RefuelGoal.WithStations(1), default),
            new MultimodalStudy { Traffic = traffic, Range = NguyenDupuis.Range }.Curve(new() { Fast = 1 }, default),
            new TripSuccessStudy { Model = TripSuccessModel.For(TripClass.City), Sampling = new() { Samples = 10 } }.Run(),
            TravelPattern.Default,
        ];

        Assert.Empty(
            from result in results
            from property in result.GetType().GetProperties()
            where property.GetValue(result) is IList { IsReadOnly: false, Count: > 0 }
            select $"{result.GetType().Name}.{property.Name}");
    }
}
