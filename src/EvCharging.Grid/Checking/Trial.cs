using System.Numerics;

namespace EvCharging.Grid;

/// <summary>One thread's means of trying loads against the limits. It holds the outcome of the last try.</summary>
internal sealed class Trial(NewtonSolver solver, LoadModel loads, LimitTable limits)
{
    private Period? _period;
    private int _worst;

    public NewtonSolver Solver => solver;

    public bool Converged { get; private set; }

    /// <summary>How far each limit is exceeded, if the power flow converged. Those that are kept are zero or less.</summary>
    public double[] Excesses { get; } = new double[limits.Count];

    public bool Passes(Period period, ReadOnlySpan<Draw> draws, Complex[]? near)
    {
        _period = period;
        loads.Fill(solver.Loads, period, draws);
        Converged = solver.Solve(near);
        return Converged && (_worst = limits.Measure(solver, Excesses)) < 0;
    }

    /// <summary>The chief reason why the last try failed.</summary>
    public GridViolation Worst() => Converged ? limits.Describe(_worst, solver, _period?.Hour) : new(ViolationKind.NotConverged) { Hour = _period?.Hour };

    public GridViolation[] Violations() => Converged
        ? [.. Enumerable.Range(0, Excesses.Length).Where(row => Excesses[row] > 0).OrderByDescending(row => Excesses[row]).Select(row => limits.Describe(row, solver, _period?.Hour))]
        : [Worst()];
}
