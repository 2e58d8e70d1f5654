using System.Text.Json.Serialization;

namespace EvCharging.Reports;

/// <summary>One plan of a curve or of a table of mixes. Its JSON keys are also the columns of curve.csv and mixes.csv.</summary>
public sealed record RefuelSeriesRecord
{
    /// <summary>The most new stations and pads together that the plan may have; null for no limit.</summary>
    public int? MaxFacilities { get; init; }

    /// <summary>The most new pads that it may have; null for no limit.</summary>
    public int? MaxPads { get; init; }

    /// <summary>The most new stations that it may have; null for no limit.</summary>
    public int? MaxStations { get; init; }

    /// <summary>What is known about the plan.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The demand that it serves; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Objective { get; init; }

    /// <summary>The demand that no plan within these limits can beat; null if none is known.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Bound { get; init; }

    /// <summary>(bound − objective) ÷ objective; null if that is undefined.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Gap { get; init; }

    /// <summary>The cost of the new stations and pads; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Cost { get; init; }

    /// <summary>The share of demand that it serves, from 0 to 1; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? CoveredShare { get; init; }

    /// <summary>The ids of its stations, new and existing.</summary>
    public required IReadOnlyList<string> StationIds { get; init; }

    /// <summary>The ids of its pads, new and existing.</summary>
    public required IReadOnlyList<string> PadIds { get; init; }
}
