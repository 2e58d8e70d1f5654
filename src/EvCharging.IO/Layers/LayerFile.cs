using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Opens a GIS file as a layer, whatever its format.</summary>
internal static class LayerFile
{
    private static readonly string[] Extensions = [".shp", ".zip", ".shz", ".geojson", ".json", ".gpkg"];

    public static bool Recognizes(string path) => LayerPath.Split(Guard.NotNull(path)).File is var file && Array.Exists(Extensions, extension => InputFile.HasExtension(file, extension));

    /// <param name="path">The file, followed by <c>#NAME</c> to name one of its layers.</param>
    /// <param name="wanted">The kind of shape by which to choose among layers, where none is named.</param>
    /// <param name="options">What the file does not say.</param>
    public static Layer Read(string path, Dimension wanted, ReadOptions options)
    {
        var (file, name) = LayerPath.Split(Guard.NotNull(path));
        var choice = new LayerChoice(file, name, wanted, options);
        return MemoryGuard.Run(file, () => Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".shp" => ShapefileLayer.Read(ShapefileParts.Beside(file), options),
            ".zip" or ".shz" => ZippedShapefile.Read(file, choice, options),
            ".geojson" or ".json" => GeoJsonLayer.Read(file, options),
            ".gpkg" => GeoPackageLayer.Read(file, choice, options),
            ".shx" or ".dbf" => throw InputFile.Fault(path, "This is only a part of a shapefile. Give its .shp file."),
            _ => throw InputFile.Read(path, _ => InputFile.Fault(path, "This is not a shapefile, GeoJSON or GeoPackage. Give a file that ends in .shp, .zip, .geojson or .gpkg.")),
        });
    }
}
