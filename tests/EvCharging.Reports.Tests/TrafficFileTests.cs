using System.Text.Json.Nodes;
using EvCharging.Demand;
using EvCharging.IO;

namespace EvCharging.Reports.Tests;

/// <summary>The samples were written by <c>evcharging assign --out</c> in format version 1. They must never be edited.</summary>
public sealed class TrafficFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("static", typeof(TrafficDocument))]
    [InlineData("dynamic", typeof(DynamicTrafficDocument))]
    [InlineData("imported", typeof(DynamicTrafficDocument))]
    public void Format_version_1_opens_whole(string model, Type type)
    {
        var traffic = AssignmentDocument.Read(Sample(model));

        Assert.Equal((model, type), (traffic.Model, traffic.GetType()));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Sample(model))), JsonNode.Parse(PlanFile.ToJson(traffic))));
    }

    [Fact]
    public void Unknown_keys_are_passed_over_and_traffic_with_no_model_is_static() =>
        Assert.IsType<TrafficDocument>(AssignmentDocument.Read(Edited("static", "\"model\": \"static\"", "\"novelty\": [1]")));

    [Theory]
    [InlineData("\"schemaVersion\": 1,", "\"schemaVersion\": 2,", "format version 2, and release")]
    [InlineData("\"schemaVersion\": 1,", "", "not a traffic result")]
    [InlineData("\"command\": \"assign\"", "\"command\": \"refuel\"", "not the result of an assignment")]
    [InlineData("\"model\": \"dynamic\"", "\"model\": \"later\"", "Update EvCharging")]
    [InlineData("\"arrived\":", "\"was\":", "a key is missing")]
    [InlineData("\"gaps\": [", "\"gaps\": [null,", "$.gaps[0]")]
    [InlineData("\"evShare\": 0.1", "\"evShare\": 10", "evShare is not between 0 and 1")]
    [InlineData("\"periods\": [", "\"periods\": [[", "cut short or damaged")]
    public void A_damaged_or_newer_file_is_refused(string sound, string faulty, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => AssignmentDocument.Read(Edited("dynamic", sound, faulty))).Message);

    [Fact]
    public void A_vehicle_that_never_arrives_has_only_the_times_that_it_reached()
    {
        var roads = NetworkFile.Read(_folder.Write("links.csv", "from_node,to_node,km,minutes\nA,New B,1,1\nNew B,C,2,2\nC,D,4,4\n"));
        var builder = new TrajectoriesBuilder(roads);
        builder.Add(new() { Id = "a,b", Links = [0, 1, 2], Weight = 0.1, Departure = TimeSpan.FromHours(25), Exits = [TimeSpan.FromSeconds(90_060.125)] });
        var vehicles = builder.Build();

        TrafficFiles.WriteTrajectories(_folder.PathOf("cars.csv"), vehicles, CancellationToken.None);
        var document = DynamicTrafficDocument.From(vehicles, TimeSpan.FromMinutes(15));

        Assert.Equal("\"a,b\",0.1,A,D,90000,,A|New B|C|D,90000 90060.125", File.ReadLines(_folder.PathOf("cars.csv")).Last());
        Assert.Equal((0, null), (document.Arrived, document.MeanTravelMinutes));
        Assert.Equal(0.3, document.VehicleKm, 1e-12);
        Assert.Equal([new() { Start = "25:00:00", Departures = 0.1, Arrivals = 0 }], document.Periods);
    }

    private static string Sample(string model) => Path.Combine(Path.GetDirectoryName(Plans.Version1)!, $"traffic-{model}-v1.json");

    private string Edited(string model, string sound, string faulty)
    {
        var text = File.ReadAllText(Sample(model));
        Assert.Contains(sound, text);
        return _folder.Write("traffic.json", text.Replace(sound, faulty, StringComparison.Ordinal));
    }
}
