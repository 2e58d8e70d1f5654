using EvCharging.Demand;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Turns the cars of a SUMO route file into trajectories, and keeps a tally of what it leaves out or assumes.</summary>
internal sealed class SumoTraffic(XmlFile xml, RoadNetwork roads, TrajectoriesBuilder builder, Tally tally)
{
    // A flow of a few bytes can stand for any number of vehicles, so these are checked before it is unrolled.
    private const int MaxVehicles = 20_000_000;
    private const int MaxEdgesDriven = 200_000_000;

    private readonly SumoRoutes _routes = new(xml, roads);
    private readonly SumoTypes _types = new(xml);
    private bool _wasSimulated = xml.Heading.Contains("<vehroute-output ", StringComparison.Ordinal);
    private double _vehicles;
    private double _edgesDriven;

    public void ReadRoot()
    {
        if (xml.Name is not ("routes" or "route-alternatives" or "additional"))
            throw xml.Fault($"The file holds <{Wording.Plain(xml.Name)}>, not SUMO's <routes>. Name a file from duarouter, or from sumo --vehroute-output.");

        ReadChildren(default);
        foreach (var type in _wasSimulated ? [] : _types.Scaled)
            tally.Add("Each vehicle counts once, whatever the scale of its type. To apply that, give sumo's --vehroute-output. Types with a scale", type);
    }

    private void ReadChildren((double? Begin, double? End) interval)
    {
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "vehicle" or "flow" or "trip":
                    Add(new(xml, _routes, interval));
                    break;
                case "route" or "routeDistribution":
                    _routes.Read();
                    break;
                case "vType":
                    _types.ReadType();
                    break;
                case "vTypeDistribution":
                    _types.ReadDistribution();
                    break;
                case "interval":
                    ReadChildren((xml.Seconds("begin"), xml.Seconds("end")));
                    break;
                case "person" or "personFlow" or "container" or "containerFlow":
                    tally.Add("Persons and containers were left out", xml.Text("id"));
                    break;
                case "include":
                    throw xml.Fault("An <include> is not followed. Pass the file through duarouter to get one that holds everything.");
                default:
                    tally.Add("Elements that are neither vehicles, routes nor types were passed over", name);
                    break;
            }
        }
    }

    private void Add(SumoVehicle vehicle)
    {
        _wasSimulated |= vehicle.Arrival is not null;
        var carShare = _types.CarShare(vehicle.Type);
        if (ReasonToLeaveOut(vehicle, carShare) is { } reason)
        {
            tally.Add(reason, vehicle.Id);
            return;
        }

        if (carShare is null)
            tally.Add("Vehicles whose type the file does not define were taken as cars", vehicle.Id);
        if (carShare < 1 || vehicle.Routes.Length > 1)
            tally.Add("Vehicles and flows that draw their route or class at random were divided by the probabilities", vehicle.Id);
        if (vehicle.Departures is { AreRandom: true })
            tally.Add("Random flows were spaced evenly at their mean rate", vehicle.Id);
        if (vehicle.HasStops)
            tally.Add("Stops were not kept, and count as driving where the file has times. Vehicles and flows that stop", vehicle.Id);

        foreach (var (route, share) in vehicle.Routes)
            Add(vehicle, vehicle.Along(route, share * (carShare ?? 1), _wasSimulated));
    }

    private string? ReasonToLeaveOut(SumoVehicle vehicle, double? carShare)
    {
        if (carShare == 0)
            return "Vehicles and flows of other classes than cars were left out";
        if (vehicle.Routes is [])
            throw xml.Fault(vehicle.Line, $"{Wording.Quote(vehicle.Id)} has no route. Find routes first: duarouter -n NETWORK -r THIS_FILE -o routes.rou.xml.");
        if (vehicle.Departures is null)
            return "Vehicles with no time of departure were left out";
        if (Array.Find(vehicle.Routes, choice => choice.Route.UnknownEdge is not null).Route is not { UnknownEdge: { } edge } route)
            return null;

        // Sumo's output names types without defining them, so this may be a bus in its own lane.
        return vehicle.Type != SumoTypes.Default
            ? "Vehicles and flows on edges that are closed to cars, or not in the network, were left out"
            : throw xml.Fault(route.Line, $"The edge {Wording.Quote(edge)} is not in the network, or is closed to cars. Give the network that the routes were made on.");
    }

    private void Add(SumoVehicle vehicle, Trajectory first)
    {
        var count = vehicle.Departures.GetValueOrDefault().Count;
        (_vehicles, _edgesDriven) = (_vehicles + count, _edgesDriven + (count * first.Links.Count));
        if (_vehicles > MaxVehicles || _edgesDriven > MaxEdgesDriven)
            throw xml.Fault(vehicle.Line, $"The file is over the limit of {Wording.Count(MaxVehicles, "vehicle")}, or of {Wording.Count(MaxEdgesDriven, "edge")} driven. Cut it down to the study's hours.");

        try
        {
            foreach (var trajectory in vehicle.Repeat(first))
                builder.Add(trajectory);
        }
        catch (InputException error)
        {
            throw xml.Fault(vehicle.Line, error.Problem);
        }
    }
}
