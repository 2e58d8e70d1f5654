using System.Text.Json;

namespace EvCharging.Cli.Tests;

/// <summary>The <c>urban</c> command on the user's own charging trips and skims.</summary>
public sealed class UrbanTests : IDisposable
{
    // Three drivers an hour at two chargers of 12 minutes: Erlang C is 9/65, and the mean wait that over 7 an hour.
    private const double Waits = 3 * 60 * (9.0 / 65) / 7;

    private readonly Town _town = Errands.Create();

    public void Dispose() => _town.Dispose();

    [Theory]
    [InlineData("auto", "optimal")]
    [InlineData("compact", "optimal")]
    [InlineData("annealing", "feasible")]
    public void Every_method_finds_the_plan_and_claims_only_what_it_proves(string method, string locationStatus)
    {
        var run = _town.Urban($"--method {method} --json").Succeeds();

        Assert.Equal(["b"], run.StationIds);
        Assert.Equal(("feasible", locationStatus), (run.Text("status"), run.Text("locationStatus")));
        Assert.Equal(38, run.Number("locationObjective"), 1e-6);
        Assert.Equal(38 + 20 + Waits, run.Number("objective"), 1e-6);
        Assert.Equal(method == "annealing", run.Json.GetProperty("bound").ValueKind == JsonValueKind.Null);
    }

    [Fact]
    public void The_costs_are_split_and_the_day_is_replayed()
    {
        var run = _town.Urban("--json").Succeeds();
        var (day, replay, station) = (run.Json.GetProperty("dailyCosts"), run.Json.GetProperty("replay"), run.Json.GetProperty("stations")[0]);

        Assert.Equal([2, 20, 0, 36, Waits], day.EnumerateObject().Select(part => part.Value.GetDouble()), (one, other) => Math.Abs(one - other) < 1e-6);
        Assert.Equal((7300, 73_000, 80_300), (run.Number("cost"), run.Number("chargerCost"), run.Number("infrastructureCost")));
        Assert.Equal(12 + (Waits / 3), run.Number("meanDelayMinutes"), 1e-6);
        Assert.Equal(1 - (run.Number("bound") / run.Number("objective")), run.Number("gap"), 1e-9);
        Assert.Equal((2, 3, 100), (station.GetProperty("chargers").GetInt32(), station.GetProperty("load").GetDouble(), station.GetProperty("peakKw").GetDouble()));
        Assert.Equal(4, replay.GetProperty("meanWaitMinutes").GetDouble(), 1e-6);
        Assert.Equal(12, replay.GetProperty("p95WaitMinutes").GetDouble(), 1e-6);
        Assert.Equal(30, station.GetProperty("kwByHour")[8].GetDouble(), 1e-6);
    }

    [Fact]
    public void A_trip_with_no_possible_stop_is_counted_and_listed()
    {
        var run = _town.Urban("--json").Succeeds();

        Assert.Equal((4, 1), (run.Number("chargingTrips"), run.Number("unservedTrips")));
        Assert.Equal("flat", Assert.Single(run.Json.GetProperty("unserved").EnumerateArray()).GetProperty("name").GetString());
        Assert.Contains("1 trip with no possible stop, left out: flat", _town.Urban("").Succeeds().Output);
    }

    [Theory]
    [InlineData("--forbid b", "a", 46)]
    [InlineData("--require c", "c", 56)]
    [InlineData("--at-least ends=1", "a", 46)]
    [InlineData("--existing ~/built.csv", "old", 36)]
    [InlineData("--evaluate ~/given.csv", "a c", 66)]
    [InlineData("--lifetime 365", "b", 56)]
    [InlineData("--value-of-time 30", "b", 20)]
    [InlineData("--loss-factor 1.5", "b", 56)]
    [InlineData("--power 150kW", "b", 14)]
    [InlineData("--min-charge 18%", "a", 46)]
    [InlineData("--max-charge 32%", "c", 56)]
    [InlineData("--sites ~/plain.csv --station-cost 3650", "b", 37)]
    public void Rules_and_prices_change_the_plan(string options, string stations, double location)
    {
        _town.Write("built.csv", "id,zone\nold,C\n");
        _town.Write("given.csv", "id\na\nc\n");
        _town.Write("plain.csv", "id,zone\nb,B\n");

        var run = _town.Urban($"{options} --json").Succeeds();

        Assert.Equal(stations.Split(' '), run.StationIds);
        Assert.Equal(location, run.Number("locationObjective"), 1e-6);
    }

    [Theory]
    [InlineData("id,longitude,latitude\nold,-83,42\n")]
    [InlineData("id,longitude,latitude\nb,-83,42\n")]
    [InlineData("id,zone,longitude,latitude\nb,,-83,42\n")]
    public void A_built_station_with_coordinates_and_no_zone_is_not_taken_for_the_site_with_its_id(string built)
    {
        _town.Write("built.csv", built);

        _town.Urban("--existing ~/built.csv").IsRefused("built.csv, row 2", "no zone");
    }

    [Fact]
    public void A_built_station_on_the_coordinates_of_its_site_needs_no_zone_and_its_chargers_are_priced_as_new()
    {
        _town.Write("mapped.csv", "id,zone,cost,longitude,latitude\nb,B,7300,-83.000012,42\n");
        _town.Write("built.csv", "id,longitude,latitude\nb,-83,42\n");

        var run = _town.Urban("--sites ~/mapped.csv --existing ~/built.csv --json").Succeeds();

        Assert.Equal((0, 73_000), (run.Number("cost"), run.Number("chargerCost")));
        Assert.Contains("priced as new", run.Error);
    }

    [Theory]
    [InlineData("given.csv", "id,chargers\nb,7\n", "--evaluate ~/given.csv", "chargers")]
    [InlineData("zone-sites.csv", "id,zone,cost,ports\nb,B,1,7\n", "", "ports")]
    [InlineData("charging.csv", "origin,destination,departure,initial_soc,desired_soc,battery_kwh\nA,C,8:00,0.2,0.3,40\n", "", "battery_kwh")]
    public void A_column_that_the_result_contradicts_is_named(string file, string text, string options, string column)
    {
        _town.Write(file, text);

        Assert.Contains($"The column \"{column}\" is not used", _town.Urban(options).Succeeds().Error);
    }

    [Fact]
    public void Given_trips_that_need_no_charge_are_counted()
    {
        Assert.DoesNotContain("without a stop", _town.Urban("").Succeeds().Error);

        // The trip takes 10% of the battery.
        _town.Write("charging.csv", "origin,destination,departure,initial_soc,desired_soc\nA,C,8:00,0.41,0.3\nA,C,8:00,0.39,0.3\n");

        Assert.Contains("1 of the 2 given trips would keep their desired charge without a stop", _town.Urban("").Succeeds().Error);
    }

    [Fact]
    public void A_detour_just_below_zero_is_shown_as_none()
    {
        _town.Write("skims.csv", _town.Read("skims.csv").Replace("A,C,20,20", "A,C,20,20.01", StringComparison.Ordinal));
        _town.Write("charging.csv", "origin,destination,departure,initial_soc,desired_soc\nA,C,8:00,0.2,0.3\n");

        var summary = _town.Urban("").Succeeds().Output;

        Assert.Contains(" 0 min of detour", summary);
        Assert.Contains("1 needs a charge", summary);
    }

    [Fact]
    public void The_last_pass_and_the_enumeration_close_a_station_that_is_not_worth_its_charger()
    {
        // Sites at A and C cost 2 a day. A trip at each saves a detour of 40 minutes by its own, whose charger costs 100.
        _town.Write("charging.csv", "origin,destination,departure,initial_soc,desired_soc\nA,A,8:00,0.2,0.3\nC,C,12:00,0.2,0.3\n");
        const string Options = "--sites ~/ends.csv --charger-cost 365000 --json";
        _town.Write("ends.csv", "id,zone,cost\na,A,7300\nc,C,7300\n");

        var (passed, enumerated) = (_town.Urban($"{Options} --last-pass").Succeeds(), _town.Urban($"{Options} --enumerate").Succeeds());

        var (pass, check) = (passed.Json.GetProperty("lastPass"), enumerated.Json.GetProperty("enumeration"));
        Assert.Equal((1, 2), (passed.StationIds.Length, enumerated.StationIds.Length));
        Assert.Equal(("feasible", "optimal"), (passed.Text("locationStatus"), enumerated.Text("locationStatus")));
        Assert.Equal(enumerated.Number("objective") - passed.Number("objective"), pass.GetProperty("gain").GetDouble(), 1e-6);
        Assert.Equal(4 + 200 + 12, check.GetProperty("decomposition").GetProperty("objective").GetDouble(), 1e-6);
        Assert.Equal(2 + 100 + 6 + 40 + 18, check.GetProperty("enumeration").GetProperty("objective").GetDouble(), 1e-6);
    }

    [Fact]
    public void Rules_that_strand_a_trip_are_infeasible()
    {
        var run = _town.Urban("--forbid a,b,c --json");

        Assert.Equal((3, "infeasible"), (run.Status, run.Text("status")));
        Assert.NotEmpty(run.Text("reason")!);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void A_given_plan_is_held_against_the_limit_on_stations(int most, bool meets)
    {
        _town.Write("two.csv", "id\na\nc\n");

        Assert.Equal(meets, _town.Urban($"--evaluate ~/two.csv --stations {most} --json").Json.GetProperty("meetsGoal").GetBoolean());
    }

    [Fact]
    public void A_saved_plan_is_scored_the_same_and_its_loads_go_to_grid_as_they_are()
    {
        _town.Write("buses.csv", "bus,type,kv,kw,kvar\n1,slack,11,0,0\n2,load,11,0,0\n3,load,11,0,0\n");
        _town.Write("branches.csv", "from,to,r_ohm,x_ohm\n1,2,0.001,0.001\n2,3,0.001,0.001\n");
        var made = _town.Urban("--out ~/out --export-model ~/model.lp --json").Succeeds();

        var scored = _town.Urban("--evaluate ~/out/plan.json --json").Succeeds();
        var grid = Run.Of(_town.Words("grid --buses ~/buses.csv --branches ~/branches.csv --loads ~/out/station-loads.csv --json")).Succeeds();

        Assert.Equal(("evaluated", made.Number("objective")), (scored.Text("status"), scored.Number("objective")));
        Assert.Equal([0, 0, 12], new CsvFile(_town.PathOf("out/stops.csv")).Numbers("waitMinutes"), (one, other) => Math.Abs(one - other) < 1e-6);
        Assert.Equal(30, grid.Json.GetProperty("hours")[8].GetProperty("loadKw").GetDouble(), 1e-6);
        Assert.Contains("Minimize", _town.Read("model.lp"), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Charging_after_midnight_loads_the_same_hour_of_the_clock()
    {
        _town.Write("charging.csv", "origin,destination,departure,initial_soc,desired_soc\nA,C,23:44,0.2,0.3\nA,C,0:00,0.2,0.3\n");

        var hours = _town.Urban("--json").Succeeds().Json.GetProperty("replay").GetProperty("kwByHour");

        Assert.Equal(24, hours.GetArrayLength());
        Assert.Equal(5, hours[23].GetDouble(), 1e-6);
        Assert.Equal(15, hours[0].GetDouble(), 1e-6);
    }

    [Theory]
    [InlineData("--network ~/links.csv", "--network does not go with --charging-trips")]
    [InlineData("--ev-share 6%", "--ev-share does not go with --charging-trips")]
    [InlineData("--seeds 3 --scenarios", "Keep one")]
    [InlineData("--last-pass --evaluate ~/zone-sites.csv", "only scores")]
    [InlineData("--scenarios", "--battery does not go with --scenarios")]
    [InlineData("--scenario 70kWh", "such as 70kWh,50kW")]
    [InlineData("--min-charge 50% --max-charge 40%", "--min-charge")]
    [InlineData("--power 50", "--power: \"50\"")]
    public void Options_that_do_not_fit_are_refused(string options, string message) => _town.Urban(options).IsRefused(message);

    [SharedFact]
    public void Every_site_open_costs_what_a_separate_program_found()
    {
        var run = AcceptanceTests.InShared(
            "urban --charging-trips cases/urban/charging-trips.csv --skims cases/urban/skims.csv --sites cases/urban/sites.csv "
            + "--battery 70kWh --power 50kW --evaluate cases/urban/sites.csv").Succeeds();

        Assert.Equal((2_558_634, 0, 953), (run.Number("possibleStops"), run.Number("unservedTrips"), run.Number("chargers")));
        Assert.Equal(75_277.62, run.Number("locationObjective"), 0.01);
        Assert.Equal(85_725.61, run.Number("objective"), 0.01);
    }
}
