using EvCharging.Solvers;

namespace EvCharging.Coverage;

/// <summary>
/// The paper's compact model, to export, or to extend and solve yourself. Its objective is the cost when the goal is a share,
/// and the covered demand otherwise, in the user's own units.
/// </summary>
public sealed class CoverageModel
{
    private readonly CoverageDemand _demand;
    private readonly ExtensibleModel<CoveragePlan> _model;

    private CoverageModel(CoverageDemand demand, CoverageGoal goal, SiteRules rules, PartialCoverageOptions? partial) =>
        (_demand, _model) = (demand, new(new CoveringQuestion(demand, CoveringQuestion.CaseOf(demand, rules, partial), goal)));

    /// <summary>The variables, rows and objective. Add to it freely.</summary>
    public LinearModel Model => _model.Compact.Model;

    /// <summary>The cost of the new stations.</summary>
    public LinearExpression Cost => _model.Compact.Cost;

    /// <summary>
    /// The demand that the model counts as covered, in <see cref="CoverageDemand.Unit"/>. Nothing forces the model to count
    /// all that is covered, so maximise this or give it a lower limit; an upper limit has no effect on the stations.
    /// </summary>
    public LinearExpression CoveredDemand => _model.Compact.Covered;

    /// <summary><see cref="CoveredDemand"/> as a share of all demand, from 0 to 1.</summary>
    public LinearExpression CoveredShare => _model.CoveredShare;

    /// <summary>The exact model (Huang et al., equations 8 to 12), with a row for each of the demand's groups.</summary>
    public static CoverageModel Create(CoverageDemand demand, CoverageGoal goal) => Create(demand, goal, SiteRules.None);

    /// <summary>The exact model under site rules.</summary>
    /// <exception cref="InputException">The rules name an unknown site or contradict themselves.</exception>
    public static CoverageModel Create(CoverageDemand demand, CoverageGoal goal, SiteRules rules) =>
        new(Guard.NotNull(demand), Guard.NotNull(goal), Guard.NotNull(rules), null);

    /// <summary>The complementary partial coverage model (Huang et al., equations 1 to 7).</summary>
    public static CoverageModel CreatePartial(CoverageDemand demand, CoverageGoal goal, PartialCoverageOptions partial) =>
        CreatePartial(demand, goal, partial, SiteRules.None);

    /// <summary>The complementary partial coverage model under site rules.</summary>
    /// <exception cref="InputException">The rules name an unknown site or contradict themselves.</exception>
    public static CoverageModel CreatePartial(CoverageDemand demand, CoverageGoal goal, PartialCoverageOptions partial, SiteRules rules) =>
        new(Guard.NotNull(demand), Guard.NotNull(goal), Guard.NotNull(rules), Guard.NotNull(partial));

    /// <summary>The variable that is 1 if the site has a station. It is fixed where the rules leave no choice.</summary>
    /// <exception cref="InputException">The site is not among the candidate sites.</exception>
    public Variable IsOpen(Site site) => IsOpen(Guard.NotNull(site).Id);

    /// <inheritdoc cref="IsOpen(Site)"/>
    public Variable IsOpen(string siteId) => _model.Compact.Open[_demand.Index.Find(Guard.NotNull(siteId), nameof(IsOpen))];

    /// <summary>
    /// A solution of <see cref="Model"/> as a plan, measured from the inputs. With added rows, its status and bound are those of the
    /// extended model. With another objective it is at best feasible, since the solver proved nothing about the goal's.
    /// If it meets the goal only within the solver's tolerance, it is merely evaluated. A warning tells of each case.
    /// </summary>
    /// <exception cref="ArgumentException">The solution is that of another model.</exception>
    public CoveragePlan Decode(Solution solution) => _model.Decode(Guard.NotNull(solution));
}
