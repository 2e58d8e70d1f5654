namespace EvCharging.Solvers.Siting;

/// <summary>Improves a plan by shutting a site or swapping it for another, until no such move helps.</summary>
internal static class SwapSearch
{
    /// <summary>
    /// Makes the moves that lower the uncovered weight plus a price times the cost, while no more than a ceiling stays uncovered.
    /// Returns whether there was any.
    /// </summary>
    public static bool Descend(WorkingPlan plan, double weightPerCost, double ceiling, CancellationToken cancellationToken)
    {
        var (costs, gains) = (plan.Problem.Costs, new double[plan.Open.Length]);
        var (moves, rounding) = (0, 1e-12 * plan.Problem.Rows.TotalWeight);

        // The cap on moves guards against a cycle through rounding.
        for (int site = 0, quiet = 0; quiet < costs.Length && moves < 10 * costs.Length; site = (site + 1) % costs.Length, quiet++)
        {
            if (!plan.Open[site] || cancellationToken.IsCancellationRequested)
                continue;

            var loss = plan.Stakes[site];
            var (least, freed) = (loss - Math.Max(0, ceiling - plan.Uncovered), weightPerCost * costs[site]);
            var (best, bestProfit) = (site, loss - freed + rounding + (1e-12 * freed));
            if (least <= 0 && bestProfit < 0 && plan.Allows(site, -1))
                (best, bestProfit) = (-1, 0);

            plan.GainsWithout(site, gains);
            for (var other = 0; other < gains.Length; other++)
            {
                var profit = gains[other] - (weightPerCost * costs[other]);
                if (profit > bestProfit && gains[other] >= least && !plan.Open[other] && plan.Allows(site, other))
                    (best, bestProfit) = (other, profit);
            }

            if (best == site)
                continue;

            (moves, quiet) = (moves + 1, 0);
            plan.Flip(site);
            if (best >= 0)
                plan.Flip(best);
        }

        return moves > 0;
    }

    /// <summary>Rounds a relaxation's levels to a plan, completes that and polishes it.</summary>
    public static WorkingPlan FromLevels(CoverProblem problem, double[] levels, double weightPerCost, CancellationToken cancellationToken)
    {
        var plan = Greedy.Round(problem, levels);
        Greedy.Complete(plan, levels, cancellationToken);
        Polish(plan, weightPerCost, cancellationToken);
        return plan;
    }

    /// <summary>Completes a plan and takes it to a local optimum, given the weight that a unit of cost buys at the margin.</summary>
    public static void Polish(WorkingPlan plan, double weightPerCost, CancellationToken cancellationToken)
    {
        if (plan.Problem.Rows.Count == 0)
            return;

        if (plan.Problem.Allowance is not { } allowance)
        {
            while (Descend(plan, plan.Problem.ChargesCosts ? 1 : 0, double.PositiveInfinity, cancellationToken))
                Greedy.Complete(plan, null, cancellationToken);

            return;
        }

        // First trade cost against weight at the going rate, which builds up slack; then spend the slack.
        Descend(plan, weightPerCost, allowance, cancellationToken);
        Descend(plan, weightPerCost * 1e4, allowance, cancellationToken);
    }
}
