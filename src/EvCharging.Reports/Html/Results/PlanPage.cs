using static EvCharging.Reports.Rounded;

namespace EvCharging.Reports;

/// <summary>What the reports of all siting models share. By itself, it reports a plan of a model that this release does not know.</summary>
internal class PlanPage(PlanDocument plan) : ResultPage(plan)
{
    protected const string CostNote = "Costs are in the currency of the inputs. A station that is already built adds nothing to them.";

    protected override string Title => "Charging plan";

    protected sealed override string Answer => Plan.Status switch
    {
        PlanStatus.Infeasible => "No plan can meet this goal.",
        PlanStatus.Unknown => "No plan was found before the search stopped, though one may exist.",
        _ => Sentence(Finding) + Verdict(MeetsGoal),
    };

    protected override string? Explanation => Plan.Reason;

    protected sealed override IEnumerable<KeyFigure?> Figures => [.. HasPlan ? [CostFigure, StationFigure] : (KeyFigure?[])[], .. OwnFigures, new("Status", NameOf(Plan.Status), Proof)];

    protected PlanDocument Plan { get; } = plan;

    protected bool HasPlan => Plan.Status is not (PlanStatus.Infeasible or PlanStatus.Unknown);

    /// <summary>What the plan achieves, as a sentence with no full stop.</summary>
    protected virtual string Finding => $"the plan has {Built}{AtCost}";

    /// <summary>The model's key figures, which stand between the stations and the status.</summary>
    protected virtual IEnumerable<KeyFigure?> OwnFigures => [];

    protected virtual string LoadHeading => "Load";

    protected virtual bool? MeetsGoal => null;

    /// <summary>The status of each plan of a series; null for one plan.</summary>
    protected virtual IEnumerable<PlanStatus>? Series => null;

    /// <summary>The status and the gap in plain words.</summary>
    protected virtual string? Proof => Plan switch
    {
        { Status: PlanStatus.Infeasible } => "It is proven that no choice of sites will do.",
        { Status: PlanStatus.Unknown } => "Nothing is proven either way.",
        { Status: PlanStatus.Evaluated } => "This plan was scored, and no better one was sought.",
        _ when Series?.ToList() is { } all =>
            $"{Number(all.Count(status => status is PlanStatus.Optimal or PlanStatus.Infeasible))} of {Words.Count(all.Count, "plan")} in the series {(all.Count == 1 ? "is" : "are")} proven.",
        { Gap: < 1e-9 } => "No better plan exists (gap 0%).",
        { Status: PlanStatus.Optimal, Gap: { } gap } => $"No plan is more than {Words.Gap(Math.Max(gap, 1e-5))} better.",
        { Bound: > 0 and var bound, Gap: { } gap } =>
            $"A better plan may exist, but none {(bound < Plan.Objective ? $"costs less than {Words.Amount(bound)}" : Beyond(bound))} (gap {Words.Gap(gap)}).",
        _ => "How much better a plan could be is not known.",
    };

    protected virtual KeyFigure? CostFigure => Figure("Cost", Plan.Cost, Large,
        (CountsAsCost ? "counted as 1 for each that is new" : "to build what is new") + (Series is null ? "" : ", in the plan that is shown below"));

    /// <summary>What the plan has, such as "3 new stations and 1 existing station".</summary>
    protected string Built => Plan.Stations is [] ? "no stations" : Phrases.Join(
        Plan.Stations.CountBy(station => (station.Existing, station.Kind)).OrderBy(group => group.Key).Select(group =>
            Words.Count(group.Value, (group.Key.Existing ? "existing " : Plan.Stations.Any(station => station.Existing) ? "new " : "") + StationTable.NounOf(group.Key.Kind))),
        "and");

    protected string AtCost => Plan.Cost is > 0 and var cost && !CountsAsCost ? $", at a cost of {Large(cost)}" : "";

    /// <summary>What the plan has, with a verb that agrees. "No stations leave no gap" would say the opposite of what is meant.</summary>
    protected string BuiltWith(string verb) => Plan.Stations.Count switch { 0 => $"a plan with no stations {verb}s", 1 => $"{Built} {verb}s", _ => $"{Built} {verb}" };

    /// <summary>What no plan does, such as "covers more than 90%", given the bound on what is maximised.</summary>
    protected virtual string Beyond(double bound) => $"does better than {Large(bound)}";

    protected override Markup? Stations(bool hasMap) => StationTable.Of(Plan.Stations, LoadHeading, hasMap);

    protected Markup? BusiestChart() => new BarChart(
        "The busiest facilities",
        [.. Plan.Stations.OrderByDescending(station => station.Load).Select(station => (NameOf(station), station.Load))],
        Large)
    { Note = $"{LoadHeading}. A trip that charges several times counts at each place." }.ToMarkup();

    // Facilities serve a trip only together, so one plan's loads cannot be added up into that chart.
    protected Markup? CurveNote(bool hasCurve) => hasCurve || !HasPlan ? null
        : new Markup().Add($"<p class=\"note\">A chart of flow against facilities needs a plan for each count. The option <code>--curve</code> finds them.</p>\n");

    public static string NameOf(PlanStatus status) => status switch
    {
        PlanStatus.Optimal => "Proven best",
        PlanStatus.Feasible => "Best found",
        PlanStatus.Infeasible => "Impossible",
        PlanStatus.Unknown => "No plan found",
        _ => "As given",
    };

    // Sites that have no price cost 1 each.
    private bool CountsAsCost => Plan.Cost > 0 && Plan.Stations.All(station => station.Existing || station.Cost == 1);

    private KeyFigure StationFigure
    {
        get
        {
            var (all, existing) = (Plan.Stations.Count, Plan.Stations.Count(station => station.Existing));
            var chargers = Plan.Stations.Sum(station => (double?)station.Chargers) is > 0 and var sum ? $", with {Number(sum)} {(sum == 1 ? "charger" : "chargers")}" : "";
            var label = Plan.Stations.All(station => station.Kind is StationKind.Fast or StationKind.Slow) ? "Stations" : "Facilities";
            return new(label, Number(all), all == 0 ? null : (existing == 0 ? all == 1 ? "new" : "all new" : $"{Number(all - existing)} new and {Number(existing)} already built") + chargers);
        }
    }

    // Facilities of two kinds may share an id.
    private string NameOf(StationRecord station) => Plan is MultimodalDocument ? $"{station.Label} ({StationTable.NounOf(station.Kind)})" : station.Label;
}
