using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>
/// Every node and way of an extract, on disk if they are many. Which of them matter shows only at its end:
/// a road comes after its nodes, and a relation after the ways of its outline.
/// </summary>
internal sealed class ElementLog(string path)
{
    private readonly PagedLog _nodes = new(path);
    private readonly PagedLog _ways = new(path);

    public void AddNode(OsmNodes.Node node) => MemoryMarshal.Write(_nodes.Append(OsmNodes.Node.Bytes), in node);

    public void AddWay(long id, ReadOnlySpan<long> nodes)
    {
        var record = MemoryMarshal.Cast<byte, long>(_ways.Append(sizeof(long) * (2 + nodes.Length)));
        (record[0], record[1]) = (id, nodes.Length);
        nodes.CopyTo(record[2..]);
    }

    /// <summary>Hands over each way's id and nodes, in the file's order.</summary>
    public void ForEachWay(Action<long, ReadOnlySpan<long>> take)
    {
        for (var position = 0L; position < _ways.Length;)
        {
            var record = MemoryMarshal.Cast<byte, long>(_ways.At(position));
            take(record[0], record.Slice(2, (int)record[1]));
            position += sizeof(long) * (2 + record[1]);
        }
    }

    /// <summary>The nodes that have these ids, which ascend and may repeat.</summary>
    public OsmNodes NodesAmong(ReadOnlySpan<long> ids)
    {
        var (kept, next) = (new OsmNodes(), 0);
        for (var position = 0L; position < _nodes.Length;)
        {
            var page = _nodes.At(position);
            foreach (var node in MemoryMarshal.Cast<byte, OsmNodes.Node>(page))
            {
                next = PlaceOf(ids, node.Id, next);
                if (next < ids.Length && ids[next] == node.Id)
                    kept.Add(node);
            }

            position += page.Length;
        }

        return kept;
    }

    // Most files list their nodes in order, so the place is seldom far from the last.
    private static int PlaceOf(ReadOnlySpan<long> ids, long id, int last)
    {
        const int Near = 8;
        for (var place = last; place < last + Near && (place == 0 || ids[place - 1] < id); place++)
        {
            if (place == ids.Length || ids[place] >= id)
                return place;
        }

        var found = ids.BinarySearch(id);
        return found < 0 ? ~found : found;
    }
}
