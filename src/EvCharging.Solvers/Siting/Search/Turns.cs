namespace EvCharging.Solvers.Siting;

/// <summary>Shares out each thread's work among the tree, neighbourhoods of the best plan and regions, by what each achieves.</summary>
/// <param name="context">What the threads share.</param>
/// <param name="queue">The tree's open nodes.</param>
/// <param name="root">The root's relaxation, its bound and the work that it took.</param>
/// <param name="regions">Null if the problem cannot be parted.</param>
internal sealed class Turns(SearchContext context, NodeQueue<Node> queue, (Iterate Point, double Bound, long Work) root, RegionSearch? regions)
{
    // About half a second of work. Smaller trees end sooner without help.
    private const long SmallTreeWork = 300_000_000;

    // Neighbourhoods get these shares of the tree's and the regions' work, and each success earns a multiple of what it took.
    private const double ShareOfTree = 0.2;
    private const double ShareOfRegions = 0.4;
    private const double SuccessReward = 5;

    // The regions' work, as a multiple of the tree's.
    private const double LeastRegionRate = 0.1;
    private const double MostRegionRate = 20;

    /// <summary>Takes turns on one thread until the search is over.</summary>
    public void Take(TreeWorker worker, int seed)
    {
        NeighborhoodSearch? neighborhoods = null;
        var (forNeighborhoods, forRegions) = (root.Work - (ShareOfTree * SmallTreeWork), 0.0);
        while (!context.Stop.IsCancellationRequested && !(regions?.Bound >= context.Incumbent.Cutoff))
        {
            var (inTree, inNeighborhoods) = (worker.Work, neighborhoods?.Work ?? 0);
            var rate = inTree + inNeighborhoods > 2 * SmallTreeWork ? RegionRate() : 0;
            if (forRegions > Math.Max(0, forNeighborhoods) && regions?.Step() is > 0 and var work)
            {
                (forRegions, forNeighborhoods) = (forRegions - work, forNeighborhoods + (ShareOfRegions * work));
            }
            else if (forNeighborhoods > 0 || forRegions > 0)
            {
                // It also fills the wait for other threads to end the regions' round.
                var improved = (neighborhoods ??= new(context, root.Point, seed)).Run(regions?.Levels ?? root.Point.Levels);
                var spent = neighborhoods.Work - inNeighborhoods;
                forRegions += forNeighborhoods > 0 ? Math.Min(rate, 1) * spent : -spent;
                forNeighborhoods += (improved ? SuccessReward - 1 : -1) * spent;
            }
            else if (worker.Step())
            {
                (forRegions, forNeighborhoods) = (forRegions + (rate * (worker.Work - inTree)), forNeighborhoods + (ShareOfTree * (worker.Work - inTree)));
            }
            else
            {
                return;
            }
        }
    }

    // A tree that has closed most of the root's gap will soon end, and regions would only delay it.
    private double RegionRate()
    {
        if (regions is null || context.Incumbent.Plan is null)
            return 0;

        var (bound, cutoff) = (queue.Bound, context.Incumbent.Cutoff);
        var lag = (cutoff - bound) / Math.Min(bound - root.Bound, cutoff - Math.Max(regions.Bound, root.Bound));
        return lag > 0 ? Math.Clamp(lag * lag, LeastRegionRate, MostRegionRate) : LeastRegionRate;
    }
}
