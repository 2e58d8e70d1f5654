namespace EvCharging.Solvers.Siting;

/// <summary>Builds plans by opening the site that buys most for what it takes, again and again.</summary>
internal static class Greedy
{
    /// <summary>Offers a first plan, and returns it as a point for a relaxation to start from.</summary>
    public static Iterate Start(Subproblem root, Incumbent incumbent, CancellationToken cancellationToken)
    {
        var first = new WorkingPlan(root.Problem, new bool[root.SiteCount]);
        var yield = Complete(first, null, cancellationToken);
        incumbent.Offer(root.Problem, first.Open);
        return Iterate.Start(root, first.Open, yield);
    }

    /// <summary>Opens the sites that a relaxation opens at least halfway, as far as the limits allow.</summary>
    public static WorkingPlan Round(CoverProblem problem, double[] levels)
    {
        var open = new bool[levels.Length];
        var room = Array.ConvertAll(problem.Limits, limit => limit.Capacity + limit.Tolerance);
        foreach (var site in Enumerable.Range(0, levels.Length).Where(site => levels[site] >= 0.5).OrderByDescending(site => levels[site]))
        {
            open[site] = Array.TrueForAll(problem.UsesOf[site], entry => entry.Use <= Math.Max(0, room[entry.Limit]));
            foreach (var (limit, use) in open[site] ? problem.UsesOf[site] : [])
                room[limit] -= use;
        }

        return new WorkingPlan(problem, open);
    }

    /// <summary>
    /// Opens sites until the goal is met or nothing more fits, favouring those with high levels if any are given.
    /// Returns the weight that the last one bought for each unit that it took: of cost, or else of the limits.
    /// </summary>
    public static double Complete(WorkingPlan plan, double[]? levels, CancellationToken cancellationToken)
    {
        var (problem, yield) = (plan.Problem, 0.0);
        var prices = Prices(problem);
        for (var limit = 0; limit < problem.Limits.Length; limit++)
        {
            // Only an "at least" row can be over its capacity here.
            while (plan.IsOver(limit) && Best(plan, problem.Limits[limit].Sites, plan.Stakes, prices, levels, (double.MinValue, double.MaxValue)) is >= 0 and var site)
                plan.Flip(site);
        }

        int[] all = [.. Enumerable.Range(0, problem.SiteCount)];
        var rounding = 1e-13 * problem.Rows.TotalWeight;
        while (!cancellationToken.IsCancellationRequested && plan.Uncovered - (problem.Allowance ?? rounding) is > 0 and var needed)
        {
            var site = Best(plan, all, plan.Stakes, prices, levels, (1e-9 * needed, needed));
            if (site >= 0)
            {
                yield = prices[site] > 0 ? plan.Stakes[site] / prices[site] : yield;
            }
            else
            {
                // No site helps alone, but a bundle may need two.
                var promises = Array.ConvertAll(all, other => plan.Open[other] || !plan.Allows(-1, other) ? 0 : plan.Promise(other));
                site = Best(plan, all, promises, prices, levels, (0, double.MaxValue));
                if (site < 0)
                    break;
            }

            plan.Flip(site);
        }

        return yield;
    }

    /// <summary>What one unit of a limit takes. A limit of a few sites, such as a spacing row, says little about what a plan can afford.</summary>
    public static double Scarcity(SiteLimit limit) =>
        limit.Capacity > 0 ? 1 / (limit.Capacity * (1 + (1e4 / limit.Sites.Length / limit.Sites.Length))) : 0;

    // What a site takes: its cost, or else its share of the limits that it is in.
    private static double[] Prices(CoverProblem problem) => problem.CountsCosts
        ? problem.Costs
        : Array.ConvertAll(problem.UsesOf, uses => uses.Sum(entry => Math.Max(0, entry.Use) * Scarcity(problem.Limits[entry.Limit])));

    // A gain must exceed any charge by the least to be more than rounding, and counts only up to the most that is needed.
    private static int Best(WorkingPlan plan, int[] sites, double[] gains, double[] prices, double[]? levels, (double Least, double Most) gain)
    {
        var (best, bestScore) = (-1, -1.0);
        foreach (var site in sites)
        {
            var score = Math.Clamp(gains[site], 0, gain.Most) * (levels is null ? 1 : 0.5 + levels[site]) / (prices[site] + 1e-100);
            var least = plan.Problem.ChargesCosts ? prices[site] : 0;
            if (score > bestScore && gains[site] > least + gain.Least && !plan.Open[site] && plan.Allows(-1, site))
                (best, bestScore) = (site, score);
        }

        return best;
    }
}
