using EvCharging.Networks;

namespace EvCharging.Flow;

/// <summary>
/// The names of all wireless lanes, fast stations and car parks that could be built, such as <c>fast:4</c>.
/// It needs no traffic, so rules and given plans can be checked before a long assignment.
/// </summary>
public sealed class FacilityCatalog
{
    private readonly FacilityList _facilities;
    private readonly ILookup<string, string> _byId;
    private readonly HashSet<string> _names;

    /// <summary>A lane on each link of the sites' network, and a fast station and a car park at each site.</summary>
    public FacilityCatalog(RoadSites sites)
    {
        (Sites, _facilities) = (Guard.NotNull(sites), new(sites, twoWay: false));
        _byId = _facilities.Ids().ToLookup(each => each.Id, each => NameOf(_facilities.KindOf(each.Facility), each.Id), StringComparer.Ordinal);
        _names = [.. _byId.SelectMany(names => names)];
    }

    /// <summary>The places for fast stations and car parks.</summary>
    public RoadSites Sites { get; }

    /// <summary>The name of a facility. A pad counts as a wireless lane, and a slow station as a car park.</summary>
    public static string NameOf(StationKind kind, string id) =>
        FacilityList.Qualify(Guard.Defined(kind) == StationKind.Pad ? StationKind.Wireless : kind, Guard.NotNull(id));

    /// <summary>The names of the facilities that a name or a bare id could mean: none, one or several.</summary>
    public IReadOnlyList<string> Find(string nameOrId) => _names.Contains(Guard.NotNull(nameOrId)) ? [nameOrId] : [.. _byId[nameOrId]];

    /// <summary>The name of the lane on the link with an index. It ends with the link's own id, or else with one made from its nodes.</summary>
    public string LaneOn(int link) => NameOf(StationKind.Wireless, _facilities.PlaceOf(_facilities.LaneOn(link)).Id);
}
