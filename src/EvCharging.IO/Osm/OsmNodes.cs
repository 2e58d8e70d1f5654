using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>Where the nodes of an extract's roads and amenities are, in 16 bytes each.</summary>
internal sealed class OsmNodes
{
    // OpenStreetMap's own precision, about a centimetre.
    private const double StepsPerDegree = 1e7;

    private readonly List<long> _ids = [];
    private readonly List<(int East, int North)> _places = [];
    private bool _areSorted = true;

    public int Count => _ids.Count;

    public GeoPoint this[int index] => new(_places[index].East / StepsPerDegree, _places[index].North / StepsPerDegree);

    public long IdOf(int index) => _ids[index];

    public void Add(Node node)
    {
        _areSorted &= _ids.Count == 0 || node.Id > _ids[^1];
        _ids.Add(node.Id);
        _places.Add((node.East, node.North));
    }

    /// <summary>Readies the nodes for <see cref="Find"/>, and gives the id of one that is in two places, if any is.</summary>
    public long? Sort()
    {
        if (_areSorted)
            return null;

        CollectionsMarshal.AsSpan(_ids).Sort(CollectionsMarshal.AsSpan(_places));
        for (var index = 1; index < _ids.Count; index++)
        {
            if (_ids[index] == _ids[index - 1] && _places[index] != _places[index - 1])
                return _ids[index];
        }

        return null;
    }

    /// <summary>The index of a node, which is the same each time even if the file repeats it; negative if the file lacks it.</summary>
    public int Find(long id) => CollectionsMarshal.AsSpan(_ids).BinarySearch(id);

    public readonly record struct Node(long Id, int East, int North)
    {
        public const int Bytes = 16;

        public static Node At(long id, double longitude, double latitude) => new(id, (int)Math.Round(longitude * StepsPerDegree), (int)Math.Round(latitude * StepsPerDegree));
    }
}
