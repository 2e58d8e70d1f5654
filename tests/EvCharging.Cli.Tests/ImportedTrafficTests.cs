namespace EvCharging.Cli.Tests;

/// <summary>Two vehicles drive from A to C through B, 3 km, in 4 and 6 minutes. A third takes the direct road, 4 km, in 5.</summary>
public sealed class ImportedTrafficTests : IDisposable
{
    private const string Network = """
        <net version="1.16">
          <location netOffset="0.00,0.00" convBoundary="0.00,0.00,3000.00,0.00" origBoundary="0.00,0.00,3000.00,0.00" projParameter="!"/>
          <edge id="ab" from="A" to="B"><lane id="ab_0" index="0" speed="20" length="1000" shape="0,0 1000,0"/></edge>
          <edge id="-bc" from="B" to="C"><lane id="-bc_0" index="0" speed="20" length="2000" shape="1000,0 3000,0"/></edge>
          <edge id="-ac" from="A" to="C"><lane id="-ac_0" index="0" speed="20" length="4000" shape="0,0 3000,0"/></edge>
          <junction id="A" type="dead_end" x="0" y="0"/>
          <junction id="B" type="priority" x="1000" y="0"/>
          <junction id="C" type="dead_end" x="3000" y="0"/>
          <connection from="ab" to="-bc" fromLane="0" toLane="0" dir="s" state="M"/>
        </net>
        """;

    private const string Vehicles = """
        <routes>
          <vehicle id="first" depart="25200" arrival="25440"><route edges="ab -bc" exitTimes="25260 25440"/></vehicle>
          <vehicle id="=second" depart="28700" arrival="29060"><route edges="ab -bc" exitTimes="28820 29060"/></vehicle>
          <vehicle id="third" depart="28800.5" arrival="29100.5"><route edges="-ac" exitTimes="29100.5"/></vehicle>
        </routes>
        """;

    private readonly Town _town = new();

    public ImportedTrafficTests()
    {
        _town.Write("city.net.xml", Network);
        _town.Write("routes.xml", Vehicles);
        _town.Write("at-b.csv", "id,node,cost\nb,B,1\n");
    }

    public void Dispose() => _town.Dispose();

    [Fact]
    public void The_vehicles_keep_their_times_and_no_gap_is_claimed()
    {
        var run = Import("assign", "--json --out ~/out --save-trajectories ~/cars.csv --save-routes ~/flows.csv --save-trips ~/trips.csv").Succeeds();

        Assert.Equal(("imported", "evaluated", null), (run.Text("model"), run.Text("status"), run.Text("relativeGap")));
        Assert.Equal((3, 3, 5, 10), (run.Number("vehicles"), run.Number("arrived"), run.Number("meanTravelMinutes"), run.Number("vehicleKm")));
        Assert.Equal("from_node,to_node,volume,minutes\nA,B,2,1.5\nB,C,2,3.5\nA,C,1,5\n", _town.Read("out/volumes.csv"));
        Assert.Equal([2, 1, 0, 0, 1, 1], new CsvFile(_town.PathOf("out/period-volumes.csv")).Numbers("volume"));
        Assert.Equal("origin,destination,trips\nA,C,3\n", _town.Read("trips.csv"));
        Assert.Contains("\nA,C,2,3,A B C,ab -bc,2,0\n", _town.Read("flows.csv"));
        Assert.Contains("\n'=second,1,A,C,28700,29060,A B C,28700 28820 29060,ab -bc\nthird,1,A,C,28800.5,29100.5,A C,28800.5 29100.5,'-ac\n", _town.Read("cars.csv"));
        Assert.StartsWith("Status    evaluated", Import("assign", "").Output);
    }

    [Theory]
    [InlineData("--save-trips")]
    [InlineData("--save-routes")]
    public void A_vehicle_that_a_saved_table_leaves_out_is_counted_in_a_warning(string option)
    {
        const string Back = """<edge id="ba" from="B" to="A"><lane id="ba_0" index="0" speed="20" length="1000" shape="1000,0 0,0"/></edge>""";
        _town.Write("city.net.xml", Network.Replace("<junction id=\"A\"", $"{Back}<junction id=\"A\"", StringComparison.Ordinal));
        _town.Write("routes.xml", Vehicles.Replace("edges=\"ab -bc\" exitTimes=\"25260", "edges=\"ab ba\" exitTimes=\"25260", StringComparison.Ordinal));

        Assert.DoesNotContain("left out", Import("assign", "").Succeeds().Error);
        Assert.Contains("left out: 1 of 3.", Import("assign", $"{option} ~/saved.csv").Succeeds().Error);
        Assert.Equal(2, new CsvFile(_town.PathOf("saved.csv")).Numbers("trips").Sum());
    }

    [Fact]
    public void Covering_takes_the_vehicles_as_volumes()
    {
        var run = Import("cover-roads", "--sites ~/at-b.csv --radius 1km --stations 1 --ev-share 50% --json").Succeeds();

        Assert.Equal((5, 1), (run.Number("totalDemand"), run.Number("objective")));
    }

    [Fact]
    public void Refuelling_takes_the_vehicles_as_flows_on_their_own_routes()
    {
        var run = Import("refuel", "--sites ~/at-b.csv --range 20km --stations 1 --ev-share 50% --json").Succeeds();

        Assert.Equal(2, run.Number("flowCount"));
        Assert.Equal(1.5, run.Number("totalDemand"), 1e-9);
        Assert.Equal(1, run.Number("objective"), 1e-9);
    }

    [Fact]
    public void An_urban_plan_charges_the_vehicles_whose_own_routes_take_too_much()
    {
        // A kilometre takes 1% of the battery, so only the direct road ends below 46.5%.
        _town.Write("land.csv", "zone,residential,commercial,other,single_family\nA,0,0,1,0\nC,0,0,1,0\n");
        const string Drivers = "--ev-share 100% --battery 20kWh --consumption 0.2kWh/km --start-charge other=50%,0% --desired-charge 46.5%,0%";

        var run = Import("urban", $"--land-use ~/land.csv {Drivers} --forbid C --json --out ~/out").Succeeds();

        var stops = new CsvFile(_town.PathOf("out/stops.csv"));
        Assert.Equal((3, 1), (run.Number("evTrips"), run.Number("chargingTrips")));
        Assert.Equal(["third"], stops.Texts("trip"));
        Assert.Equal(28_800.5 / 60, Assert.Single(stops.Numbers("arrivalMinute")), 1e-6);
    }

    [Theory]
    [InlineData("urban", "--land-use ~/land.csv --profile ~/peaks.csv", "--profile does not go with --vehicles")]
    [InlineData("assign", "--dynamic", "--dynamic does not go with --vehicles")]
    [InlineData("assign", "--gap 1%", "--gap does not go with --vehicles")]
    [InlineData("assign", "--profile ~/peaks.csv", "--profile does not go with --vehicles")]
    [InlineData("assign", "--toll-weight 1", "--toll-weight does not go with --vehicles")]
    [InlineData("assign", "--demand-scale 2", "--demand-scale needs --trips")]
    [InlineData("cover-roads", "--sites ~/at-b.csv --radius 1km --stations 1 --volumes ~/volumes.csv", "both give the traffic")]
    [InlineData("refuel", "--range 20km --stations 1 --route-by time", "--route-by does not go with --vehicles")]
    public void An_option_that_would_do_nothing_is_refused(string command, string options, string message) => Import(command, options).IsRefused(message);

    [Fact]
    public void The_examples_in_help_run()
    {
        _town.Write("ChicagoSketch_net.tntp", "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 2\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n1 2 100 1 1 0.15 4 0 0 1 ;\n");
        _town.Write("ChicagoSketch_trips.tntp", "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\n<END OF METADATA>\nOrigin 1\n2 : 5;\n");
        _town.Write("towns.csv", "node,population\nA,1000\nC,2000\nE,1000\n");
        _town.Write("trips.csv", "origin,destination,trips\nA,C,30\n");
        _town.Write("weekday.csv", "hour,share\n7,1\n");

        foreach (var words in new AssignCommand().Example.Replace("\\\n", "", StringComparison.Ordinal).Split('\n').Select(_town.Words))
        {
            var placed = words.Skip(1).Zip(words, (word, before) => before == "--out" || Path.GetExtension(word) is ".csv" or ".tntp" or ".xml" ? _town.PathOf(word) : word);
            Assert.StartsWith("Status", Run.Of([.. placed]).Succeeds().Output);
        }
    }

    private Run Import(string command, string options) => Run.Of(_town.Words($"{command} --network ~/city.net.xml --vehicles ~/routes.xml {options}"));
}
