using System.Runtime.CompilerServices;
using EvCharging.Networks;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>The roads that cars may use in an OpenStreetMap extract.</summary>
internal sealed class OsmNetwork
{
    // A network's places live as long as it does, so that osm:fuel needs no second reading.
    private static readonly ConditionalWeakTable<RoadNetwork, OsmPlace[]> Places = [];

    private readonly RoadSegments _segments;
    private readonly PlanarPoint[] _map;
    private readonly RoadNetworkBuilder _builder;
    private readonly Dictionary<int, (int Index, string Id)> _nodes = [];
    private readonly Dictionary<long, int> _chainsOfWay = [];
    private readonly List<(int Tail, int Head, double Meters)> _links = [];
    private double _assumedMeters;

    private OsmNetwork(OsmExtract extract, ReadOptions options)
    {
        _segments = new(extract);
        if (_segments.All.Count == 0)
            throw extract.Fault("The file has no road that cars may use, or lacks the roads' nodes. Check that it is whole, and that it is the right file.");

        var extent = new Envelope();
        var points = Enumerable.Range(0, _segments.PointCount).Select(_segments.LocationOf);
        foreach (var point in points)
            extent.ExpandToInclude(point.Longitude, point.Latitude);

        var frame = Frames.Choose(extract.Path, extent, Crs.Wgs84, null, options);
        _map = [.. points.Select(point => frame.FromGeographic(point) ?? throw extract.Fault("The roads lie too far apart for one flat map. Cut the file down with osmium extract."))];
        _builder = new() { Frame = frame, SourceLengthUnit = Distance.FromMeters(1), Attribution = OpenStreetMap.Attribution };
    }

    public static RoadNetwork Read(string path, ReadOptions options)
    {
        var warnings = new List<string>();
        options = options.Keeping(warnings);
        var extract = OsmFile.Read(path, options);
        var network = new OsmNetwork(extract, options);
        Chains.Of(network._segments).ForEach(network.Add);
        foreach (var sentence in extract.Remarks.Sentences().Concat(network.Remarks()))
            options.Warn(path, sentence);
        foreach (var warning in warnings)
            network._builder.AddWarning(warning);

        var roads = network._builder.Build();
        Places.Add(roads, OsmPlace.AllOf(extract));
        return roads;
    }

    /// <summary>The places of the extract that a network was read from; null for any other network.</summary>
    public static OsmPlace[]? PlacesOf(RoadNetwork roads) => Places.TryGetValue(roads, out var places) ? places : null;

    private void Add(Step[] chain)
    {
        var way = chain[0].Road.Id;
        var id = FormattableString.Invariant($"w{way}_{_chainsOfWay[way] = _chainsOfWay.GetValueOrDefault(way) + 1}");
        var meters = Array.ConvertAll(chain, step => GroundLength.Meters(_segments.LocationOf(step.From), _segments.LocationOf(step.To)));
        PlanarPoint[] shape = [_map[chain[0].From], .. Array.ConvertAll(chain, step => _map[step.To])];
        var name = NameOf(chain, meters);
        AddLink(id, name, (chain[0].From, chain[^1].To), shape, meters, Array.ConvertAll(chain, step => step.Ahead!));
        if (!chain[0].Directions.Back)
            return;

        Array.Reverse(shape);
        AddLink(id + "r", name, (chain[^1].To, chain[0].From), shape, meters, Array.ConvertAll(chain, step => step.Reversed.Ahead!));
    }

    // A chain may run across ways of several names, or of none. It takes what holds for most of its length.
    private static string? NameOf(Step[] chain, double[] meters) => Array.TrueForAll(chain, step => step.Road.Name == chain[0].Road.Name)
        ? chain[0].Road.Name
        : chain.Index().GroupBy(step => step.Item.Road.Name).MaxBy(steps => steps.Sum(step => meters[step.Index]))!.Key;

    // The narrowest part sets the capacity. The mean of the lanes sets how many vehicles can queue.
    private void AddLink(string id, string? name, (int From, int To) ends, PlanarPoint[] shape, double[] meters, OsmRoad.Direction[] parts)
    {
        var (length, seconds, laneMeters, capacity) = (0.0, 0.0, 0.0, double.PositiveInfinity);
        for (var part = 0; part < parts.Length; part++)
        {
            length += meters[part];
            seconds += meters[part] * 3.6 / parts[part].KilometersPerHour;
            laneMeters += meters[part] * parts[part].Lanes;
            capacity = Math.Min(capacity, parts[part].Capacity);
            _assumedMeters += parts[part].IsSpeedAssumed ? meters[part] : 0;
        }

        var (tail, head) = (NodeAt(ends.From), NodeAt(ends.To));
        _links.Add((tail.Index, head.Index, length));
        _builder.AddLink(new()
        {
            Id = id,
            Name = name,
            From = tail.Id,
            To = head.Id,
            Length = Distance.FromMeters(length),
            Shape = shape,
            FreeFlowTime = TimeSpan.FromSeconds(Math.Min(seconds, int.MaxValue)),
            Capacity = capacity,
            Lanes = length > 0 ? Math.Round(laneMeters / length, 2) : parts[0].Lanes,
        });
    }

    private (int Index, string Id) NodeAt(int point)
    {
        if (!_nodes.TryGetValue(point, out var node))
        {
            node = _nodes[point] = (_nodes.Count, _segments.IdOf(point));
            _builder.AddNode(new() { Id = node.Id, Location = _map[point] });
        }

        return node;
    }

    private IEnumerable<string> Remarks()
    {
        var total = _links.Sum(link => link.Meters);
        string Share(double meters) => meters < total / 1000 ? "under 0.1%" : $"{Wording.Number(Math.Round(100 * meters / total, 1))}%";
        if (_assumedMeters > 0)
            yield return $"No speed limit is tagged on {Share(_assumedMeters)} of the roads' length, which has the usual speed of its class.";

        var (parts, ids) = (new Islands(_nodes.Count, _links), _nodes.Values.OrderBy(node => node.Index).Select(node => node.Id).ToArray());
        if (_links.Where(link => parts.IsOnIsland(link.Tail)).ToArray() is [_, ..] apart)
        {
            yield return $"No road joins {Wording.Count(parts.Count, "island")} to the main network: {Share(apart.Sum(link => link.Meters))} of the roads' length, "
                + $"such as at node {ids[apart.MaxBy(link => link.Meters).Tail]}.";
        }

        if (_links.Where(link => !parts.IsOnIsland(link.Tail) && !parts.IsInCore(link.Tail, link.Head)).ToArray() is [var first, ..] trapped)
        {
            yield return $"One-way rules leave no way into, or no way out of, {Wording.Count(trapped.Length, "link")}: {Share(trapped.Sum(link => link.Meters))} of the roads' length, "
                + $"such as from node {ids[first.Tail]}.";
        }
    }
}
