using System.Text.RegularExpressions;

namespace EvCharging.IO;

/// <summary>Reads what a table of sites says apart from their places.</summary>
internal static partial class SiteTable
{
    public static List<SiteRow> Read(Table table)
    {
        var ids = table.Require(Roles.SiteId).UniqueIds();
        table.RequireRows("sites");
        var cost = CostColumn(table, Roles.Cost, "site");
        RuleColumns.WarnUnlessRead(table);

        // A station that stands already needs no price.
        RuleColumns? rules = null;
        double CostOf(int row) => cost is null ? 1 : cost.IsBlank(row) && (rules ??= new(table)).IsExisting(row) ? 0 : cost.NotNegative(row);
        var names = new NameColumn(table, NameColumn.OfSites);
        return [.. ids.Select((id, row) => new SiteRow(row, new() { Id = id, Name = names.Of(row, id), Cost = CostOf(row) }))];
    }

    /// <summary>The column of costs. Its absence is warned of, unless the user said that there is none.</summary>
    public static Column? CostColumn(Table table, Role role, string noun)
    {
        var cost = table.Optional(role);
        WarnOfScale(cost);
        if (cost is not null || table.Options.Columns.ContainsKey(role.Name))
            return cost;
        var isFromOsm = OsmSelection.Recognizes(table.File);
        if (table.Options.NeedsCosts && isFromOsm)
            throw table.Fault($"OpenStreetMap has no costs, and a budget needs each {noun}'s. Ask for a number of stations, or give a table with a column \"cost\".");
        if (table.Options.NeedsCosts)
            throw table.Fault($"There is no column \"cost\", and a budget needs each {noun}'s cost. {table.ListColumns()} Add it, or name it with {Wording.ColumnOption(role)}.");

        table.Warn(isFromOsm
            ? $"OpenStreetMap has no costs, so each {noun} costs 1."
            : $"There is no cost column, so each {noun} costs 1. To use a column, name it with {Wording.ColumnOption(role)}.");
        return null;
    }

    public static IReadOnlyList<SiteGroup> Groups(Table table)
    {
        var ids = table.Require(Roles.SiteId).UniqueIds();
        if (table.Optional(Roles.Group) is not { } column)
            return [];

        SiteGroup[] groups =
        [
            .. from row in Enumerable.Range(0, ids.Length)
               from name in column[row].Split([';', '|'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
               group ids[row] by name into members
               select new SiteGroup { Name = members.Key, SiteIds = [.. members] },
        ];
        table.WarnOfLookalikes(groups.Select(group => group.Name), "groups");

        // A rule against private places must not depend on whether the extract has any.
        return OsmSelection.Recognizes(table.File) && !Array.Exists(groups, group => group.Name == OsmSites.PrivateGroup)
            ? [.. groups, new() { Name = OsmSites.PrivateGroup, SiteIds = [] }]
            : groups.AsReadOnly();
    }

    /// <summary>Budgets and other prices are plain amounts, so costs under a header such as <c>cost (k€)</c> would be far too low beside them.</summary>
    public static void WarnOfScale(Column? cost)
    {
        if (cost is not null && Scale().IsMatch(cost.Header.Unit))
            cost.Table.Warn($"The costs in {Wording.Quote(cost.Name)} were read as written, and not multiplied. Give any budget or other price in the same unit.");
    }

    [GeneratedRegex("^(in)?(usd|eur|gbp|chf|cad|aud)?(k|m|t|mn|mio|tsd|x?1?000s?|thousands?|millions?)(usd|eur|gbp|chf|cad|aud|euros?|dollars)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Scale();
}
