using System.Text.Json;

namespace EvCharging.Cli.Tests;

public sealed class CoverPointsTests : IDisposable
{
    private const string Points = "id,x,y,weight,cars\np1,0,0,10,1\np2,3,4,20,1\np3,30,0,25,1\np4,40,40,45,7\n";
    private const string Sites = "id,x,y,cost\na,0,0,1\nb,30,1,1\nc,3,4,2\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SharedFact]
    public void The_feeder_case_has_its_known_optimum()
    {
        var run = AcceptanceTests.InShared("cover-points --points cases/feeder/points.csv --weight weight --sites cases/feeder/sites.csv --length-unit km "
            + "--metric manhattan --radius 12km --min-spacing 12km --stations 4").Succeeds();

        Assert.Equal(("cover-points", "optimal", 2475), (run.Text("command"), run.Text("status"), run.Number("objective")));
        Assert.Equal(["s2", "s6", "s8", "s12"], run.StationIds);
    }

    [Theory]
    [InlineData("--radius 5km --stations 1", 30)]
    [InlineData("--radius 5km --stations 1 --metric manhattan", 25)]
    [InlineData("--radius 5km --stations 1 --weight cars", 2)]
    [InlineData("--radius 5km --share 55%", 2)]
    [InlineData("--radius 2km --budget 3", 45)]
    [InlineData("--radius 2km --stations 3 --min-spacing 6km", 45)]
    [InlineData("--radius 2km --stations 3 --min-spacing 6km --metric manhattan", 55)]
    [InlineData("--radius 5km --share 10% --count-bounds --area 320km2", 4)]
    [InlineData("--radius 10km --share 10% --count-bounds", 4)]
    public void Goals_metrics_and_rules_give_their_objective(string options, double objective) =>
        Assert.Equal(objective, Cover(options.Split(' ')).Succeeds().Number("objective"));

    [Fact]
    public void An_existing_station_is_placed_and_a_plan_is_scored()
    {
        var run = Cover("--radius", "5km", "--existing", _folder.Write("built.csv", "id,x,y\nold,40,41\n"), "--evaluate", _folder.Write("plan.csv", "id\nb\n")).Succeeds();

        Assert.Equal((0.7, 1), (run.Number("coveredShare"), run.Number("cost")));
        Assert.Equal(["b", "old"], run.StationIds);
    }

    [Fact]
    public void By_road_the_drive_goes_from_the_point_to_the_site()
    {
        var run = Run.Of(
            "cover-points", "--network", _folder.Write("links.csv", "from_node,to_node,km\n1,2,4\n2,3,4\n3,1,4\n"), "--points", _folder.Write("p.csv", "node,demand\n1,5\n3,2\n"),
            "--sites", _folder.Write("s.csv", "id,node,cost\nmiddle,2,1\n"), "--radius", "4km", "--stations", "1", "--json").Succeeds();

        Assert.Equal(5, run.Number("objective"));
        Assert.Equal("row 3", run.Json.GetProperty("unserved")[0].GetProperty("name").GetString());
    }

    [Fact]
    public void Columns_with_vague_names_are_not_taken_for_the_ends_of_a_link()
    {
        var run = Run.Of(
            "cover-points", "--network", _folder.Write("links.csv", "from_node,to_node,km\n1,2,4\n2,3,4\n3,1,4\n"), "--points", _folder.Write("p.csv", "node,a,b\n1,5,3\n3,2,1\n"),
            "--weight", "a", "--sites", _folder.Write("s.csv", "id,node,cost,source\nmiddle,2,1,survey\n"), "--radius", "4km", "--stations", "1", "--json").Succeeds();

        Assert.Equal(5, run.Number("objective"));
    }

    [Fact]
    public void Points_in_degrees_are_measured_on_the_ground_and_can_be_drawn()
    {
        Run.Of(
            "cover-points", "--points", _folder.Write("p.csv", "id,lon,lat\nnear,10.017,60\nfar,10,60.01\n"), "--sites", _folder.Write("s.csv", "id,lon,lat,cost\ns,10,60,1\n"),
            "--radius", "1km", "--stations", "1", "--pieces", _folder.PathOf("points.geojson"), "--json").Warns("each point counts as 1. To use a column, name it with --column weight=NAME");

        var drawn = JsonElement.Parse(File.ReadAllText(_folder.PathOf("points.geojson"))).GetProperty("features").EnumerateArray().Select(feature => feature.GetProperty("properties"));
        Assert.Equal(["near"], drawn.Where(point => point.GetProperty("covered").GetBoolean()).Select(point => point.GetProperty("point").GetString()));
    }

    [Fact]
    public void A_target_gives_the_radius_and_only_covered_demand_saves_trips()
    {
        var run = Cover("--target", "99%", "--stations", "1", "--trade-off", "--trade-off-ranges", "15km").Warns("short of the target of 99%, since it covers 55.00%");

        var (own, other) = (run.Json.GetProperty("tripSuccess"), run.Json.GetProperty("tradeOff")[0]);
        Assert.Equal(33.62, own.GetProperty("serviceRangeKm").GetDouble(), 0.005);
        Assert.Equal(0.97651 + 0.55 * (0.99 - 0.97651), own.GetProperty("successRatio").GetDouble(), 1e-5);
        Assert.Equal(0.97651 + 0.30 * (0.99663 - 0.97651), other.GetProperty("successRatio").GetDouble(), 1e-5);
    }

    [Theory]
    [InlineData("--stations 1", "--radius LENGTH or --target SHARE must be given")]
    [InlineData("--radius 5km --stations 1 --metric road", "needs --network")]
    [InlineData("--radius 5km --stations 1 --model cp", "no option --model")]
    [InlineData("--radius 5km --stations 1 --weight people", "no column \"people\"")]
    [InlineData("--radius 5km --stations 1 --area 9km2", "needs --count-bounds")]
    [InlineData("--radius 5km --stations 1 --count-bounds --area 9km", "not an area")]
    [InlineData("--radius 5km --frontier --trade-off", "Keep one")]
    public void Options_that_do_not_apply_are_refused(string options, string message) => Cover(options.Split(' ')).IsRefused(message);

    private Run Cover(params string[] options) =>
        Run.Of(["cover-points", "--points", _folder.Write("points.csv", Points), "--sites", _folder.Write("sites.csv", Sites), "--length-unit", "km", "--json", .. options]);
}
