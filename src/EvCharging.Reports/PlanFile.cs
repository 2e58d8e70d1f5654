using System.Text.Json;

namespace EvCharging.Reports;

/// <summary>A plan as JSON: what the tool prints with <c>--json</c>, and stores as plan.json.</summary>
public static class PlanFile
{
    internal const int SchemaVersion = 1;

    /// <summary>The release of this library, such as <c>1.0.0</c>.</summary>
    public static string ProductVersion { get; } = typeof(PlanFile).Assembly.GetName().Version!.ToString(3);

    /// <summary>The document as indented JSON, with every number at its full precision.</summary>
    public static string ToJson(ResultDocument document) => Guard.NotNull(document) switch
    {
        CoverageDocument coverage => JsonSerializer.Serialize(coverage, DocumentJson.Format.CoverageDocument),
        CorridorDocument corridor => JsonSerializer.Serialize(corridor, DocumentJson.Format.CorridorDocument),
        RefuelDocument refuel => JsonSerializer.Serialize(refuel, DocumentJson.Format.RefuelDocument),
        MultimodalDocument multimodal => JsonSerializer.Serialize(multimodal, DocumentJson.Format.MultimodalDocument),
        UrbanDocument urban => JsonSerializer.Serialize(urban, DocumentJson.Format.UrbanDocument),
        GridDocument grid => JsonSerializer.Serialize(grid, DocumentJson.Format.GridDocument),
        SizeDocument size => JsonSerializer.Serialize(size, DocumentJson.Format.SizeDocument),
        InspectDocument inspect => JsonSerializer.Serialize(inspect, DocumentJson.Format.InspectDocument),
        SuccessDocument success => JsonSerializer.Serialize(success, DocumentJson.Format.SuccessDocument),
        TrafficDocument traffic => JsonSerializer.Serialize(traffic, DocumentJson.Format.TrafficDocument),
        DynamicTrafficDocument traffic => JsonSerializer.Serialize(traffic, DocumentJson.Format.DynamicTrafficDocument),
        PlanDocument plan when plan.GetType() == typeof(PlanDocument) => JsonSerializer.Serialize(plan, DocumentJson.Format.PlanDocument),
        _ => throw new ArgumentException($"The keys of {document.GetType().Name} would be lost, since it is no document of this library.", nameof(document)),
    };

    /// <summary>
    /// Opens a plan of this or any earlier release. It comes as the <see cref="CoverageDocument"/>, <see cref="CorridorDocument"/>,
    /// <see cref="RefuelDocument"/>, <see cref="MultimodalDocument"/> or <see cref="UrbanDocument"/> of its command.
    /// Keys that this release does not know are passed over.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is not a plan, is damaged, or has a newer format.</exception>
    public static PlanDocument Read(string path)
    {
        var file = new StoredDocument(Guard.NotBlank(path), "plan", "plan.json");
        return file.Read(root =>
        {
            if (WhatElse(StoredDocument.TextOf(root, "command")) is { } other)
                throw file.Fault($"This is {other}. Give a plan.json.");

            var plan = root.Deserialize(DocumentJson.Format.PlanDocument)!;
            if (plan.Stations.Any(station => string.IsNullOrWhiteSpace(station?.Id)))
                throw file.Fault("A station has no id. Give it one, or remove it.");

            return CoverageDocument.Describes(plan.Command) ? root.Deserialize(DocumentJson.Format.CoverageDocument)!
                : plan.Command == CorridorDocument.CommandName ? root.Deserialize(DocumentJson.Format.CorridorDocument)!
                : plan.Command == RefuelDocument.CommandName ? root.Deserialize(DocumentJson.Format.RefuelDocument)!
                : plan.Command == MultimodalDocument.CommandName ? root.Deserialize(DocumentJson.Format.MultimodalDocument)!
                : plan.Command == UrbanDocument.CommandName ? root.Deserialize(DocumentJson.Format.UrbanDocument)!
                : plan;
        });
    }

    private static string? WhatElse(string? command) => command switch
    {
        AssignmentDocument.CommandName => "the result of an assignment, which has no stations",
        GridDocument.CommandName => "the check of a grid, which has no sites",
        SizeDocument.CommandName => "the size of one station, which has no site",
        SuccessDocument.CommandName => "a result of trip-success, which has no stations",
        InspectDocument.CommandName => "an inspection of inputs, which plans nothing",
        SweepDocument.CommandName => $"the table of a sweep, whose plans lie in its folder {ResultStore.FolderName}",
        _ => null,
    };
}
