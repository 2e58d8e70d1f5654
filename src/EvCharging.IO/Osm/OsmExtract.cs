using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>Keeps what a plan needs of an extract's elements, which may come in any order. All tags are dropped once they are judged.</summary>
internal sealed class OsmExtract(string path)
{
    private const int MaxNodes = 100_000_000;
    private const int MaxWays = 20_000_000;
    private const int MaxWayNodes = 150_000_000;
    private const int MaxMembers = 100_000;
    private const string TwoVersions = "comes twice, in different forms. Join extracts of one date with osmium merge, and drop history with osmium time-filter.";

    private readonly Dictionary<long, Range> _ways = [];
    private readonly List<long> _wayNodes = [];

    // Versions of one element stand together in a sorted file. Those that stand apart are compared only if they are kept.
    private readonly List<long> _lastWayNodes = [];
    private OsmNodes.Node? _lastNode;
    private long? _lastWay;
    private int _outlineWays, _nodeCount, _wayCount, _wayNodeCount;

    public string Path => path;

    public ElementLog Log { get; } = new(path);

    /// <summary>The nodes of roads and amenities, once the file is read.</summary>
    public OsmNodes Nodes { get; private set; } = new();

    /// <summary>A sign that the file is not whole, too weak to refuse it for.</summary>
    public string? Doubt { get; set; }

    /// <summary>The nodes that cars cannot pass.</summary>
    public HashSet<long> Barriers { get; } = [];

    public SortedDictionary<long, OsmRoad> Roads { get; } = [];

    public SortedDictionary<(OsmType Type, long Id), (Amenity Amenity, long[] Ways)> Amenities { get; } = [];

    /// <summary>The centres that Overpass gives in place of an outline's nodes.</summary>
    public Dictionary<(OsmType Type, long Id), GeoPoint> Centres { get; } = [];

    public Tally Remarks { get; } = new();

    public ReadOnlySpan<long> NodesOf(long way) => _ways.TryGetValue(way, out var range) ? CollectionsMarshal.AsSpan(_wayNodes)[range] : [];

    public void AddNode(long id, double longitude, double latitude, OsmTags tags)
    {
        if (!(Math.Abs(longitude) <= 180 && Math.Abs(latitude) <= 90))
            throw Fault(FormattableString.Invariant($"Node {id} lies at {Wording.Pair(longitude, latitude)}, which is not on the Earth. Correct it, or download the file again."));

        Require(_nodeCount++ < MaxNodes, MaxNodes, "nodes");
        var node = OsmNodes.Node.At(id, longitude, latitude);
        _lastNode = _lastNode?.Id != id || _lastNode == node ? node : throw Twice("Node", id);
        Log.AddNode(node);
        if (tags.IsEmpty)
            return;

        if (CarAccess.IsBarrier(tags))
            Barriers.Add(id);
        if (Amenity.Of(tags) is { } amenity)
            Amenities[(OsmType.Node, id)] = (amenity, []);
    }

    public void AddWay(long id, List<long> nodes, OsmTags tags)
    {
        Require(_wayCount++ < MaxWays, MaxWays, "ways");
        Require((_wayNodeCount += nodes.Count) <= MaxWayNodes, MaxWayNodes, "nodes of ways");
        _lastWay = _lastWay != id || _lastWayNodes.SequenceEqual(nodes) ? id : throw Twice("Way", id);
        _lastWayNodes.Clear();
        _lastWayNodes.AddRange(nodes);
        Log.AddWay(id, CollectionsMarshal.AsSpan(nodes));
        if (OsmRoad.Of(id, tags, Remarks) is { } road && !Roads.TryAdd(id, road) && Roads[id] with { Name = road.Name } != road)
            throw Twice("Way", id);
        if (Amenity.Of(tags) is { } amenity)
            Amenities[(OsmType.Way, id)] = (amenity, [id]);
    }

    public void AddRelation(long id, List<long> outerWays, OsmTags tags)
    {
        if (Amenity.Of(tags) is not { } amenity)
            return;

        Require((_outlineWays += outerWays.Count) <= MaxWays, MaxWays, "ways");
        Amenities[(OsmType.Relation, id)] = (amenity, [.. outerWays.Distinct()]);
    }

    /// <summary>Adds a node to a way that is being read, or a way to a relation.</summary>
    public void AddMember(List<long> members, long id) => members.Add(
        members.Count < MaxMembers ? id : throw Fault($"A way or relation is over the limit of {Wording.Number(MaxMembers)} members. Check that this is the right file."));

    public void Finish()
    {
        var wanted = Roads.Keys.Concat(Amenities.Values.SelectMany(amenity => amenity.Ways)).ToHashSet();
        Log.ForEachWay((way, nodes) =>
        {
            if (wanted.Contains(way))
                Keep(way, nodes);
        });

        long[] ids = [.. _wayNodes, .. Amenities.Keys.Where(key => key.Type == OsmType.Node).Select(key => key.Id).ToList()];
        Array.Sort(ids);
        Nodes = Log.NodesAmong(ids);
        if (Nodes.Sort() is { } id)
            throw Twice("Node", id);
    }

    public InputException Fault(string problem) => InputFile.Fault(path, problem);

    private InputException Twice(string kind, long id) => Fault(FormattableString.Invariant($"{kind} {id} {TwoVersions}"));

    private void Keep(long way, ReadOnlySpan<long> nodes)
    {
        if (_ways.TryAdd(way, _wayNodes.Count..(_wayNodes.Count + nodes.Length)))
            _wayNodes.AddRange(nodes);
        else if (!NodesOf(way).SequenceEqual(nodes))
            throw Twice("Way", way);
    }

    private void Require(bool isWithin, int limit, string things)
    {
        if (!isWithin)
            throw Fault($"The file is over the limit of {Wording.Number(limit)} {things}. Cut it down with osmium extract or osmium tags-filter.");
    }
}
