namespace EvCharging.Flow;

/// <summary>Stations and pads, the flows that they serve, and how near the best they are proven to be. Its figures come from driving every flow.</summary>
public sealed record RefuelPlan
{
    private readonly PlanMeasure _measure;

    internal RefuelPlan(PlanMeasure measure) => (_measure, Warnings) = (measure, measure.Demand.Warnings);

    /// <summary>What is known. With <see cref="PlanStatus.Infeasible"/> or <see cref="PlanStatus.Unknown"/> there are no facilities.</summary>
    public PlanStatus Status { get; internal init; }

    /// <summary>Whether there is a plan. If not, the cost and the share are zero and mean nothing, and <see cref="Reason"/> says why.</summary>
    public bool HasPlan => Status is not (PlanStatus.Infeasible or PlanStatus.Unknown);

    /// <summary>What was asked for; null for a plan from <see cref="RefuelEvaluator"/>.</summary>
    public RefuelGoal? Goal { get; internal init; }

    /// <summary>What it takes for a flow to count as served.</summary>
    public FlowModel Model => _measure.Model;

    /// <summary>The cost when the goal is a share, and otherwise <see cref="CoveredDemand"/>. Null with no plan or no goal.</summary>
    public double? Objective { get; internal init; }

    /// <summary>An objective that no plan can beat; null if none was proven.</summary>
    public double? Bound { get; internal init; }

    /// <summary>|objective − bound| ÷ objective; null while either is unknown, or if only the objective is zero.</summary>
    public double? Gap => RelativeGap.Between(Objective, Bound);

    /// <summary>The cost of the new stations and pads, in their currency.</summary>
    public double Cost => Facilities.Sum(facility => facility.Cost);

    /// <summary>The worth of all flows, with a route or without, in <see cref="FlowDemand.Unit"/>.</summary>
    public double TotalDemand => _measure.Demand.Total;

    /// <summary>The worth of the served flows, in <see cref="FlowDemand.Unit"/>.</summary>
    public double CoveredDemand { get; internal init; }

    /// <summary><see cref="CoveredDemand"/> as a share of all demand, from 0 to 1.</summary>
    public double CoveredShare => Math.Min(1, CoveredDemand / TotalDemand);

    /// <summary>The share of demand that all candidates together would serve, whatever the rules and even with stations on pads, from 0 to 1.</summary>
    public double CoverableShare => _measure.CoverableShare;

    /// <summary>The stations and then the pads, new and existing, in the order of the candidates.</summary>
    public IReadOnlyList<RefuelFacility> Facilities { get; internal init; } = [];

    /// <summary>
    /// Every flow's round trip, with the default battery and chargers; null with no plan.
    /// For others, pass the facilities' ids to <see cref="RoundTrips.Drive(FlowDemand, IEnumerable{string}, ChargingOptions)"/>.
    /// </summary>
    public RoundTrips? Flows { get; internal init; }

    /// <summary>Why there is no plan, in words fit to show; null if there is one.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The ten largest flows that are not served. For a share that cannot be reached, they are those that the plan serving most would still leave.</summary>
    public IReadOnlyList<UnservedFlow> Unserved { get; internal init; } = [];

    /// <summary>What the user should know about the demand and the plan.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; }

    internal RefuelPlan WithWarnings(params IEnumerable<string> warnings) => this with { Warnings = [.. Warnings, .. warnings] };
}
