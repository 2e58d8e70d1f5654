using EvCharging.Flow;

namespace EvCharging.Planning;

/// <summary>What a <see cref="RefuelStudy"/> found. It is immutable.</summary>
public sealed record RefuelResult
{
    internal RefuelResult(RefuelStudy study, FlowDemand demand, RefuelPlan plan, RoundTrips? flows) => (Study, Demand, Plan, Flows) = (study, demand, plan, flows);

    /// <summary>The study that was run.</summary>
    public RefuelStudy Study { get; }

    /// <summary>The flows and their candidates.</summary>
    public FlowDemand Demand { get; }

    /// <summary>The plan. Of a curve or of mixes it is the one that serves most, and of those the last.</summary>
    public RefuelPlan Plan { get; }

    /// <summary>Every flow's round trip under the plan, with the study's battery and chargers; null with no plan.</summary>
    public RoundTrips? Flows { get; }

    /// <summary>A plan for each number of facilities, ascending; null unless a curve was asked for.</summary>
    public IReadOnlyList<RefuelPlan>? Curve { get; internal init; }

    /// <summary>A plan for each mix of pads and stations, most pads first; null unless mixes were asked for.</summary>
    public IReadOnlyList<RefuelPlan>? Mixes { get; internal init; }

    /// <summary>What the user should know, from every stage and every plan.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The time taken to lay the candidates along the roads.</summary>
    public TimeSpan PrepareTime { get; internal init; }

    /// <summary>The time taken to find and check the plan.</summary>
    public TimeSpan SolveTime { get; internal init; }
}
