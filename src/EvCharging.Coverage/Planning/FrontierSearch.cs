namespace EvCharging.Coverage;

/// <summary>Finds the least cost at several shares within one time limit.</summary>
internal sealed class FrontierSearch(CoverageDemand demand, SitingCase study, PlanSearch search, ProgressRelay progress, TimeAllowance time)
{
    private static readonly double[] UsualShares = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];

    // One plan may serve many shares, and is measured when it is found, so that little is left to do at the limit.
    private readonly Dictionary<string, CoveragePlan> _measured = [];

    /// <summary>The usual shares, ending with the most that the rules allow.</summary>
    public IReadOnlyList<CoveragePlan> Run()
    {
        var widest = study.Formulate(null, study.Limits);
        var most = search.Run(widest, time.OneOf(4));
        if (most.Plan is not { } plan)
            return Run(UsualShares, null);

        var top = Math.Min(1, study.Counted.Covered(plan) / study.Total);
        var plans = Run([.. UsualShares.Where(share => share < top - PlanTolerance.Search), top], plan);
        if (!most.IsSettled(search.Gap))
            plans = EndWith(plans, "The frontier ends at the most coverage found in time. The rules may allow more.");

        return search.Screen?.BestTurnedDown(widest, most.Value) is { } wider
            ? EndWith(plans, $"A plan that covers {PlanText.PercentBelow(study.Counted.Covered(wider.Plan) / study.Total, 1)} is turned down. {wider.Reason}")
            : plans;
    }

    /// <param name="shares">Distinct shares in ascending order.</param>
    /// <param name="known">A plan that meets the rules.</param>
    public IReadOnlyList<CoveragePlan> Run(double[] shares, bool[]? known)
    {
        var questions = Array.ConvertAll(shares, share => new CoveringQuestion(demand, study, CoverageGoal.ReachShare(share)) { Measure = Measure });
        var series = new SeriesSearch(search, progress, time, (one, other) => one > other) { OnPlan = plan => Measure(Formulation.SitesOf(plan)) };
        var outcomes = series.Run(questions.Select(question => question.Formulate()), known);
        var reachable = Enumerable.Range(0, shares.Length).Where(k => !outcomes[k].IsInfeasible).DefaultIfEmpty(0);
        CoveragePlan[] plans = [.. reachable.Select(k => Verdict.Of(questions[k], outcomes[k], search, time))];
        return Array.FindIndex(outcomes, outcome => outcome.IsInfeasible) is > 0 and var first && search.Screen?.BestTurnedDown(questions[first].Formulate(), null) is { } rejected
            ? EndWith(plans, $"Every plan for {PlanText.Percent(shares[first])} is turned down. For the best one found: {rejected.Reason}")
            : plans;
    }

    private static CoveragePlan[] EndWith(IReadOnlyList<CoveragePlan> plans, string warning) => [.. plans.SkipLast(1), plans[^1].WithWarnings(warning)];

    private CoveragePlan Measure(int[] sites)
    {
        var key = string.Join(' ', sites);
        return _measured.TryGetValue(key, out var plan) ? plan : _measured[key] = CoverageEvaluator.Measure(demand, study.Rules, sites);
    }
}
