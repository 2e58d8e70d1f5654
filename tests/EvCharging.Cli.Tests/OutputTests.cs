using System.Security.Cryptography;
using System.Text.Json;
using EvCharging.Reports;

namespace EvCharging.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly Town _town = new();

    public void Dispose() => _town.Dispose();

    [Fact]
    public void A_saved_plan_records_how_it_was_made()
    {
        _town.Zones("--weight people --crs EPSG:32632 --share 10% --seed 5 --require p --require q --out ~/new/out").Succeeds();

        var plan = PlanFile.Read(_town.PathOf("new/out/plan.json"));

        Assert.Equal(["plan.json", "report.html", "stations.csv", "stations.geojson"], Directory.GetFiles(_town.PathOf("new/out")).Select(Path.GetFileName).Order());
        Assert.Equal((5, PlanFile.ProductVersion), (plan.Seed, plan.ProductVersion));
        Assert.Equal(["p", "q"], plan.Options!["require"]);
        Assert.Equal(("400m", "5min", "0.01%"), (plan.Options["radius"][0], plan.Options["time-limit"][0], plan.Options["gap"][0]));
        Assert.Superset(new HashSet<string> { "zones.shp", "zones.shx", "zones.dbf", "kerbs.csv" }, plan.Inputs!.Select(input => Path.GetFileName(input.Path)).ToHashSet());
        Assert.All(plan.Inputs!, input => Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(input.Path))), input.Sha256));
    }

    [Fact]
    public void Stations_are_mapped_where_the_coordinate_system_is_known()
    {
        _town.Roads("--nodes ~/nodes.csv --crs EPSG:32632 --stations 1 --out ~/out").Succeeds();

        // Node D lies on the central meridian of UTM zone 32, 5,000 km from the equator.
        var point = FirstFeature("out/stations.geojson").GetProperty("geometry").GetProperty("coordinates");
        Assert.Equal(9, point[0].GetDouble(), 1e-7);
        Assert.Equal(45.153477, point[1].GetDouble(), 1e-6);
        Assert.StartsWith("id,kind,cost,load,existing,longitude,latitude\nd,fast,50,7000,false,", _town.Read("out/stations.csv"));
    }

    [Fact]
    public void Stations_have_no_geometry_where_it_is_not()
    {
        _town.Roads("--nodes ~/nodes.csv --length-unit m --stations 1 --json --out ~/out").Warns("stations.geojson has no geometry");

        Assert.Equal(JsonValueKind.Null, FirstFeature("out/stations.geojson").GetProperty("geometry").ValueKind);
    }

    [Theory]
    [InlineData("model.mps", "", "ENDATA")]
    [InlineData("model.LP", "", "Minimize")]
    [InlineData("model.lp", "--model cp", "Minimize")]
    public void The_model_is_exported_and_then_solved(string name, string options, string keyword)
    {
        var run = _town.Roads($"--share 50% {options} --export-model ~/models/{name} --json").Succeeds();

        Assert.Contains(keyword, _town.Read($"models/{name}"));
        Assert.Equal(75, run.Number("cost"));
    }

    [Fact]
    public void The_covered_pieces_add_up_to_the_plan()
    {
        Run[] runs =
        [
            _town.Roads("--radius 6km --nodes ~/nodes.csv --crs EPSG:32632 --stations 1 --json --pieces ~/0.geojson"),
            _town.Zones("--weight people --crs EPSG:32632 --stations 1 --json --pieces ~/1.geojson"),
        ];

        foreach (var (index, run) in runs.Index())
        {
            var pieces = JsonElement.Parse(_town.Read($"{index}.geojson")).GetProperty("features").EnumerateArray().Select(piece => piece.GetProperty("properties"));
            var covered = pieces.Where(piece => piece.GetProperty("covered").GetBoolean()).Sum(piece => piece.GetProperty("demand").GetDouble());
            Assert.Equal(run.Succeeds().Number("objective"), covered, 1e-6);
        }
    }

    // A solver that is missing would be the error, had the search begun.
    [Theory]
    [InlineData("--out ~/links.csv", "This is a file")]
    [InlineData("--out ~/links.csv/out", "cannot be written")]
    [InlineData("--out ~/blocked", "A folder stands where")]
    [InlineData("--export-model ~/links.csv/model.lp", "cannot be written")]
    [InlineData("--pieces ~/pieces.geojson", "--nodes")]
    [InlineData("--pieces ~/pieces.geojson --nodes ~/nodes.csv --length-unit m", "--crs")]
    [InlineData("--pieces ~/out/stations.geojson --out ~/out", "--pieces would replace the file of --out")]
    [InlineData("--existing ~/stations.csv --out ~/blocked/..", "--out would replace the file of --existing")]
    public void An_output_in_a_senseless_place_is_refused_before_the_search(string options, string message)
    {
        Directory.CreateDirectory(_town.PathOf("blocked/plan.json"));
        _town.Write("stations.csv", "id\nd\n");

        _town.Roads($"--share 50% --method compact --solver cbc --solver-program ~/absent {options}").IsRefused(message);

        Assert.Equal("id\nd\n", _town.Read("stations.csv"));
        Assert.Empty(Directory.GetFiles(_town.PathOf("blocked")));
    }

    [ProgramFact("ln")]
    public void An_input_is_recognised_through_a_linked_folder()
    {
        _town.Write("stations.csv", "id\nd\n");
        Directory.CreateSymbolicLink(_town.PathOf("alias"), ".");

        _town.Roads("--evaluate ~/alias/stations.csv --out ~/.").IsRefused("would replace");
    }

    [Fact]
    public void A_plan_that_cannot_be_saved_after_all_is_still_printed()
    {
        var output = new StringWriter();
        var call = new Invocation(CommandParser.Parse(new DemoCommand(), _town.Words("--out ~/out")), new(output, TextWriter.Null, null), CancellationToken.None);
        var delivery = new Delivery(call, PlanFolder.FileNamesOf<CoverageDocument>());
        var plan = new PlanDocument { Command = "demo", Status = PlanStatus.Optimal, Stations = [], Warnings = [], Seconds = new() };
        Directory.CreateDirectory(_town.PathOf("out/plan.json"));

        Assert.Throws<InputException>(() => delivery.Deliver(plan, () => ["the plan"]));
        Assert.Equal("the plan", output.ToString().TrimEnd());
    }

    [Theory]
    [InlineData("--share 50%", "\\u202E")]
    [InlineData("--share 50% --require \u001b[2J", "\\u001B")]
    [InlineData("--share 50% --\u001b[2J", "\\u001B")]
    [InlineData("--share 50% --existing \u009b2J\r.csv", "\\u009B")]
    [InlineData("--evaluate ~/plan.json", "\\u0007\\u000A")]
    public void Text_from_users_cannot_drive_the_terminal(string options, string spelt)
    {
        _town.Write("sites.csv", "id,node,cost\nd\u202Ex,D,50\ne,E,25\n");
        _town.Write("plan.json", """
            { "schemaVersion": 1, "command": "other", "status": "optimal", "warnings": [], "seconds": {},
              "stations": [{ "id": "\u001b]0;x\u0007\nerror", "kind": "pad", "cost": 1, "load": 1, "existing": false }] }
            """);

        var run = _town.Roads(options);

        Assert.Contains(spelt, run.Output + run.Error);
        Assert.DoesNotContain(run.Output + run.Error, letter => char.IsControl(letter) && letter != '\n');
    }

    private JsonElement FirstFeature(string name) => JsonElement.Parse(_town.Read(name)).GetProperty("features")[0];
}
