using System.Diagnostics;

namespace EvCharging.Solvers.OrTools;

/// <summary>
/// Solves models inside this process, with nothing to install. It writes nothing to the console and leaves Ctrl-C alone,
/// except as <see cref="OrToolsBackend"/> notes.
/// </summary>
public sealed class OrToolsSolver : ISolver
{
    /// <summary>A solver that uses SCIP.</summary>
    public OrToolsSolver()
        : this(OrToolsBackend.Scip)
    {
    }

    /// <summary>A solver that uses the given back end.</summary>
    public OrToolsSolver(OrToolsBackend backend) => Backend = Guard.Defined(backend);

    /// <summary>The back end in use.</summary>
    public OrToolsBackend Backend { get; }

    /// <inheritdoc/>
    public Solution Solve(LinearModel model, SolverOptions options, CancellationToken cancellationToken) =>
        Adapter.Solve(model, options, Run, cancellationToken);

    private Answer Run(LinearModel model, SolverOptions options, TimeAllowance time) => NativeRun.Solve(Create(model, options), time);

    private Backend Create(LinearModel model, SolverOptions options) => Backend switch
    {
        OrToolsBackend.Scip => new ScipBackend(model, options),
        OrToolsBackend.Highs => new HighsBackend(model, options),
        OrToolsBackend.CpSat => new CpSatBackend(model, options),
        OrToolsBackend.Cbc => new CbcBackend(model, options),
        OrToolsBackend.Glop => new GlopBackend(model, options),
        _ => throw new UnreachableException(),
    };
}
