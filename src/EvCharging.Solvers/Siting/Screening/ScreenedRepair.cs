namespace EvCharging.Solvers.Siting;

/// <summary>
/// Makes plans that a screen is likely to accept: it closes stations until the screen is content, and then opens and swaps
/// only as the screen allows. Where rejections teach no limits, this is where good plans come from.
/// </summary>
internal sealed class ScreenedRepair(CountedDemand demand, PlanScreen screen, int seed)
{
    private const int QuestionsPerSite = 10;
    private const int MostClosedAtRandom = 3;

    private readonly Random _random = new(seed);
    private readonly Lazy<CoverRows> _rows = new(() => demand.ExactRows ?? RowsOfSingleSites(demand));

    /// <summary>Ever better plans, which may still miss the goal or fail the screen.</summary>
    /// <param name="formulation">The goal and the limits.</param>
    /// <param name="start">The plan to mend.</param>
    /// <param name="questions">How often to ask the screen while shaking the mended plan at random.</param>
    /// <param name="stop">Ends the work early.</param>
    public IEnumerable<bool[]> Run(Formulation formulation, bool[] start, double questions, CancellationToken stop)
    {
        var problem = formulation.ToCoverProblem(_rows.Value, CancellationToken.None);
        var reserve = QuestionsPerSite * problem.SiteCount;
        var left = questions + reserve;
        var best = Mend(problem.FromPlan(Formulation.SitesOf(start)), [], Accepts, stop);
        yield return formulation.PlanOf(problem.ToPlan(best.Open));

        while (questions > 0 && --left > reserve && !stop.IsCancellationRequested)
        {
            var closed = Formulation.SitesOf(best.Open);
            _random.Shuffle(closed);
            var plan = Mend([.. best.Open], [.. closed.Take(_random.Next(1, MostClosedAtRandom + 1))], Accepts, stop);
            var order = Rank(plan).CompareTo(Rank(best));
            if (order > 0 || !screen.Accepts(problem.ToPlan(plan.Open)))
                continue;

            best = plan;
            if (order < 0)
                yield return formulation.PlanOf(problem.ToPlan(best.Open));
        }

        bool Accepts(bool[] open) => --left >= 0 && !stop.IsCancellationRequested && screen.Accepts(problem.ToPlan(open));

        WorkingPlan Mend(bool[] open, int[] closed, Func<bool[], bool> accepts, CancellationToken token)
        {
            var plan = new WorkingPlan(problem, open);
            Array.ForEach(closed, plan.Flip);
            Shed(plan, accepts);
            plan.Screen = new(accepts, closed);
            Improve(plan, closed.Length == 0 ? null : Array.ConvertAll(open, _ => _random.NextDouble()), token);
            return plan;
        }
    }

    private static void Shed(WorkingPlan plan, Func<bool[], bool> accepts)
    {
        var sites = Enumerable.Range(0, plan.Open.Length).Where(site => plan.Open[site] && plan.Allows(site, -1));
        while (sites.Any() && (!Array.TrueForAll(plan.Problem.Limits, limit => limit.Capacity < 0 || limit.Allows(plan.Open)) || !accepts(plan.Open)))
            plan.Flip(sites.MinBy(site => plan.Stakes[site]));
    }

    private static void Improve(WorkingPlan plan, double[]? noise, CancellationToken stop)
    {
        var weightPerCost = Greedy.Complete(plan, noise, stop);

        // Short of the share, any swap that covers more is welcome, whatever it costs.
        while (plan.Uncovered > plan.Problem.Allowance && SwapSearch.Descend(plan, 0, double.PositiveInfinity, stop))
            Greedy.Complete(plan, null, stop);

        SwapSearch.Polish(plan, weightPerCost, stop);
    }

    // First by the demand that is missing, and then by cost.
    private static (double Shortfall, double Cost) Rank(WorkingPlan plan) => (
        Math.Max(0, plan.Problem.Uncovered(plan.Open) - (plan.Problem.Allowance ?? 0)),
        plan.Problem.Costs.Where((_, site) => plan.Open[site]).Sum());

    // For demand without rows of its own. These count no more than it does, so a plan that meets a share by them truly meets it.
    private static CoverRows RowsOfSingleSites(CountedDemand demand)
    {
        var items = Enumerable.Range(0, demand.Weights.Length);
        var open = new bool[items.SelectMany(demand.SitesOf).DefaultIfEmpty(-1).Max() + 1];
        List<int> starts = [0], sites = [];
        foreach (var item in items)
        {
            foreach (var site in demand.SitesOf(item).Distinct().Order())
            {
                open[site] = true;
                if (demand.Credit(item, open) == 1)
                    sites.Add(site);

                open[site] = false;
            }

            starts.Add(sites.Count);
        }

        return new(open.Length, demand.Weights, [.. starts], [.. sites]);
    }
}
