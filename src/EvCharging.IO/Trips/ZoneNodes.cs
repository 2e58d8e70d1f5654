using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Finds the node of each zone once, so that the millions of cells that name a few zones need no strings.</summary>
/// <param name="roads">The network.</param>
/// <param name="first">The table's column of zones or of origins, whose header says whether they are nodes or the zones of a GMNS network.</param>
internal sealed class ZoneNodes(RoadNetwork roads, Column first)
{
    private readonly GmnsZones? _zones = GmnsZones.Find(roads, first);
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _known = new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public int Of(Column column, int row) =>
        _known.TryGetValue(column.Span(row), out var node) ? node : _known.Dictionary[column[row]] = _zones?.Node(roads, column, row) ?? roads.Node(column, row);

    public string IdOf(Column column, int row) => roads.Nodes[Of(column, row)].Id;
}
