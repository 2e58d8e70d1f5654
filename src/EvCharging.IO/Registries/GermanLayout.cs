using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>The Bundesnetzagentur's Ladesäulenregister: a row for each device, with a group of columns for each of its charging points.</summary>
internal sealed class GermanLayout : RegistryLayout
{
    private readonly ShapePoints? _shapes;
    private readonly Column? _longitude, _latitude, _id, _status, _kind;
    private readonly Column[] _names, _device, _plugs;

    private GermanLayout(Table table, Column? longitude, Column? latitude)
        : base(table)
    {
        (_shapes, _longitude, _latitude) = (ShapePoints.Find(table), longitude, latitude);
        (_id, _status) = (WholeOrCut(table, "ladeeinrichtungsid"), Named(table, "status"));

        // Several editions misspell this header.
        _kind = WholeOrCut(table, "artderladeeinrichtung", "artderladeeinrichung");
        _names = AllNamed("standortbezeichnung", "anzeigename", "betreiber");
        _device = AllNamed("nennleistungladeeinrichtung", "nennleistungladeeinrichtungkw", "anschlussleistung", "anschlussleistungkw");

        // A shapefile's writer numbers the headers that its cut makes alike, and the device's comes first.
        var plugs = Enumerable.Range(1, 9).SelectMany(point => (string[])[$"nennleistungstecker{point}", $"nennleis{point}", $"p{point}", $"p{point}kw"]);
        _plugs = [.. plugs.Select(key => Named(table, key)).OfType<Column>()];
    }

    public override string Name => "BNetzA";

    public override IReadOnlyList<Envelope> Lands { get; } = [new(5.5, 15.5, 47, 55.5)];

    // A layer needs no columns of coordinates, but any layer of German places may name their operators.
    public static RegistryLayout? Find(Table table)
    {
        var (longitude, latitude) = (WholeOrCut(table, "längengrad", "laengengrad", "langengrad"), WholeOrCut(table, "breitengrad"));
        var (hasPlaces, hasDevices) = (longitude is not null && latitude is not null, WholeOrCut(table, "ladeeinrichtungsid", "anzahlladepunkte") is not null);
        var hasOperators = Named(table, "betreiber") is not null;
        return (hasPlaces ? hasDevices || hasOperators : table.Layer is not null && hasDevices && hasOperators) ? new GermanLayout(table, longitude, latitude) : null;
    }

    public override string? WhySkipped(int row) => Header.KeyOf(_status?[row] ?? "") is "" or "inbetrieb" ? null : $"with the status {Wording.Quote(_status![row])}";

    // The device's rating is shared by its points, so it only caps what one vehicle gets.
    public override RegistryRow Read(int row)
    {
        var (point, power) = (_shapes?.OnEarth(row), new[] { Greatest(_plugs, row), Greatest(_device, row) }.Min());
        return new(_id?[row] ?? "", FirstFilled(_names, row), point?.Longitude ?? Number(_longitude, row), point?.Latitude ?? Number(_latitude, row), power)
        {
            IsCalledFast = _kind?.Span(row).StartsWith("schnell", StringComparison.OrdinalIgnoreCase) == true,
        };
    }
}
