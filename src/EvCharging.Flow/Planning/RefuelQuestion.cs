namespace EvCharging.Flow;

/// <summary>A flow goal for the shared planning code. Its plans are measured by driving every flow.</summary>
internal sealed class RefuelQuestion(PlanMeasure measure, SitingCase study, RefuelGoal goal)
    : Question<RefuelPlan>(study, goal.Share, LimitsOf(measure.Demand, study.Rules, goal))
{
    public override string Verb => goal.Model == FlowModel.Capturing ? "capture" : "refuel";

    public override (RefuelPlan Plan, double Objective, string[] Breaches) Recheck(bool[] open)
    {
        var (plan, broken) = measure.Measure(Formulation.SitesOf(open));
        var objective = goal.Share is null ? plan.CoveredDemand : plan.Cost;
        var (stations, pads) = (NewOf(StationKind.Fast), NewOf(StationKind.Pad));
        string[] breaches =
        [
            .. GoalBreaches(plan.CoveredDemand, plan.Cost, goal.Budget),
            .. RuleCheck.CountBreach(stations + pads, Noun.Facility, goal.Facilities),
            .. RuleCheck.CountBreach(stations, Noun.Station, goal.Stations),
            .. RuleCheck.CountBreach(pads, Noun.Pad, goal.Pads),
            .. broken,
        ];
        return (plan with { Goal = goal, Objective = objective }, objective, breaches);

        int NewOf(StationKind kind) => plan.Facilities.Count(facility => facility.Kind == kind && !facility.Existing);
    }

    public override RefuelPlan Conclude(RefuelPlan plan, PlanStatus status, double? bound, params string[] warnings) =>
        plan.WithWarnings(warnings) with { Status = status, Bound = bound };

    public override RefuelPlan NoPlan(PlanStatus status, string reason, double? bound) => new(measure) { Goal = goal, Status = status, Reason = reason, Bound = bound };

    public override RefuelPlan FallsShort(string reason, bool[] most)
    {
        var unserved = Recheck(most).Plan.Unserved;
        return NoPlan(PlanStatus.Infeasible, PlanText.WithUnserved(reason, "flows", unserved.Select(flow => flow.Name)), null) with { Unserved = unserved };
    }

    private static IEnumerable<LimitRule> LimitsOf(FlowDemand demand, ResolvedRules rules, RefuelGoal goal) =>
    [
        .. LimitRule.Count(rules, Enumerable.Range(0, demand.Facilities.Count), Noun.Facility, goal.Facilities),
        .. LimitRule.Count(rules, Enumerable.Range(0, demand.Sites.Count), Noun.Station, goal.Stations),
        .. LimitRule.Count(rules, Enumerable.Range(demand.Sites.Count, demand.Pads.Count), Noun.Pad, demand.Pads.Count > 0 ? goal.Pads : null),
        .. LimitRule.Budget(rules, goal.Budget),
    ];
}
