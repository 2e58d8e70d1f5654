using EvCharging.Demand;

namespace EvCharging.Planning;

/// <summary>The traffic and the skims of a study. They take longest, and depend on neither seed nor battery, so all plans of a series share them.</summary>
internal sealed class UrbanDay
{
    private readonly UrbanTraffic _traffic;
    private readonly Trajectories? _vehicles;
    private readonly ZoneSkims _skims;

    public UrbanDay(UrbanStudy study, TimeAllowance time)
    {
        _traffic = study.Traffic;
        if (_traffic.ChargingTrips is not null && study.Drivers is not null)
            throw new InputException("The trips that need a charge are given, so no drivers are simulated. Leave Drivers out, or give trips or vehicles.");

        Assignment = _traffic.Trips is var (table, options) ? StudyStages.Assign(table, options, time, study.Options.Threads, Warnings) : null;
        _vehicles = Assignment?.Trajectories ?? _traffic.Trajectories;
        _skims = _traffic.ChargingTrips?.Skims ?? ZoneSkims.From(_vehicles!, _traffic.Zones, new() { Threads = study.Options.Threads }, time.Token);
        Warnings.AddRange([.. _vehicles?.Warnings ?? [], .. _skims.Warnings]);
    }

    public DynamicEquilibrium? Assignment { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>The trips that need a charge under a study's vehicle and seed, and the count of all electric trips if they were simulated.</summary>
    public (ChargingTrips Trips, int? ElectricTrips) DemandOf(UrbanStudy study, CancellationToken cancellationToken)
    {
        if (_traffic.ChargingTrips is { } given)
            return (given, null);

        var drivers = study.Drivers ?? new();
        var options = new BehaviorOptions
        {
            EvShare = drivers.EvShare,
            Purposes = drivers.Purposes,
            Levels = drivers.Levels(study.Vehicle.Battery),
            Vehicle = study.Vehicle,
            Seed = study.Options.Seed,
            Threads = study.Options.Threads,
        };
        var demand = ChargingBehavior.Simulate(_vehicles!, _traffic.LandUse!, _skims, options, cancellationToken);
        return (demand.Trips, demand.ElectricTrips);
    }
}
