using EvCharging.IO;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>The plan that <c>--evaluate</c> names, which any siting command may have made.</summary>
internal static class GivenPlan
{
    public static readonly Setting<string> Evaluate = new(
        "--evaluate", "FILE", Values.Text, "Score a given plan: a table with an id column, or a plan.json. A goal beside it is checked, not searched for.")
    {
        IsInput = true,
    };

    private static readonly string[] CandidateOptions = ["sites", "site-spacing", "pads", "pad-routes", "pad-links"];

    public static void WarnOfIdleSearch(Invocation call, params IEnumerable<Setting> stillUsed)
    {
        if (call.Arguments.Has(Evaluate))
            call.WarnOfIdle($"with {Evaluate.Name}, which does not search", SearchSettings.Group.Settings.Except([SearchSettings.Threads, .. stillUsed]));
    }

    /// <summary>The plan for a model that knows a facility by its id alone, and so has no place for a wireless lane, whose id is a link's.</summary>
    /// <returns>Null if no plan is given.</returns>
    public static IReadOnlyList<string>? ReadIds(Invocation call, IReadOnlyList<Site> sites, SiteRules rules, ReadOptions options, bool sizes = false) => Read(
        call,
        rules,
        path => SiteFile.ReadIds(path, sites, rules, options),
        (station, _) => station.Kind == StationKind.Wireless ? [] : [station.Id],
        sites.Select(site => site.Id).ToHashSet().Contains,
        sizes);

    /// <param name="call">The run.</param>
    /// <param name="rules">The rules, for the stations that exist.</param>
    /// <param name="readTable">Reads a plan that is a table.</param>
    /// <param name="namesOf">What this model calls a station of a plan.json: nothing, if it has no such kind.</param>
    /// <param name="isKnown">Whether a name is that of a candidate.</param>
    /// <param name="sizes">Whether this model works out each station's chargers.</param>
    /// <returns>Null if no plan is given.</returns>
    public static IReadOnlyList<string>? Read(
        Invocation call,
        SiteRules rules,
        Func<string, IReadOnlyList<string>> readTable,
        Func<StationRecord, PlanDocument, IEnumerable<string>> namesOf,
        Func<string, bool> isKnown,
        bool sizes)
    {
        if (call.Arguments.Find(Evaluate) is not { } path)
            return null;
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            return readTable(path);

        var (plan, place) = (PlanFile.Read(path), new InputPlace { File = path });
        if (plan.Status is PlanStatus.Infeasible or PlanStatus.Unknown)
            throw new InputException(place, "The run that saved this file found no plan, so there is nothing to score.");

        // The same id may mean another place among other candidates, as when a site's number is also a node's.
        var inForce = call.Arguments.InForce.Select(option => option.Setting.Key).ToHashSet();
        string[] omitted = [.. CandidateOptions.Where(key => plan.Options?.ContainsKey(key) == true && !inForce.Contains(key)).Select(key => $"--{key}")];
        if (plan.Stations.FirstOrDefault(station => !NamesOf(station).All(isKnown)) is { } stranger)
        {
            var cure = stranger.Existing ? $"{RuleSettings.Existing.Name} file" : stranger.Kind == StationKind.Pad ? "pads" : "--sites file";
            cure = omitted.Length > 0 && !stranger.Existing ? Phrases.Join(omitted.Where(call.Arguments.Takes), "and") : cure;
            throw new InputException(place, stranger.Kind == StationKind.Wireless
                ? $"The lane \"{stranger.Id}\" is not among the links. Give the network that the plan was made with."
                : $"The station \"{stranger.Id}\" is not among the sites. "
                    + (cure is "" ? "Add it, with its place, to a --sites file." : $"Give the {cure} that the plan was made with."));
        }

        if (omitted.Contains("--sites"))
            throw new InputException(place, "The plan's ids are those of its --sites file, and would be taken for nodes here. Give that file too.");

        string[] charged = [.. plan.Stations.Where(station => station.Existing).SelectMany(NamesOf).Except(rules.Existing)];
        if (charged.Length > 0)
            call.Warn($"{path}: These existed in the plan, but are charged for here, as {RuleSettings.Existing.Name} omits them: {Phrases.Some(charged)}");
        if (sizes && plan.Stations.Any(station => station.Chargers is not null))
            call.Warn($"{path}: The plan's chargers are not used. Any chargers in the result are those that a facility needs, not those that it has.");
        if (plan.Stations.Where(station => !NamesOf(station).Any()).Select(station => station.Id).ToArray() is [_, ..] lanes)
            call.Warn($"{path}: This model has no wireless lanes, so it leaves out those on the links {Phrases.Some(lanes)}");
        if (plan.Stations.Where(station => station is { Kind: StationKind.Parking, Existing: false } && NamesOf(station).Contains(station.Id)).ToArray() is [_, ..] parks)
            call.Warn($"{path}: This model has one kind of station, and counts these car parks as such: {Phrases.Some(parks.Select(station => station.Id))}");

        return [.. plan.Stations.SelectMany(NamesOf).Distinct()];

        IEnumerable<string> NamesOf(StationRecord station) => namesOf(station, plan);
    }

    /// <summary>Passes on whether a scored plan meets the goal, and warns of a miss.</summary>
    public static bool Meets(Invocation call, object goal, bool isMet)
    {
        if (!isMet)
            call.Warn($"The given plan does not meet the goal: {goal}.");

        return isMet;
    }
}
