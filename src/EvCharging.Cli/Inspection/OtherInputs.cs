using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.IO;
using EvCharging.Networks;
using static EvCharging.Cli.InspectedStudy;

namespace EvCharging.Cli;

/// <summary>The inputs that are read in full, for their faults and warnings, and shown by a few counts.</summary>
internal static class OtherInputs
{
    private static readonly Setting<string> Volumes = Input("--volumes", "The traffic on each link.");
    private static readonly Setting<string> Routes = Input("--routes", "Routes, by their nodes or links.");
    private static readonly Setting<string> Pads = Input("--pads", "Candidate charging pads.");
    private static readonly Setting<string> ChargingTrips = Input("--charging-trips", "Trips that need a charge, between the zones of --skims.");
    private static readonly Setting<string> Survey = Input("--survey", "A travel survey's trips.");
    private static readonly Setting<string> Profile = Input("--profile", "When trips leave.");
    private static readonly Setting<string> Purposes = Input("--purposes", "Why people travel, by hour.");
    private static readonly Setting<string> Fleet = Input("--fleet", "The vehicles' batteries and shares.");
    private static readonly Setting<string> Distributions = Input("--distributions", "Trip lengths and starting charges.");
    private static readonly Setting<string> Log = Input("--log", "A station's past charges.");
    private static readonly Setting<string> Case = Input("--case", "In place of --grid: a MATPOWER case.");
    private static readonly Setting<string> Buses = Input("--buses", "In place of --grid: a table of buses, beside --branches.");
    private static readonly Setting<string> LoadProfile = Input("--load-profile", "The grid's load in each hour.");
    private static readonly Setting<string> Connections = Input("--connections", "The bus of each facility on the network.");

    public static SettingGroup Group { get; } = new(
        "Other inputs",
        Volumes, VehicleSettings.Vehicles, Profile, Routes, Pads, ChargingTrips, Purposes, Survey, Fleet, Distributions, Log, StationDemand.Dates,
        GridSettings.Grid, Case, Buses, GridSettings.Branches, GridSettings.Loads, LoadProfile, Connections);

    public static void Check(Arguments arguments)
    {
        Require(arguments, [Volumes, VehicleSettings.Vehicles, Profile, Routes, Pads, Connections], Network);
        Require(arguments, [ChargingTrips], SkimsFile);
        Require(arguments, [StationDemand.Dates], Log);
        Require(arguments, [GridSettings.Branches, GridSettings.Loads, Connections], GridSettings.Grid, Case, Buses);
        if (arguments.Given(GridSettings.Grid, Case, Buses) is [var one, var other, ..])
            throw new InputException($"{one} and {other} both give the grid. Keep one.");
        if (arguments.Has(Case) && arguments.Has(GridSettings.Branches))
            throw new InputException($"{Case.Name} has its own buses and branches. Leave out {GridSettings.Branches.Name}.");
    }

    public static Dictionary<string, IReadOnlyDictionary<string, double>>? Count(Invocation call, InspectedStudy study, ReadOptions options)
    {
        var (roads, counts) = (study.Roads, new Dictionary<string, IReadOnlyDictionary<string, double>>());
        T? Read<T>(Setting<string> setting, Func<string, T?> read, Func<T, (string Name, double Value)[]> figures)
            where T : class
        {
            var input = call.Arguments.Find(setting) is { } path ? read(path) : null;
            if (input is not null)
                counts[setting.Key] = figures(input).ToDictionary();

            return input;
        }

        Read(Volumes, path => options.Once(VolumeFile.Read, path, roads!), volumes => [("links", volumes.Count(volume => volume > 0)), ("busiest", volumes.Max())]);
        Read(VehicleSettings.Vehicles, _ => VehicleSettings.Read(call, roads!, options), vehicles => [("vehicles", vehicles.Count)]);
        Read(Routes, path => options.Once(RouteFile.Read, path, roads!), routes => [("routes", routes.Count)]);
        Read(Pads, path => options.Once(PadFile.Read, path, roads!), pads => [("pads", pads.Count)]);
        Read(Survey, path => options.Once(SurveyFile.Read, path), trips => [("trips", trips.Count)]);
        Read(Profile, path => options.Once(ProfileFile.Read, path, roads!), day => day.Shares is { } shares ? [("hours", shares.Count(share => share > 0)), ("busiestHour", Busiest(shares))] : [("hours", 0)]);
        Read(Purposes, path => options.Once(PurposeFile.Read, path), purposes => [("hours", purposes.Hours.Count)]);
        Read(Fleet, path => options.Once(FleetFile.Read, path), fleet => [("types", fleet.Types.Count), ("meanBatteryKwh", fleet.Types.Sum(type => type.Share * type.Battery.KilowattHours))]);
        Read(
            Distributions,
            path => Array.ConvertAll([TripClass.City, TripClass.Highway], trips => DistributionFile.Read(path, TripSuccessModel.For(trips), options)),
            models => [("cityMedianKm", models[0].TripKilometers.Quantile(0.5)), ("highwayMedianKm", models[1].TripKilometers.Quantile(0.5))]);
        Read(
            Log,
            path => (options with { DateOrder = call.Arguments.Find(StationDemand.Dates) }).Once(ChargingLogFile.Read, path),
            log => [("charges", log.Charges), ("days", log.Days), ("busiestHour", log.BusiestHour), ("meanMinutes", log.MeanService.TotalMinutes), ("serviceCv", log.ServiceVariation)]);
        Read(SitesFile, _ => study.Rules is { Existing: [], Required: [], Forbidden: [] } ? null : study.Rules, rules =>
            [("existing", rules.Existing.Count), ("required", rules.Required.Count), ("forbidden", rules.Forbidden.Count)]);
        Read(LandUseTable, _ => study.LandUse, land => [("zones", land.Count)]);
        var skims = Read(SkimsFile, _ => study.Skims, read => [("zones", read.Zones.Count)]);
        Read(ChargingTrips, path => options.Once(ChargingTripFile.Read, path, skims!), trips => [("trips", trips.Count)]);
        var grid = Read(
            Array.Find([Case, Buses], call.Arguments.Has) ?? GridSettings.Grid,
            path => call.Arguments.Find(GridSettings.Branches) is { } branches ? options.Once(GridFile.ReadTables, path, branches) : options.Once(GridFile.Read, path),
            read => [("buses", read.Buses.Count), ("branches", read.Branches.Count)]);
        Read(GridSettings.Loads, path => options.Once(LoadFile.Read, path, grid!), loads => [("loads", loads.Count)]);
        Read(LoadProfile, path => options.Once(LoadFile.ReadProfile, path), day => [("busiestHour", Busiest(day.Load)), ("mostLoad", day.Load.Max())]);
        Read(Connections, path => ConnectionFile.Read(path, new(study.Sites as RoadSites ?? CandidateSites.AtNodes(roads!)), grid!, options), buses => [("facilities", buses.Count)]);
        return counts.Count > 0 ? counts : null;
    }

    private static int Busiest(IEnumerable<double> hours) => hours.Index().MaxBy(hour => hour.Item).Index;
}
