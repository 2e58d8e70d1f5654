using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>An urban result as a few lines and short tables.</summary>
internal static class UrbanSummary
{
    private const int SitesShown = 20;

    public static IEnumerable<string> Lines(UrbanDocument plan, TimeSpan elapsed) => PlanSummary.Lines(
        plan,
        Facts(plan),
        plan switch
        {
            { Scenarios: { } scenarios } => ScenarioTable(scenarios),
            { Seeds: { } seeds, Stability: { } sites } => [.. SeedTable(seeds), "", .. SiteTable(sites)],
            { Enumeration: { } enumeration } => EnumerationTable(enumeration),
            _ => null,
        },
        elapsed);

    private static IEnumerable<(string Label, string Text)> Facts(UrbanDocument plan)
    {
        yield return ("Status", PlanSummary.Status(plan, plan.MeetsGoal, null, bound => $"costs less than {Words.Amount(bound)} a day in all"));
        var among = plan.EvTrips is { } all ? $" of {Words.Amount(all)} by EVs" : "";
        var assigned = plan.AssignmentGap is { } gap ? $"; assigned to a gap of {Words.Gap(gap)}" : "";
        yield return ("Trips", $"{Words.Amount(plan.ChargingTrips)}{among} {(plan.ChargingTrips == 1 ? "needs" : "need")} a charge, with {Words.Amount(plan.BatteryKwh)} kWh{assigned}");
        if (plan.UnservedTrips > 0)
            yield return ("Unserved", $"{Words.Count(plan.UnservedTrips, "trip")} with no possible stop, left out: {Phrases.Some(plan.Unserved.Select(trip => trip.Name))}");
        if (plan is not { Objective: { } objective, LocationObjective: { } location, DailyCosts: { } day, Replay: { } replay, Chargers: { } chargers })
            yield break;

        var proof = plan is { LocationBound: { } least, LocationGap: { } locationGap }
            ? $"; {PlanSummary.NameOf(plan.LocationStatus)}, bound {Words.Amount(least)} (gap {Words.Gap(locationGap)})"
            : "";
        yield return ("Location", $"{Words.Amount(location)} a day for stations, detours and charging{proof}");
        yield return ("Stations", $"{PlanSummary.Tally(plan.Stations)}, with {Words.Count(chargers, "charger")} of {Words.Amount(plan.PowerKw)} kW");
        yield return ("Cost", $"{PlanSummary.Figure(plan.InfrastructureCost)}: stations {PlanSummary.Figure(plan.Cost)}, chargers {PlanSummary.Figure(plan.ChargerCost)}");
        yield return ("A day", $"{Words.Amount(objective)}: stations {Words.Amount(day.Stations)}, chargers {Words.Amount(day.Chargers)}, "
            + $"detours {Words.Amount(day.Detours)}, charging {Words.Amount(day.Charging)}, queues {Words.Amount(day.Queues)}");
        yield return ("A stop", $"{Minutes(plan.MeanDetourMinutes)} of detour, {Minutes(plan.MeanChargingMinutes)} of charging and {Minutes(plan.MeanWaitMinutes)} of waiting, on average");
        yield return ("Replay", $"a mean wait of {Minutes(replay.MeanWaitMinutes)}, 95% within {Minutes(replay.P95WaitMinutes)}; {Words.Amount(replay.KwByHour.Max())} kW in the busiest hour");
        if (plan.LastPass is { } pass)
        {
            yield return ("Last pass", $"saves {Words.Amount(pass.Gain)} of {Words.Amount(pass.ObjectiveBefore)} a day; {Words.Amount(pass.Opened.Count)} opened, "
                + $"{Words.Amount(pass.Closed.Count)} closed{(pass.Settled ? "" : "; stopped before it settled")}");
        }
    }

    private static IEnumerable<string> EnumerationTable(EnumerationRecord check) =>
        new TextTable<(string Name, ComparedPlanRecord Plan)>([("Decomposition", check.Decomposition), ("Enumeration", check.Enumeration)])
            .Left("Method", row => row.Name)
            .Right("A day", row => Words.Amount(row.Plan.Objective))
            .Right("Detour", row => Minutes(row.Plan.MeanDetourMinutes))
            .Right("Wait", row => Minutes(row.Plan.MeanWaitMinutes))
            .Left("Chargers", row => string.Join(", ", row.Plan.StationIds.Zip(row.Plan.Chargers, (id, chargers) => $"{Words.Amount(chargers)} at {id}")))
            .Lines
            .Prepend($"Under deterministic queues, the decomposition costs {Words.Gap(check.Difference)} more than the best "
                + (check.Complete ? "" : "so far ") + $"of {Words.Amount(check.Combinations)} combinations ({PlanSummary.NameOf(check.Status)}):");

    private static IEnumerable<string> ScenarioTable(IReadOnlyList<UrbanRunRecord> runs) => WithFigures(new TextTable<UrbanRunRecord>(runs)
        .Right("kWh", run => Words.Amount(run.BatteryKwh))
        .Right("kW", run => Words.Amount(run.PowerKw)));

    private static IEnumerable<string> SeedTable(IReadOnlyList<UrbanRunRecord> runs) =>
        WithFigures(new TextTable<UrbanRunRecord>(runs).Right("Seed", run => FormattableString.Invariant($"{run.Seed}")));

    private static IEnumerable<string> WithFigures(TextTable<UrbanRunRecord> table) => table
        .Right("Trips", run => Words.Amount(run.ChargingTrips))
        .Right("Unserved", run => run.UnservedTrips > 0 ? Words.Amount(run.UnservedTrips) : "")
        .Right("Stations", run => PlanSummary.Figure(run.StationCount))
        .Right("Chargers", run => PlanSummary.Figure(run.Chargers))
        .Right("Station cost", run => PlanSummary.Figure(run.Cost))
        .Right("Charger cost", run => PlanSummary.Figure(run.ChargerCost))
        .Right("Total", run => PlanSummary.Figure(run.InfrastructureCost))
        .Right("Delay", run => Minutes(run.MeanDelayMinutes))
        .Right("A day", run => PlanSummary.Figure(run.Objective))
        .Left("Location", run => PlanSummary.NameOf(run.LocationStatus))
        .Lines;

    private static IEnumerable<string> SiteTable(IReadOnlyList<SiteChoiceRecord> sites)
    {
        var lines = new TextTable<SiteChoiceRecord>([.. sites.Take(SitesShown)])
            .Left("Site", site => site.Id)
            .Right("Chosen", site => Words.Percent(Math.Round(site.Share, 3)))
            .Right("Chargers", site => Words.Amount(site.LeastChargers) + (site.MostChargers > site.LeastChargers ? $" to {Words.Amount(site.MostChargers)}" : ""))
            .Lines;
        return sites.Count > SitesShown ? lines.Append($"… and {Words.Amount(sites.Count - SitesShown)} more. --json and --out give them all.") : lines;
    }

    // Adding zero takes the sign from a slightly negative detour that rounds to nothing.
    private static string Minutes(double? minutes) => minutes is { } value ? $"{Words.Amount(Math.Round(value, 1) + 0.0)} min" : "";
}
