using EvCharging.Flow;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>The sites, the rules and any plan to score. Their names are checked here, ahead of the assignment.</summary>
internal sealed record FacilityInputs(RoadSites Sites, SiteRules Rules, IReadOnlyList<string>? GivenPlan)
{
    public static FacilityInputs Read(Invocation call, RoadNetwork roads, ReadOptions options)
    {
        var (arguments, sitesPath) = (call.Arguments, call.Arguments.Find(CandidateSettings.Sites));
        var candidates = options.Once(CandidatesOf, sitesPath, roads);
        var existing = arguments.Find(RuleSettings.Existing) is { } path ? options.Once(FacilityFile.ReadExisting, path, candidates) : null;
        var catalog = existing is null ? candidates : new(existing.Sites);

        var rules = RuleSettings.RulesOf(arguments, sitesPath, catalog, existing?.Ids ?? [], options);
        var given = Cli.GivenPlan.Read(
            call,
            rules,
            table => FacilityFile.ReadNames(table, catalog, rules, options),
            (station, plan) => BuiltAs(station, plan, rules) is { } built ? [built] : NamesOf(station, catalog),
            name => catalog.Find(name) is [_],
            sizes: true);
        return new(catalog.Sites, rules, given);
    }

    /// <summary>Whether the result could hold a facility of this kind, new or existing.</summary>
    public bool MayHold(StationKind kind, MultimodalGoal goal) =>
        (GivenPlan is null && MultimodalQuestion.Allows(goal, kind))
        || Rules.Existing.Concat(GivenPlan ?? []).Any(name => name.StartsWith(FacilityCatalog.NameOf(kind, ""), StringComparison.Ordinal));

    // The other models give every station one kind, so theirs says nothing of a station that was there before.
    private static string? BuiltAs(StationRecord station, PlanDocument plan, SiteRules rules) =>
        plan is not MultimodalDocument && station is { Existing: true, Kind: StationKind.Fast or StationKind.Slow }
            ? new[] { StationKind.Fast, StationKind.Parking }.Select(kind => FacilityCatalog.NameOf(kind, station.Id)).FirstOrDefault(rules.Existing.Contains)
            : null;

    // A pad serves both directions of each road along it, and a lane only its own link.
    private static IEnumerable<string> NamesOf(StationRecord station, FacilityCatalog catalog)
    {
        if (station is not { Kind: StationKind.Pad, Nodes: { } nodes })
            return [FacilityCatalog.NameOf(station.Kind, station.Id)];

        var roads = catalog.Sites.Roads;
        int[][] steps = [.. nodes.Zip(nodes.Skip(1), (from, to) => roads.FindLinks(from, to).Concat(roads.FindLinks(to, from)).ToArray())];
        return steps.Any(links => links is [])
            ? [station.Id]
            : steps.SelectMany(links => links).Select(catalog.LaneOn);
    }

    private static FacilityCatalog CandidatesOf(string? path, RoadNetwork roads, ReadOptions options) =>
        new(path is null ? CandidateSites.AtNodes(roads) : SiteFile.Read(path, roads, options));
}
