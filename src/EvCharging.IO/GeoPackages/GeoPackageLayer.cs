using System.Globalization;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Reads one table of features or attributes from an OGC GeoPackage. Rows are numbered from 1.</summary>
internal static class GeoPackageLayer
{
    private const string ShapeColumns = "gpkg_geometry_columns";

    public static Layer Read(string path, LayerChoice choice, ReadOptions options) => SqliteFile.Read(path, database =>
    {
        // QGIS keeps its styles in a table of attributes.
        string[] layers = [.. database.Rows("gpkg_contents", "table_name", "data_type")
            .Where(row => row[1] is "features" or "attributes" or "aspatial").Select(row => Cell(row[0])).Where(name => name != "layer_styles")];
        if (layers.Length == 0)
            throw InputFile.Fault(path, "The GeoPackage has no layer of features or attributes. Give one that has.");

        var shapeColumns = (database.HasTable(ShapeColumns) ? database.Rows(ShapeColumns, "table_name", "column_name", "geometry_type_name", "srs_id") : [])
            .ToLookup(row => Cell(row[0]), row => new ShapeColumn(Cell(row[1]), KindOf(Cell(row[2])), Cell(row[3])), StringComparer.OrdinalIgnoreCase);
        var name = choice.Among(layers, layer => shapeColumns[layer].FirstOrDefault()?.Kind);
        return ReadLayer(layers.Length == 1 ? path : $"{path}#{Wording.Printable(name)}", database, name, shapeColumns[name].FirstOrDefault(), options);
    });

    private static Layer ReadLayer(string file, SqliteFile database, string table, ShapeColumn? shape, ReadOptions options)
    {
        var crs = shape is null ? null : SystemOf(file, database, shape.SystemId);
        string[] names = [.. database.ColumnsOf(table).Where(name => !name.Equals(shape?.Name, StringComparison.OrdinalIgnoreCase))];
        var (rows, row, shapes, bytes) = (new RowStore(file), new RowBuffer(), new List<Geometry>(), 0L);
        foreach (var values in database.Rows(table, shape is null ? names : [.. names, shape.Name]))
        {
            LayerLimits.CheckTable(file, rows.Count + 1, names.Length);
            LayerLimits.CheckSize(file, bytes += values.Sum(value => (value as byte[])?.Length ?? (value as string)?.Length ?? 0L));
            rows.Add(row.Start(rows.Count + 1).AddAll(values.Take(names.Length).Select(value => Cell(value).Trim())));
            try
            {
                shapes.Add(shape is null || values[^1] is DBNull ? Geometries.None : GeoPackageShape.Read(values[^1] as byte[] ?? []));
            }
            catch (FormatException error)
            {
                throw InputFile.Fault(file, rows.Count, error.Message);
            }
        }

        return new(file, new(file, names, rows, options), [.. shapes], crs);
    }

    private static Crs? SystemOf(string file, SqliteFile database, string id)
    {
        // These stand for no known system, as does what newer versions of GDAL call "Undefined SRS".
        if (id is "0" or "-1")
            return null;

        var row = database.Rows("gpkg_spatial_ref_sys", "srs_id", "organization", "organization_coordsys_id", "definition", "srs_name").FirstOrDefault(row => Cell(row[0]) == id)
            ?? throw ShapefileParts.Damaged(file, "its coordinate system is not listed");
        return Cell(row[4]) == "Undefined SRS" ? null
            : (Cell(row[1]).Equals("EPSG", StringComparison.OrdinalIgnoreCase) ? CrsText.FindCode(Cell(row[2])) : null)
                ?? CrsText.ParseWkt(Cell(row[3]) == "undefined" ? Cell(row[4]) : Cell(row[3]).Trim(), file);
    }

    private static Dimension? KindOf(string type) => type.ToUpperInvariant() switch
    {
        "POINT" or "MULTIPOINT" => Dimension.Point,
        "LINESTRING" or "MULTILINESTRING" or "MULTICURVE" => Dimension.Curve,
        "POLYGON" or "MULTIPOLYGON" or "MULTISURFACE" => Dimension.Surface,
        _ => null,
    };

    private static string Cell(object value) => value is byte[]? "(binary)" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private sealed record ShapeColumn(string Name, Dimension? Kind, string SystemId);
}
