using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>A row of a link table is one direction, unless a column says that it is both and no row gives the way back.</summary>
internal static class TwoWayRows
{
    /// <summary>The rows' links, followed by the ways back that they call for.</summary>
    public static RoadLink[] Complete(Table table, RoadLink[] links)
    {
        if (OneWayColumn.Find(table) is not { Column: var column } directions)
            return links;

        bool IsTwoWay(int row) => !column.IsBlank(row) && directions[row] switch
        {
            (true, var isBoth) => isBoth,
            _ => throw column.Refuse(row, "does not let cars drive from the row's first node to its second. Swap the nodes and write yes, or remove the row."),
        };

        var (pairs, ids, added) = (links.Select(link => (link.From, link.To)).ToHashSet(), links.Select(link => link.Id).ToHashSet(), new List<RoadLink>());
        foreach (var (row, link) in links.Index().Where(each => IsTwoWay(each.Index) && !pairs.Contains((each.Item.To, each.Item.From))))
        {
            var id = link.Id is null ? null : $"{link.Id}-back";
            added.Add(id is null || ids.Add(id)
                ? link with { Id = id, From = link.To, To = link.From }
                : throw table.Fault(row, $"The link is two-way, and the id of its way back, {Wording.Quote(id)}, is taken. Rename that link."));
        }

        if (added.Count > 0)
            table.Warn($"Added the way back of {Wording.Count(added.Count, "link")} that {Wording.Quote(column.Name)} calls two-way.");

        return [.. links, .. added];
    }
}
