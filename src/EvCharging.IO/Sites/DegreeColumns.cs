namespace EvCharging.IO;

/// <summary>The longitude and latitude that a site may have for maps, beside the place that its model uses.</summary>
internal sealed class DegreeColumns(Table table)
{
    private readonly (Column East, Column North)? _degrees = table.FindPair(Roles.Longitude, Roles.Latitude);
    private readonly ShapePoints? _shapes = ShapePoints.Find(table);

    public GeoPoint? Read(int row) => _shapes?.OnEarth(row) ?? Written(row);

    private GeoPoint? Written(int row) => _degrees is var (east, north) && !(east.IsBlank(row) && north.IsBlank(row))
        ? new(DegreeText.Read(east, row, 180), DegreeText.Read(north, row, 90))
        : null;
}
