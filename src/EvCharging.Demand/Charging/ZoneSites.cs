using System.Collections;

namespace EvCharging.Demand;

/// <summary>Candidate sites, each in a zone. It is immutable and may be shared between threads.</summary>
public sealed class ZoneSites : IReadOnlyList<Site>
{
    private readonly Site[] _sites;

    /// <summary>Keeps the sites in the order given.</summary>
    /// <exception cref="InputException">Two sites have the same id.</exception>
    public ZoneSites(IEnumerable<ZoneSite> places)
    {
        Places = [.. Guard.NotNull(places).Select(place => Guard.NotNull(place, nameof(places)))];
        _sites = [.. Places.Select(place => new Site { Id = place.Id, Name = place.Name, Cost = place.Cost ?? 1 })];
        if (_sites.CountBy(site => site.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
            throw new InputException($"Two sites have the id \"{repeated}\". Give each its own id, or remove one.");
    }

    /// <summary>Each site with its zone, and its own cost if it has one.</summary>
    public IReadOnlyList<ZoneSite> Places { get; }

    /// <summary>The number of sites.</summary>
    public int Count => _sites.Length;

    /// <summary>The site with an index. Only <see cref="Places"/> says whether its cost is its own.</summary>
    public Site this[int index] => _sites[index];

    /// <summary>One site in each zone, with the zone's id and the usual cost.</summary>
    /// <exception cref="InputException">A zone is named twice.</exception>
    public static ZoneSites OneInEach(IEnumerable<string> zones) => new(Guard.NotNull(zones).Select(zone => new ZoneSite { Id = zone, Zone = zone }));

    /// <summary>For each site, the index of its zone in the skims.</summary>
    /// <exception cref="InputException">A site's zone is not in the skims.</exception>
    public int[] ZonesIn(ZoneSkims skims)
    {
        Guard.NotNull(skims);
        return [.. Places.Select(site => skims.FindZone(site.Zone) ?? throw new InputException($"The zone \"{site.Zone}\" of site \"{site.Id}\" is not in the skims. Correct it, or add its skims."))];
    }

    /// <inheritdoc/>
    public IEnumerator<Site> GetEnumerator() => _sites.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
