using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>The Alternative Fuels Data Center's list of stations, which gives only levels of charging, and its list of charging units, which gives power.</summary>
internal sealed class AmericanLayout : RegistryLayout
{
    // The upper ends of the AC levels of SAE J1772.
    private const double Level1Kilowatts = 1.92;
    private const double Level2Kilowatts = 19.2;

    private readonly Column _fuel;
    private readonly ShapePoints? _shapes;
    private readonly Column? _longitude, _latitude, _id, _name, _status, _access, _level1, _level2, _fast;
    private readonly Column[] _powers;

    private AmericanLayout(Table table, Column fuel)
        : base(table)
    {
        (_fuel, _longitude, _latitude) = (fuel, WholeOrCut(table, "longitude", "lon", "lng", "long", "x"), WholeOrCut(table, "latitude", "lat", "y"));
        _shapes = ShapePoints.Find(table);
        (_id, _name, _status) = (WholeOrCut(table, "id"), WholeOrCut(table, "stationname"), WholeOrCut(table, "statuscode"));
        _access = WholeOrCut(table, "accesscode", "groupswithaccesscode");
        (_level1, _level2, _fast) = (WholeOrCut(table, "evlevel1evsenum"), WholeOrCut(table, "evlevel2evsenum"), WholeOrCut(table, "evdcfastcount", "evdcfastnum"));
        _powers = [.. table.Columns.Where(column => column.Header.Key is ['e', 'v', ..] key && key.Contains("poweroutput", StringComparison.Ordinal))];
    }

    public override string Name => "AFDC";

    // The list covers Canada too, and the Pacific territories.
    public override IReadOnlyList<Envelope> Lands { get; } = [new(-180, -52, 17, 75), new(144, 147, 13, 21), new(-172, -168, -15, -13)];

    // Read as a plain table, the list would make chargers of gas pumps.
    public static RegistryLayout? Find(Table table) => WholeOrCut(table, "fueltypecode") is { } fuel && (fuel.Header.Key == "fueltypecode" || WholeOrCut(table, "statuscode") is not null)
        ? new AmericanLayout(table, fuel)
        : null;

    public override string? WhySkipped(int row) => (_fuel[row].ToUpperInvariant(), _status?[row].ToUpperInvariant()) switch
    {
        (not "ELEC", _) => "for other fuels",
        (_, null or "" or "E") => null,
        (_, "P") => "for planned stations",
        (_, "T") => "for stations that are closed for now",
        _ => $"with the status {Wording.Quote(_status![row])}",
    };

    public override RegistryRow Read(int row)
    {
        bool Has(Column? count) => Number(count, row) > 0;
        var point = _shapes?.OnEarth(row);
        return new(_id?[row] ?? "", _name?[row] ?? "", point?.Longitude ?? Number(_longitude, row), point?.Latitude ?? Number(_latitude, row), Greatest(_powers, row))
        {
            IsCalledFast = Has(_fast),
            MostKilowatts = Has(_fast) ? double.PositiveInfinity : Has(_level2) ? Level2Kilowatts : Has(_level1) ? Level1Kilowatts : null,
            IsPrivate = _access?.Span(row).StartsWith("private", StringComparison.OrdinalIgnoreCase) == true,
        };
    }
}
