namespace EvCharging.Solvers.Siting;

/// <summary>
/// The tuned method for demand with too many rows to list. It searches with the rows so far, adds those that the plan found misses,
/// and goes on. Each round's bound is true, but only the demand itself says what a plan is worth.
/// </summary>
internal sealed class CutLoop(Formulation formulation, ILazyRows rows, SitingOptions options, TimeAllowance time, Action<double?, double> report)
{
    private const int MostRelaxations = 10;
    private const int MostRepairs = 20;

    // While rows are missing, a close proof about the rest is wasted. A round closes the gap to this part of the true one.
    private const double Narrowing = 0.25;
    private const double WidestGap = 0.02;

    private static readonly TimeSpan FirstPatience = TimeSpan.FromSeconds(2);

    // The timer that ends a search may go off a little before the clock says so.
    private static readonly TimeSpan TimerSlack = TimeSpan.FromMilliseconds(20);

    private Outcome _best = Outcome.Nothing;

    // The problem on the rows so far; null until it is made.
    private CoverProblem? _problem;

    public Outcome Run(bool[]? start)
    {
        if (start is null)
            _best = _best.WithPlan(formulation, FirstPlan());

        // A start is completed even if the rows are right about it, since it may have been made for a smaller goal.
        var first = start ?? formulation.Fewest;
        Offer(first);
        Repair(first);
        CutRelaxation(time.OneOf(4));
        var (patience, gap) = (FirstPatience, WidestGap);
        while (!time.IsOver && !_best.IsSettled(options.Gap))
        {
            gap = Math.Min(gap, Narrowing * (RelativeGap.Between(_best.Value, _best.Bound) ?? 1));
            var isFinal = gap <= PlanTolerance.Proof(options.Gap);

            // A little time is kept back for repairing the last plan.
            var slice = time.AtMost(time.Left / 2 > patience ? patience : time.Left * 0.95);
            var plan = Search(isFinal ? options.Gap : gap, slice);
            var wasCutShort = slice.Left < TimerSlack;
            var wasTrue = plan is null || !Offer(plan);
            if (plan is not null && !wasTrue)
                Repair(plan);

            // A search starts afresh, so one that lacked only time gets much more of it.
            if (wasCutShort)
                patience = time.AtMost(patience * (wasTrue ? 4 : 1.5)).Left;
            else if (wasTrue && isFinal)
                break;
            else if (wasTrue)
                gap *= Narrowing;
        }

        return _best;
    }

    private void CutRelaxation(TimeAllowance slice)
    {
        for (var round = 0; round < MostRelaxations && !slice.IsOver && ProblemInTime() is { } problem; round++)
        {
            using var stop = slice.StartTimer();
            var levels = LevelsOf(formulation.Fewest);
            foreach (var (site, level) in problem.Origins.Zip(TunedSearch.Relax(problem, stop.Token)))
                levels[site] = level;

            if (slice.IsOver || !Tighten(levels))
                return;
        }
    }

    // Only the bound is passed on, since the search's values count demand that is not truly covered.
    private bool[]? Search(double gap, TimeAllowance slice)
    {
        if (ProblemInTime() is not { } problem)
            return null;

        var known = _best;
        var start = known.Plan is null ? null : Formulation.SitesOf(known.Plan);
        var (plan, bound) = TunedSearch.Run(problem, options with { Gap = gap, TimeLimit = slice.Left }, start, (_, lower) => report(known.Value, lower), slice.Token);
        _best = _best.WithBound(bound);
        return plan is null ? null : formulation.PlanOf(plan);
    }

    // Completes a plan greedily on the rows, again and again while that shows rows to be missing.
    private void Repair(bool[] plan)
    {
        for (var round = 0; round < MostRepairs && ProblemInTime() is { } problem; round++)
        {
            var kept = Kept(problem, plan);
            Greedy.Complete(kept, null, time.Token);
            plan = formulation.PlanOf(problem.ToPlan(kept.Open));
            if (!Offer(plan))
                return;
        }
    }

    // It is made while the rows are fewest, and a stop gives it a moment more. All later work can then be dropped.
    private bool[] FirstPlan()
    {
        _problem = formulation.ToCoverProblem(rows.Current);
        var kept = Kept(_problem, formulation.Fewest);
        Greedy.Complete(kept, null, time.Token);
        if (time.Token.IsCancellationRequested)
        {
            using var stop = new TimeAllowance(FirstPlans.Moment, CancellationToken.None).StartTimer();
            Greedy.Complete(kept, null, stop.Token);
        }

        return formulation.PlanOf(_problem.ToPlan(kept.Open));
    }

    private CoverProblem? ProblemInTime()
    {
        if (!time.IsOver)
            _problem ??= time.Attempt(stop => formulation.ToCoverProblem(rows.Current, stop));

        return time.IsOver ? null : _problem;
    }

    private bool Tighten(double[] levels)
    {
        if (time.IsOver || time.Attempt(stop => rows.Tighten(levels, stop) ? rows : null) is null)
            return false;

        _problem = null;
        return true;
    }

    private static WorkingPlan Kept(CoverProblem problem, bool[] plan)
    {
        var kept = new WorkingPlan(problem, problem.FromPlan(Formulation.SitesOf(plan)));

        // Under a count or a budget, only closing idle sites makes room. For a share, keeping them makes sure of an end.
        if (!problem.MinimizesCost)
            CloseIdle(kept);

        return kept;
    }

    private static void CloseIdle(WorkingPlan plan)
    {
        var rounding = PlanTolerance.Search * plan.Problem.Rows.TotalWeight;
        for (var site = 0; site < plan.Open.Length; site++)
        {
            if (plan.Open[site] && plan.Stakes[site] <= rounding && plan.Allows(site, -1))
                plan.Flip(site);
        }
    }

    // Keeps a plan if it is truly the best, and adds the rows that it misses. Returns whether there were any.
    private bool Offer(bool[] plan)
    {
        _best = _best.WithPlan(formulation, plan);
        report(_best.Value, _best.Bound);
        return Tighten(LevelsOf(plan));
    }

    private static double[] LevelsOf(bool[] plan) => Array.ConvertAll(plan, open => open ? 1.0 : 0);
}
