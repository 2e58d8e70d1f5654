namespace EvCharging.Solvers;

/// <summary>The steps that every adapter takes around its back end.</summary>
internal static class Adapter
{
    public delegate Answer Run(LinearModel model, SolverOptions options, TimeAllowance time);

    public static Solution Solve(LinearModel model, SolverOptions options, Run run, CancellationToken cancellationToken)
    {
        Guard.NotNull(options).Validate(model);

        // With no variables the empty warm start is complete, and is returned unless a row rules it out.
        return model.Variables.Count == 0
            ? Solution.Infeasible(model, options)
            : Solve(model, options, run, new TimeAllowance(options.TimeLimit, cancellationToken));
    }

    /// <summary>How long past the limit an answer is still worth waiting for.</summary>
    public static TimeSpan OverrunOf(TimeAllowance time) => TimeSpan.FromSeconds(Math.Max(1, time.Limit.TotalSeconds / 20));

    private static Solution Solve(LinearModel model, SolverOptions options, Run run, TimeAllowance time) => run(model, options, time) switch
    {
        { Values: { } values } answer => Solution.FromValues(model, options, values, answer.Bound),
        { HasNoOptimum: true } => Solution.InfeasibleOrUnbounded(
            model, options, plain => Solve(plain, options with { WarmStart = new Dictionary<Variable, double>() }, run, time)),
        var answer => Solution.Stopped(model, options, answer.Bound),
    };
}
