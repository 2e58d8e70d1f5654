using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Planning;

namespace EvCharging.Cli;

internal sealed class CoverZonesCommand : CoverCommand
{
    private static readonly Setting<string> Zones = new(
        "--zones", "FILE", Values.Text, "The zones: polygons in a shapefile, GeoJSON or GeoPackage.")
    {
        IsRequired = true,
        IsInput = true,
    };

    private static readonly Setting<string> Weight = new(
        "--weight", "COLUMN", Values.Text, "The column that holds each zone's demand, such as population. Without it or rates, zones count by area.");

    private static readonly Setting<string> Attributes = new(
        "--attributes", "FILE", Values.Text, "A table that holds those columns in place of the layer, joined to the zones by id.")
    {
        IsInput = true,
    };

    private static readonly Setting<Distance> Radius = new(
        "--radius", "LENGTH", Values.Length, "The longest straight walk to a station, such as 300m.")
    {
        IsRequired = true,
    };

    public override string Name => "cover-zones";

    public override string Summary => "Choose slow stations that put people within a short walk.";

    public override string Usage => $"--zones FILE --sites FILE --radius LENGTH {GoalUsage}";

    public override string Example => """
        evcharging cover-zones --zones tracts.shp --weight population \
          --sites sites.csv --radius 300m --budget 20000000 --out plan
        """;

    protected override Setting<string> Sites { get; } = new(
        "--sites", "FILE", Values.Text, "The candidates: a table with id, cost, and x,y in the zones' system or longitude,latitude.")
    {
        IsRequired = true,
        IsInput = true,
    };

    protected override IReadOnlyList<SettingGroup> Inputs =>
        [new("Inputs", Zones, Weight, DemandSettings.TripRate, Attributes, DemandSettings.EvShare, Sites, Radius)];

    protected override void Check(Arguments arguments)
    {
        var weights = arguments.Given(Weight, DemandSettings.TripRate);
        if (weights.Length > 1)
            throw new InputException($"{Phrases.Join(weights, "and")} both give the zones' demand. Keep one.");
        if (arguments.All(ReadSettings.Column).Where(choice => choice is ("weight", not "")).ToArray() is [var (_, name), ..])
            throw new InputException($"{ReadSettings.Column.Name} weight={name} names the demand of points. For zones, write {Weight.Name} {name}.");
        if (weights.Length == 0 && arguments.Has(DemandSettings.EvShare))
            throw new InputException($"{DemandSettings.EvShare.Name} needs {Weight.Name} or {DemandSettings.TripRate.Name}.");
    }

    protected override CoverInputs Read(Invocation call, ReadOptions options)
    {
        var arguments = call.Arguments;
        var zones = ReadZones(arguments, options);
        var candidates = options.Once(SiteFile.Read, arguments.Get(Sites), zones);
        var existing = arguments.Find(RuleSettings.Existing) is { } path ? options.Once(ExistingFile.Read, path, candidates, zones) : null;
        if (candidates[0].Location is { } place && zones.Frame?.ToGeographic(place) is not null)
            call.WarnOfIdle("here, since the zones' coordinate system has its own unit", ReadSettings.Unit);

        var sites = existing?.Sites ?? candidates;
        var unit = arguments.Find(Weight) ?? (arguments.Has(DemandSettings.TripRate) ? "trips" : "km²");
        return new(new ZoneStudy { Zones = Electric(arguments, zones), Sites = sites, Radius = arguments.Get(Radius), WeightUnit = unit }, sites, existing?.Ids ?? []);
    }

    private static ZoneSet Electric(Arguments arguments, ZoneSet zones) => arguments.Find(DemandSettings.EvShare) is { } share
        ? new(zones.Select(zone => zone with { Weight = zone.Weight * share }), zones.Frame, zones.Warnings)
        : zones;

    private static ZoneSet ReadZones(Arguments arguments, ReadOptions options)
    {
        var (path, attributes) = (arguments.Get(Zones), arguments.Find(Attributes));
        return arguments.Has(DemandSettings.TripRate)
            ? options.Once(ZoneFile.ReadWithTrips, path, DemandSettings.RatesOf(arguments, DemandSettings.TripRate), attributes)
            : options.Once(ZoneFile.Read, path, arguments.Find(Weight), attributes);
    }
}
