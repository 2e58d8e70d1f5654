using EvCharging.Coverage;

namespace EvCharging.Planning;

/// <summary>What a <see cref="CoverageStudy"/> found. It is immutable.</summary>
public sealed class CoverageResult
{
    internal CoverageResult(CoverageStudy study, CoverageDemand demand, CoveragePlan plan, IReadOnlyList<CoveragePlan>? frontier) =>
        (Study, Demand, Plan, Frontier) = (study, demand, plan, frontier);

    /// <summary>The study that was run.</summary>
    public CoverageStudy Study { get; }

    /// <summary>The split demand.</summary>
    public CoverageDemand Demand { get; }

    /// <summary>The plan. For a frontier it is the plan of the highest share that has one.</summary>
    public CoveragePlan Plan { get; }

    /// <summary>The plans of a frontier in ascending order of share; null unless a frontier was asked for.</summary>
    public IReadOnlyList<CoveragePlan>? Frontier { get; }

    /// <summary>The time taken to split the demand.</summary>
    public TimeSpan PrepareTime { get; internal init; }

    /// <summary>The time taken to find and check the plan.</summary>
    public TimeSpan SolveTime { get; internal init; }

    /// <summary>What the user should know, from every stage and every plan.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal GridScreen? GridScreen { get; init; }

    /// <summary>Solves the power flows of <see cref="Plan"/> or of a plan of the frontier; null if the study has no grid.</summary>
    public GridVerdict? CheckGrid(CoveragePlan plan) => GridScreen?.Judge(Guard.NotNull(plan));
}
