using CsCheck;
using static EvCharging.Grid.Tests.Grids;

namespace EvCharging.Grid.Tests;

public sealed class HostingTests
{
    [Theory]
    [InlineData(0.97)]
    [InlineData(0.9)]
    [InlineData(0.7)]
    public void A_voltage_limit_gives_the_closed_form_less_the_peak_load(double least)
    {
        var check = new GridCheck(TwoBuses(200), new() { Profile = new() { Load = Hours(0.5, (19, 1)) } }, new() { MinVoltage = least });
        var (square, impedance) = (least * least, (R * R) + (X * X));
        var most = 1000 * (Math.Sqrt(Math.Pow(R * square, 2) + (impedance * square * (1 - square))) - (R * square)) / impedance;
        var hosting = check.HostingCapacity("e");

        Assert.InRange(hosting.Power!.Value.Kilowatts, most - 200.0101, most - 199.9999);
        Assert.Equal((ViolationKind.LowVoltage, 19), (hosting.LimitedBy!.Kind, hosting.LimitedBy.Hour));
    }

    [Fact]
    public void Without_limits_a_bus_hosts_up_to_collapse_and_a_substation_anything()
    {
        var check = new GridCheck(TwoBuses(0));

        Assert.InRange(check.HostingCapacity("e").Power!.Value.Kilowatts, 6249.9, 6250);
        Assert.Equal(ViolationKind.NotConverged, check.HostingCapacity("e").LimitedBy!.Kind);
        Assert.True(check.HostingCapacity("s") is { Bus: "s", Power: null, LimitedBy: null });
    }

    [Theory]
    [InlineData(5000, ViolationKind.LowVoltage)]
    [InlineData(7000, ViolationKind.NotConverged)]
    public void A_grid_that_already_fails_hosts_nothing(double load, ViolationKind kind)
    {
        var hosting = new GridCheck(TwoBuses(load), new(), new() { MinVoltage = 0.9 }).HostingCapacity("s");

        Assert.Equal((0, kind), (hosting.Power?.Kilowatts, hosting.LimitedBy?.Kind));
    }

    [Fact]
    public void The_capacity_passes_every_hour_and_one_step_more_does_not() => Gen.Int.ForCases(80, seed =>
    {
        var check = DayTests.RandomCheck(new(seed));
        StationLoad[] stations = [new() { Bus = "5" }];
        var isSound = check.Solve(stations).IsWithinLimits;
        foreach (var hosting in check.HostingCapacities(check.Grid.Buses.Select(bus => bus.Id), stations, null, CancellationToken.None))
        {
            var kilowatts = hosting.Power!.Value.Kilowatts;
            Assert.Equal(isSound, check.Solve([.. stations, Station(hosting.Bus, kilowatts)]).IsWithinLimits);
            Assert.False(check.Solve([.. stations, Station(hosting.Bus, kilowatts + 0.01)]).IsWithinLimits);
        }
    });

    [Fact]
    public void The_search_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => new GridCheck(TwoBuses(0)).HostingCapacities(["e"], [], null, new(canceled: true)));
}
