namespace EvCharging.Solvers;

/// <summary>The outcome of a solve. Its values have been checked against the model, and its objective computed from them.</summary>
public sealed partial class Solution
{
    private readonly LinearModel _model;
    private readonly int _rowCount;
    private readonly FeasiblePoint? _point;

    private Solution(LinearModel model, SolverStatus status, FeasiblePoint? point, double? bound) =>
        (_model, _rowCount, Status, _point, Bound) = (model, model.Rows.Count, status, point, bound);

    /// <summary>What the solve established.</summary>
    public SolverStatus Status { get; }

    /// <summary>Whether there are values to read, as there are when the status is optimal or feasible.</summary>
    public bool HasValues => _point is not null;

    /// <summary>The objective at the values, its constant included; null without values.</summary>
    public double? Objective => _point?.Objective;

    /// <summary>An objective that no values can beat; null if the solver proved none.</summary>
    public double? Bound { get; }

    /// <summary>A variable's value. It lies within the variable's bounds, and is exactly whole for an integer variable.</summary>
    /// <exception cref="InvalidOperationException">There are no values.</exception>
    /// <exception cref="ArgumentException">The variable was not in the model when it was solved.</exception>
    public double this[Variable variable]
    {
        get
        {
            var values = _point?.Values ?? throw new InvalidOperationException($"A solution with the status {Status} has no values.");
            return Guard.NotNull(variable).Model == _model && variable.Index < values.Length
                ? values[variable.Index]
                : throw new ArgumentException($"\"{variable.Name}\" was not in the model that was solved.", nameof(variable));
        }
    }

    /// <summary>How many rows the model had when it was solved. More may have been added since.</summary>
    /// <exception cref="ArgumentException">This is a solution of another model.</exception>
    internal int RowsSolved(LinearModel model) => model == _model ? _rowCount : throw new ArgumentException("The solution is that of another model.");
}
