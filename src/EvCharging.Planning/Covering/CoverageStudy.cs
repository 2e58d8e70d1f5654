using EvCharging.Coverage;
using EvCharging.Networks;
using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Planning;

/// <summary>
/// A covering study of roads (<see cref="RoadStudy"/>), zones (<see cref="ZoneStudy"/>) or points (<see cref="PointStudy"/>).
/// Each call splits the demand, finds a plan and checks it.
/// Cancelled during the search, a call returns its best plan; before then, it throws <see cref="OperationCanceledException"/>.
/// </summary>
public abstract record CoverageStudy
{
    private protected CoverageStudy()
    {
    }

    /// <summary>How far a station reaches: by road for roads, in a straight line for zones, and by their metric for points.</summary>
    public required Distance Radius { get; init; }

    /// <summary>The site rules and the limits. The time limit is for the whole call, though the demand is always split in full.</summary>
    public SitingOptions Options { get; init => field = Guard.NotNull(value, nameof(Options)); } = new();

    /// <summary>The power grid, if a plan must pass its power flow as well as any <see cref="SitingOptions.Screen"/>.</summary>
    public SitingGrid? Grid { get; init; }

    /// <summary>The solver of integer programs. The default is SCIP, embedded through OR-Tools.</summary>
    public ISolver Solver { get; init => field = Guard.NotNull(value, nameof(Solver)); } = new OrToolsSolver();

    /// <summary>Receives the split demand before the search begins: the moment to show its warnings or to export its model.</summary>
    public Action<CoverageDemand>? OnPrepared { get; init; }

    /// <summary>How the study's map lies on the Earth, if that is known.</summary>
    public abstract MapFrame? Frame { get; }

    /// <inheritdoc cref="Solve(CoverageGoal, CancellationToken)"/>
    public CoverageResult Solve(CoverageGoal goal) => Solve(goal, CancellationToken.None);

    /// <summary>The best plan for a goal. An impossible goal gives the status infeasible and a reason.</summary>
    /// <exception cref="InputException">There are no sites or no demand, or the rules name an unknown site or contradict themselves.</exception>
    /// <exception cref="SolverException">The solver is missing or fails.</exception>
    public CoverageResult Solve(CoverageGoal goal, CancellationToken cancellationToken) =>
        Run((planner, demand, options) => (planner.Solve(demand, goal, options, cancellationToken), null), cancellationToken);

    /// <summary>The plan of the complementary partial coverage model, with the share that it claims beside the true one.</summary>
    /// <inheritdoc cref="Solve(CoverageGoal, CancellationToken)" path="/exception"/>
    public CoverageResult SolvePartial(CoverageGoal goal, PartialCoverageOptions partial, CancellationToken cancellationToken) =>
        Run((planner, demand, options) => (planner.SolvePartial(demand, goal, partial, options, cancellationToken), null), cancellationToken);

    /// <summary>The least cost at 10%, 20%, … 90%, 95% and the most that the rules allow, within one time limit.</summary>
    /// <inheritdoc cref="Solve(CoverageGoal, CancellationToken)" path="/exception"/>
    public CoverageResult Frontier(CancellationToken cancellationToken) =>
        Run((planner, demand, options) => WithHighest(planner.Frontier(demand, options, cancellationToken)), cancellationToken);

    /// <summary>The least cost at each of the given shares, from 0 to 1, within one time limit. Shares that cannot be reached are left out.</summary>
    /// <inheritdoc cref="Solve(CoverageGoal, CancellationToken)" path="/exception"/>
    public CoverageResult Frontier(IEnumerable<double> shares, CancellationToken cancellationToken) =>
        Run((planner, demand, options) => WithHighest(planner.Frontier(demand, shares, options, cancellationToken)), cancellationToken);

    /// <inheritdoc cref="Evaluate(IEnumerable{string}, CancellationToken)"/>
    public CoverageResult Evaluate(IEnumerable<string> siteIds) => Evaluate(siteIds, CancellationToken.None);

    /// <summary>Scores stations at the given sites, together with the existing ones. Each rule that they break becomes a warning, and so does failing the grid or the screen.</summary>
    /// <exception cref="InputException">There are no sites or no demand, an id is unknown, or the rules contradict themselves.</exception>
    public CoverageResult Evaluate(IEnumerable<string> siteIds, CancellationToken cancellationToken) =>
        Run((_, demand, options) => (CoverageEvaluator.Evaluate(demand, siteIds, options.Rules), null), cancellationToken);

    private protected abstract CoverageDemand Split(SegmentationOptions options, CancellationToken cancellationToken);

    private static (CoveragePlan, IReadOnlyList<CoveragePlan>?) WithHighest(IReadOnlyList<CoveragePlan> frontier) =>
        (frontier.LastOrDefault(plan => plan.HasPlan) ?? frontier[0], [.. frontier]);

    private CoverageResult Run(
        Func<CoveragePlanner, CoverageDemand, SitingOptions, (CoveragePlan Plan, IReadOnlyList<CoveragePlan>? Frontier)> answer, CancellationToken cancellationToken)
    {
        var time = new TimeAllowance(Options.TimeLimit, cancellationToken);
        var demand = Split(new() { Threads = Options.Threads }, cancellationToken);
        var grid = Grid is null ? null : new GridScreen(Grid, demand, Options.Rules);
        var options = grid is null ? Options : Options with { Screen = ids => grid.Screen(ids) ?? Options.Screen?.Invoke(ids) };
        var prepareTime = time.Elapsed;
        OnPrepared?.Invoke(demand);

        // The recheck goes over the same roads or zones as the split did.
        var started = time.Elapsed;
        var (plan, frontier) = answer(new(Solver), demand, options with { TimeLimit = time.ForSearch(afterwards: prepareTime) });
        List<string> warnings = [.. grid?.Warnings ?? []];
        if (plan.Status == PlanStatus.Evaluated)
        {
            string[] given = [.. plan.Stations.Select(station => station.Id)];
            grid?.RefuseUnconnected(given);
            if (options.Screen?.Invoke(given) is { } rejection)
                warnings.Add($"The given plan would be turned down. {rejection.Reason}");
        }

        IReadOnlyList<string> all = [.. (frontier ?? [plan]).SelectMany(each => each.Warnings).Union(warnings)];
        return new(this, demand, plan, frontier) { GridScreen = grid, Warnings = all, PrepareTime = prepareTime, SolveTime = time.Elapsed - started };
    }
}
