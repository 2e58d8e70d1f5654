using System.Globalization;

namespace EvCharging.Solvers.Siting;

/// <summary>Hands the paper's model whole to a solver, and accepts only plans that are exactly feasible.</summary>
internal static class CompactSearch
{
    // Each near miss costs a whole solve. If they keep coming, there are too many to cut off one by one.
    private const int MostNearMisses = 10;

    /// <summary>Reports the best value and the bound after each solve. The start is used if it is feasible.</summary>
    public static SearchResult Run(
        CoverProblem problem, ISolver solver, SitingOptions options, int[]? start, Action<double?, double> report, CancellationToken cancellationToken)
    {
        var outcome = Run(Formulation.From(problem), solver, options, start is null ? null : problem.FromPlan(start), report, cancellationToken);
        return new(outcome.Plan is { } plan ? problem.ToPlan(plan) : null, outcome.Bound);
    }

    public static Outcome Run(
        Formulation formulation, ISolver solver, SitingOptions options, bool[]? start, Action<double?, double> report, CancellationToken cancellationToken)
    {
        var time = new TimeAllowance(options.TimeLimit, cancellationToken);
        var best = Outcome.Nothing.WithPlan(formulation, start);
        var allInteger = !BoundsContinuousModels(solver, time);
        if (Build(formulation, allInteger, time) is not var (compact, objective))
            return best;

        for (var misses = 0; misses < MostNearMisses; misses++)
        {
            var solution = Solve(compact);
            var plan = solution.HasValues ? compact.PlanOf(solution) : null;
            best = best.WithPlan(formulation, plan).WithBound(
                solution.Status == SolverStatus.Infeasible ? double.PositiveInfinity : objective.ToBound(solution.Bound ?? double.NegativeInfinity));
            report(best.Value, best.Bound);
            if (!time.IsOver && !best.IsSettled(options.Gap) && objective.WithoutDearSites(best.Value) is { } cheaper)
                return Run(cheaper, solver, options with { TimeLimit = time.Left }, best.Plan, report, cancellationToken).WithBound(best.Bound);
            if (time.IsOver || best.IsSettled(options.Gap) || (plan is not null && formulation.ValueOf(plan) is not null))
                return best;
            if (plan is null)
                break;

            NearMiss.CutOff(formulation, compact, plan);
        }

        return Build(NearMiss.Tighten(formulation), allInteger, time) is var (tightened, _) && Solve(tightened) is { HasValues: true } safe
            ? best.WithPlan(formulation, tightened.PlanOf(safe))
            : best;

        Solution Solve(CompactModel model) => solver.Solve(
            model.Model,
            new()
            {
                TimeLimit = time.Left,
                Gap = options.Gap,
                Threads = options.Threads,
                Seed = options.Seed,
                WarmStart = best.Plan is { } plan ? model.ValuesOf(plan) : [],
            },
            cancellationToken);
    }

    // Branch and cut is faster when only the sites are integers, but a solver such as CP-SAT then proves nothing.
    private static bool BoundsContinuousModels(ISolver solver, TimeAllowance time)
    {
        var probe = new LinearModel();
        probe.Maximize(probe.AddContinuous("probe", 0, 1));
        return solver.Solve(probe, new() { Threads = 1, TimeLimit = time.Left }, time.Token).Bound is not null;
    }

    // Null if the time runs out first.
    private static Built? Build(Formulation formulation, bool allInteger, TimeAllowance time) => time.Attempt(stop =>
    {
        var compact = new CompactModel(formulation, site => site.ToString(CultureInfo.InvariantCulture), allInteger, stop);
        var objective = new ScaledObjective(formulation, compact);
        compact.Model.Minimize(objective.Expression);
        return new Built(compact, objective);
    });

    private sealed record Built(CompactModel Compact, ScaledObjective Objective);
}
