using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>Puts a table's rows in zones: the one that a row names, or else the nearest to its coordinates.</summary>
internal sealed class ZonePlaces(Table table, IReadOnlyList<string> zones, ZoneCentres centres)
{
    private readonly Column? _zone = table.Find(UrbanRoles.Zone);
    private readonly KnownZones _known = new(zones);
    private readonly DegreeColumns _degrees = new(table);
    private GmnsZones? _gmns;

    public bool IsGiven(int row) => HasZone(row) || _degrees.Read(row) is not null;

    // An id alone proves nothing: a list of stations and the zones may both be numbered from 1.
    public bool IsAt(int row, ZoneSite site) => HasZone(row) ? IdIn(_zone!, row) == site.Zone
        : (_degrees.Read(row), site.Coordinates) is ({ } here, { } there) && GroundLength.Meters(here, there) <= StudyArea.SamePlaceMeters ? true
        : ZoneOf(row) == site.Zone && site.Coordinates is null;

    public ZoneSite Place(int row, string id, double? cost) => new() { Id = id, Zone = ZoneOf(row), Cost = cost, Coordinates = _degrees.Read(row) };

    public void WarnOfEstimates(IEnumerable<int> placed)
    {
        if (!placed.All(HasZone))
            table.Warn($"Each place with only coordinates was put in the zone whose {centres.Noun} is nearest in a straight line.");
    }

    // A study's zones have their nodes' ids, which a GMNS network's zone_id need not be.
    private string IdIn(Column column, int row) => table.Options.Roads is { } roads && (_gmns ??= GmnsZones.Find(roads, column)) is { } gmns
        ? roads.Nodes[gmns.Node(roads, column, row)].Id
        : column.Text(row);

    private bool HasZone(int row) => _zone?.IsBlank(row) == false;

    private string ZoneOf(int row)
    {
        if (HasZone(row) || _degrees.Read(row) is not { } point)
            return _zone is null ? throw table.Missing(UrbanRoles.Zone) : _known.Find(IdIn(_zone, row), _zone, row);

        var isFromOsm = OsmSelection.Recognizes(table.File);
        if (!centres.IsKnown)
        {
            throw isFromOsm
                ? table.Fault("The zones have no longitudes and latitudes, so these places cannot be put in them. Give a network that has some, or a table with id and zone.")
                : table.Fault(row, $"The row has coordinates and no zone, but the zones have no coordinates. Give its zone in a column named zone, or name one with {Wording.ColumnOption(UrbanRoles.Zone)}.");
        }

        return isFromOsm || centres.Area.Contains(point)
            ? centres.Nearest(point)
            : throw table.Fault(row, $"The place lies {centres.Area.Beyond}. Check that the coordinates are not swapped, or give its zone in a column named zone.");
    }
}
