namespace EvCharging.IO;

/// <summary>Reads a shapefile a record at a time: shapes, attributes and coordinate system.</summary>
internal static class ShapefileLayer
{
    public static Layer Read(ShapefileParts parts, ReadOptions options)
    {
        var shapes = parts.Require(".shp").Read(file => ShpShapes.Read(parts.Name, file));
        var (table, count) = DbfTable.Read(parts, options);
        if (count != shapes.Count)
            throw InputFile.Fault(parts.Name, $"There are {Wording.Count(shapes.Count, "shape")}, but {Wording.Count(count, "record")} in the .dbf file. Export the layer again.");

        var crs = parts.Find(".prj") is { } prj ? CrsText.ParseWkt(prj.Text(), prj.Name) : null;
        return new(parts.Name, table, [.. Enumerable.Range(0, table.RowCount).Select(row => shapes[table[row].Number - 1])], crs);
    }
}
