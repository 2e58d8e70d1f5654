using System.Numerics;
using CsCheck;
using EvCharging.References;
using static EvCharging.Grid.Tests.Grids;

namespace EvCharging.Grid.Tests;

public sealed class PowerFlowTests
{
    [Fact]
    public void One_line_has_the_voltage_current_and_loss_of_its_closed_form() => Gen.Select(Gen.Int[-2000, 3000], Gen.Int[-1000, 1500]).ForCases(200, load =>
    {
        var (flow, voltage) = (TwoBuses(load.Item1, load.Item2).Snapshot(), EndVoltage(load.Item1, load.Item2));
        var current = double.Hypot(load.Item1, load.Item2) / 1000 / voltage;

        Assert.Equal(voltage, flow.Buses[1].Voltage, 1e-10);
        Assert.Equal(1000 * current * current * R, flow.LossKilowatts!.Value, 1e-6);
        Assert.Equal(current * 1000 / (Math.Sqrt(3) * 10), flow.Branches[0].Amperes!.Value, 1e-6);
    });

    [Theory]
    [InlineData(0.95, 0)]
    [InlineData(1.05, 30)]
    [InlineData(1, 150)]
    public void A_transformer_divides_the_voltage_by_its_tap_and_delays_it_by_its_shift(double tap, double shift)
    {
        var (end, line) = (End with { LoadKilowatts = 800 }, Line with { Tap = tap });
        var shifted = TwoBuses(end, line with { ShiftDegrees = shift }).Snapshot().Buses[1];

        Assert.Equal(EndVoltage(800, source: 1 / tap), shifted.Voltage, 1e-10);
        Assert.Equal(TwoBuses(end, line).Snapshot().Buses[1].AngleDegrees - shift, shifted.AngleDegrees, 1e-8);
    }

    [Fact]
    public void A_shunt_and_line_charging_make_a_voltage_divider()
    {
        var flow = TwoBuses(End with { ShuntKilowatts = 200, ShuntKilovars = 500 }, Line with { Charging = 0.4 }).Snapshot();

        Assert.Equal((1 / (1 + (new Complex(R, X) * new Complex(0.2, 0.5 + 0.2)))).Magnitude, flow.Buses[1].Voltage, 1e-10);
    }

    [Fact]
    public void A_generator_on_a_lossless_line_leads_by_the_power_angle()
    {
        var flow = TwoBuses(End with { Kind = BusKind.Generator, Voltage = 1.02, GenerationKilowatts = 5000 }, Line with { Resistance = 0 }).Snapshot();

        Assert.Equal(double.RadiansToDegrees(Math.Asin(5 * X / 1.02)), flow.Buses[1].AngleDegrees, 1e-8);
        Assert.Equal(-5000, flow.SubstationKilowatts!.Value, 1e-6);
    }

    [Fact]
    public void A_generator_at_its_reactive_limit_lets_its_voltage_go_only_if_asked()
    {
        var grid = TwoBuses(End with { Kind = BusKind.Generator, LoadKilowatts = 1000, LoadKilovars = 400, MaxKilovars = 100 }, Line);
        var limited = new GridCheck(grid, new(), new() { EnforceReactiveLimits = true }).Solve([]).Flows[0].Buses[1];

        Assert.Equal(1, grid.Snapshot().Buses[1].Voltage, 1e-12);
        Assert.Equal(EndVoltage(1000, 300), limited.Voltage, 1e-10);
        Assert.Equal(100, limited.SupplyKilovars, 1e-6);
    }

    [Fact]
    public void Meshed_grids_with_every_kind_of_element_agree_with_the_dense_solver() => Gen.Select(Gen.Int[2, 45], Gen.Int).ForCases(150, size =>
    {
        var grid = Feeders.WithEverything(size.Item1, size.Item2);
        var flow = grid.Snapshot();
        var shunts = flow.Buses.Zip(grid.Buses, (state, bus) => bus.ShuntKilowatts * state.Voltage * state.Voltage).Sum();

        AssertVoltages(DensePowerFlow.Solve(grid), flow);
        Assert.Equal(flow.Buses.Sum(bus => bus.SupplyKilowatts - bus.LoadKilowatts) - shunts, flow.LossKilowatts!.Value, 1e-4);
        Assert.InRange(flow.Iterations, 1, 8);
    });

    [Fact]
    public void A_feeder_of_ten_thousand_buses_agrees_with_the_sweep()
    {
        var (grid, station) = (Feeders.Generate(10_000, 0, seed: 1), Station("9000", 600));

        Assert.True(grid.IsRadial && new GridCheck(grid).PersistsWithMoreLoad(ViolationKind.LowVoltage));
        AssertVoltages(PlainSweep.Solve(grid, [station]), grid.Snapshot(station));
    }

    [Fact]
    public void Two_substations_share_a_load_as_parallel_lines_do()
    {
        var end = End with { LoadKilowatts = 2000 };
        var twoSources = new PowerGrid(1000, [Source, end, Source with { Id = "t" }], [Line, Line with { Id = "other", From = "t" }]);
        var twoLines = new PowerGrid(1000, [Source, end], [Line, Line with { Id = "other" }]);

        Assert.All([twoSources, twoLines], grid => Assert.Equal(EndVoltage(1000), grid.Snapshot().Buses[1].Voltage, 1e-10));
        Assert.All([twoSources, twoLines], grid => Assert.False(grid.IsRadial));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6e-11)]
    public void A_branch_with_next_to_no_impedance_is_a_closed_switch(double resistance)
    {
        var closed = new GridBranch { Id = "switch", From = "e", To = "f", Resistance = resistance };
        var flow = new PowerGrid(1000, [Source, End, End with { Id = "f", LoadKilowatts = 900 }], [Line, closed]).Snapshot();

        Assert.Equal(EndVoltage(900), flow.Buses[2].Voltage, 1e-7);
        Assert.Equal(900, flow.Branches[1].Kilowatts, 1e-3);
    }

    [Fact]
    public void What_is_out_of_service_is_left_out_and_takes_no_station()
    {
        var dead = End with { Id = "dead", InService = false, LoadKilowatts = 9000 };
        var grid = new PowerGrid(1000, [Source, dead, End], [Line, Line with { Id = "open", InService = false }, Line with { Id = "spur", To = "dead" }]);
        var flow = grid.Snapshot(Station("e", 500));

        Assert.Equal((true, 2, 1), (grid.IsRadial, flow.Buses.Count, flow.Branches.Count));
        Assert.Equal(EndVoltage(500), flow.Lowest!.Voltage, 1e-10);
        Assert.Contains("\"dead\" is isolated", Assert.Throws<InputException>(() => grid.Snapshot(Station("dead", 1))).Message);
        Assert.Contains("no bus \"x\"", Assert.Throws<InputException>(() => grid.Snapshot(Station("x", 1))).Message);
    }

    // The line can deliver at most 1 / (2 (R + |Z|)) per unit, which is 6,250 kW.
    [Theory]
    [InlineData(6249, true)]
    [InlineData(6251, false)]
    [InlineData(1e300, false)]
    public void Past_the_point_of_collapse_nothing_converges_and_nothing_is_safe(double kilowatts, bool converges)
    {
        var check = new GridCheck(TwoBuses(0));
        var result = check.Solve([Station("e", kilowatts)]);

        Assert.Equal((converges, converges, converges), (result.Converged, result.IsWithinLimits, result.Flows[0].LossKilowatts is not null));
        Assert.Equal(converges ? null : ViolationKind.NotConverged, check.FindViolation([Station("e", kilowatts)])?.Kind);
        Assert.Null(check.FindViolation([Station("e", 1)]));
    }

    [Fact]
    public void A_faulty_grid_is_refused_by_name()
    {
        static void Refused(string part, GridBus[] buses, params GridBranch[] branches) =>
            Assert.Contains(part, Assert.Throws<InputException>(() => new PowerGrid(1000, buses, branches)).Message);

        Refused("Bus \"e\" is isolated", [Source, End], Line with { InService = false });
        Refused("unknown bus \"e\"", [Source], Line);
        Refused("no slack bus", [End]);
        Refused("Two buses are called \"s\"", [Source, Source]);
        Refused("Two branches are called \"line\"", [Source, End], Line, Line);
        Refused("to itself", [Source], Line with { To = "s" });
    }

    private static void AssertVoltages(Complex[] expected, PowerFlow flow)
    {
        Assert.Equal(expected.Length, flow.Buses.Count);
        Assert.InRange(expected.Zip(flow.Buses, (voltage, bus) => (voltage - Complex.FromPolarCoordinates(bus.Voltage, double.DegreesToRadians(bus.AngleDegrees))).Magnitude).Max(), 0, 1e-7);
    }
}
