namespace EvCharging.Cli.Tests;

/// <summary>Results that would surprise the user come with their reason.</summary>
public sealed class MultimodalWarningTests : IDisposable
{
    private const string OneStation = "--wireless 0 --fast 1 --parking 0";
    private const string NothingNew = "--wireless 0 --fast 0 --parking 0";
    private const string Grid = "--grid-power 5000kW --power fast=50kW";

    private readonly Town _town = Commuters.Create();

    public void Dispose() => _town.Dispose();

    [Theory]
    [InlineData(NothingNew + " --existing")]
    [InlineData(NothingNew + " --sites")]
    [InlineData("--evaluate")]
    public void Given_chargers_are_not_replaced_in_silence(string option)
    {
        _town.Write("built.csv", "id,node,kind,existing,chargers\nB,B,fast,yes,2\n");

        var run = _town.OnTrips($"{option} ~/built.csv").Succeeds();

        Assert.Contains("The column \"chargers\" is not used", run.Error);
        Assert.Matches(@", needing \d\d chargers, for", run.Output);
    }

    [Fact]
    public void The_summary_tells_needed_chargers_from_allowed_ones() =>
        Assert.Matches(@"needing \d\d chargers \(capped at 5\)", _town.OnTrips($"{OneStation} --max-chargers 5").Output);

    [Theory]
    [InlineData("plan.json")]
    [InlineData("stations.csv")]
    public void Both_files_of_a_plan_warn_alike(string file)
    {
        _town.Write("built.csv", "id\nfast:B\n");
        _town.OnTrips($"{NothingNew} --existing ~/built.csv --out ~/out").Succeeds();

        Assert.Equal(1, _town.OnTrips($"--evaluate ~/out/{file} --json").Warns("--existing omits them: fast:B").Warns("not those that it has").Number("cost"));
        Assert.DoesNotContain("charged for", _town.OnTrips($"--evaluate ~/out/{file} --existing ~/built.csv").Succeeds().Error);
    }

    [Fact]
    public void A_model_with_one_kind_of_station_says_what_it_makes_of_car_parks()
    {
        Assert.Equal(["parking:C"], _town.OnRoutes("--fast 0 --wireless 0 --parking 1 --require parking:C --out ~/out --json").Succeeds().Facilities());

        Run.Of(_town.Words("refuel --network ~/links.csv --trips ~/trips.csv --range 100km --evaluate ~/out/plan.json --json")).Warns("counts these car parks as such");
    }

    [Theory]
    [InlineData("plan.json")]
    [InlineData("stations.csv")]
    public void A_built_station_in_the_plan_of_another_model_keeps_its_own_kind_and_stays_free(string file)
    {
        _town.Write("built.csv", "id,kind\nB,parking\n");
        Run.Of(_town.Words("refuel --network ~/links.csv --trips ~/trips.csv --range 100km --stations 0 --existing ~/built.csv --out ~/out")).Succeeds();

        var run = _town.OnTrips($"--evaluate ~/out/{file} --existing ~/built.csv --json").Succeeds();

        Assert.Equal(0, run.Number("cost"));
        Assert.Equal("parking", Assert.Single(run.Json.GetProperty("stations").EnumerateArray()).GetProperty("kind").GetString());
        Assert.Equal(1, _town.OnTrips($"--evaluate ~/out/{file} --json").Warns("--existing omits them: fast:B").Number("cost"));
    }

    [Theory]
    [InlineData("A C", "--fast 1 --parking 0", "110 of 110 off-peak flow, whose routes must charge at nodes with no site: B, D. Add sites there, or let vehicles charge at any site on their way with --any-drivable")]
    [InlineData("A C", "--fast 1 --parking 0 --any-drivable", "50 of 110 off-peak flow, whose routes pass too few sites to be driven. Add sites at or before these nodes: D.")]
    [InlineData("A B", "--fast 0 --parking 1 --curve", "7 of 16 demand at destinations, since these have no site: D.")]
    public void Weight_that_is_lost_for_want_of_sites_is_named(string nodes, string options, string warning)
    {
        _town.Write("few.csv", $"id,node,cost\n{string.Concat(nodes.Split(' ').Select(node => $"s{node},{node},1\n"))}");

        var run = _town.OnRoutes($"--wireless 0 {options} --sites ~/few.csv --json").Warns(warning);

        Assert.Single(run.Json.GetProperty("warnings").EnumerateArray());
    }

    [Fact]
    public void A_kind_with_no_weight_to_capture_is_named_with_the_cure()
    {
        Run.Of(_town.MultimodalWords($"--trips ~/trips.csv {OneStation} --json")).Warns("no off-peak flow for fast stations to capture. Let some vehicles leave outside the peak (--profile");
        _town.OnTrips("--peak-hours 3 --facilities 1 --json").Warns("no peak flow for wireless lanes to capture. Name peak hours");
        Assert.DoesNotContain("to capture", _town.OnTrips($"--peak-hours 3 {OneStation}").Succeeds().Error);

        _town.Write("routes.csv", "nodes,peak,off_peak,static\nA B C D,1,1,0\n");
        _town.OnRoutes("--facilities 1 --json").Warns("no demand at destinations");
    }

    [Fact]
    public void A_found_peak_that_holds_most_of_the_day_is_pointed_out()
    {
        Assert.DoesNotContain("most of the day", _town.OnTrips(OneStation).Succeeds().Error);
        _town.Write("profile.csv", $"hour,share\n{string.Concat(Enumerable.Range(0, 24).Select(hour => $"{hour},{(hour is >= 6 and < 20 ? "0.065" : "0.009")}\n"))}");

        _town.OnTrips($"{OneStation} --json").Warns("most of the day: 14 hours, with 91% of the traffic").Warns("--peak-hours");
        Assert.DoesNotContain("most of the day", _town.OnTrips($"{OneStation} --peak-hours {string.Join(',', Enumerable.Range(6, 14))}").Succeeds().Error);
    }

    [Fact]
    public void A_budget_with_no_costs_counts_facilities()
    {
        var run = Run.Of("demo", "multimodal", "--budget", "4", "--json").Warns("each facility costs 1");

        Assert.Equal(Run.Of("demo", "multimodal", "--facilities", "4", "--json").Number("objective"), run.Number("objective"), 1e-9);
    }

    [Fact]
    public void Only_a_kind_that_the_plan_could_hold_needs_a_power()
    {
        _town.Write("lane.csv", "id\nwireless:B-C\n");
        _town.Write("station.csv", "id\nfast:B\n");

        _town.OnTrips($"{OneStation} {Grid}").Succeeds();
        _town.OnTrips($"--evaluate ~/station.csv {Grid}").Succeeds();
        _town.OnTrips($"--wireless 0 --fast 1 --parking 1 {Grid}").IsRefused("--power parking=");
        _town.OnTrips($"{OneStation} {Grid} --existing ~/lane.csv").IsRefused("--power wireless=");
    }
}
