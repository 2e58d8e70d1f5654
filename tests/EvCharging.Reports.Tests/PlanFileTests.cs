using System.Text.Json.Nodes;
using CsCheck;

namespace EvCharging.Reports.Tests;

public sealed class PlanFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Format_version_1_opens_whole()
    {
        var plan = Assert.IsType<CoverageDocument>(PlanFile.Read(Plans.Version1));

        Assert.Equal(("cover-roads", PlanStatus.Optimal, "0.1.0"), (plan.Command, plan.Status, plan.ProductVersion));
        Assert.Equal(plan.Cost, plan.Stations.Sum(station => station.Cost));
        Assert.Equal(plan.Stations.Select(station => station.Id), plan.Frontier![^1].StationIds);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Plans.Version1)), JsonNode.Parse(PlanFile.ToJson(plan))));
    }

    [Fact]
    public void A_plan_with_a_grid_of_format_version_1_opens_whole()
    {
        var path = Path.Combine(Path.GetDirectoryName(Plans.Version1)!, "plan-grid-v1.json");

        var plan = Assert.IsType<CoverageDocument>(PlanFile.Read(path));

        Assert.Equal((true, "lowVoltage"), (plan.Grid!.WithinLimits, plan.TurnedDown!.Violation!.Kind));
        Assert.Equal(plan.TurnedDown.Objective, plan.Frontier![^1].TurnedDownCost);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(PlanFile.ToJson(plan))));
    }

    [Fact]
    public void A_refuelling_plan_of_format_version_1_opens_whole()
    {
        var plan = Assert.IsType<RefuelDocument>(PlanFile.Read(Plans.RefuelVersion1));

        Assert.Equal(plan.Objective, plan.Mixes!.Max(mix => mix.Objective));
        Assert.Contains(plan.Stations, station => station is { Kind: StationKind.Pad, Line.Count: > 1 });
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Plans.RefuelVersion1)), JsonNode.Parse(PlanFile.ToJson(plan))));
    }

    [Fact]
    public void A_multimodal_plan_of_format_version_1_opens_whole()
    {
        var plan = Assert.IsType<MultimodalDocument>(PlanFile.Read(Plans.MultimodalVersion1));

        Assert.Equal([StationKind.Wireless, StationKind.Fast, StationKind.Parking], plan.Stations.Select(station => station.Kind).Distinct());
        Assert.Equal(plan.Objective!.Value, (plan.CapturedPeak + plan.CapturedOffPeak + plan.CapturedStatic + plan.NeedsNoCharge)!.Value, 1e-6);
        Assert.Contains(plan.Stations, station => station.ChargersNeeded > station.Chargers);
        Assert.NotEmpty(plan.Comparison!);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Plans.MultimodalVersion1)), JsonNode.Parse(PlanFile.ToJson(plan))));
    }

    [Theory]
    [InlineData("urban-v1.json")]
    [InlineData("urban-seeds-v1.json")]
    public void An_urban_plan_of_format_version_1_opens_whole(string name)
    {
        var path = Path.Combine(Path.GetDirectoryName(Plans.Version1)!, name);

        var plan = Assert.IsType<UrbanDocument>(PlanFile.Read(path));

        Assert.Equal(plan.Chargers, plan.Stations.Sum(station => station.Chargers));
        Assert.Equal(plan.UnservedTrips, plan.Unserved.Count);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(PlanFile.ToJson(plan))));
    }

    [Fact]
    public void A_size_of_format_version_1_opens_whole()
    {
        var path = Path.Combine(Path.GetDirectoryName(Plans.Version1)!, "size-v1.json");

        var size = SizeDocument.Read(path);

        Assert.Equal((PlanStatus.Infeasible, 14, 17), (size.Status, size.Chargers, size.ChargersNeeded));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(PlanFile.ToJson(size))));
        Assert.Contains("not the size", Assert.Throws<InputException>(() => SizeDocument.Read(Plans.Version1)).Message);
    }

    [Fact]
    public void A_result_of_trip_success_of_format_1_opens_whole()
    {
        var path = Path.Combine(Path.GetDirectoryName(Plans.Version1)!, "trip-success-v1.json");

        var success = SuccessDocument.Read(path);

        Assert.Equal(("city", 0.995, 1000), (success.TripClass, success.Target, success.Chains!.Days));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(PlanFile.ToJson(success))));
        Assert.Contains("not a result of trip-success", Assert.Throws<InputException>(() => SuccessDocument.Read(Plans.Version1)).Message);
    }

    [Fact]
    public void Any_id_and_any_number_come_back_exactly()
    {
        var stations = Gen.Select(Gen.String[Gen.Char['\0', '\u2100'], 0, 8], Gen.Double.Where(double.IsFinite), Gen.Enum<StationKind>())
            .Select((id, number, kind) => Plans.Station($"x{id}") with { Load = number, Longitude = number, Kind = kind }).Array[0, 4];

        stations.ForCases(200, written =>
        {
            var json = PlanFile.ToJson(Plans.With(written));
            Assert.Equal(written, PlanFile.Read(_folder.Write("plan.json", json)).Stations);
            Assert.DoesNotContain(json, letter => char.IsControl(letter) && letter != '\n');
        });
    }

    [Fact]
    public void Options_and_inputs_come_back()
    {
        InputRecord[] inputs = [new() { Role = "sites", Path = "a.csv", Sha256 = "00" }, new() { Role = "existing", Path = "/dev/stdin" }];
        var options = new Dictionary<string, IReadOnlyList<string>> { ["radius"] = ["1km"], ["forbid"] = ["a", "b"] };

        var plan = PlanFile.Read(_folder.Write("plan.json", PlanFile.ToJson(Plans.With() with { Options = options, Inputs = inputs })));

        Assert.Equal(options, plan.Options);
        Assert.Equal(inputs, plan.Inputs);
    }

    [Fact]
    public void A_plan_of_a_later_command_opens_with_its_common_keys()
    {
        var text = "\uFEFF" + File.ReadAllText(Plans.Version1).Replace("\"command\": \"cover-roads\"", "\"command\": \"later\", \"novelty\": [1]", StringComparison.Ordinal);

        Assert.Equal(PlanFile.Read(Plans.Version1).Stations, Assert.IsType<PlanDocument>(PlanFile.Read(_folder.Write("plan.json", text))).Stations);
    }

    [Theory]
    [InlineData("\"schemaVersion\": 1,", "\"schemaVersion\": 2, \"stations2\": 0,", "format version 2, and release")]
    [InlineData("\"schemaVersion\": 1,", "", "not a plan")]
    [InlineData("\"schemaVersion\": 1,", "\"schemaVersion\": \"1\",", "not a plan")]
    [InlineData("\"schemaVersion\": 1,", "\"schemaVersion\": 1,,", "row 2")]
    [InlineData("\"schemaVersion\": 1,", "\"schemaVersion\": 1, \"stations\": [],", "damaged")]
    [InlineData("\"stations\": [", "\"stops\": [", "a key is missing")]
    [InlineData("\"stations\": [", "\"stations\": null, \"stops\": [", "$.stations")]
    [InlineData("\"stations\": [", "\"stations\": [null,", "no id")]
    [InlineData("\"id\": \"", "\"id\": \" \", \"was\": \"", "no id")]
    [InlineData("\"id\": \"", "\"id\": \"\\uD800", "$.stations[0].id")]
    [InlineData("\"kind\": \"fast\"", "\"kind\": 0", "$.stations[0].kind")]
    [InlineData("\"options\": {", "\"options\": 5, \"was\": {", "$.options")]
    public void A_damaged_or_newer_plan_is_refused(string sound, string faulty, string message)
    {
        var path = _folder.Write("plan.json", File.ReadAllText(Plans.Version1).Replace(sound, faulty, StringComparison.Ordinal));

        var error = Assert.Throws<InputException>(() => PlanFile.Read(path));

        Assert.Equal(path, error.Place.File);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_plan_cut_short_anywhere_is_refused()
    {
        var text = File.ReadAllText(Plans.Version1).TrimEnd();
        for (var length = 0; length < text.Length; length += 37)
            Assert.Contains("cut short", Assert.Throws<InputException>(() => PlanFile.Read(_folder.Write("plan.json", text[..length]))).Message);
    }

    [Theory]
    [InlineData("inspect", "an inspection")]
    [InlineData("sweep", "table of a sweep")]
    public void Another_commands_document_is_not_called_damaged(string command, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => PlanFile.Read(_folder.Write("other.json", $$"""{"schemaVersion": 1, "command": "{{command}}"}"""))).Message);

    [Theory]
    [InlineData("absent.json", "no such file")]
    [InlineData(".", "folder")]
    public void A_path_that_is_no_file_is_refused(string name, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => PlanFile.Read(_folder.PathOf(name))).Message);

    [Fact]
    public void A_shapefile_is_hashed_with_its_side_files()
    {
        Array.ForEach(["a.shp", "a.DBF", "a.prj", "a.csv", "b.shx"], name => _folder.Write(name, "abc"));

        var inputs = InputRecord.Of("zones", _folder.PathOf("a.shp"));

        // The first example of FIPS 180.
        Assert.Equal(["a.shp", "a.dbf", "a.prj"], inputs.Select(input => Path.GetFileName(input.Path).ToLowerInvariant()));
        Assert.All(inputs, input => Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", input.Sha256));
    }
}
