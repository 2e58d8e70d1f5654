using EvCharging.Solvers;

namespace EvCharging.Flow;

/// <summary>
/// The compact model of a goal, to export, or to extend and solve yourself. Its objective is the cost when the goal is a share,
/// and the served demand otherwise, in the user's own units.
/// </summary>
public sealed class RefuelModel
{
    private readonly SiteIndex _index;
    private readonly ExtensibleModel<RefuelPlan> _model;

    private RefuelModel(PlanMeasure measure, RefuelGoal goal)
    {
        var study = RefuelCase.Of(measure, SolveMethod.Compact, Environment.ProcessorCount, CancellationToken.None);
        (_index, _model) = (measure.Index, new(new RefuelQuestion(measure, study, goal)));
    }

    /// <summary>The variables, rows and objective. Add to it freely.</summary>
    public LinearModel Model => _model.Compact.Model;

    /// <summary>The cost of the new stations and pads.</summary>
    public LinearExpression Cost => _model.Compact.Cost;

    /// <summary>
    /// The demand that the model counts as served, in <see cref="FlowDemand.Unit"/>. Nothing forces the model to count
    /// all that is served, so maximise this or give it a lower limit; an upper limit has no effect on the facilities.
    /// </summary>
    public LinearExpression CoveredDemand => _model.Compact.Covered;

    /// <summary><see cref="CoveredDemand"/> as a share of all demand, from 0 to 1.</summary>
    public LinearExpression CoveredShare => _model.CoveredShare;

    /// <summary>
    /// The model that the goal names. For refuelling with stations alone, that is the arc-cover path-cover model of Capar et al.
    /// Routes with pads also have rows on the lengths that the pads cover.
    /// </summary>
    /// <exception cref="InputException">The model would be too large.</exception>
    public static RefuelModel Create(FlowDemand demand, RefuelGoal goal) => Create(demand, goal, SiteRules.None);

    /// <summary>The same under site rules.</summary>
    /// <exception cref="InputException">The rules name an unknown id or contradict themselves, or the model would be too large.</exception>
    public static RefuelModel Create(FlowDemand demand, RefuelGoal goal, SiteRules rules) =>
        new(new(Guard.NotNull(demand), Guard.NotNull(rules), Guard.NotNull(goal).Model), goal);

    /// <summary>The variable that is 1 if the station or pad is built. It is fixed where the rules leave no choice.</summary>
    /// <exception cref="InputException">It is not among the candidates.</exception>
    public Variable IsOpen(string facilityId) => _model.Compact.Open[_index.Find(Guard.NotNull(facilityId), nameof(IsOpen))];

    /// <inheritdoc cref="IsOpen(string)"/>
    public Variable IsOpen(Site site) => IsOpen(Guard.NotNull(site).Id);

    /// <inheritdoc cref="IsOpen(string)"/>
    public Variable IsOpen(PadCandidate pad) => IsOpen(Guard.NotNull(pad).Id);

    /// <summary>
    /// A solution of <see cref="Model"/> as a plan, measured by driving every flow. With added rows, its status and bound are those of the
    /// extended model. With another objective it is at best feasible, since the solver proved nothing about the goal's.
    /// If it meets the goal only within the solver's tolerance, it is merely evaluated. A warning tells of each case.
    /// </summary>
    /// <exception cref="ArgumentException">The solution is that of another model.</exception>
    public RefuelPlan Decode(Solution solution) => _model.Decode(Guard.NotNull(solution));
}
