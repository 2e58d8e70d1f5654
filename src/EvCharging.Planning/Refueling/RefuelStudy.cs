using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.Networks;
using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Planning;

/// <summary>
/// Which stations and pads let most long trips finish? Each call finds a plan and drives every flow with it.
/// Cancelled during the search, a call returns its best plan; before then, it throws <see cref="OperationCanceledException"/>.
/// </summary>
public sealed record RefuelStudy
{
    /// <summary>The trips and their routes.</summary>
    public required TripRoutes Routes { get; init => field = Guard.NotNull(value, nameof(Routes)); }

    /// <summary>How far a full battery goes.</summary>
    public required Distance Range { get; init; }

    /// <summary>The candidate sites and any existing stations; null for a site at every node, under the node's id.</summary>
    public RoadSites? Sites { get; init; }

    /// <summary>The candidate pads and any existing ones. The default is none.</summary>
    public IReadOnlyList<PadCandidate> Pads { get; init => field = [.. Guard.NotNull(value, nameof(Pads))]; } = [];

    /// <summary>What a served flow is worth. The default is its trips.</summary>
    public FlowWeight Weight { get; init => field = Guard.Defined(value, nameof(Weight)); }

    /// <summary>The battery and chargers, which set each flow's charging time and change no plan.</summary>
    public ChargingOptions Charging { get; init => field = Guard.NotNull(value, nameof(Charging)); } = new();

    /// <summary>The rules for sites and pads, and the limits. The time limit is for the whole call.</summary>
    public SitingOptions Options { get; init => field = Unscreened.Options(value); } = new();

    /// <summary>The solver of integer programs. The default is SCIP, embedded through OR-Tools.</summary>
    public ISolver Solver { get; init => field = Guard.NotNull(value, nameof(Solver)); } = new OrToolsSolver();

    /// <summary>Receives the demand before the search begins: the moment to show its warnings or to export its model.</summary>
    public Action<FlowDemand>? OnPrepared { get; init; }

    /// <inheritdoc cref="Solve(RefuelGoal, CancellationToken)"/>
    public RefuelResult Solve(RefuelGoal goal) => Solve(goal, CancellationToken.None);

    /// <summary>The best plan for a goal. An impossible goal gives the status infeasible and a reason.</summary>
    /// <exception cref="InputException">There are no candidates or no demand, the rules are faulty, or the goal or its model is past a limit.</exception>
    /// <exception cref="SolverException">The solver is missing or fails.</exception>
    public RefuelResult Solve(RefuelGoal goal, CancellationToken cancellationToken) =>
        Run((planner, demand, options) => [planner.Solve(demand, goal, options, cancellationToken)], cancellationToken).Result;

    /// <summary>The most flow with 1, 2, … up to the goal's number of facilities, within one time limit.</summary>
    /// <inheritdoc cref="Solve(RefuelGoal, CancellationToken)" path="/exception"/>
    public RefuelResult Curve(RefuelGoal goal, CancellationToken cancellationToken)
    {
        var (result, plans) = Run((planner, demand, options) => planner.Curve(demand, goal, options, cancellationToken), cancellationToken);
        return result with { Curve = [.. plans] };
    }

    /// <summary>The best plan for each way to divide the goal's number of facilities into pads and stations, within one time limit.</summary>
    /// <inheritdoc cref="Solve(RefuelGoal, CancellationToken)" path="/exception"/>
    public RefuelResult Mixes(RefuelGoal goal, CancellationToken cancellationToken)
    {
        var (result, plans) = Run((planner, demand, options) => planner.Mixes(demand, goal, options, cancellationToken), cancellationToken);
        return result with { Mixes = [.. plans] };
    }

    /// <summary>Scores the sites and pads of these ids, together with the existing ones, by the flows that they refuel.</summary>
    /// <inheritdoc cref="Evaluate(IEnumerable{string}, FlowModel, CancellationToken)" path="/exception"/>
    public RefuelResult Evaluate(IEnumerable<string> facilityIds) => Evaluate(facilityIds, FlowModel.Refueling, CancellationToken.None);

    /// <summary>Scores them the way a model counts flows. Each rule that they break becomes a warning.</summary>
    /// <exception cref="InputException">There are no candidates or no demand, an id is unknown, or the rules contradict themselves.</exception>
    public RefuelResult Evaluate(IEnumerable<string> facilityIds, FlowModel model, CancellationToken cancellationToken) =>
        Run((_, demand, _) => [RefuelEvaluator.Evaluate(demand, facilityIds, Options.Rules, model)], cancellationToken).Result;

    private (RefuelResult Result, IReadOnlyList<RefuelPlan> Plans) Run(
        Func<RefuelPlanner, FlowDemand, SitingOptions, IReadOnlyList<RefuelPlan>> answer, CancellationToken cancellationToken)
    {
        var time = new TimeAllowance(Options.TimeLimit, cancellationToken);
        var demand = new FlowDemand(Routes, Sites ?? CandidateSites.AtNodes(Routes.Roads), Range, new() { Pads = Pads, Weight = Weight });

        // With no facility this is quick, and it refuses a faulty battery before a search is spent.
        var hasOwnCharging = Charging != new ChargingOptions();
        if (hasOwnCharging)
            RoundTrips.Drive(demand, [], Charging);

        cancellationToken.ThrowIfCancellationRequested();
        var prepareTime = time.Elapsed;
        OnPrepared?.Invoke(demand);

        // The recheck and the result's figures drive every route a few times.
        var started = time.Elapsed;
        var plans = answer(new(Solver), demand, Options with { TimeLimit = time.ForSearch(afterwards: 3 * prepareTime) });
        var best = plans.Where(plan => plan.HasPlan).OrderBy(plan => plan.CoveredDemand).LastOrDefault()
            ?? plans.FirstOrDefault(plan => plan.Status == PlanStatus.Unknown)
            ?? plans[^1];
        var flows = hasOwnCharging && best.Flows is not null ? RoundTrips.Drive(demand, best.Facilities.Select(facility => facility.Id), Charging) : best.Flows;
        IReadOnlyList<string> warnings = [.. plans.SelectMany(plan => plan.Warnings).Distinct()];
        return (new(this, demand, best, flows) { Warnings = warnings, PrepareTime = prepareTime, SolveTime = time.Elapsed - started }, plans);
    }
}
