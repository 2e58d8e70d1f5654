namespace EvCharging.Demand;

/// <summary>
/// Path-based equilibration. Each iteration gives every pair its cheapest route, and then moves trips among the known routes until
/// their costs are nearly level. Only the searches run in parallel, on costs that stand still, so threads cannot change the result.
/// </summary>
internal sealed class EquilibriumSolver(TripTable table, CostFunctions functions, OriginSearches searches, EquilibriumOptions options, CancellationToken cancellationToken)
{
    // Levelling the known routes further than this share of the excess cost is wasted while better routes are still unknown.
    private const double ExcessToLeave = 0.01;
    private const int MostSweeps = 500;
    private const int MostIdleIterations = 30;

    // The final check adds in another order, and must not find the gap a rounding error too large.
    private const double GapMargin = 0.9;

    private readonly StoppingRule _stopping = new(new(options.TimeLimit, cancellationToken));
    private readonly RouteSets _routes = new(table, searches);
    private readonly LinkLoads _loads = new(functions);

    public int Iterations { get; private set; }

    /// <summary>Why the gap was not reached, if it was not, and the cure.</summary>
    public string Hindrance => _stopping.Cause ?? "it has stopped falling. Allow a larger gap";

    public TripRoutes Solve()
    {
        _loads.Reset([]);
        _routes.Start(_loads.Costs);
        var (bestGap, bestIteration) = (double.PositiveInfinity, 0);
        do
        {
            _loads.Reset(_routes.ByPair);
            var started = _stopping.Time.Elapsed;
            var (excess, leastCost) = _routes.Renew(_loads.Costs, Iterations == 0 ? CancellationToken.None : cancellationToken);
            if (Iterations > 0 && cancellationToken.IsCancellationRequested && !_stopping.HasTime())
                break;

            // An iteration that begins searches once from every origin, and so does the final check.
            _stopping.KeepBack(2 * (_stopping.Time.Elapsed - started));
            var gap = excess == 0 ? 0 : excess / leastCost;
            Iterations++;
            options.Progress?.Report(new() { Elapsed = _stopping.Time.Elapsed, Iteration = Iterations, RelativeGap = gap });
            if (gap < bestGap)
                (bestGap, bestIteration) = (gap, Iterations);
            if (gap <= GapMargin * options.Gap || Iterations - bestIteration >= MostIdleIterations)
                break;

            Level(ExcessToLeave * excess);
        }
        while (_stopping.HasTime());

        return _routes.ToTripRoutes();
    }

    private void Level(double excessToLeave)
    {
        var forks = ForkFinder.Find(_routes.ByPair, functions.Count);
        var excess = double.PositiveInfinity;
        for (var sweep = 0; sweep < MostSweeps && excess > excessToLeave && _stopping.HasTime(); sweep++)
        {
            excess = 0;
            foreach (var fork in forks)
                excess += fork.Level(_loads);
        }
    }
}
