namespace EvCharging.IO;

/// <summary>One of a shapefile's files.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Unpack">Makes a copy of a file in an archive; null for a file on disk.</param>
internal sealed record ShapefilePart(string Name, Func<Stream>? Unpack = null)
{
    private const int BufferBytes = 1 << 16;

    // Far more than any coordinate system needs.
    private const int MaxTextMegabytes = 1;

    /// <summary>Hands over the file as a stream that has a length, and can be read in any order.</summary>
    public T Read<T>(Func<Stream, T> read)
    {
        T Buffered(Stream file) => read(new BufferedStream(file, (int)Math.Clamp(file.Length, 1, BufferBytes)));
        if (Unpack is null)
            return InputFile.ReadSeekable(Name, Buffered);

        using var copy = Unpack();
        return Buffered(copy);
    }

    public string Text() => Read(file => file.Length <= MaxTextMegabytes << 20
        ? new StreamReader(file, detectEncodingFromByteOrderMarks: true).ReadToEnd().Trim()
        : throw InputFile.Fault(Name, $"The file is larger than the limit of {MaxTextMegabytes} MB. Check that this is the right file."));
}
