namespace EvCharging.Flow;

/// <summary>The tuned method: reduction, a first plan by swaps, and then branch and bound on every thread. It calls no solver.</summary>
internal static class CaptureSearch
{
    private const int FirstMoves = 500;

    public static SearchResult Run(
        CaptureProblem whole, Formulation formulation, SitingOptions options, bool[]? start, Action<double?, double> report, CancellationToken cancellationToken)
    {
        using var stop = new TimeAllowance(options.TimeLimit, cancellationToken).StartTimer();
        var feasible = AnyPlan(formulation, options, stop.Token);
        if (feasible.Plan is null)
            return new(null, double.IsPositiveInfinity(feasible.Bound) ? feasible.Bound : double.NegativeInfinity);

        CaptureIndex index;
        try
        {
            index = new(whole, formulation, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return new(feasible.Plan, double.NegativeInfinity);
        }

        double[] weights = [.. index.Options.Select(option => option.Weight), .. index.Problem.Stays.Select(stay => stay.Weight)];
        var incumbent = new Incumbent(-index.Certain - weights.Sum(), weights, options.Gap);
        var swaps = new CaptureSwaps(index, incumbent, options.Seed);
        swaps.Offer(formulation.PlanOf(feasible.Plan));
        if (start is not null)
            swaps.Offer(start);
        swaps.Improve([.. formulation.Choices.Select(_ => 1.0)], Math.Min(FirstMoves, weights.Length), stop.Token);

        var threads = Math.Min(options.Threads, Environment.ProcessorCount);
        var queue = new NodeQueue<CaptureNode>(threads);
        queue.Add(new(index.Formulation.Choices, PackingPoint.Zero, -index.Certain - index.Problem.Earned(formulation.Most)) { IsRoot = true });
        var progress = new ProgressTicker(incumbent, () => queue.Bound, report);
        progress.Tick();
        SearchThreads.Run(threads, stop, thread => new CaptureWorker(index, incumbent, queue, thread, unchecked(options.Seed + thread + 1)).Run(progress, stop.Token));
        return new(incumbent.Plan, incumbent.BoundWith(queue.Bound));
    }

    // Meeting the limits alone is a covering problem.
    private static SearchResult AnyPlan(Formulation formulation, SitingOptions options, CancellationToken stop)
    {
        var fewest = formulation.Fewest;
        if (formulation.Limits.All(limit => limit.Allows(fewest)))
            return new(Formulation.SitesOf(fewest), double.NegativeInfinity);

        var limitsAlone = formulation with { Demand = CountedDemand.None, Allowance = 0, Offset = 0 };
        var problem = limitsAlone.ToCoverProblem(limitsAlone.Demand.ExactRows!, CancellationToken.None);
        return TunedSearch.Run(problem, options with { Gap = 1 }, null, (_, _) => { }, stop);
    }
}
