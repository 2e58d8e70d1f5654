using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>An edge of a SUMO network, with the lanes that cars may use.</summary>
internal sealed class SumoEdge
{
    // The usual saturation flow of a lane: a car every two seconds.
    private const double VehiclesPerLaneHour = 1800;

    private readonly string? _name;
    private readonly PlanarPoint[] _shape;
    private readonly double? _statedMeters;
    private readonly double _laneMeters;
    private readonly double _metersPerSecond;

    public SumoEdge(XmlFile xml)
    {
        (Line, Id, From, To) = (xml.Line, xml.Text("id"), xml.Text("from"), xml.Text("to"));
        (IsConnector, _shape, _statedMeters) = (xml["function"] == "connector", xml.Points("shape") ?? [], xml.Number("length"));
        _name = xml["name"];
        var hasLanes = false;
        foreach (var _ in xml.Children().Where(child => child == "lane"))
        {
            hasLanes = true;
            var (speed, length) = (xml.Number("speed") ?? throw xml.Lacks("speed"), xml.Number("length") ?? throw xml.Lacks("length"));
            if (speed > 0 && AllowsCars(xml))
                (CarLanes, _laneMeters, _metersPerSecond) = (CarLanes + 1, Math.Max(_laneMeters, length), Math.Max(_metersPerSecond, speed));
        }

        if (!hasLanes)
            throw xml.Fault(Line, $"The edge {Wording.Quote(Id)} has no <lane>. Build the network again with netconvert.");
    }

    public int Line { get; }

    public string Id { get; }

    public string From { get; }

    public string To { get; }

    public bool IsConnector { get; }

    public int CarLanes { get; }

    /// <summary>The edge's line in the file's coordinates, from the centre of one junction to that of the other.</summary>
    public PlanarPoint[] LineBetween(PlanarPoint start, PlanarPoint end) =>
        [start, .. _shape.SkipWhile(point => point == start).Reverse().SkipWhile(point => point == end).Reverse(), end];

    /// <summary>The link along a line on the map. Where lanes stop at the rims of junctions, the way across those is added.</summary>
    public RoadLink ToLink(string path, PlanarPoint[] line, bool lanesStopShort)
    {
        var meters = _statedMeters is null && lanesStopShort
            ? Math.Max(_laneMeters, DrawnLength.Meters(line))
            : _laneMeters;
        if (meters / _metersPerSecond / 60 > LinkTimes.MostMinutes)
            throw InputFile.FaultInLine(path, Line, $"The edge {Wording.Quote(Id)} is too slow for its length to be a road. Correct its speed.");

        return new()
        {
            Id = Id,
            Name = string.IsNullOrWhiteSpace(_name) ? null : _name,
            From = From,
            To = To,
            Length = Distance.FromMeters(meters),
            Shape = line.Length > 2 ? line : null,
            FreeFlowTime = LinkTimes.FromMinutes(meters / _metersPerSecond / 60),
            Lanes = CarLanes,
            Capacity = CarLanes * VehiclesPerLaneHour,
        };
    }

    private static bool AllowsCars(XmlFile lane) =>
        lane.Words("allow") is [_, ..] allowed ? NamesCars(allowed) : !NamesCars(lane.Words("disallow") ?? []);

    private static bool NamesCars(string[] classes) => Array.Exists(classes, name => name is "passenger" or "all");
}
