using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Reports;

namespace EvCharging.Cli;

internal sealed class AssignCommand : ToolCommand
{
    private static readonly Setting Dynamic = new("--dynamic", null, "Simulate each vehicle, with queues that grow and clear, in place of the static equilibrium.");
    private static readonly AssignmentLimits Limits = new(AssignmentLimits.Plain, $"{AssignmentSettings.UsualGap}, or {DynamicSettings.UsualGap} with {Dynamic.Name}");
    private static readonly AssignmentSettings Assigning = new(Limits);
    private static readonly DynamicSettings Simulating = new(Limits);

    public override string Name => "assign";

    public override string Summary => "Find the traffic on each road when no driver has a better route.";

    public override string Usage => "--network FILE --trips FILE [--dynamic] [options]";

    public override string Example => """
        evcharging assign --network ChicagoSketch_net.tntp --length-unit mi \
          --trips ChicagoSketch_trips.tntp --distance-weight 0.04 --out traffic
        evcharging assign --network links.csv --attributes towns.csv --trip-rate population=0.05
        evcharging assign --dynamic --network links.csv --trips trips.csv --profile weekday.csv \
          --period 15min --save-trajectories vehicles.csv
        evcharging assign --network city.net.xml --vehicles routes.xml --out imported
        """;

    public override IReadOnlyList<SettingGroup> Groups =>
    [
        new("Roads", NetworkSettings.Network, NetworkSettings.TimeUnit),
        TripSettings.Group,
        new("Assignment", [.. Assigning.All, SearchSettings.Threads]),
        new("Traffic through the day", [Dynamic, .. Simulating.All]),
        new("Output", [Delivery.Json, Delivery.Out, .. TrafficOutputs.All]),
        new("Reading", [ReadSettings.Unit, .. ReadSettings.Tables]),
    ];

    public override ExitStatus Execute(Invocation call) => call.Arguments.Given(Dynamic, VehicleSettings.Vehicles) is [] ? RunStatic(call) : RunDynamic(call);

    private static ExitStatus RunStatic(Invocation call)
    {
        if (call.Arguments.Given([.. Simulating.All, TrafficOutputs.Trajectories]) is [var option, ..])
            throw new InputException($"{option} has no part in the static equilibrium. Add {Dynamic.Name}, or leave it out.");

        TripSettings.Check(call.Arguments, areRequired: true);
        var trips = Read(call, TripSettings.Read);
        var (delivery, started) = (TrafficOutputs.Open(call), call.Elapsed);
        var traffic = Assigning.Assign(call, trips);
        var document = Completed(call, TrafficDocument.From(traffic), started);
        TrafficOutputs.WarnOfParallelLinks(call, traffic.Volumes);

        delivery.Deliver(document, () => TrafficSummary.Lines(document, traffic, call.Elapsed));
        delivery.WriteAfter(TrafficOutputs.Trips, (path, token) => TrafficFiles.WriteTrips(path, trips, token));
        delivery.WriteAfter(TrafficOutputs.Skims, (path, token) => TrafficFiles.WriteSkims(path, traffic, token));
        delivery.WriteAfter(TrafficOutputs.Routes, (path, token) => TrafficFiles.WriteRoutes(path, traffic.Routes, token));
        return delivery.Finish(document);
    }

    private static ExitStatus RunDynamic(Invocation call)
    {
        var (arguments, period) = (call.Arguments, DynamicSettings.PeriodOf(call.Arguments));
        Simulating.Check(arguments);
        VehicleSettings.Check(arguments, [Dynamic, SearchSettings.Threads, .. AssignmentSettings.Weights]);
        if (arguments.Given(AssignmentSettings.Weights) is [var weight, ..])
            throw new InputException($"{weight} does not go with {Dynamic.Name}, whose drivers weigh time alone. Leave out one of the two.");

        var demand = Read(call, DynamicSettings.Read);
        var (delivery, started) = (TrafficOutputs.Open(call), call.Elapsed);
        var (vehicles, traffic) = Simulating.Assign(call, demand);
        var document = Completed(call, traffic is null ? DynamicTrafficDocument.From(vehicles, period) : DynamicTrafficDocument.From(traffic, period), started);
        var (day, flows) = (VehicleSettings.WholeDay(vehicles), new Lazy<PeriodFlows>(() => VehicleSettings.FlowsOf(call, vehicles, period)));
        TrafficOutputs.WarnOfParallelLinks(call, day.Volumes);

        delivery.Deliver(document, () => DynamicSummary.Lines(document, day, call.Elapsed));
        delivery.WriteAfter(TrafficOutputs.Trips, (path, token) => TrafficFiles.WriteTrips(path, demand.Trips ?? flows.Value.Routes.Table, token));
        delivery.WriteAfter(TrafficOutputs.Trajectories, (path, token) => TrafficFiles.WriteTrajectories(path, vehicles, token));
        delivery.WriteAfter(TrafficOutputs.Routes, (path, token) => TrafficFiles.WriteRoutes(path, flows.Value, token));
        delivery.WriteAfter(TrafficOutputs.Skims, (path, token) => TrafficFiles.WriteSkims(path, vehicles, period, token));
        return delivery.Finish(document);
    }

    private static T Read<T>(Invocation call, Func<Invocation, RoadNetwork, ReadOptions, T> readDemand) =>
        AssignmentSettings.Timed(call.Arguments, ReadSettings.OptionsOf(call)).ReadTogether(options => readDemand(call, NetworkSettings.Read(call, options), options));

    private static T Completed<T>(Invocation call, T document, TimeSpan started)
        where T : AssignmentDocument =>
        document with { EvShare = call.Arguments.Find(DemandSettings.EvShare), Seconds = new() { Solve = (call.Elapsed - started).TotalSeconds } };
}
