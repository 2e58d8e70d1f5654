using System.IO.Compression;
using System.Text;
using System.Xml;

namespace EvCharging.IO;

/// <summary>Streams the elements of an XML file, plain or gzipped, within limits. It opens no other file, and expands no entity.</summary>
internal sealed class XmlFile
{
    public const int MaxPackingRatio = 300;
    public const int BytesFreeOfRatio = 32 << 20;

    private const int MaxGigabytes = 4;
    private const int MaxTagMegabytes = 16;
    private const int MaxDepth = 32;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreWhitespace = true };

    private XmlReader? _reader;
    private long _bytesRead;
    private long _bytesBeforeTag;
    private int _lastLine = 1;

    private XmlFile(string path) => Path = path;

    public string Path { get; }

    /// <summary>The last comment above the root element, or nothing.</summary>
    public string Heading { get; private set; } = "";

    public string Name => Reader.LocalName;

    public int Line => Math.Max(1, (_reader as IXmlLineInfo)?.LineNumber ?? 1);

    private XmlReader Reader => _reader ?? throw new InvalidOperationException("The file is not open.");

    /// <summary>An attribute of the element at hand, or null.</summary>
    public string? this[string attribute] => Reader.GetAttribute(attribute);

    /// <summary>Hands over the file at its root element, and returns once all of it has proved sound.</summary>
    public static void Read(string path, Action<XmlFile> read) => InputFile.Read(path, file => new XmlFile(path).ReadAll(file, read));

    /// <summary>The same for XML that is part of a file.</summary>
    public static void Read(string path, Stream part, Action<XmlFile> read) => new XmlFile(path).ReadAll(part, read);

    /// <summary>An attribute of the element at hand by its name after any prefix, or null.</summary>
    public string? AttributeInAnyNamespace(string name)
    {
        string? value = null;
        while (value is null && Reader.MoveToNextAttribute())
            value = Name == name ? Reader.Value : null;

        Reader.MoveToElement();
        return value;
    }

    /// <summary>The text in the element at hand, which is read to its end.</summary>
    public string Text()
    {
        if (Reader.IsEmptyElement)
            return "";

        var (depth, first, all) = (Reader.Depth, "", (StringBuilder?)null);
        while (Next() && Reader.Depth > depth)
        {
            if (Reader.NodeType is not (XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace))
                continue;

            if (first.Length == 0)
                first = Reader.Value;
            else
                (all ??= new(first)).Append(Reader.Value);
        }

        return all?.ToString() ?? first;
    }

    /// <summary>Steps to each child of the element at hand, and gives its name. What the caller does not read of a child is skipped.</summary>
    public IEnumerable<string> Children()
    {
        for (var depth = Enter(); NextChild(depth);)
            yield return Name;
    }

    /// <summary>What <see cref="NextChild"/> needs to step through the element at hand, for loops that run too often to allocate.</summary>
    public int? Enter() => Reader.IsEmptyElement ? null : Reader.Depth;

    public bool NextChild(int? depth)
    {
        while (depth is { } parent && Next() && Reader.Depth > parent)
        {
            if (Reader.NodeType == XmlNodeType.Element && Reader.Depth == parent + 1)
                return true;
        }

        return false;
    }

    public InputException Fault(string problem) => Fault(Line, problem);

    public InputException Fault(int line, string problem) => InputFile.FaultInLine(Path, line, Wording.Printable(problem));

    private long ReadAll(Stream file, Action<XmlFile> read)
    {
        CheckSize(file.CanSeek ? file.Length : 0);
        var start = new byte[2];
        using var stored = new CountedStream(start.AsMemory(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)), file, CheckSize);
        using Stream unpacked = start is [0x1F, 0x8B] ? new GZipStream(stored, CompressionMode.Decompress) : new BufferedStream(stored, 1 << 16);
        using var text = new CountedStream(default, unpacked, count => CheckLimits(count, stored.Count));
        try
        {
            using var opened = _reader = XmlReader.Create(text, Settings);
            while (Next() && opened.NodeType != XmlNodeType.Element)
                Heading = opened.NodeType == XmlNodeType.Comment ? opened.Value : Heading;

            read(this);

            // A second root, or gzip's checksum, shows only at the very end.
            while (Next())
                continue;

            return text.Count;
        }
        catch (XmlException error) when (error.Message.Contains("DTD", StringComparison.Ordinal))
        {
            throw InputFile.Fault(Path, "The file has a <!DOCTYPE>, which is not read, since it can pull in other files. Remove it.", error);
        }
        catch (XmlException error)
        {
            var problem = $"The file is not XML, or is damaged or cut short. {Wording.Printable(error.Message[..Math.Min(error.Message.Length, 200)])} Write or copy it again.";
            throw new InputException(new() { File = Path, Line = Math.Max(1, error.LineNumber) }, problem, error);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(new() { File = Path, Line = _lastLine }, "The gzip data is damaged. Write or copy the file again.", error);
        }
    }

    private bool Next()
    {
        (_bytesBeforeTag, _lastLine) = (_bytesRead, Line);
        return Reader.Read() && (Reader.Depth <= MaxDepth ? true : throw Fault($"Elements are nested deeper than the limit of {MaxDepth}. Check that this is the right file."));
    }

    private void CheckLimits(long unpackedBytes, long storedBytes)
    {
        CheckSize(_bytesRead = unpackedBytes);
        if (_bytesRead - _bytesBeforeTag > MaxTagMegabytes << 20)
            throw Fault(_lastLine, $"A tag or text is longer than the limit of {MaxTagMegabytes} MB. Check that this is the right file.");
        if (_bytesRead > Math.Max(BytesFreeOfRatio, storedBytes * MaxPackingRatio))
            throw Fault(_lastLine, $"The file unpacks to more than the limit of {MaxPackingRatio} times its size. If it is sound, unpack it first.");
    }

    private void CheckSize(long bytes)
    {
        if (bytes > (long)MaxGigabytes << 30)
            throw InputFile.Fault(Path, $"The XML is larger than the limit of {MaxGigabytes} GB. Cut it down to the study's area or hours.");
    }
}
