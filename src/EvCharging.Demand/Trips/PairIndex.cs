namespace EvCharging.Demand;

/// <summary>
/// Numbers pairs of nodes in the order of their first mention. Files list one origin's pairs together, and while they do, a repeat is found
/// by its destination alone. A hash table of all pairs, which outgrows the processor's cache, is made only when an origin comes back.
/// </summary>
internal sealed class PairIndex(int nodeCount)
{
    private readonly bool[] _isOrigin = new bool[nodeCount];

    // For each destination, one more than the last pair that ends there.
    private readonly int[] _afterLastTo = new int[nodeCount];
    private Dictionary<(int Origin, int Destination), int>? _all;

    public List<int> Origins { get; } = [];

    public List<int> Destinations { get; } = [];

    public int FindOrAdd(int origin, int destination)
    {
        if (_all is null && _isOrigin[origin] && Origins[^1] != origin)
            _all = Enumerable.Range(0, Origins.Count).ToDictionary(pair => (Origins[pair], Destinations[pair]));

        if (_all is not null && !_all.TryAdd((origin, destination), Origins.Count))
            return _all[(origin, destination)];
        if (_afterLastTo[destination] - 1 is >= 0 and var last && Origins[last] == origin)
            return last;

        Origins.Add(origin);
        Destinations.Add(destination);
        (_isOrigin[origin], _afterLastTo[destination]) = (true, Origins.Count);
        return Origins.Count - 1;
    }
}
