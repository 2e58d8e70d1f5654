namespace EvCharging.Solvers.Siting;

/// <summary>Some of the rows that demand needs. They count all that a plan truly covers, and maybe more, so their bounds are true.</summary>
internal interface ILazyRows
{
    /// <summary>The rows so far, with all of the demand's weight.</summary>
    CoverRows Current { get; }

    /// <summary>Whether the demand's compact model is small enough for a solver to have a fair chance with it.</summary>
    bool HasSmallCompactModel { get; }

    /// <summary>Adds rows that the sites, open to the given levels from 0 to 1, cover less than they do the rows so far.</summary>
    /// <returns>Whether there were any. For whole levels, the rows then count exactly what those truly cover.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The rows are then as they were.</exception>
    bool Tighten(double[] levels, CancellationToken cancellationToken);
}
