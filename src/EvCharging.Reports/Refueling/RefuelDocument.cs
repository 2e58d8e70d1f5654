using System.Text.Json.Serialization;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>The result of <c>refuel</c>. Its <see cref="PlanDocument.Stations"/> are the stations and then the pads.</summary>
public sealed record RefuelDocument : PlanDocument
{
    internal const string CommandName = "refuel";

    /// <summary>What it takes to serve a flow: <c>refuelling</c>, <c>capturing</c> or <c>combinations</c>.</summary>
    public required string Model { get; init; }

    /// <summary>How far a full battery goes, in kilometres.</summary>
    public required double RangeKm { get; init; }

    /// <summary>The worth of all flows, with a route or without, in <see cref="DemandUnit"/>.</summary>
    public required double TotalDemand { get; init; }

    /// <summary>The unit of demand: "trips" or "vehicle-km".</summary>
    public required string DemandUnit { get; init; }

    /// <summary>The share of demand that all candidates together would serve, from 0 to 1.</summary>
    public required double CoverableShare { get; init; }

    /// <summary>The share of demand that the plan serves, from 0 to 1; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? CoveredShare { get; init; }

    /// <summary>The demand that the plan serves, in <see cref="DemandUnit"/>; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? CoveredDemand { get; init; }

    /// <summary>The number of flows, with a route or without.</summary>
    public required int FlowCount { get; init; }

    /// <summary>The number of flows that the plan serves; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int? CoveredFlowCount { get; init; }

    /// <summary>The minutes that a refuelled round trip spends charging at stations, on average; null if none is refuelled.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? MeanChargingMinutes { get; init; }

    /// <summary>The trips that end where they start. They are no part of the demand.</summary>
    public required double WithinZoneTrips { get; init; }

    /// <summary>Whether an evaluated plan meets the goal that was given with it; null in any other case.</summary>
    public bool? MeetsGoal { get; init; }

    /// <summary>The best plan for each number of facilities, ascending; null unless a curve was asked for.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<RefuelSeriesRecord>? Curve { get; init; }

    /// <summary>The best plan for each mix of pads and stations, most pads first; null unless mixes were asked for.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<RefuelSeriesRecord>? Mixes { get; init; }

    /// <summary>The largest flows that are not served, largest first.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<UnservedRecord> Unserved { get; init; }

    /// <summary>Every pair that has no route, those with most trips first.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<PairRecord> Unrouted { get; init; }

    /// <summary>Every link that is longer than the range, those with most trips first.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<LongLinkRecord> LongLinks { get; init; }

    /// <summary>The rows of flows.csv, which are too many for the JSON; null with no plan, and in a document that was read.</summary>
    internal IEnumerable<FlowRecord>? Flows { get; init; }

    /// <summary>
    /// The document of a study's result. A curve or a table of mixes is optimal only if each of its plans is proven.
    /// <see cref="PlanFolder"/> also saves each flow of such a document.
    /// </summary>
    public static RefuelDocument From(RefuelResult result) => RefuelRecords.Document(Guard.NotNull(result));
}
