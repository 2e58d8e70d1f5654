using System.Text.Json.Serialization;
using EvCharging.Coverage;
using EvCharging.Networks;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>The result of <c>cover-roads</c>, <c>cover-zones</c> or <c>cover-points</c>.</summary>
public sealed record CoverageDocument : PlanDocument
{
    internal const string Roads = "cover-roads";
    internal const string Zones = "cover-zones";
    private const string Points = "cover-points";

    /// <summary>All demand, in reach of a site or not, in <see cref="DemandUnit"/>.</summary>
    public required double TotalDemand { get; init; }

    /// <summary>The unit of demand and of loads in words, such as "vehicle-km".</summary>
    public required string DemandUnit { get; init; }

    /// <summary>The share of demand that all sites together cover, from 0 to 1.</summary>
    public required double CoverableShare { get; init; }

    /// <summary>The share of demand that the stations truly cover, from 0 to 1; null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? CoveredShare { get; init; }

    /// <summary>The share that the partial coverage model counts as covered, from 0 to 1; null for any other plan.</summary>
    public double? ClaimedShare { get; init; }

    /// <summary>Whether an evaluated plan meets the goal that was given with it; null in any other case.</summary>
    public bool? MeetsGoal { get; init; }

    /// <summary>The state of the grid with the plan's stations; null without a grid or a plan.</summary>
    public PlanGridRecord? Grid { get; init; }

    /// <summary>The better plan that the grid or another screen turned down; null if there is none.</summary>
    public TurnedDownRecord? TurnedDown { get; init; }

    /// <summary>The least cost at each share, in ascending order; null unless a frontier was asked for.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<FrontierRecord>? Frontier { get; init; }

    /// <summary>The places with the most uncovered demand, largest first.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<UnservedRecord> Unserved { get; init; }

    /// <summary>How far a station reaches, for the report; null in a document that was read.</summary>
    internal Distance? Radius { get; init; }

    /// <summary>The document of a study's result. A frontier is optimal only if each of its plans is.</summary>
    public static CoverageDocument From(CoverageResult result)
    {
        var plan = Guard.NotNull(result).Plan;
        var plans = result.Frontier ?? [plan];
        var grid = result.CheckGrid(plan);
        var unit = (result.Study as ZoneStudy)?.WeightUnit ?? (result.Study as PointStudy)?.WeightUnit ?? result.Demand.Unit;
        return new()
        {
            Command = result.Study switch { RoadStudy => Roads, PointStudy => Points, _ => Zones },
            Attribution = AttributionOf(result.Study),
            Status = plan.Status == PlanStatus.Optimal && plans.Any(other => other.Status != PlanStatus.Optimal) ? PlanStatus.Feasible : plan.Status,
            Reason = plan.Reason,
            Objective = plan.Objective,
            Bound = plan.Bound,
            Gap = plan.Gap,
            Cost = IfPlanned(plan, plan.Cost),
            TotalDemand = plan.TotalDemand,
            DemandUnit = unit,
            Radius = result.Study.Radius,
            CoverableShare = plan.CoverableShare,
            CoveredShare = IfPlanned(plan, plan.CoveredShare),
            ClaimedShare = plan.ClaimedShare,
            Grid = grid?.Flows is { } flows ? PlanGridRecord.Of(flows) : null,
            TurnedDown = plan.TurnedDown is { } better ? TurnedDownRecord.Of(better, grid) : null,
            Stations = [.. plan.Stations.Select(station => RecordOf(station, result.Study.Frame) with { Bus = grid?.Loads.GetValueOrDefault(station.Id)?.Bus })],
            Frontier = result.Frontier?.Select(RecordOf).ToArray(),
            Unserved = [.. plan.Unserved.Select(place => new UnservedRecord { Name = place.Name, Demand = place.Demand })],
            Warnings = result.Warnings,
            Map = new(() => CoverageView.SceneOf(result, unit)),
            Seconds = StageSeconds.Of(result.PrepareTime, result.SolveTime),
        };
    }

    internal static bool Describes(string command) => command is Roads or Zones or Points;

    private static double? IfPlanned(CoveragePlan plan, double figure) => plan.HasPlan ? figure : null;

    private static StationRecord RecordOf(CoverageStation station, MapFrame? frame) =>
        new StationRecord { Id = station.Id, Name = station.Site.Name, Kind = station.Kind, Cost = station.Cost, Load = station.Load, Existing = station.Existing }
            .At(station.Site.Location, frame);

    private static FrontierRecord RecordOf(CoveragePlan plan) => new()
    {
        Share = plan.Goal!.Share!.Value,
        Status = plan.Status,
        Cost = IfPlanned(plan, plan.Cost),
        Bound = plan.Bound,
        Gap = plan.Gap,
        CoveredShare = IfPlanned(plan, plan.CoveredShare),
        StationCount = plan.Stations.Count,
        StationIds = [.. plan.Stations.Select(station => station.Id)],
        TurnedDownCost = plan.TurnedDown?.Objective,
        TurnedDownReason = plan.TurnedDown?.Reason,
    };

    internal static string? AttributionOf(CoverageStudy study) => ((study as RoadStudy)?.Sites.Roads ?? (study as PointStudy)?.Points.Roads)?.Attribution;
}
