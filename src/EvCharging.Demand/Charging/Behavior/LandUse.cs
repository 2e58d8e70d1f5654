using System.Collections;

namespace EvCharging.Demand;

/// <summary>The land use and housing of a city's zones. It is immutable and may be shared between threads.</summary>
public sealed class LandUse : IReadOnlyList<ZoneLandUse>
{
    private readonly ZoneLandUse[] _zones;

    /// <summary>Keeps the zones in the order given.</summary>
    /// <exception cref="InputException">A zone is given twice, or its shares miss 1 by more than 0.01.</exception>
    public LandUse(IEnumerable<ZoneLandUse> zones)
    {
        _zones = [.. Guard.NotNull(zones)];
        var ids = new HashSet<string>();
        foreach (var zone in _zones)
        {
            Guard.NotNull(zone, nameof(zones)).Validate();
            if (!ids.Add(zone.Zone))
                throw new InputException($"The land use of zone \"{zone.Zone}\" is given twice. Keep one.");
        }

        Zones = [.. _zones.Select(zone => zone.Zone)];
    }

    /// <summary>The zones' ids.</summary>
    public IReadOnlyList<string> Zones { get; }

    /// <summary>The number of zones.</summary>
    public int Count => _zones.Length;

    /// <summary>The zone with an index.</summary>
    public ZoneLandUse this[int index] => _zones[index];

    /// <inheritdoc/>
    public IEnumerator<ZoneLandUse> GetEnumerator() => _zones.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
