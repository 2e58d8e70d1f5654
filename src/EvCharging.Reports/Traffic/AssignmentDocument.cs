using System.Text.Json;
using System.Text.Json.Serialization;

namespace EvCharging.Reports;

/// <summary>What every result of <c>assign</c> has: a <see cref="TrafficDocument"/> or a <see cref="DynamicTrafficDocument"/>.</summary>
public abstract record AssignmentDocument : ResultDocument
{
    internal const string CommandName = "assign";

    /// <summary>Where the traffic comes from: <c>static</c>, <c>dynamic</c> or <c>imported</c>.</summary>
    [JsonPropertyOrder(-1)]
    public abstract string Model { get; }

    /// <summary>The trips between two different nodes, with a route or without. Of imported traffic, all its vehicles.</summary>
    public required double TotalTrips { get; init; }

    /// <summary>The trips of a table that end where they start. They use no road.</summary>
    public required double WithinZoneTrips { get; init; }

    /// <summary>The trips that have no route.</summary>
    public required double UnroutedTrips { get; init; }

    /// <summary>The distance that all vehicles drive, in kilometres.</summary>
    public required double VehicleKm { get; init; }

    /// <summary>The travel time of the average trip that arrives, in minutes; null if none does.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? MeanTravelMinutes { get; init; }

    /// <summary>The share of vehicles that are electric, from 0 to 1, by which the tables of volumes get a further column; null for none.</summary>
    public double? EvShare { get; init => field = value is { } share ? Guard.Share(share, nameof(EvShare)) : null; }

    /// <summary>Every pair that has no route, those with most trips first.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<PairRecord> Unrouted { get; init; }

    /// <summary>The rows of volumes.csv, which are too many for the JSON.</summary>
    internal VolumeTable? Volumes { get; init; }

    /// <summary>
    /// Opens a traffic.json of this or any earlier release, as a <see cref="TrafficDocument"/> or a <see cref="DynamicTrafficDocument"/>.
    /// Keys that this release does not know are passed over.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is not the result of an assignment, is damaged, or has a newer format.</exception>
    public static AssignmentDocument Read(string path)
    {
        var file = new StoredDocument(Guard.NotBlank(path), "traffic result", "traffic.json");
        return file.Read(root => DocumentOf(root, file));
    }

    private static AssignmentDocument DocumentOf(JsonElement root, StoredDocument file)
    {
        if (StoredDocument.TextOf(root, "command") != CommandName)
            throw file.Fault("This is not the result of an assignment. Give a traffic.json.");
        if (root.TryGetProperty("evShare", out var share) && share.ValueKind == JsonValueKind.Number && share.GetDouble() is < 0 or > 1)
            throw file.Fault(file.Damage("evShare is not between 0 and 1"));

        return StoredDocument.TextOf(root, "model") switch
        {
            null or TrafficDocument.Static => root.Deserialize(DocumentJson.Format.TrafficDocument)!,
            DynamicTrafficDocument.Assigned or DynamicTrafficDocument.Imported => root.Deserialize(DocumentJson.Format.DynamicTrafficDocument)!,
            _ => throw file.Fault($"The traffic has a model that release {PlanFile.ProductVersion} does not know. Update EvCharging."),
        };
    }
}
