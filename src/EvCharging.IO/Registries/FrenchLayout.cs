using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>The IRVE schema, with a row for each charging point: an operator's file, the consolidated national file, or the schema's first version.</summary>
internal sealed class FrenchLayout : RegistryLayout
{
    private readonly ShapePoints? _shapes;
    private readonly Column? _pair, _longitude, _latitude, _twoWheelers;
    private readonly Column[] _ids, _names, _power;

    private FrenchLayout(Table table, ShapePoints? shapes)
        : base(table)
    {
        (_shapes, _pair) = (shapes, WholeOrCut(table, "coordonneesxy", "coordonnéesxy"));
        (_longitude, _latitude) = (Named(table, "consolidatedlongitude", "xlongitude"), Named(table, "consolidatedlatitude", "ylatitude"));
        _twoWheelers = WholeOrCut(table, "stationdeuxroues");
        _ids = AllNamed("idstationitinerance", "idstation", "idstationlocal");
        _names = AllNamed("nomstation", "nstation", "nomenseigne", "nenseigne");

        // The whole word is a planner's own header, and no longer one cut short.
        _power = Array.FindAll(AllNamed("puissancenominale", "puissmax"), column => !column.Name.Equals("puissance", StringComparison.OrdinalIgnoreCase));
    }

    public override string Name => "IRVE";

    private bool HasDegrees => _longitude is not null && _latitude is not null;

    public override IReadOnlyList<Envelope> Lands { get; } =
    [
        new(-5.5, 10, 41, 51.5), // With Corsica
        new(-63.5, -60.5, 14, 18.5), // Antilles
        new(-55, -51, 2, 6), // Guiana
        new(-56.6, -56, 46.6, 47.2), // Saint-Pierre and Miquelon
        new(55, 56, -21.5, -20.5), // Réunion
        new(44.9, 45.4, -13.1, -12.5), // Mayotte
        new(163, 169, -23, -19), // New Caledonia
        new(-155, -134, -28, -7), // Polynesia
    ];

    // A layer needs no columns of coordinates, but any layer of French plant may state its power.
    public static RegistryLayout? Find(Table table) => new FrenchLayout(table, null) is { _power: [_, ..] } layout
        && (table.Layer is null ? layout._pair is not null || layout.HasDegrees : layout._ids is [_, ..] || layout.HasDegrees || Named(table, "coordonneesxy") is not null)
        ? new FrenchLayout(table, ShapePoints.Find(table))
        : null;

    public override string? WhySkipped(int row) => _twoWheelers?[row].ToUpperInvariant() is "TRUE" or "1" or "VRAI" or "OUI" ? "for two-wheelers only" : null;

    public override RegistryRow Read(int row)
    {
        var (east, north) = _shapes?.OnEarth(row) is { } point ? (point.Longitude, point.Latitude) : (Number(_longitude, row), Number(_latitude, row));
        if ((east is null || north is null) && _pair?[row].Trim('[', ']', '(', ')').Split(',') is [var first, var second])
            (east, north) = (Number(first), Number(second));

        return new(FirstFilled(_ids, row), FirstFilled(_names, row), east, north, Greatest(_power, row));
    }
}
