using System.Collections.ObjectModel;

namespace EvCharging.IO;

/// <summary>Every role that a column can have.</summary>
internal static class Roles
{
    private const string NodeNames = "node nodes nodeid nodeno nodenumber";
    private const string LinkNames = "link linkid linkno edge edgeid";

    public static readonly Role SiteId = new("id", "id siteid stationid candidateid") { Fallbacks = ["site", "station", "name", "sitename", "stationname"] };
    public static readonly Role PointId = new("id", "id pointid") { Fallbacks = ["point", "name"] };
    public static readonly Role PointWeight = new("weight", "weight weights demand");
    public static readonly Role Position = new("position", "position chainage milepost milemarker kmpost km kilometer kilometre kilometers kilometres mi mile miles")
    {
        Fallbacks = ["distance", "distancekm", "distancemi"],
        UnitSize = HeaderUnits.Meters,
    };

    public static readonly Role LinkId = new("id", LinkNames) { Fallbacks = ["id"] };
    public static readonly Role NodeId = new("id", NodeNames) { Fallbacks = ["id"] };

    // GIS programs add a plain "id" or "fid" of their own beside the key that the publisher meant.
    public static readonly Role ZoneId = new("id", "zoneid geoid geoid10 geoid20 ctuid dauid taz tazid") { Fallbacks = ["id", "zone", "tract", "objectid", "fid"] };

    public static readonly Role FromNode = new("from_node", "fromnode fromnodeid fromid from initnode tail tailnode anode startnode") { Fallbacks = ["source", "origin", "start", "a", "u"] };
    public static readonly Role ToNode = new("to_node", "tonode tonodeid toid to termnode head headnode bnode endnode") { Fallbacks = ["target", "destination", "end", "b", "v"] };
    public static readonly Role Link = new("link", LinkNames);
    public static readonly Role Node = new("node", NodeNames);
    public static readonly Role ZoneNode = new("node", NodeNames) { Fallbacks = ["centroid", "zoneid", "taz", "tazid", "zone", "id"] };
    public static readonly Role Fraction = new("fraction", "fraction frac") { UnitSize = HeaderUnits.Share };

    public static readonly Role Length = new("length", "length len linklength edgelength distance dist km kilometers kilometres mi miles m meters metres ft feet") { UnitSize = HeaderUnits.Meters };
    public static readonly Role Minutes = new("minutes", "minutes mins min hours seconds time traveltime freeflowtime fftt") { Fallbacks = ["vdffftt", "vdffftt1"], UnitSize = HeaderUnits.Minutes };
    public static readonly Role Capacity = new("capacity", "capacity cap") { UnitSize = HeaderUnits.PerHour };
    public static readonly Role Lanes = new("lanes", "lanes numlanes nlanes lanecount numberoflanes");
    public static readonly Role BprB = new("bpr_b", "bprb b") { Fallbacks = ["vdfalpha", "vdfalpha1"] };
    public static readonly Role BprPower = new("bpr_power", "bprpower power") { Fallbacks = ["vdfbeta", "vdfbeta1"] };
    public static readonly Role Toll = new("toll", "toll");

    // Never read: it only holds its place among a TNTP file's columns.
    public static readonly Role Speed = new("speed", "speed speedlimit");

    public static readonly Role Volume = new("volume", "volume volumes vol flow flows traffic trafficvolume aadt") { UnitSize = HeaderUnits.PerHour };

    public static readonly Role X = new("x", "x xcoord xcoordinate pointx easting") { UnitSize = HeaderUnits.Meters };
    public static readonly Role Y = new("y", "y ycoord ycoordinate pointy northing") { UnitSize = HeaderUnits.Meters };
    public static readonly Role Longitude = new("longitude", "longitude lon long lng longtitude") { UnitSize = HeaderUnits.Degrees };
    public static readonly Role Latitude = new("latitude", "latitude lat") { UnitSize = HeaderUnits.Degrees };

    public static readonly Role Cost = new("cost", "cost costs price capex sitecost stationcost") { UnitSize = HeaderUnits.Currency };
    public static readonly Role Kind = new("kind", "kind facilitykind");
    public static readonly Role Rule = new("rule", "rule rules");
    public static readonly Role Existing = new("existing", "existing isexisting");
    public static readonly Role Required = new("required", "required isrequired");
    public static readonly Role Forbidden = new("forbidden", "forbidden isforbidden");
    public static readonly Role Group = new("group", "group groups");

    public static readonly Role Origin = new("origin", "origin orig originid originzone originnode origtaz ozoneid fromzone") { Fallbacks = ["from", "fromnode", "source", "o"] };
    public static readonly Role Destination = new("destination", "destination dest destinationid destinationzone destinationnode desttaz dzoneid tozone") { Fallbacks = ["to", "tonode", "target", "d"] };
    public static readonly Role Trips = new("trips", "trips") { Fallbacks = ["demand", "flow", "volume", "vehicles", "total", "count"] };
    public static readonly Role RouteNodes = new("nodes", "nodes nodeids nodelist nodesequence");
    public static readonly Role RouteLinks = new("links", "links linkids linklist linksequence edges");
    public static readonly Role Share = new("share", "share shares weight") { Fallbacks = ["trips", "flow", "volume"] };
    public static readonly Role RouteId = new("id", "id routeid") { Fallbacks = ["route", "name"] };
    public static readonly Role Peak = new("peak", "peak peakflow peakweight");
    public static readonly Role OffPeak = new("off_peak", "offpeak offpeakflow offpeakweight nonpeak nonpeakflow");
    public static readonly Role Static = new("static", "static staticdemand staticweight");
    public static readonly Role Hour = new("hour", "hour hours hr hourofday starthour departurehour") { Fallbacks = ["time", "timeofday", "starttime", "start"], UnitSize = HeaderUnits.HourOfDay };
    public static readonly Role HourShare = new("share", "share shares fraction percent percentage pct %") { Fallbacks = ["weight", "trips", "count", "volume", "flow", "vehicles"], UnitSize = HeaderUnits.Share };
    public static readonly Role PadId = new("id", "id padid") { Fallbacks = ["pad", "name"] };
    public static readonly Role PadCost = new("pad_cost", "padcost cost costs price capex") { UnitSize = HeaderUnits.Currency };

    private static readonly Role[] All =
    [
        SiteId, Kind, LinkId, NodeId, ZoneId, FromNode, ToNode, Link, Node, ZoneNode, Fraction, Length, Minutes, Capacity, Lanes, BprB, BprPower, Toll, Volume,
        PointId, PointWeight, Position,
        X, Y, Longitude, Latitude, Cost, Rule, Existing, Required, Forbidden, Group, Origin, Destination, Trips, RouteNodes, RouteLinks, Share, PadId, PadCost,
        Hour, HourShare, RouteId, Peak, OffPeak, Static,
        NameColumn.OfSites,
        OneWayColumn.Role,
        PowerColumns.Role,
        .. SuccessRoles.All,
        .. GridRoles.All,
        .. UrbanRoles.All,
        .. LogRoles.All,
    ];

    /// <summary>Whether the text would name a column of any role. A table's header is the row with most such cells.</summary>
    public static bool Knows(string text, ReadOptions options)
    {
        // Data is mostly numbers, and no number names a role.
        if (text is [] or [>= '0' and <= '9', ..] or { Length: > 100 })
            return false;

        var header = new Header(text);
        return All.Any(role => role.Fits(header) || role.Fallbacks.Contains(header.Key)) || options.Columns.Values.Any(header.IsCalled) || RegistryLayout.Knows(header);
    }

    /// <summary>A checked copy of the user's choice of columns, keyed by the roles' own names.</summary>
    public static ReadOnlyDictionary<string, string> CopyChoices(IReadOnlyDictionary<string, string> columns)
    {
        var copy = new Dictionary<string, string>();
        foreach (var (name, column) in columns)
        {
            var role = All.FirstOrDefault(role => Header.KeyOf(role.Name) == Header.KeyOf(name))
                ?? throw new InputException($"{Wording.Quote(name)} is not a role of a column. The roles are {string.Join(", ", All.Select(role => role.Name).Distinct())}.");
            if (!copy.TryAdd(role.Name, Guard.NotNull(column).Trim()))
                throw new InputException($"The role {role.Name} is given two columns. Keep one.");
        }

        return copy.AsReadOnly();
    }
}
