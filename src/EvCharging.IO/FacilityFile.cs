using EvCharging.Flow;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>
/// Reads tables that name wireless lanes, fast stations and car parks. A row has an <c>id</c> and a <c>kind</c>, or an id such as
/// <c>fast:4</c>, or an id that only one facility has. The results name each facility as <see cref="FacilityCatalog"/> does.
/// </summary>
public static class FacilityFile
{
    private const string KindCure = "Add a column \"kind\" with wireless, fast or parking.";

    /// <summary>Reads a choice among the facilities, such as a plan to score. It may have no rows.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or a row is repeated, unknown or ambiguous.</exception>
    public static IReadOnlyList<string> ReadNames(string path, FacilityCatalog facilities, ReadOptions options) => ReadNames(path, facilities, SiteRules.None, options);

    /// <summary>The same for a plan that is scored by these rules. A row that is marked <c>existing</c> takes its kind from the rules, or brings a warning if they omit it.</summary>
    /// <inheritdoc cref="ReadNames(string, FacilityCatalog, ReadOptions)" path="/exception"/>
    public static IReadOnlyList<string> ReadNames(string path, FacilityCatalog facilities, SiteRules rules, ReadOptions options)
    {
        Guard.NotNull(facilities);
        Guard.NotNull(rules);
        var table = TableFile.Read(path, options);
        var (ids, kinds, rowOf) = (table.Require(Roles.SiteId), new KindColumn(table), new OrderedDictionary<string, int>());
        var (marks, built) = (table.Find(Roles.Existing), rules.Existing.SelectMany(facilities.Find).ToHashSet());
        var rowsOfId = Enumerable.Range(0, table.RowCount).CountBy(ids.Text).ToDictionary();
        for (var row = 0; row < table.RowCount; row++)
        {
            var name = BuiltAs(row) ?? Find(facilities, table, row, ids.Text(row), kinds[row])
                ?? throw ids.Refuse(row, $"is not among the {kinds[row] switch { null => "links or sites", StationKind.Wireless => "links", _ => "sites" }}. Correct it, or remove the row.");
            if (!rowOf.TryAdd(name, row))
                throw ids.Repeated(row, rowOf[name]);
        }

        UnusedColumns.WarnOfChargers(table);
        UnusedColumns.WarnOfExisting(table, rowOf.Keys, built);
        return [.. rowOf.Keys];

        // The other models give every station one kind, so theirs says nothing of a station that was there before.
        string? BuiltAs(int row) => kinds[row] != StationKind.Wireless && marks?.Flag(row) == true && rowsOfId[ids.Text(row)] == 1
            && new[] { StationKind.Fast, StationKind.Parking }.Select(kind => FacilityCatalog.NameOf(kind, ids.Text(row))).Where(built.Contains).ToArray() is [var only]
            ? only
            : null;
    }

    /// <summary>Reads facilities that are already built. A fast station or car park may give a new place, as in <see cref="ExistingFile"/>.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or a row is ambiguous, or neither a candidate nor a new place.</exception>
    public static ExistingStations<RoadSites> ReadExisting(string path, FacilityCatalog facilities, ReadOptions options)
    {
        var sites = Guard.NotNull(facilities).Sites;
        var (table, registry) = RegistryTable.Read(path, () => StationArea.Of(sites.Roads), Guard.NotNull(options) with { Roads = sites.Roads });
        var (places, kinds, newIds) = (new RoadPlaces(table, sites.Roads), new KindColumn(table), new Dictionary<int, string>());
        Site[] known =
        [
            .. sites.Select(site => site with { Id = FacilityCatalog.NameOf(StationKind.Fast, site.Id) }),
            .. sites.Select(site => site with { Id = FacilityCatalog.NameOf(StationKind.Parking, site.Id) }),
            .. Enumerable.Range(0, sites.Roads.LinkCount).Select(link => new Site { Id = facilities.LaneOn(link) }),
        ];
        var (names, added) = ExistingTable.Read(table, known, places.IsGiven, IsAt, NameOf);
        UnusedColumns.WarnOfChargers(table);
        return new(sites.Concat(places.Place([.. added.Select(row => row with { Site = row.Site with { Id = newIds[row.Row] } })])), names, registry);

        bool IsAt(int row, int site) => site >= 2 * sites.Count || places.IsAt(row, sites.Positions[site % sites.Count], known[site].Location);

        string NameOf(int row, string id) => Find(facilities, table, row, id, kinds[row]) ?? kinds[row] switch
        {
            StationKind.Wireless => throw table.Fault(row, $"{Wording.Quote(id)} is not among the links. Give the id of the lane's link."),
            { } kind => FacilityCatalog.NameOf(kind, newIds[row] = id),
            null when places.IsGiven(row) => throw table.Fault(row, $"The station could be a fast station or a car park. {KindCure}"),
            null => id,
        };
    }

    /// <summary>
    /// Reads the columns of rules in a table of sites, as <see cref="SiteFile.ReadRules(string, ReadOptions)"/> does. A site with a <c>kind</c>
    /// takes only that kind of facility. One that exists or is required must have a kind, and one that is forbidden takes neither.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, a site lacks its kind, or its rules contradict each other.</exception>
    public static SiteRules ReadRules(string path, ReadOptions options)
    {
        var table = TableFile.Read(path, options);
        var (rules, kinds, ids) = (new RuleColumns(table).ToRules(), new KindColumn(table), table.Require(Roles.SiteId).UniqueIds());
        var (rowOf, forbidden) = (ids.Index().ToDictionary(site => site.Item, site => site.Index), rules.Forbidden.ToHashSet());
        UnusedColumns.WarnOfChargers(table);
        return new()
        {
            Existing = [.. rules.Existing.Select(Built)],
            Required = [.. rules.Required.Select(Built)],
            Forbidden =
            [
                .. from id in ids
                   from kind in (StationKind[])[StationKind.Fast, StationKind.Parking]
                   where (KindOf(id) ?? kind) != kind || forbidden.Contains(id)
                   select FacilityCatalog.NameOf(kind, id),
            ],
        };

        StationKind? KindOf(string id) => kinds[rowOf[id]] is var kind and not StationKind.Wireless
            ? kind
            : throw table.Fault(rowOf[id], "A wireless lane has no site, since every link is a candidate. Remove the row.");

        string Built(string id) => FacilityCatalog.NameOf(
            KindOf(id) ?? throw table.Fault(rowOf[id], "The site exists or is required, but as which facility? Add a column \"kind\" with fast or parking."), id);
    }

    /// <summary>Reads the groups of a table of sites, as <see cref="SiteFile.ReadGroups(string, ReadOptions)"/> does. Both kinds of facility at a site count.</summary>
    /// <exception cref="InputException">The file is missing or faulty.</exception>
    public static IReadOnlyList<SiteGroup> ReadGroups(string path, ReadOptions options) =>
    [
        .. SiteFile.ReadGroups(path, options).Select(group => group with
        {
            SiteIds = [.. group.SiteIds.SelectMany(id => (string[])[FacilityCatalog.NameOf(StationKind.Fast, id), FacilityCatalog.NameOf(StationKind.Parking, id)])],
        }),
    ];

    private static string? Find(FacilityCatalog facilities, Table table, int row, string id, StationKind? kind) =>
        facilities.Find(kind is { } given ? FacilityCatalog.NameOf(given, id) : id) switch
        {
            [] => null,
            [var only] => only,
            var several => throw table.Fault(row, $"{Wording.Quote(id)} could be {string.Join(" or ", several.Select(Wording.Plain))}. {KindCure}"),
        };
}
