namespace EvCharging.Solvers.Siting;

/// <summary>A compact model in the user's own units, which the user may change, and the honest reading of its solutions.</summary>
internal sealed class ExtensibleModel<TPlan>
    where TPlan : class
{
    // Solvers take this for infinity.
    private const double TooLarge = 1e20;

    private readonly Question<TPlan> _question;
    private readonly LinearExpression _objective;
    private readonly int _rowCount;

    public ExtensibleModel(Question<TPlan> question)
    {
        _question = question;
        Compact = new(question.Formulate(), site => question.Study.Rules.Sites[site].Id, allInteger: !question.Study.Counted.HasContinuousIndicators, CancellationToken.None);
        if ((question.Share is null ? Compact.Covered : Compact.Cost).Coefficients.ToArray().Any(size => size >= TooLarge))
            throw new InputException("A model cannot hold a cost or a demand of 1e20 or more. Give them in a larger unit.");

        CoveredShare = Compact.Covered / question.Study.Total;
        if (question.Share is null)
            Model.Maximize(Compact.Covered);
        else
            Model.Minimize(Compact.Cost);

        (_objective, _rowCount) = (Model.Objective, Model.Rows.Count);
    }

    public CompactModel Compact { get; }

    public LinearExpression CoveredShare { get; }

    private LinearModel Model => Compact.Model;

    public TPlan Decode(Solution solution)
    {
        var isExtended = solution.RowsSolved(Model) > _rowCount;
        if (!solution.HasValues)
            return WithoutPlan(solution.Status, isExtended);

        var (plan, objective, breaches) = _question.Recheck(Compact.PlanOf(solution));
        if (breaches.Length > 0)
            return _question.Conclude(plan, PlanStatus.Evaluated, null, breaches);
        if (Model.Objective != _objective || Model.IsMaximization != _question.Share is null || !solution.HasValueOf(Model, _objective))
            return _question.Conclude(plan, PlanStatus.Feasible, null, ModelNotes.OtherObjective);

        // The plan's true objective is no worse than the solver's.
        var (status, bound) = Verdict.Judge(_question, objective, solution.Bound ?? double.NaN, solution.ProvenGap());
        return _question.Conclude(plan, status, bound, isExtended ? [ModelNotes.AddedRows] : []);
    }

    private TPlan WithoutPlan(SolverStatus status, bool isExtended) => status switch
    {
        SolverStatus.Infeasible => Diagnosis.OutOfReach(_question) ?? _question.NoPlan(
            PlanStatus.Infeasible, isExtended ? "No plan meets the goal, the rules and the added rows." : "No plan meets the goal and the rules.", null),
        SolverStatus.Unbounded => _question.NoPlan(PlanStatus.Unknown, "The model's objective improves without limit. Bound the added variables.", null),
        _ => _question.NoPlan(PlanStatus.Unknown, "The solver stopped before it found a plan.", null),
    };
}
