using EvCharging.Clustering;
using EvCharging.Flow;
using EvCharging.Networks;
using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Planning;

/// <summary>
/// Where do wireless lanes, fast stations and car parks go, and with how many chargers? Each call assigns the trips, finds the peak,
/// weighs the routes, chooses facilities and sizes them, within one time limit. Cancelled, it returns its best plan so far.
/// If the search had not begun, it gets 0.3 s on the best traffic so far.
/// </summary>
public sealed record MultimodalStudy
{
    /// <summary>The trips, or the user's own trajectories, route flows or weighted routes.</summary>
    public required MultimodalTraffic Traffic { get; init => field = Guard.NotNull(value, nameof(Traffic)); }

    /// <summary>How far a full battery goes. Vehicles start with half of it.</summary>
    public required Distance Range { get; init; }

    /// <summary>Whether vehicles also return along their route. The default is one way.</summary>
    public bool RoundTrip { get; init; }

    /// <summary>Where fast stations and car parks may stand; null for every node.</summary>
    public RoadSites? Sites { get; init; }

    /// <summary>The user's own peak, with a membership for each of the 24 hours; null to find it from the route flows.</summary>
    public PeakPeriods? Peak { get; init; }

    /// <summary>
    /// Whether to scale the weights as the paper's Table IV does: peak and off-peak flows each from 0 to 1, and static demand
    /// as a share of all trips. By default all three count vehicles.
    /// </summary>
    public bool MinMax { get; init; }

    /// <summary>Who charges where, and how long they may wait; null for the paper's figures.</summary>
    public MultimodalSizing? Sizing { get; init; }

    /// <summary>The rules for facilities and the limits of the search. The time limit is for the whole call, and the assignment gets half at most.</summary>
    public SitingOptions Options { get; init => field = Unscreened.Options(value); } = new();

    /// <summary>The solver of integer programs. The default is SCIP, embedded through OR-Tools.</summary>
    public ISolver Solver { get; init => field = Guard.NotNull(value, nameof(Solver)); } = new OrToolsSolver();

    /// <summary>Receives the demand before the search begins: the moment to show its warnings or to export its model.</summary>
    public Action<MultimodalDemand>? OnPrepared { get; init; }

    /// <inheritdoc cref="Solve(MultimodalGoal, CancellationToken)"/>
    public MultimodalResult Solve(MultimodalGoal goal) => Solve(goal, CancellationToken.None);

    /// <summary>The best plan for a goal, sized. Rules that no plan can meet give the status infeasible and a reason.</summary>
    /// <exception cref="InputException">The traffic, goal or rules are faulty, or weighted routes come with a peak, scaling or sizing.</exception>
    /// <exception cref="SolverException">The solver is missing or fails.</exception>
    public MultimodalResult Solve(MultimodalGoal goal, CancellationToken cancellationToken)
    {
        Guard.NotNull(goal);
        var run = new MultimodalRun(this, cancellationToken);
        return run.Finish(new MultimodalPlanner(Solver).Solve(run.Demand, goal, run.Search(1), run.SearchToken));
    }

    /// <summary>The best plans with 1, 2, … facilities of each kind, up to the goal's limits (the paper's Figure 6). The last is sized.</summary>
    /// <inheritdoc cref="Solve(MultimodalGoal, CancellationToken)" path="/exception"/>
    public MultimodalResult Curve(MultimodalGoal goal, CancellationToken cancellationToken)
    {
        Guard.NotNull(goal);
        var run = new MultimodalRun(this, cancellationToken);
        var plans = new MultimodalPlanner(Solver).Curve(run.Demand, goal, run.Search(1), run.SearchToken);
        return run.Finish(plans.LastOrDefault(plan => plan.HasPlan) ?? plans[^1]) with { Curve = [.. plans] };
    }

    /// <summary>The best plan for a goal, sized, and the comparison with arc-cover path-cover on shortest routes (the paper's Figure 5).</summary>
    /// <inheritdoc cref="Solve(MultimodalGoal, CancellationToken)" path="/exception"/>
    public MultimodalResult Compare(MultimodalGoal goal, CancellationToken cancellationToken)
    {
        Guard.NotNull(goal);
        var (planner, run) = (new MultimodalPlanner(Solver), new MultimodalRun(this, cancellationToken));
        var plan = planner.Solve(run.Demand, goal, run.Search(0.5), run.SearchToken);
        var comparison = planner.Compare(run.Demand, goal, run.Search(1), cancellationToken);
        var result = run.Finish(plan) with { Comparison = comparison };
        return plan.HasPlan && comparison[^1].Plan is { Status: PlanStatus.Infeasible, Reason: { } reason }
            ? result with { Warnings = [.. result.Warnings, $"The comparison, which builds no car park, has no plan. {reason}"] }
            : result;
    }

    /// <summary>Scores and sizes these facilities, such as <c>wireless:14</c> or <c>fast:4</c>, together with the existing ones.</summary>
    /// <inheritdoc cref="Evaluate(IEnumerable{string}, MultimodalGoal, CancellationToken)" path="/exception"/>
    public MultimodalResult Evaluate(IEnumerable<string> facilities) => Evaluate(facilities, new(), CancellationToken.None);

    /// <summary>The same with a goal's costs and way of counting. Each limit or rule that they break becomes a warning.</summary>
    /// <exception cref="InputException">The traffic or rules are faulty, a name is unknown or ambiguous, or weighted routes come with a peak, scaling or sizing.</exception>
    public MultimodalResult Evaluate(IEnumerable<string> facilities, MultimodalGoal goal, CancellationToken cancellationToken)
    {
        Guard.NotNull(facilities);
        Guard.NotNull(goal);
        var run = new MultimodalRun(this, cancellationToken);
        return run.Finish(MultimodalEvaluator.Evaluate(run.Demand, facilities, goal, Options.Rules));
    }
}
