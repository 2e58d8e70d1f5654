using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Networks;

namespace EvCharging.Cli;

/// <summary>The vehicles of another simulation, which a command on roads takes in place of trips.</summary>
internal static class VehicleSettings
{
    public static readonly Setting<string> Vehicles = new(
        "--vehicles", "FILE", Values.Text, "In place of --trips: the routes that SUMO wrote, best with --vehroute-output.exit-times.")
    {
        IsInput = true,
    };

    /// <summary>Refuses trips beside the vehicles, and these options, which would choose their routes or times.</summary>
    public static void Check(Arguments arguments, params IEnumerable<Setting> idle)
    {
        if (!arguments.Has(Vehicles))
            return;

        if (arguments.Given(TripSettings.Trips, TripSettings.Attributes) is [var source, ..])
            throw new InputException($"{source} and {Vehicles.Name} both give the traffic. Keep one.");
        if (arguments.Given(idle) is [var option, ..])
            throw new InputException($"{option} does not go with {Vehicles.Name}, which have their routes and times already. Leave it out.");
    }

    /// <summary>All vehicles, electric or not; null if the option is not given.</summary>
    public static Trajectories? Read(Invocation call, RoadNetwork roads, ReadOptions options)
    {
        var vehicles = call.Arguments.Find(Vehicles) is { } path ? options.Once(TrajectoryFile.Read, path, roads) : null;
        call.Warn(vehicles?.Warnings ?? []);
        return vehicles;
    }

    public static PeriodVolumes WholeDay(Trajectories vehicles) => vehicles.VolumesByPeriod(TimeSpan.MaxValue)[0];

    /// <summary>The flow on each route, with a warning of the loops and round trips that a route cannot hold.</summary>
    public static PeriodFlows FlowsOf(Invocation call, Trajectories vehicles, TimeSpan period)
    {
        var flows = vehicles.RouteFlows(period);
        call.Warn([.. flows.Routes.Table.Warnings, .. flows.Routes.Warnings]);
        return flows;
    }

    /// <summary>The vehicles as trips, and the routes that divide them.</summary>
    public static (TripTable Trips, IReadOnlyList<GivenRoute> Routes) RoutesOf(Invocation call, Trajectories vehicles)
    {
        var routes = FlowsOf(call, vehicles, TimeSpan.FromDays(1)).Routes;

        // Shares and not counts, since routes that all weigh 1 are taken to have no weights.
        return (routes.Table, [.. Enumerable.Range(0, routes.Count).Select(flow =>
            new GivenRoute { Route = routes.RouteOf(flow)!, Weight = routes.Trips[flow] / routes.Table.TotalTrips })]);
    }
}
