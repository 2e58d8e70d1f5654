namespace EvCharging.Coverage;

/// <summary>A covering goal for the shared planning code. Its plans are measured from the roads, zones or groups.</summary>
internal sealed class CoveringQuestion(CoverageDemand demand, SitingCase study, CoverageGoal goal) : Question<CoveragePlan>(
    study,
    goal.Share,
    [.. LimitRule.Count(study.Rules, Enumerable.Range(0, demand.Sites.Count), Noun.Station, goal.Stations), .. LimitRule.Budget(study.Rules, goal.Budget)])
{
    /// <summary>Measures a plan from the demand's source. The goals of a series share one that remembers.</summary>
    public Func<int[], CoveragePlan>? Measure { get; init; }

    public override string Verb => "cover";

    public override string Caveat => IsExact ? "" : ", as the partial coverage model counts";

    private bool IsExact => Study.Counted is not PartialDemand;

    /// <param name="demand">The demand and the candidate sites.</param>
    /// <param name="rules">The user's rules.</param>
    /// <param name="partial">The constants of the partial coverage model; null for the exact model.</param>
    public static SitingCase CaseOf(CoverageDemand demand, SiteRules rules, PartialCoverageOptions? partial) =>
        new(demand.Resolve(rules), partial is null ? new RowDemand(demand.Rows) : PartialDemand.Of(demand.Source, partial), demand.Total, []);

    public override (CoveragePlan Plan, double Objective, string[] Breaches) Recheck(bool[] open)
    {
        var sites = Formulation.SitesOf(open);
        var plan = Measure?.Invoke(sites) ?? CoverageEvaluator.Measure(demand, Study.Rules, sites);
        var counted = IsExact ? plan.CoveredDemand : Study.Counted.Covered(open);
        var objective = goal.Share is null ? counted : plan.Cost;
        string[] breaches =
        [
            .. GoalBreaches(counted, plan.Cost, goal.Budget),
            .. RuleCheck.CountBreach(plan.Stations.Count(station => !station.Existing), Noun.Station, goal.Stations),
            .. RuleCheck.Breaches(Study.Rules, sites),
        ];
        return (plan with { Goal = goal, Objective = objective, ClaimedShare = IsExact ? null : Math.Min(1, counted / plan.TotalDemand) }, objective, breaches);
    }

    public override CoveragePlan Conclude(CoveragePlan plan, PlanStatus status, double? bound, params string[] warnings) =>
        plan.WithWarnings(warnings) with { Status = status, Bound = bound };

    public override CoveragePlan NoPlan(PlanStatus status, string reason, double? bound) => new(demand) { Goal = goal, Status = status, Reason = reason, Bound = bound };

    public override CoveragePlan Mention(CoveragePlan plan, TurnedDown better)
    {
        var (rejected, objective, _) = Recheck(better.Plan);
        return plan with { TurnedDown = new([.. rejected.Stations.Select(station => station.Id)], objective, better.Reason) };
    }

    public override CoveragePlan FallsShort(string reason, bool[] most)
    {
        var unserved = Recheck(most).Plan.Unserved;
        var named = PlanText.WithUnserved(reason, demand.Source.PlaceNoun, unserved.Select(place => place.Name));
        return NoPlan(PlanStatus.Infeasible, named, null) with { Unserved = unserved };
    }
}
