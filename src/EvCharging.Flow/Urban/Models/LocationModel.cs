using EvCharging.Solvers;

namespace EvCharging.Flow;

/// <summary>The location model (32) of Kavianipour et al., to export, or to extend and solve yourself. It minimises opening and service costs.</summary>
public sealed class LocationModel
{
    private readonly LocationCase _study;
    private readonly AssignmentModel _compact;
    private readonly LinearExpression _objective;
    private readonly int _rowCount;

    private LocationModel(LocationCase study)
    {
        (_study, _compact) = (study, new(study, CancellationToken.None));
        Model.Minimize(OpeningCost + ServiceCost);
        (_objective, _rowCount) = (Model.Objective, Model.Rows.Count);
    }

    /// <summary>The variables, rows and objective. Add to it freely.</summary>
    public LinearModel Model => _compact.Model;

    /// <summary>The new stations' part of the objective.</summary>
    public LinearExpression OpeningCost => _compact.OpeningCost;

    /// <summary>
    /// The customers' part of the objective. Only minimising it sends each to its cheapest open site,
    /// so minimise this or give it an upper limit; a lower limit has no effect on the stations.
    /// </summary>
    public LinearExpression ServiceCost => _compact.ServiceCost;

    /// <summary>The model of a problem.</summary>
    /// <exception cref="InputException">It has over five million pairs.</exception>
    public static LocationModel Create(LocationProblem problem) => Create(problem, new(), SiteRules.None);

    /// <summary>The same under a goal and site rules.</summary>
    /// <exception cref="InputException">It has over five million pairs, or the rules have an unknown id or contradict themselves.</exception>
    public static LocationModel Create(LocationProblem problem, LocationGoal goal, SiteRules rules) => new(new(problem, goal, rules));

    /// <summary>The variable that is 1 if a site has a station. It is fixed where the rules leave no choice.</summary>
    /// <exception cref="InputException">The id is unknown.</exception>
    public Variable IsOpen(string siteId) => _compact.Open[_study.Problem.Costs.Index.Find(Guard.NotNull(siteId), nameof(IsOpen))];

    /// <inheritdoc cref="IsOpen(string)"/>
    public Variable IsOpen(Site site) => IsOpen(Guard.NotNull(site).Id);

    /// <summary>
    /// A solution of <see cref="Model"/> as a plan, with each customer at its cheapest open site. With added rows, its status and bound
    /// are those of the extended model. With another objective it is at best feasible. A warning tells of each case.
    /// </summary>
    /// <exception cref="ArgumentException">The solution is that of another model.</exception>
    public LocationPlan Decode(Solution solution)
    {
        var isExtended = Guard.NotNull(solution).RowsSolved(Model) > _rowCount;
        if (!solution.HasValues)
        {
            return solution.Status == SolverStatus.Infeasible
                ? LocationMeasure.NoPlan(_study.Problem, PlanStatus.Infeasible, isExtended ? "No plan meets the goal, the rules and the added rows." : "No plan meets the goal and the rules.")
                : LocationMeasure.NoPlan(_study.Problem, PlanStatus.Unknown, "The solver stopped before it found a plan.");
        }

        var (plan, breaches) = LocationMeasure.Of(_study, Formulation.SitesOf(_compact.LayoutOf(solution)), _study.Problem.Costs.Threads);
        if (breaches.Length > 0)
            return plan.WithWarnings(breaches);
        if (Model.IsMaximization || Model.Objective != _objective || !solution.HasValueOf(Model, _objective))
            return (plan with { Status = PlanStatus.Feasible }).WithWarnings(ModelNotes.OtherObjective);

        return LocationMeasure.Conclude(plan, solution.Bound ?? double.NaN, solution.ProvenGap()).WithWarnings(isExtended ? [ModelNotes.AddedRows] : []);
    }
}
