using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Finds the node of each zone once, so that the millions of cells that name a few zones need no strings.</summary>
internal sealed class NodeCache(RoadNetwork roads, Func<RoadNetwork, Column, int, int> find)
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _known = new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public int Of(Column column, int row) => _known.TryGetValue(column.Span(row), out var node) ? node : _known.Dictionary[column[row]] = find(roads, column, row);
}
