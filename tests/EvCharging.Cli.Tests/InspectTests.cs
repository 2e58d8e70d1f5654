namespace EvCharging.Cli.Tests;

public sealed class InspectTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    // A two-way road with a one-way spur, and an island.
    private string[] Network =>
    [
        "--network", _folder.Write("links.csv", "From,To,Length (km)\nA,B,1.2\nB,A,1.2\nB,C,1.2\nD,E,1.2\n"),
        "--nodes", _folder.Write("nodes.csv", "id,lon,lat\nA,0,0\nB,0.01,0\nC,0.02,0\nD,0.1,0\nE,0.11,0\n"),
    ];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_network_shows_its_counts_parts_and_columns()
    {
        var run = Run.Of(["inspect", .. Network, "--json"]).Warns("No road joins 1 island");
        var network = run.Json.GetProperty("network");

        Assert.Equal([5, 4, 2, 2, 3, 2], ((string[])["nodes", "links", "oneWayLinks", "parts", "largestPartNodes", "stronglyConnectedNodes"]).Select(key => network.GetProperty(key).GetInt32()));
        Assert.Equal("km", network.GetProperty("lengthUnit").GetString());
        Assert.Equal(0.11, network.GetProperty("extent").GetProperty("east").GetDouble(), 1e-7);
        Assert.Single(run.Json.GetProperty("columns").EnumerateArray(), column => $"{column.GetProperty("role")}={column.GetProperty("column")}" == "length=Length (km)");
        Assert.Contains("Network   5 nodes, 4 links, 4.8 km", Run.Of(["inspect", .. Network]).Succeeds().Output);
    }

    [Fact]
    public void Trips_with_no_route_are_counted() =>
        Run.Of(["inspect", .. Network, "--trips", _folder.Write("trips.csv", "origin,destination,trips\nA,C,10\nC,A,3\nA,E,4\nA,A,1\n"), "--json"]).Warns("7 of 18 trips have no route");

    [Fact]
    public void Sites_far_from_the_road_or_on_an_island_are_named() =>
        Run.Of(["inspect", .. Network, "--sites", _folder.Write("sites.csv", "id,cost,node,lon,lat\nfar,1,,0.01,0.02\ncut,1,D,,\nnear,1,,0.01,0.001\n"), "--json"])
            .Warns("from the road: far").Warns("1 site, \"cut\"");

    [Fact]
    public void Built_stations_get_their_degrees_from_the_network()
    {
        var run = Run.Of(["inspect", .. Network, "--existing", _folder.Write("built.csv", "id,node\nold,C\n"), "--json"]).Succeeds();

        Assert.Equal(1, run.Number("records"));
        Assert.Equal(0.02, run.Json.GetProperty("stations")[0].GetProperty("longitude").GetDouble(), 1e-7);
    }

    [Theory]
    [InlineData("--json", "nothing to inspect")]
    [InlineData("--trips t.csv", "--trips needs --network")]
    [InlineData("--case c.m --branches b.csv", "--case has its own buses and branches")]
    [InlineData("--sites s.csv", "--sites needs --network, --zones, --points, --skims or --length")]
    public void An_input_that_lacks_its_layer_is_refused(string options, string message) => Run.Of(["inspect", .. options.Split(' ')]).IsRefused(message);

    [Theory]
    [InlineData("profile", "hour,share\n7,0.4\n17,0.6", "busiestHour", 17)]
    [InlineData("fleet", "battery_kwh,share\n40,0.5\n60,0.5", "meanBatteryKwh", 50)]
    [InlineData("land-use", "zone,residential,commercial,other\nA,1,0,0\nB,0,1,0", "zones", 2)]
    [InlineData("purposes", "hour,home_work,home_other,work_other,other_other\n7,1,0,0,0", "hours", 24)]
    [InlineData("log", "start,minutes\n2024-03-12 07:05,20\n2024-03-12 07:35,30", "meanMinutes", 25)]
    [InlineData("sites", "id,node,rule\na,A,forbidden\nb,B,", "forbidden", 1)]
    public void Other_inputs_are_counted(string option, string text, string figure, double value) => Assert.Equal(
        value, Run.Of(["inspect", .. Network, $"--{option}", _folder.Write("table.csv", text), "--json"]).Succeeds().Json.GetProperty("counts").GetProperty(option).GetProperty(figure).GetDouble());

    [Theory]
    [InlineData("--length", "20km")]
    [InlineData("--skims", "origin,destination,km,minutes\n1,2,9,9\n2,1,9,9")]
    public void Sites_and_stations_are_placed_along_a_corridor_or_in_zones(string option, string value)
    {
        var run = Run.Of(
            "inspect", option, option == "--skims" ? _folder.Write("skims.csv", value) : value, "--json", "--min-power", "50kW",
            "--sites", _folder.Write("sites.csv", "id,km,zone,cost,lon,lat\na,1,1,3,0,0\nb,12,2,4,0.1,0\n"),
            "--existing", _folder.Write("built.csv", "lon,lat,kw\n0.02,0,150\n0.03,0,11\n")).Succeeds();

        Assert.Equal(7, run.Json.GetProperty("sites").GetProperty("cost").GetDouble());
        Assert.Equal(0.02, Assert.Single(run.Json.GetProperty("stations").EnumerateArray()).GetProperty("longitude").GetDouble());
    }

    [Fact]
    public void Messages_name_the_flag_and_not_the_librarys_option()
    {
        var run = Run.Of("inspect", "--network", _folder.Write("links.csv", "from,to,length\nA,B,1\n"));

        Assert.EndsWith("--length-unit km|m|mi|ft.", run.Error.TrimEnd());
    }

    [SharedFact]
    public void Torontos_tracts_join_their_census_table() => Assert.Contains(
        "585 zones, total weight 2,794,356, 12 polygons repaired",
        Run.Of(
            "inspect", "--zones", Folders.SharedFile("data/toronto/toronto_census_tract_2021.shp"),
            "--attributes", Folders.SharedFile("data/toronto/census_tract_data_sample.csv"), "--weight", "population_2021").Succeeds().Output);
}
