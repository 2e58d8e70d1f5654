namespace EvCharging.Solvers.Siting;

/// <summary>Settles a formulation by the chosen method. This is the one place where a search is called.</summary>
internal sealed class PlanSearch(ISolver solver, SitingOptions options, PlanScreen? screen)
{
    // The last turn would take years. This only ends a run of searches that stop early with nothing proven.
    private const int MostTurns = 30;

    private static readonly TimeSpan FirstTurn = TimeSpan.FromSeconds(0.5);

    // Past the limit, one plan serves many goals of a series, and is searched for idle stations only once.
    private readonly HashSet<bool[]> _tidiedLate = [];

    /// <summary>For a model that takes no screen.</summary>
    public PlanSearch(ISolver solver, SitingOptions options)
        : this(solver, Unscreened(options), null)
    {
    }

    /// <summary>For a model whose screen, if it has one, knows the sites by these ids.</summary>
    public PlanSearch(SiteIndex sites, ISolver solver, SitingOptions options)
        : this(solver, options, options.Screen is { } screen ? new(sites, screen) : null)
    {
    }

    public SitingOptions Options => options;

    public PlanScreen? Screen => screen;

    public double Gap => options.Gap;

    private FirstPlans FirstPlans { get; init; } = new();

    /// <summary>The same options, once it is sure that they hold no screen for a model to ignore.</summary>
    public static SitingOptions Unscreened(SitingOptions options) => options.Screen is null
        ? options
        : throw new NotSupportedException("Only the covering of roads, zones or points takes a screen. Leave SitingOptions.Screen null, and state what you can as site rules.");

    public PlanSearch WithoutScreen() => new(solver, options, null) { FirstPlans = FirstPlans };

    /// <summary>The same search, content with any plan.</summary>
    public PlanSearch ForAnyPlan() => new(solver, options with { Gap = 1 }, screen) { FirstPlans = FirstPlans };

    public Outcome Run(Formulation formulation, TimeAllowance time) => Run(formulation, Outcome.Nothing, null, time, (_, _) => { });

    /// <param name="formulation">What to solve.</param>
    /// <param name="known">A plan and bound from earlier work.</param>
    /// <param name="hint">A plan, feasible or not, to start from in place of the known one.</param>
    /// <param name="time">When to stop.</param>
    /// <param name="report">Receives the best value and the bound.</param>
    public Outcome Run(Formulation formulation, Outcome known, bool[]? hint, TimeAllowance time, Action<double?, double> report)
    {
        if (screen is not null)
            return new ScreenedSearch(formulation, screen, WithoutScreen(), time, report).Run(known, hint);

        // The two extreme plans settle the trivial cases, and stand in if the search finds nothing. They would be poor starts.
        var best = known.WithBound(formulation.PlainBound).WithPlan(formulation, formulation.Fewest).WithPlan(formulation, formulation.Most);
        if (!best.IsSettled(0) && !known.IsSettled(Gap))
        {
            if (!time.IsOver)
                FirstPlans.Renew();

            var floor = best.Bound;
            var (plan, bound) = time.IsOver
                ? (null, floor)
                : Search(formulation, hint ?? known.Plan, time, (value, bound) => report(value, Math.Max(floor, bound)));
            best = best.WithPlan(formulation, plan).WithBound(bound);

            // A search that has raised no bound may have been stopped before its first plan was whole. That on lazy rows always finishes it.
            var isWhole = plan is not null && (bound > floor || (options.Method == SolveMethod.Auto && formulation.Demand.LazyRows is not null));
            if (time.IsOver && !best.IsSettled(Gap) && !isWhole)
                best = best.WithPlan(formulation, FirstPlans.Make(formulation));
        }

        if (best.Plan is { } found && !_tidiedLate.Contains(found))
            best = (best with { Value = null }).WithPlan(formulation, IdleStations.Drop(formulation, found));
        if (time.IsOver && best.Plan is { } tidy)
            _tidiedLate.Add(tidy);

        report(best.Value, best.Bound);
        return best;
    }

    // A search that stops exactly at the gap must not land a rounding error beyond it.
    public SitingOptions OptionsWithin(TimeAllowance time) => options with { TimeLimit = time.Left, Gap = PlanTolerance.Proof(options.Gap) * (1 - 1e-6) };

    private (bool[]? Plan, double Bound) Search(Formulation formulation, bool[]? start, TimeAllowance time, Action<double?, double> report)
    {
        if (formulation.Demand.ExactRows is { } rows)
        {
            var (problem, first) = (formulation.ToCoverProblem(rows), start is null ? null : Formulation.SitesOf(start));
            var (plan, bound) = options.Method == SolveMethod.Compact
                ? CompactSearch.Run(problem, solver, OptionsWithin(time), first, report, time.Token)
                : TunedSearch.Run(problem, OptionsWithin(time), first, report, time.Token);
            return (plan is null ? null : formulation.PlanOf(plan), bound);
        }

        if (options.Method == SolveMethod.Auto && formulation.Demand is IOwnSearch own)
        {
            var (plan, bound) = own.Search(formulation, OptionsWithin(time), start, report, time.Token);
            return (plan is null ? null : formulation.PlanOf(plan), bound);
        }

        var outcome = options.Method == SolveMethod.Auto && formulation.Demand.LazyRows is { } lazy
            ? SearchLazily(formulation, lazy, start, time, report)
            : CompactSearch.Run(formulation, solver, OptionsWithin(time), start, report, time.Token);
        return (outcome.Plan, outcome.Bound);
    }

    // Cuts are best for many short routes, and the compact model's lengths for a few long ones. So if that is small, the two take turns.
    private Outcome SearchLazily(Formulation formulation, ILazyRows rows, bool[]? start, TimeAllowance time, Action<double?, double> report)
    {
        if (!rows.HasSmallCompactModel)
            return new CutLoop(formulation, rows, OptionsWithin(time), time, report).Run(start);

        var best = Outcome.Nothing;
        for (var (turn, patience) = (0, FirstTurn); turn < MostTurns && !time.IsOver && !best.IsSettled(Gap); turn++, patience *= 2)
        {
            var slice = time.AtMost(patience);
            var found = turn % 2 == 0
                ? new CutLoop(formulation, rows, OptionsWithin(slice), slice, report).Run(best.Plan ?? start)
                : CompactSearch.Run(formulation, solver, OptionsWithin(slice), best.Plan, report, time.Token);
            best = best.WithPlan(formulation, found.Plan).WithBound(found.Bound);
        }

        return best;
    }
}
