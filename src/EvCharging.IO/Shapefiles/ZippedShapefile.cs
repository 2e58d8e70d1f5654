using System.IO.Compression;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Reads a shapefile from a zip archive, within limits. No name in it is used as a path, and no archive inside it is opened.</summary>
internal static class ZippedShapefile
{
    private const int MaxEntries = 10_000;
    private const int MaxMegabytes = 256;
    private const int MaxPackingRatio = 300;
    private const int BytesFreeOfRatio = 32 << 20;

    public static Layer Read(string path, LayerChoice choice, ReadOptions options) => InputFile.ReadSeekable(path, packed => Read(path, packed, choice, options));

    private static Layer Read(string path, Stream packed, LayerChoice choice, ReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Count > MaxEntries)
                throw InputFile.Fault(path, $"The archive holds more than the limit of {Wording.Number(MaxEntries)} files. Unpack the shapefile.");

            var layers = Layers(archive);
            if (layers.Count == 0)
                throw InputFile.Fault(path, "The archive holds no .shp file. Unpack it, and give the file inside.");

            var stem = layers[choice.Among([.. layers.Keys], name => KindOf(layers[name]))].FullName[..^4];
            string NameOf(string extension) => $"{path}#{Wording.Printable(stem)}{extension}";
            ShapefilePart? Find(string extension) => archive.Entries.FirstOrDefault(entry => entry.FullName.Equals(stem + extension, StringComparison.OrdinalIgnoreCase)) is { } found
                ? new(NameOf(extension), () => Unpack(NameOf(extension), found, packed.Length))
                : null;
            return ShapefileLayer.Read(new(NameOf(".shp"), Find), options);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentOutOfRangeException)
        {
            throw ShapefileParts.Damaged(path, "it cannot be unpacked as a zip archive without a password", error);
        }
    }

    // A layer goes by its file's name, or by its whole path where folders hold several of that name. macOS adds a "._" twin of each file.
    private static Dictionary<string, ZipArchiveEntry> Layers(ZipArchive archive) => archive.Entries
        .Where(entry => InputFile.HasExtension(entry.Name, ".shp") && !entry.Name.StartsWith("._", StringComparison.Ordinal))
        .GroupBy(entry => entry.Name[..^4])
        .SelectMany(alike => alike.Select(entry => (Name: alike.Count() == 1 ? alike.Key : entry.FullName[..^4], Entry: entry)))
        .DistinctBy(layer => layer.Name)
        .ToDictionary(layer => layer.Name, layer => layer.Entry);

    private static Dimension? KindOf(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var header = new byte[ShpShapes.HeaderSize];
        stream.ReadExactly(header);
        return ShpShapes.KindOf(header);
    }

    private static Stream Unpack(string name, ZipArchiveEntry entry, long archiveBytes)
    {
        if (entry.Length is < 0 or > MaxMegabytes << 20)
            throw InputFile.Fault(name, $"The file unpacks to more than the limit of {MaxMegabytes} MB. Cut it down to the study area.");
        if (entry.Length > Math.Max(BytesFreeOfRatio, Math.Min(entry.CompressedLength, archiveBytes) * MaxPackingRatio))
            throw InputFile.Fault(name, $"The file unpacks to more than the limit of {MaxPackingRatio} times its size. If it is sound, unpack it first.");

        using var stream = entry.Open();
        var copy = Scratch.Copy(name, stream, bytes => _ = bytes <= entry.Length ? bytes : throw new InvalidDataException());

        // ZipArchive does not check this, and damaged data may unpack to other numbers.
        if (Crc32.Of(copy, entry.Length) != entry.Crc32)
        {
            copy.Dispose();
            throw ShapefileParts.Damaged(name, "its checksum is wrong");
        }

        copy.Position = 0;
        return copy;
    }
}
