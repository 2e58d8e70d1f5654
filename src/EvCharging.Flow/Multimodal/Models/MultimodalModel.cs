using EvCharging.Solvers;

namespace EvCharging.Flow;

/// <summary>The model (9a–j) of Abdalrahman and Zhuang, to export, or to extend and solve yourself. It maximises the captured weight.</summary>
public sealed class MultimodalModel
{
    private readonly FacilityNames _names;
    private readonly ExtensibleModel<MultimodalPlan> _model;

    private MultimodalModel(MultimodalMeasure measure, MultimodalGoal goal) =>
        (_names, _model) = (measure.Names, new(new MultimodalQuestion(measure, MultimodalQuestion.CaseOf(measure, goal, CancellationToken.None), goal)));

    /// <summary>The variables, rows and objective. Add to it freely.</summary>
    public LinearModel Model => _model.Compact.Model;

    /// <summary>The cost of the new facilities.</summary>
    public LinearExpression Cost => _model.Compact.Cost;

    /// <summary>
    /// The weight that the model counts as captured, which is (9a). Nothing forces the model to count all that is captured,
    /// so maximise this or give it a lower limit; an upper limit has no effect on the facilities.
    /// </summary>
    public LinearExpression Captured => _model.Compact.Covered;

    /// <summary>The model of a goal.</summary>
    public static MultimodalModel Create(MultimodalDemand demand, MultimodalGoal goal) => Create(demand, goal, SiteRules.None);

    /// <summary>The same under site rules.</summary>
    /// <exception cref="InputException">The rules have an unknown or ambiguous name, or contradict themselves.</exception>
    public static MultimodalModel Create(MultimodalDemand demand, MultimodalGoal goal, SiteRules rules) =>
        new(new(Guard.NotNull(demand), Guard.NotNull(goal), Guard.NotNull(rules)), goal);

    /// <summary>The variable that is 1 if a facility, such as <c>fast:4</c>, is built. It is fixed where the rules leave no choice.</summary>
    /// <exception cref="InputException">The name is unknown or ambiguous.</exception>
    public Variable IsOpen(string facility) => _model.Compact.Open[_names.Find(Guard.NotNull(facility), nameof(IsOpen))];

    /// <summary>
    /// A solution of <see cref="Model"/> as a plan, measured route by route. With added rows, its status and bound are those of the
    /// extended model. With another objective it is at best feasible, since the solver proved nothing about the goal's.
    /// If it keeps a limit only within the solver's tolerance, it is merely evaluated. A warning tells of each case.
    /// </summary>
    /// <exception cref="ArgumentException">The solution is that of another model.</exception>
    public MultimodalPlan Decode(Solution solution) => _model.Decode(Guard.NotNull(solution));
}
