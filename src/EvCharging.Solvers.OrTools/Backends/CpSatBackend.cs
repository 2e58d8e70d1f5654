namespace EvCharging.Solvers.OrTools;

/// <summary>
/// CP-SAT, which knows only integers. It puts continuous variables on a grid and cuts large ranges short.
/// It then searches only part of the model, so its values stand but its proofs do not.
/// </summary>
internal sealed class CpSatBackend(LinearModel model, SolverOptions options) : Backend(model, options)
{
    // CP-SAT's mip_max_bound.
    private const double LargestValue = 1e7;

    // CP-SAT scales a row until its largest activity is about 2^53, and rounds the coefficients. This leaves a margin.
    private const double ScaledActivity = 1L << 50;

    private readonly bool _searchesEverything = model.Variables.All(variable => variable.IsInteger && Reach(variable) <= LargestValue);

    public override string Name => "CP-SAT";

    public override bool CanBeInterrupted => true;

    public override Answer Solve(NativeModel native, TimeAllowance time)
    {
        var answer = base.Solve(native, time);
        return _searchesEverything ? answer : answer with { Bound = null, HasNoOptimum = false };
    }

    protected override void Configure(NativeModel native)
    {
        native.SetParameters($"""
            catch_sigint_signal: false
            num_workers: {Options.Threads}
            random_seed: {Options.Seed}
            relative_gap_limit: {Options.Gap}
            absolute_gap_limit: 0
            mip_wanted_precision: 1e-7
            """);
        native.SetHint(Options.WarmStart);
    }

    // A row is widened by the most that rounding can move it, so that rounding cuts off no solution.
    protected override double Widening(Row row)
    {
        if (!_searchesEverything)
            return 0;

        var (terms, activity, reach, whole) = (row.Expression, 0.0, 0.0, true);
        for (var term = 0; term < terms.Coefficients.Length; term++)
        {
            var size = Reach(Model.Variables[terms.VariableIndices[term]]);
            activity += Math.Abs(terms.Coefficients[term]) * size;
            reach += size;
            whole &= double.IsInteger(terms.Coefficients[term]);
        }

        return whole && activity < ScaledActivity ? 0 : reach * activity / ScaledActivity;
    }

    private static double Reach(Variable variable) => Math.Max(Math.Abs(variable.Lower), Math.Abs(variable.Upper));
}
