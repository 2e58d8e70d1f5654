using System.IO.Compression;

namespace EvCharging.IO;

/// <summary>Knows an OpenStreetMap extract, and reads it in its format.</summary>
internal static class OsmFile
{
    private static readonly string[] Endings = [".pbf", ".osm", ".osm.gz", ".osm.xml", ".osm.xml.gz", ".osm.bz2"];

    public static bool Recognizes(string path) =>
        Array.Exists(Endings, ending => InputFile.HasExtension(path, ending)) || (SumoNetwork.Recognizes(path) && HasOsmRoot(path));

    public static OsmExtract Read(string path, ReadOptions options)
    {
        if (InputFile.HasExtension(path, ".bz2"))
            throw InputFile.Fault(path, "bzip2 is not read. Unpack the file, or download the .osm.pbf.");

        var extract = new OsmExtract(path);
        if (InputFile.HasExtension(path, ".pbf"))
            PbfFile.Read(extract);
        else
            OsmXml.Read(extract);

        extract.Finish();
        if (extract.Doubt is { } doubt)
            options.Warn(path, doubt);

        return extract;
    }

    // A pipe shows as an empty file, and must not be opened twice.
    private static bool HasOsmRoot(string path) => File.Exists(path) && new FileInfo(path).Length > 0 && InputFile.Read(path, file =>
    {
        var start = new byte[1024];
        try
        {
            using Stream text = InputFile.HasExtension(path, ".gz") ? new GZipStream(file, CompressionMode.Decompress) : file;
            text.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException)
        {
            // The reader says what is wrong with it.
        }

        return start.AsSpan().IndexOf("<osm "u8) >= 0 || start.AsSpan().IndexOf("<osm>"u8) >= 0;
    });
}
