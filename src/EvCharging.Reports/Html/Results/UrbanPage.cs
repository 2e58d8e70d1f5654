using static EvCharging.Reports.Rounded;

namespace EvCharging.Reports;

/// <summary>The report of <c>urban</c>.</summary>
internal sealed class UrbanPage(UrbanDocument plan) : PlanPage(plan)
{
    private const int HoursOfDay = 24;

    protected override string Title => "Fast charging plan for a city";

    protected override string Finding => plan.ChargingTrips == 0
        ? "no trip needs a charge on its way"
        : $"{Built} with {Words.Count(plan.Chargers ?? 0, "charger")} {(plan.Stations.Count == 1 ? "serves" : "serve")} {Words.Count(Served, "charging stop")} a day, at a cost of {Large(plan.InfrastructureCost ?? 0)}";

    protected override KeyFigure? CostFigure =>
        Figure("Cost", plan.InfrastructureCost, Large, $"{Large(plan.Cost ?? 0)} for stations and {Large(plan.ChargerCost ?? 0)} for chargers");

    protected override IEnumerable<KeyFigure?> OwnFigures =>
    [
        Figure("Served", HasPlan && plan.ChargingTrips > 0 ? (double)Served / plan.ChargingTrips : null, Share, $"of the {Words.Count(plan.ChargingTrips, "trip")} a day in need of a charge"),
        Figure("Mean wait", plan.MeanWaitMinutes, Minutes, $"by the queueing model; {Minutes(plan.Replay?.MeanWaitMinutes ?? 0)} when the day is replayed"),
    ];

    // The whole cost has no bound of its own, so its gap would say little.
    protected override string? Proof => plan is { Status: PlanStatus.Feasible, LocationGap: { } gap }
        ? (plan.LocationStatus == PlanStatus.Optimal ? "The sites are proven best" : $"The sites are within {Words.Gap(gap)} of the best") + ", before chargers and queues are counted."
        : base.Proof;

    protected override bool? MeetsGoal => plan.MeetsGoal;

    protected override string LoadHeading => "Stops a day";

    protected override IEnumerable<Markup?> Charts =>
    [
        new Chart("Power drawn through the day", Axis.Day, new("Mean power of all stations, kW"), [ChartSeries.Hourly("Power", plan.Replay?.KwByHour ?? [])])
        {
            Note = "An hour's mean hides shorter peaks.",
        }.ToMarkup(),
        WaitsByHour(),
        plan.DailyCosts is not { } day ? null : new BarChart(
            "What a day costs",
            [("Stations", day.Stations), ("Chargers", day.Chargers), ("Drivers' detours", day.Detours), ("Drivers' charging time", day.Charging), ("Drivers' queues", day.Queues)],
            Alike([day.Stations, day.Chargers, day.Detours, day.Charging, day.Queues]))
        {
            Note = $"{Large(plan.Objective ?? 0)} in all, with stations and chargers spread over their life. "
                + $"A stop takes {Minutes(plan.MeanDetourMinutes ?? 0)} of detour and {Minutes(plan.MeanChargingMinutes ?? 0)} of charging.",
        }.ToMarkup(),
        new BarChart(
            "Where drivers wait longest",
            [.. plan.Stations.Where(station => station.ReplayP95WaitMinutes > 0).Select(station => (station.Label, Wait: station.ReplayP95WaitMinutes!.Value)).OrderByDescending(bar => bar.Wait)],
            Minutes)
        { Note = "The wait that 95% of a station's drivers do not exceed, when the day is replayed stop by stop." }.ToMarkup(),
        new BarChart(
            "Cost by battery and charger",
            [.. (plan.Scenarios ?? []).Where(run => run.InfrastructureCost is not null).Select(run => (CaseOf(run), run.InfrastructureCost!.Value))],
            Large)
        {
            Note = "The price of the stations and chargers in each scenario's own plan.",
            MostBars = 20,
        }.ToMarkup(),
        new BarChart("How often a site is chosen", [.. (plan.Stability ?? []).Select(site => (site.Id, site.Share))], Share)
        { Note = "Among the plans of all seeds.", Full = 1, MostBars = 20 }.ToMarkup(),
    ];

    protected override IEnumerable<Markup?> Details =>
    [
        new HtmlTable<UrbanRunRecord>(plan.Scenarios is null ? "The plan of each seed" : "The plan of each scenario", plan.Scenarios ?? plan.Seeds ?? [])
            .Text("Scenario", run => plan.Scenarios is null ? null : CaseOf(run))
            .Number("Seed", run => plan.Scenarios is null ? run.Seed : null)
            .Number("Trips that charge", run => run.ChargingTrips)
            .Number("Stations", run => run.StationCount)
            .Number("Chargers", run => run.Chargers)
            .Number("Cost", run => run.InfrastructureCost)
            .Number("Charging and waiting, min", run => run.MeanDelayMinutes)
            .Number("Cost of a day", run => run.Objective)
            .Text("Choice of sites", run => NameOf(run.LocationStatus))
            .ToMarkup(),
        plan.Enumeration is not { } check ? null : new HtmlTable<(string Name, ComparedPlanRecord Plan)>(
            "Beside the best combination of chargers", [("This plan", check.Decomposition), (check.Complete ? "Best combination" : "Best combination so far", check.Enumeration)])
        { Note = $"Under deterministic queues, this plan costs {Words.Gap(check.Difference)} more." }
            .Text("Plan", row => row.Name)
            .Number("Stations", row => row.Plan.StationIds.Count)
            .Number("Chargers", row => row.Plan.Chargers.Sum(count => (double)count))
            .Number("Cost of a day", row => row.Plan.Objective)
            .Number("Mean detour, min", row => row.Plan.MeanDetourMinutes)
            .Number("Mean wait, min", row => row.Plan.MeanWaitMinutes)
            .ToMarkup(),
        new HtmlTable<UnservedRecord>("Trips that are not served", plan.Unserved) { MostRows = 10, Source = "unserved.csv" }
            .Text("Trip", trip => trip.Name)
            .Text("Reason", trip => trip.Reason)
            .ToMarkup(),
    ];

    protected override IEnumerable<string?> Assumptions =>
    [
        $"A battery holds {Number(plan.BatteryKwh)} kWh, and a charger gives {Kw(plan.PowerKw)}.",
        "A trip that needs a charge stops once, at the station that costs its driver least in detour and charging time.",
        "Every trip that can reach a site must be served, whatever that costs. The others add nothing to any cost.",
        "Sites are chosen first, and their chargers afterwards. So the best sites need not give the least cost in all"
            + (plan is { Bound: > 0 and var bound, Gap: { } gap } ? $": no plan costs less than {Large(bound)} a day, a gap of {Words.Gap(gap)} that includes all chargers and queues." : "."),
        "Costs are in the currency of the inputs. A station that is already built is free, but its chargers are priced as new.",
    ];

    private int Served => plan.ChargingTrips - plan.UnservedTrips;

    private static string CaseOf(UrbanRunRecord run) => $"{Number(run.BatteryKwh)} kWh, {Kw(run.PowerKw)}";

    // A reopened document has no stops.
    private Markup? WaitsByHour() => new Chart(
        "Waits through the day",
        Axis.Day,
        new("Mean wait, min"),
        [ChartSeries.Hourly("Wait", plan.Stops?.ToLookup(stop => (int)(stop.ArrivalMinute / 60) % HoursOfDay, stop => stop.WaitMinutes) is { Count: > 0 } waits
            ? Enumerable.Range(0, HoursOfDay).Select(hour => waits[hour].DefaultIfEmpty().Average())
            : [])])
    { Note = "By the hour of arrival, when the day is replayed stop by stop." }.ToMarkup();
}
