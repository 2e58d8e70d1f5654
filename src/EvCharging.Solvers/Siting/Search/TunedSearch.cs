namespace EvCharging.Solvers.Siting;

/// <summary>The tuned method: presolve, a greedy first plan, and then branch and bound, neighbourhoods and regions on every thread.</summary>
internal static class TunedSearch
{
    private const int FirstRegionSize = 40;
    private const int RelaxRounds = 20;

    /// <summary>Searches until the gap is proven, the time is up or the caller cancels.</summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="options">The gap, time limit, threads and seed.</param>
    /// <param name="start">A plan to try first, feasible or not.</param>
    /// <param name="report">Receives the best value so far and the bound.</param>
    /// <param name="cancellationToken">Ends the search early, with its best plan.</param>
    public static SearchResult Run(
        CoverProblem problem, SitingOptions options, int[]? start, Action<double?, double> report, CancellationToken cancellationToken)
    {
        using var stop = new TimeAllowance(options.TimeLimit, cancellationToken).StartTimer();
        var incumbent = new Incumbent(problem, options.Gap);
        if (start is not null)
            incumbent.Offer(problem, problem.FromPlan(start));

        var root = new Subproblem(Presolve.Apply(problem, stop.Token));
        var threads = Math.Min(options.Threads, Environment.ProcessorCount);
        var queue = new NodeQueue<Node>(threads);
        queue.Add(Node.Top(Greedy.Start(root, incumbent, stop.Token), isRoot: true));
        RegionSearch? regions = null;
        var context = new SearchContext(root, incumbent, new Pseudocosts(root.Problem), new ProgressTicker(incumbent, OpenBound, report), stop.Token);
        var leader = new TreeWorker(context, queue, 0, options.Seed);
        leader.Step();
        if (leader.RootIterate is { } relaxed)
        {
            // A trip's rows lie all along its route, so no border can part a problem with bundles.
            regions = root.Problem.Rows.Bundles.Count == 0 ? new(context, relaxed, FirstRegionSize, options.Seed) : null;
            var turns = new Turns(context, queue, (relaxed, queue.Bound, leader.RootWork), regions);
            SearchThreads.Run(threads, stop, index =>
            {
                var seed = unchecked(options.Seed + (index * 7919));
                turns.Take(index == 0 ? leader : new TreeWorker(context, queue, index, seed), seed);
            });
        }
        else
        {
            // The root settled it, or time ran out. This step only hands the root back.
            leader.Step();
        }

        return new SearchResult(incumbent.Plan, incumbent.BoundWith(OpenBound()));

        double OpenBound() => Math.Max(queue.Bound, regions?.Bound ?? double.NegativeInfinity);
    }

    /// <summary>How far the linear relaxation opens each site, roughly. It serves to find rows that the problem lacks.</summary>
    public static double[] Relax(CoverProblem problem, CancellationToken cancellationToken)
    {
        var (root, incumbent) = (new Subproblem(problem), new Incumbent(problem, 0));
        var relaxation = new Relaxation(root, 0);
        relaxation.Load(Greedy.Start(root, incumbent, cancellationToken));
        for (var rounds = 1; rounds <= RelaxRounds && !cancellationToken.IsCancellationRequested; rounds++)
            relaxation.Improve();

        return relaxation.Levels;
    }
}
