using System.Text.Json;
using EvCharging.Reports;

namespace EvCharging.Cli.Tests;

/// <summary>A road of 33 km from node 1 to node 4, with fuel in its middle and a fast charger near its end.</summary>
public sealed class OpenStreetMapTests : IDisposable
{
    private const string Credit = "© OpenStreetMap contributors";

    private const string Extract = """
        <osm version="0.6">
          <node id="1" lon="0" lat="0"/> <node id="4" lon="0.3" lat="0"/>
          <node id="2" lon="0.15" lat="0.0001"><tag k="amenity" v="fuel"/></node>
          <node id="3" lon="0.29" lat="0.0001"><tag k="amenity" v="charging_station"/><tag k="socket:chademo" v="1"/></node>
          <way id="9"><nd ref="1"/><nd ref="4"/><tag k="highway" v="primary"/><tag k="maxspeed" v="50 mph"/></way>
        </osm>
        """;

    private readonly TemporaryFolder _folder = new();

    public OpenStreetMapTests()
    {
        _folder.Write("town.osm", Extract);
        _folder.Write("trips.csv", "origin,destination,trips\n1,4,1500\n4,1,100\n");
        _folder.Write("routes.csv", "nodes,peak,off_peak,static\n1 4,10,10,10\n");
        _folder.Write("points.csv", "id,lon,lat\np,0.14,0\nq,0.28,0\n");
        _folder.Write("land.csv", "zone,residential,commercial,other,single_family\n1,0.6,0.3,0.1,0.5\n4,0.5,0.3,0.2,0.5\n");
        _folder.Write("profile.csv", "hour,share\n7,0.5\n8,0.5\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("cover-roads --network ~town.osm --radius 5km --stations 1")]
    [InlineData("cover-points --network ~town.osm --points ~points.csv --radius 5km --stations 1")]
    [InlineData("refuel --network ~town.osm --trips ~trips.csv --range 40km --stations 1")]
    [InlineData("multimodal --network ~town.osm --routes ~routes.csv --range 40km --require fast:node/2 --fast 1")]
    [InlineData("urban --network ~town.osm --trips ~trips.csv --profile ~profile.csv --land-use ~land.csv --ev-share 50% --require node/2")]
    public void Each_command_takes_its_sites_from_the_extract_and_credits_it(string command)
    {
        var run = Tool($"{command} --sites osm:fuel --existing osm:charging_station --json").Succeeds();

        Assert.Superset(new HashSet<string> { "node/2", "node/3" }, run.StationIds.ToHashSet());
        Assert.Contains(Credit, run.Text("attribution"));
    }

    [Fact]
    public void A_rule_against_private_places_holds_where_there_are_none() =>
        Assert.Equal(["node/2"], Tool("cover-roads --network ~town.osm --radius 5km --stations 1 --sites osm:fuel --at-most private=0 --json").Succeeds().StationIds);

    [Fact]
    public void Tags_give_an_assignment_its_times_and_capacities()
    {
        var run = Tool("assign --network ~town.osm --trips ~trips.csv --speed 30km/h --out ~out --json").Warns("--speed has no effect");

        // 33.396 km at 50 mph, with one direction at its capacity.
        var minutes = 33.39585 / 80.4672 * 60;
        Assert.Equal(((1500 * 1.15) + 100) * minutes / 1600, run.Number("meanTravelMinutes"), 0.001);
        Assert.Contains(Credit, run.Text("attribution"));
    }

    [Theory]
    [InlineData("cover-roads --network ~town.osm --sites osm:fuel", "network")]
    [InlineData("cover-points --points ~points.csv --sites osm:fuel@~town.osm", "sites")]
    public void The_credit_is_in_the_summary_the_plan_and_the_map(string command, string roleOfExtract)
    {
        var run = Tool($"{command} --radius 5km --stations 1 --out ~out").Succeeds();

        var plan = PlanFile.Read(_folder.PathOf("out/plan.json"));
        Assert.Contains(Credit, run.Output);
        Assert.Contains(Credit, plan.Attribution);
        Assert.Equal(plan.Attribution, JsonElement.Parse(File.ReadAllText(_folder.PathOf("out/stations.geojson"))).GetProperty("attribution").GetString());
        Assert.Equal((roleOfExtract, 64), plan.Inputs!.Where(input => input.Path == _folder.PathOf("town.osm")).Select(input => (input.Role, input.Sha256!.Length)).Single());
        Assert.DoesNotContain(plan.Inputs!, input => input.Path.StartsWith("osm:", StringComparison.Ordinal));
    }

    [SharedFact]
    public void Andorra_gives_a_first_plan_from_the_extract_alone()
    {
        var run = Run.Of("cover-roads", "--network", Folders.SharedFile("data/osm/andorra.osm.pbf"), "--sites", "osm:fuel", "--radius", "5km", "--stations", "5", "--json").Warns("islands");

        Assert.Equal(("optimal", 5), (run.Text("status"), run.StationIds.Length));
        Assert.All(run.StationIds, id => Assert.Matches(@"^(node|way)/\d+$", id));
    }

    private Run Tool(string command) => Run.Of([.. command.Split(' ').Select(word => word.Replace("~", _folder.Root + Path.DirectorySeparatorChar, StringComparison.Ordinal))]);
}
