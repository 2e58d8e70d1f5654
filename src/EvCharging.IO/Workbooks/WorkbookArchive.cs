using System.IO.Compression;

namespace EvCharging.IO;

/// <summary>The XML parts in a workbook's zip archive, each held against the limits before it is unpacked and against its checksum after.</summary>
internal sealed class WorkbookArchive
{
    private const int MaxPartMegabytes = 1024;
    private const int MaxParts = 10_000;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly long _packedBytes;
    private long _unpackedBytes;

    private WorkbookArchive(string path, ZipArchive zip, long packedBytes)
    {
        (Path, _packedBytes) = (path, packedBytes);
        if (zip.Entries.Count > MaxParts)
            throw InputFile.Fault(path, $"The workbook is over the limit of {Wording.Count(MaxParts, "part")}. Copy the table to a new workbook.");

        foreach (var entry in zip.Entries)
            _parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
    }

    public string Path { get; }

    public static T Read<T>(string path, Func<WorkbookArchive, T> read) => InputFile.ReadSeekable(path, file => Read(path, file, read));

    private static T Read<T>(string path, Stream file, Func<WorkbookArchive, T> read)
    {
        var bytes = new byte[4];
        file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw InputFile.Fault(path, "The workbook has a password, or is in Excel's old format. Save it as .xlsx with no password.");
        if (bytes is not [(byte)'P', (byte)'K', ..])
            throw InputFile.Fault(path, "The file is named as a workbook, but is none. If it is text, rename it to .csv.");

        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return read(new(path, zip, file.Length));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentOutOfRangeException)
        {
            throw Damaged(path, error);
        }
    }

    public InputException Damaged() => Damaged(Path, null);

    public void ReadPart(string name, Action<XmlFile> read)
    {
        var entry = _parts.GetValueOrDefault(name) ?? throw Damaged();
        if (entry.Length is < 0 or > (long)MaxPartMegabytes << 20)
            throw InputFile.Fault(Path, $"A part of the workbook unpacks to more than the limit of {MaxPartMegabytes:N0} MB. Save the table as CSV.");
        if ((_unpackedBytes += entry.Length) > Math.Max(XmlFile.BytesFreeOfRatio, _packedBytes * XmlFile.MaxPackingRatio))
            throw InputFile.Fault(Path, $"The workbook unpacks to more than the limit of {XmlFile.MaxPackingRatio} times its size. If it is sound, save the table as CSV.");

        // .NET does not check an entry's checksum, and a changed digit is still sound XML.
        using (var check = entry.Open())
        {
            if (Crc32.Of(check, entry.Length) != entry.Crc32)
                throw Damaged();
        }

        using var stream = entry.Open();
        XmlFile.Read(Path, stream, read);
    }

    /// <summary>The parts that a part refers to, or that the archive does if the name is empty. Links to other files are left out.</summary>
    public List<(string Id, string Kind, string Part)> Relationships(string name)
    {
        var folder = name[..(name.LastIndexOf('/') + 1)];
        var found = new List<(string, string, string)>();
        ReadPart($"{folder}_rels/{name[folder.Length..]}.rels", xml =>
        {
            foreach (var _ in xml.Children())
            {
                if (found.Count < MaxParts && (xml["Id"], xml["Type"], xml["Target"], xml["TargetMode"]) is ({ } id, { } type, { } target, not "External"))
                    found.Add((id, type[(type.LastIndexOf('/') + 1)..], target is ['/', .. var rooted] ? rooted : folder + target));
            }
        });
        return found;
    }

    private static InputException Damaged(string path, Exception? cause) =>
        InputFile.Fault(path, "The workbook is damaged or cut short. Save or copy it again.", cause);
}
