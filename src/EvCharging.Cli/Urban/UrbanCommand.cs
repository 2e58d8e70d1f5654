using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Planning;

namespace EvCharging.Cli;

internal sealed class UrbanCommand : ToolCommand
{
    private static readonly AssignmentLimits Limits = new("--assignment-", DynamicSettings.UsualGap);
    private static readonly DynamicSettings Simulating = new(Limits);

    private static readonly Setting<string> Network = Input("--network", NetworkSettings.Network.Help);
    private static readonly Setting<string> LandUse = Input("--land-use", "Each zone's shares of land and homes: a table with zone,residential,commercial,other,single_family.");
    private static readonly Setting<string> Purposes = Input("--purposes", "Why people travel: a table with hour,home_work,home_other,work_other,other_other. Default: an assumed weekday.");
    private static readonly Setting<string> ChargingTrips = Input("--charging-trips", "The trips that need a charge: a table with origin,destination,departure,initial_soc,desired_soc.");
    private static readonly Setting<string> Skims = Input("--skims", "From zone to zone: a table with origin,destination,km,minutes, and departure if they vary.");
    private static readonly Setting<string> Sites = Input("--sites", "The candidates: a table with id and zone, and perhaps cost and bus. Default: one in each zone.");

    private static readonly SettingGroup Traffic = new(
        "From a network, trips and land use",
        [
            Network, NetworkSettings.Nodes, .. TripSettings.Group.Settings.Except([DemandSettings.EvShare]), DynamicSettings.Profile, VehicleSettings.Vehicles, LandUse, Purposes,
            NetworkSettings.TimeUnit, AssignmentSettings.Speed, Limits.Gap, Limits.TimeLimit, Simulating.MaxIterations,
        ]);

    public override string Name => "urban";

    public override string Summary => "Choose the stations and chargers that cost a city and its drivers least.";

    public override string Usage => "--network FILE --trips FILE --profile FILE --land-use FILE [options]";

    public override string Example => """
        evcharging urban --network links.csv --trips trips.csv --profile weekday.csv \
          --land-use zones.csv --sites sites.csv --ev-share 6% --battery 70kWh --power 50kW --out plan
        evcharging urban --charging-trips charging.csv --skims skims.csv --time-limit 30s
        evcharging urban --network city.net.xml --vehicles routes.xml --land-use zones.csv --seeds 10
        """;

    public override IReadOnlyList<SettingGroup> Groups =>
    [
        Traffic,
        UrbanSettings.Drivers,
        new("Or from your own trips that need a charge", ChargingTrips, Skims),
        new("Sites", Sites, UrbanQuestion.Stations, GivenPlan.Evaluate),
        UrbanSettings.Charging,
        UrbanSettings.Prices,
        UrbanQuestion.Checks,
        RuleSettings.Group,
        UrbanRun.OutputGroup,
        ReadSettings.Group,
        UrbanQuestion.Search,
    ];

    public override ExitStatus Execute(Invocation call)
    {
        Check(call);
        var (run, reading) = (new UrbanRun(call), ReadSettings.OptionsOf(call));
        return run.Execute(call.Arguments.Has(ChargingTrips)
            ? reading.ReadTogether(options => ReadChargingTrips(call, options))
            : AssignmentSettings.Timed(call.Arguments, reading).ReadTogether(options => ReadTraffic(call, options)));
    }

    private static Setting<string> Input(string name, string help) => new(name, "FILE", Values.Text, help) { IsInput = true };

    private static void Check(Invocation call)
    {
        var arguments = call.Arguments;
        var areGiven = arguments.Given(ChargingTrips, Skims) is [_, ..];
        Setting[] needed = areGiven ? [ChargingTrips, Skims] : [Network, LandUse];
        if (arguments.Has(ChargingTrips) && arguments.Given([.. Traffic.Settings, .. UrbanSettings.Drivers.Settings]) is [var option, ..])
            throw new InputException($"{option} does not go with {ChargingTrips.Name}, since nothing is then assigned or simulated. Leave out one of the two.");
        if (needed.Where(setting => !arguments.Has(setting)).Select(setting => setting.Usage).ToArray() is [_, ..] missing)
            throw new InputException($"{Phrases.Join(missing, "and")} must be given" + (areGiven ? "." : $", or else {ChargingTrips.Usage} and {Skims.Usage}."));

        if (areGiven)
            call.WarnOfIdle("without a network", ReadSettings.Crs);
        else
            Simulating.Check(arguments);
        foreach (var path in arguments.All(Sites).Concat(arguments.All(RuleSettings.Existing)))
            RuleSettings.RefusePipe(path);

        // The time limit holds for the assignment too, and the seed for the drivers.
        GivenPlan.WarnOfIdleSearch(call, areGiven ? [] : TripSettings.AreGiven(arguments) ? [SearchSettings.Seed, SearchSettings.TimeLimit] : [SearchSettings.Seed]);
    }

    private static UrbanInputs ReadChargingTrips(Invocation call, ReadOptions options)
    {
        var skims = options.Once(SkimFile.Read, call.Arguments.Get(Skims));
        var traffic = UrbanTraffic.FromChargingTrips(options.Once(ChargingTripFile.Read, call.Arguments.Get(ChargingTrips), skims));
        return WithSites(call, _ => traffic, null, traffic.Zones, options);
    }

    private static UrbanInputs ReadTraffic(Invocation call, ReadOptions options)
    {
        var (arguments, drivers) = (call.Arguments, UrbanSettings.DriversOf(call.Arguments));
        var roads = NetworkSettings.Read(call, arguments.Get(Network), options);
        var (demand, landUse) = (DynamicSettings.Read(call, roads, options), options.Once(LandUseFile.Read, arguments.Get(LandUse), roads));
        if (arguments.Find(Purposes) is { } path)
            drivers = drivers with { Purposes = options.Once(PurposeFile.Read, path) };

        return WithSites(call, TrafficOf, drivers, landUse.Zones, options);

        UrbanTraffic TrafficOf(ProgressDisplay progress) => demand.Trips is { } trips
            ? UrbanTraffic.FromTrips(trips, Simulating.OptionsOf(arguments, demand, progress), landUse)
            : UrbanTraffic.FromTrajectories(demand.Vehicles!, landUse);
    }

    private static ZoneSites CandidatesOf(string? path, IReadOnlyList<string> zones, ReadOptions options) =>
        path is null ? ZoneSites.OneInEach(zones) : ZoneSiteFile.Read(path, zones, options);

    private static UrbanInputs WithSites(Invocation call, Func<ProgressDisplay, UrbanTraffic> trafficOf, UrbanDrivers? drivers, IReadOnlyList<string> zones, ReadOptions options)
    {
        var (sitesPath, existingPath) = (call.Arguments.Find(Sites), call.Arguments.Find(RuleSettings.Existing));
        var candidates = options.Once(CandidatesOf, sitesPath, zones);
        var existing = existingPath is null ? null : options.Once(ExistingFile.Read, existingPath, candidates, zones);
        var sites = existing?.Sites ?? candidates;
        var rules = RuleSettings.RulesOf(call.Arguments, sitesPath, sites, existing?.Ids ?? [], options);
        return new(trafficOf, drivers, sites)
        {
            Rules = rules,
            GivenPlan = GivenPlan.ReadIds(call, sites, rules, options, sizes: true),
            Buses = new[] { sitesPath, existingPath }.OfType<string>().SelectMany(path => options.Once(SiteFile.ReadBuses, path)).DistinctBy(site => site.Key).ToDictionary(),
        };
    }
}
