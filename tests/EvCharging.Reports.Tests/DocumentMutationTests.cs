using System.Text.Json.Nodes;

namespace EvCharging.Reports.Tests;

public sealed class DocumentMutationTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("plan")]
    [InlineData("plan-grid")]
    [InlineData("points")]
    [InlineData("corridor")]
    [InlineData("refuel")]
    [InlineData("multimodal")]
    [InlineData("urban-seeds")]
    [InlineData("traffic-dynamic")]
    [InlineData("size")]
    [InlineData("grid")]
    [InlineData("trip-success")]
    public void Damage_gives_a_document_with_its_report_or_an_input_error(string name)
    {
        // Without its indentation, so that the damage falls on keys and values.
        var sound = JsonNode.Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(Plans.Version1)!, $"{name}-v1.json")))!.ToJsonString();
        Func<string, ResultDocument> read = name switch
        {
            "size" => SizeDocument.Read,
            "grid" => GridDocument.Read,
            "trip-success" => SuccessDocument.Read,
            "traffic-dynamic" => AssignmentDocument.Read,
            _ => PlanFile.Read,
        };

        Mutations.Check<InputException>(sound, 500, text => ReportFile.ToHtml(read(_folder.Write("document.json", text))));
    }
}
