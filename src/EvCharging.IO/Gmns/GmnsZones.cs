using System.Runtime.CompilerServices;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>The nodes at which the zones of a GMNS network join its roads. A zone's id need not be that of any node.</summary>
internal sealed class GmnsZones
{
    // A network's zones live as long as it does, so that its demand may lie in any folder.
    private static readonly ConditionalWeakTable<RoadNetwork, GmnsZones> OfNetwork = [];

    private readonly string _file;
    private readonly Dictionary<string, string> _nodeOf = [];
    private readonly List<string> _spread = [];

    private GmnsZones(Table nodes, Column zones)
    {
        _file = nodes.File;
        var (ids, isCentroid) = (nodes.Require(Roles.NodeId), Centroids(nodes));
        foreach (var rows in Enumerable.Range(0, nodes.RowCount).Where(row => !zones.IsBlank(row)).GroupBy(row => zones[row]))
        {
            int[] own = [.. rows.Where(isCentroid), .. rows.Where(row => ids[row] == rows.Key)];
            _nodeOf[rows.Key] = ids[own.Concat(rows).First()];
            if (own.Length == 0 && rows.Count() > 1)
                _spread.Add(rows.Key);
        }
    }

    /// <summary>Tells whether a row of node.csv is a centroid.</summary>
    public static Func<int, bool> Centroids(Table nodes) =>
        nodes.Find("node_type") is { } type ? row => Header.KeyOf(type[row]) == "centroid" : _ => false;

    /// <summary>Remembers any zones of the nodes that a network was built from.</summary>
    public static void Keep(RoadNetwork roads, Table nodes)
    {
        if (Read(nodes) is { } zones)
            OfNetwork.Add(roads, zones);
    }

    /// <summary>The zones that a column names, if it has GMNS's header for them; null for any other column, whose ids are nodes'.</summary>
    public static GmnsZones? Find(RoadNetwork roads, Column column)
    {
        if (column.Header.Key is not ("ozoneid" or "zoneid") || (OfNetwork.TryGetValue(roads, out var own) ? own : Beside(column)) is not { } zones)
            return null;
        if (zones._spread is [_, ..] spread)
        {
            column.Table.Options.Warn(
                zones._file, $"Trips start and end at the first node of a zone that has several and no centroid: {Wording.Count(spread.Count, "zone")}, {Phrases.Some(spread.Select(Wording.Quote))}.");
        }

        return zones;
    }

    public int Node(RoadNetwork roads, Column column, int row) => (_nodeOf.TryGetValue(column.Text(row), out var node) ? roads.FindNode(node) : null)
        ?? throw column.Refuse(row, $"is not the zone_id of any of the network's nodes in {_file}. Correct it, or if the column holds nodes, take zone_id out of its header.");

    private static GmnsZones? Read(Table nodes) =>
        nodes.Find("zone_id") is { } zones && !Enumerable.Range(0, nodes.RowCount).All(zones.IsBlank) ? new(nodes, zones) : null;

    // The links may have been read as a plain table.
    private static GmnsZones? Beside(Column column) =>
        column.Header.Key == "ozoneid" && Path.Combine(Path.GetDirectoryName(column.Table.File) ?? "", "node.csv") is var path && File.Exists(path)
            ? Read(TableFile.Read(path, column.Table.Options))
            : null;
}
