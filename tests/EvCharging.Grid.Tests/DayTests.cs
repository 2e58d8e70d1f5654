using CsCheck;
using EvCharging.References;
using static EvCharging.Grid.Tests.Grids;

namespace EvCharging.Grid.Tests;

public sealed class DayTests
{
    private static readonly DayProfile Evening = new() { Load = Hours(0.5, (19, 1)), Home = Hours(0, (19, 3), (20, 1)), Fast = Hours(0, (8, 1), (19, 1)) };
    private static readonly ChargingFleet Fleet = new() { Vehicles = 400, Penetration = 0.25, FastShare = 0.2, DailyEnergy = Energy.FromKilowattHours(10) };

    [Fact]
    public void A_bus_draws_its_grown_load_its_homes_charging_and_its_stations_share()
    {
        var grid = new PowerGrid(1000, [Source with { LoadKilowatts = 300 }, End with { LoadKilowatts = 100, LoadKilovars = 50 }], [Line]);
        var demand = new GridDemand { Profile = Evening, Growth = 0.1, Years = 2, PowerFactor = 0.8, Fleet = Fleet with { FastDailyEnergy = Energy.FromKilowattHours(20) } };
        var flows = new GridCheck(grid, demand, new()).Solve([new() { Bus = "e", Weight = 3 }, new() { Bus = "s" }, Station("e", 7), Station("e", 40) with { Hour = 8 }]).Flows;

        // 80 vehicles take 800 kWh at home, a quarter of it at this bus, and 20 take 400 kWh at the stations.
        var charging = (800 * 0.75 * 0.25) + (400 * 0.5 * 0.75) + 7;
        Assert.Equal(EndVoltage(121 + charging, 60.5 + (0.75 * charging)), flows[19].Buses[1].Voltage, 1e-10);
        Assert.Equal(60.5 + 150 + 47, flows[8].Buses[1].LoadKilowatts, 1e-9);
        Assert.Equal((484 * 12.5) + 800 + 400 + (7 * 24) + 40, flows.Sum(flow => flow.Buses.Sum(bus => bus.LoadKilowatts)), 1e-8);
    }

    [Fact]
    public void Homes_place_the_home_charging_where_they_are_given()
    {
        var grid = new PowerGrid(1000, [Source with { LoadKilowatts = 300 }, End with { Homes = 12 }], [Line]);

        Assert.Equal(200, new GridCheck(grid, new() { Profile = Evening, Fleet = Fleet }, new()).Solve([]).Flows[20].Buses[1].LoadKilowatts, 1e-9);
    }

    [Fact]
    public void Each_violation_has_its_place_hour_value_and_limit()
    {
        var limits = new GridLimits { MinVoltage = 0.98, LineAmperes = 40, SubstationKilovoltAmperes = 900 };
        var result = new GridCheck(TwoBuses(1000), new() { Profile = Evening }, limits).Solve([]);

        Assert.Equal(
            [
                "branch line carries 59.6 A at 19:00, above the limit of 40 A",
                "the substation at bus s carries 1,032.9 kVA at 19:00, above the limit of 900 kVA",
                "the voltage at bus e is 0.9682 pu at 19:00, below the limit of 0.98 pu",
            ],
            result.Violations.Select(violation => violation.ToString()));
        Assert.Equal(1000 / EndVoltage(1000), result.Violations[1].Value!.Value, 1e-6);
    }

    [Fact]
    public void A_light_hour_can_fail_by_high_voltage_which_more_load_may_cure()
    {
        var grid = TwoBuses(End with { LoadKilowatts = 1000, GenerationKilowatts = 1000, MaxVoltage = 1.02 }, Line);
        var check = new GridCheck(grid, new() { Profile = new() { Load = Hours(1, (3, 0.1)) } }, new());
        var violation = check.FindViolation([])!;

        Assert.Equal((ViolationKind.HighVoltage, "e", 3), (violation.Kind, violation.Bus, violation.Hour));
        Assert.False(check.PersistsWithMoreLoad(violation.Kind));
        Assert.Null(check.FindViolation([Station("e", 500)]));
    }

    [Fact]
    public void The_quick_check_agrees_with_all_24_hours() => Gen.Int.ForCases(300, seed =>
    {
        var random = new Random(seed);
        var check = RandomCheck(random);
        StationLoad[] stations = [new() { Bus = "5" }, Station("9", random.Next(1500)) with { Hour = random.Next(3) == 0 ? random.Next(24) : null }];
        var (violation, all) = (check.FindViolation(stations), check.Solve(stations));

        Assert.Equal(all.IsWithinLimits, violation is null);
        if (violation is not null)
            Assert.Contains(violation, all.Violations);
        if (violation is not null && check.PersistsWithMoreLoad(violation.Kind))
            Assert.NotNull(check.FindViolation([.. stations, Station("3", random.Next(2000))]));
    });

    [Fact]
    public void Threads_that_share_a_check_get_the_answers_of_a_fresh_one()
    {
        GridCheck Fresh() => new(Feeders.WithEverything(30, seed: 2), new(), new() { SubstationKilovoltAmperes = 1 });
        var (shared, sets) = (Fresh(), Enumerable.Range(1, 200).Select(size => new[] { Station(Feeders.IdOf(size % 30), Math.Pow(1.08, size)) }).ToArray());

        Assert.Equal(sets.Select(set => Fresh().FindViolation(set)), sets.AsParallel().AsOrdered().Select(shared.FindViolation));
    }

    [Fact]
    public void Charging_that_has_no_hours_or_no_power_is_refused()
    {
        Assert.Contains("home charging", Assert.Throws<InputException>(() => new GridCheck(TwoBuses(1), new() { Fleet = Fleet }, new())).Message);
        Assert.Contains("has no power", Assert.Throws<InputException>(() => TwoBuses(1).Snapshot(new StationLoad { Bus = "e" })).Message);
        Assert.Contains("needs the kV", Assert.Throws<InputException>(() => new GridCheck(TwoBuses(End with { BaseKilovolts = null }, Line), new(), new() { LineAmperes = 1 })).Message);
    }

    internal static GridCheck RandomCheck(Random random)
    {
        double[] Shape() => [.. Enumerable.Range(0, 24).Select(_ => random.NextDouble())];
        return new(
            random.Next(2) == 0 ? Feeders.Generate(12, 0, random.Next()) : Feeders.WithEverything(12, random.Next()),
            new() { Profile = new() { Load = Shape(), Home = Shape(), Fast = Shape() }, Fleet = Fleet with { Vehicles = 4000 } },
            new() { MinVoltage = 0.9 + (0.07 * random.NextDouble()), MaxVoltage = 1 + (0.03 * random.NextDouble()), LineAmperes = random.Next(200, 700), SubstationKilovoltAmperes = random.Next(5000, 12_000) });
    }
}
