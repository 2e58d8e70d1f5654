using System.Globalization;

namespace EvCharging.IO;

/// <summary>Gives lines their nodes where no columns name any: ends that meet share one.</summary>
internal sealed class LineEnds(double reachMeters)
{
    // Enough for coordinates that were rounded or reprojected, and too little to join two real junctions.
    private const double SamePointMeters = 0.1;
    private const double AtNodeMeters = 1;

    // So wide that most searches stay inside one cell.
    private const int ReachesAcrossCell = 8;

    // Each cell's last node. A node names the one before it in its cell, or -1.
    private readonly Dictionary<(long, long), int> _cells = [];
    private readonly List<(string Id, PlanarPoint Point, int Before)> _nodes = [];

    /// <summary>Numbers the nodes from 1, in the order of their first mention.</summary>
    public static void Number(List<RoadLine> lines)
    {
        var (ends, count) = (new LineEnds(SamePointMeters), 0);
        string NodeAt(PlanarPoint point) => ends.Nearest(point) ?? ends.Add((++count).ToString(CultureInfo.InvariantCulture), point);
        foreach (var line in lines)
            (line.From, line.To) = (NodeAt(line.Points[0]), NodeAt(line.Points[^1]));
    }

    /// <summary>Takes the nodes from a file of them.</summary>
    public static void Match(List<RoadLine> lines, NodeTable nodes, Layer layer)
    {
        var ends = new LineEnds(AtNodeMeters);
        foreach (var id in nodes.Ids.DistinctBy(nodes.Find))
            ends.Add(id, nodes.Find(id));

        foreach (var line in lines)
        {
            string NodeAt(PlanarPoint point) => ends.Nearest(point)
                ?? throw layer.Fault(line.Row, $"An end of the line has no node within {AtNodeMeters} m. Add the node, give the lines from_node and to_node, or leave out the file of nodes.");
            (line.From, line.To) = (NodeAt(line.Points[0]), NodeAt(line.Points[^1]));
        }
    }

    private long CellOf(double meters) => (long)Math.Floor(meters / (ReachesAcrossCell * reachMeters));

    private string Add(string id, PlanarPoint point)
    {
        var cell = (CellOf(point.X), CellOf(point.Y));
        _nodes.Add((id, point, _cells.GetValueOrDefault(cell, -1)));
        _cells[cell] = _nodes.Count - 1;
        return id;
    }

    private string? Nearest(PlanarPoint point)
    {
        var (best, west, south) = ((Meters: reachMeters, Node: -1), CellOf(point.X - reachMeters), CellOf(point.Y - reachMeters));
        for (var east = 0; east <= CellOf(point.X + reachMeters) - west; east++)
        {
            for (var north = 0; north <= CellOf(point.Y + reachMeters) - south; north++)
            {
                for (var node = _cells.GetValueOrDefault((west + east, south + north), -1); node >= 0; node = _nodes[node].Before)
                {
                    var found = (_nodes[node].Point.DistanceTo(point).Meters, node);
                    best = found.CompareTo(best) < 0 ? found : best;
                }
            }
        }

        return best.Node < 0 ? null : _nodes[best.Node].Id;
    }
}
