using Google.OrTools.LinearSolver;
using NativeVariable = Google.OrTools.LinearSolver.Variable;

namespace EvCharging.Solvers.OrTools;

/// <summary>A model inside a native solver. It owns the solver, with which every native variable and row dies.</summary>
internal sealed class NativeModel(string backendName) : IDisposable
{
    private readonly Solver _solver = NativePlatform.CreateSolver(backendName);
    private readonly List<NativeVariable> _variables = [];
    private readonly Lock _lifetime = new();
    private bool _disposed;

    public double Objective => _solver.Objective().Value();

    public double Bound => _solver.Objective().BestBound();

    /// <summary>Copies the model, a call for each coefficient: C# has no bulk loader for a solver that can be interrupted.</summary>
    /// <returns>False if the deadline passed first.</returns>
    public bool Load(LinearModel model, Func<Row, double> widening, TimeAllowance time)
    {
        foreach (var variable in model.Variables)
            _variables.Add(_solver.MakeVar(variable.Lower, variable.Upper, variable.IsInteger, ""));

        foreach (var row in model.Rows)
        {
            if (time.IsOver)
                return false;

            var margin = widening(row);
            using var constraint = _solver.MakeConstraint(row.Lower - margin, row.Upper + margin);
            SetTerms(row.Expression, constraint.SetCoefficient);
        }

        using var objective = _solver.Objective();
        SetTerms(model.Objective, objective.SetCoefficient);
        objective.SetOffset(model.Objective.Constant);
        objective.SetOptimizationDirection(model.IsMaximization);
        return !time.IsOver;
    }

    public void SetHint(IReadOnlyDictionary<Variable, double> values)
    {
        using var variables = new MPVariableVector(values.Keys.Select(variable => _variables[variable.Index]).ToArray());
        _solver.SetHint(variables, [.. values.Values]);
    }

    // The result says nothing: HiGHS answers false, and then applies the parameters.
    public void SetParameters(FormattableString parameters) =>
        _ = _solver.SetSolverSpecificParametersAsString(FormattableString.Invariant(parameters));

    public Solver.ResultStatus Solve(TimeSpan timeLimit, double gap)
    {
        // Zero would mean no limit.
        _solver.SetTimeLimit((long)Math.Clamp(Math.Ceiling(timeLimit.TotalMilliseconds), 1, 1e12));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        return _solver.Solve(parameters);
    }

    /// <summary>Only for a solve that found values: otherwise OR-Tools complains on standard error.</summary>
    public double[] ReadValues() => [.. _variables.Select(variable => variable.SolutionValue())];

    /// <summary>Asks the solve to stop. It is safe from any thread at any time.</summary>
    public void Interrupt(Action<Solver> ask)
    {
        lock (_lifetime)
        {
            if (!_disposed)
                ask(_solver);
        }
    }

    public void Dispose()
    {
        lock (_lifetime)
            _disposed = true;

        _variables.ForEach(variable => variable.Dispose());
        _solver.Dispose();
    }

    private void SetTerms(LinearExpression expression, Action<NativeVariable, double> set)
    {
        for (var term = 0; term < expression.Coefficients.Length; term++)
            set(_variables[expression.VariableIndices[term]], expression.Coefficients[term]);
    }
}
