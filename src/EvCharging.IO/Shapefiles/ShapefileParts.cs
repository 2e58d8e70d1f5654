namespace EvCharging.IO;

/// <summary>The files that make up one shapefile, in a folder or in an archive.</summary>
/// <param name="path">What messages call the shapefile.</param>
/// <param name="find">The part with an extension, or null.</param>
internal sealed class ShapefileParts(string path, Func<string, ShapefilePart?> find)
{
    public string Name => path;

    /// <summary>The file that was named, and those that lie beside it.</summary>
    public static ShapefileParts Beside(string path) => new(path, extension =>
    {
        var file = InputFile.HasExtension(path, extension)
            ? path
            : Array.Find([Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], Path.Exists);
        return file is null || (extension == ".cpg" && new FileInfo(file) is { Exists: true, Length: 0 }) ? null : new(file);
    });

    public static InputException Damaged(string path, string sign, Exception? cause = null) =>
        InputFile.Fault(path, $"The file is cut short or damaged: {sign}. Copy or export it again.", cause);

    public ShapefilePart? Find(string extension) => find(extension);

    public ShapefilePart Require(string extension) =>
        Find(extension) ?? throw InputFile.Fault(path, $"The shapefile's {extension} file is missing. Put it beside the .shp file, under the same name.");
}
