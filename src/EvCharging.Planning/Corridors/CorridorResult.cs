using EvCharging.Coverage;

namespace EvCharging.Planning;

/// <summary>What a <see cref="CorridorStudy"/> found. It is immutable.</summary>
public sealed class CorridorResult
{
    internal CorridorResult(CorridorStudy study, CorridorPlan plan, TimeSpan solveTime) => (Study, Plan, SolveTime) = (study, plan, solveTime);

    /// <summary>The study that was run.</summary>
    public CorridorStudy Study { get; }

    /// <summary>The plan.</summary>
    public CorridorPlan Plan { get; }

    /// <summary>What the user should know.</summary>
    public IReadOnlyList<string> Warnings => Plan.Warnings;

    /// <summary>The time taken to find and check the plan.</summary>
    public TimeSpan SolveTime { get; }
}
