using EvCharging.Networks;

namespace EvCharging.Demand;

/// <summary>
/// Collects trips for a <see cref="TripTable"/>. Pairs are numbered in the order of their first trips. A pair without trips is
/// not listed. Trips within one zone are set aside, and those of a repeated pair are added up; the table warns of both.
/// </summary>
public sealed class TripTableBuilder
{
    private readonly RoadNetwork _roads;
    private readonly PairIndex _pairs;
    private readonly List<double> _pairTrips = [];
    private readonly SortedSet<int> _repeated = [];
    private readonly List<string> _warnings = [];
    private double _withinZoneTrips;
    private double _allTrips;

    /// <summary>An empty table on a network.</summary>
    public TripTableBuilder(RoadNetwork roads) => (_roads, _pairs) = (Guard.NotNull(roads), new(roads.NodeCount));

    /// <summary>Adds trips, zero or more, between two nodes given by their ids.</summary>
    /// <exception cref="InputException">The network has no such node, or the trips are too many to add up.</exception>
    public TripTableBuilder Add(string originId, string destinationId, double trips) => Add(Node(originId), Node(destinationId), trips);

    /// <summary>Adds trips, zero or more, between two nodes given by their indices.</summary>
    /// <exception cref="InputException">The trips are too many to add up.</exception>
    public TripTableBuilder Add(int origin, int destination, double trips)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(Guard.AtLeast(origin, 0), _roads.NodeCount, nameof(origin));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(Guard.AtLeast(destination, 0), _roads.NodeCount, nameof(destination));
        if (!double.IsFinite(_allTrips + Guard.NotNegative(trips)))
            throw new InputException("The trips are too many to add up. Give them in a larger unit.");

        _allTrips += trips;
        if (origin == destination)
            _withinZoneTrips += trips;
        else if (trips > 0)
            AddToPair(origin, destination, trips);
        return this;
    }

    /// <summary>Adds something that the user should know about how the table was made.</summary>
    public TripTableBuilder AddWarning(string warning)
    {
        _warnings.Add(Guard.NotBlank(warning));
        return this;
    }

    /// <summary>The table as it stands. Later additions do not change it.</summary>
    public TripTable Build() => new(_roads, [.. _pairs.Origins], [.. _pairs.Destinations], [.. _pairTrips], _withinZoneTrips, [.. _warnings, .. OwnWarnings()]);

    private void AddToPair(int origin, int destination, double trips)
    {
        var pair = _pairs.FindOrAdd(origin, destination);
        if (pair == _pairTrips.Count)
        {
            _pairTrips.Add(trips);
            return;
        }

        _pairTrips[pair] += trips;
        _repeated.Add(pair);
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (_withinZoneTrips > 0)
            yield return $"Trips that end where they start use no road, and are left out: {TripText.Number(_withinZoneTrips)} of {TripText.Number(_allTrips)}.";
        if (_repeated.Count > 0)
            yield return $"The trips of a pair that is listed more than once are added up: {TripText.Pairs(_roads, [.. _repeated.Select(pair => (_pairs.Origins[pair], _pairs.Destinations[pair]))])}";
    }

    private int Node(string id) => _roads.FindNode(id) ?? throw new InputException($"The network has no node \"{id}\". Correct the id, or leave out its trips.");
}
