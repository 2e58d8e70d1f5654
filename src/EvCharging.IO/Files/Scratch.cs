namespace EvCharging.IO;

/// <summary>Room on disk for what would not fit in memory. No other user can open it, and it goes when it is closed or collected, or the process ends.</summary>
internal static class Scratch
{
    private const int HeldBytes = 4 << 20;

    /// <summary>An empty file in the temporary folder, or null if none can be made there.</summary>
    public static FileStream? TryCreate()
    {
        var path = Path.Combine(Path.GetTempPath(), $"evcharging-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = 0 };
        try
        {
            if (OperatingSystem.IsWindows())
            {
                options.Options = FileOptions.DeleteOnClose;
                return new(path, options);
            }

            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            var file = new FileStream(path, options);
            File.Delete(path);
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>A copy that can be read in any order, of a stream that cannot. A short one stays in memory.</summary>
    /// <param name="path">What messages call the stream.</param>
    /// <param name="source">The stream, which is read to its end.</param>
    /// <param name="check">Takes the count of bytes so far, and throws if it is too many.</param>
    public static Stream Copy(string path, Stream source, Action<long> check)
    {
        Stream copy = new MemoryStream();
        var (buffer, total) = (new byte[1 << 16], 0L);
        while (source.Read(buffer) is var count and > 0)
        {
            check(total += count);
            if (total > HeldBytes && total - count <= HeldBytes && TryCreate() is { } file)
            {
                Write(path, file, ((MemoryStream)copy).GetBuffer().AsSpan(0, (int)copy.Length));
                copy = file;
            }

            Write(path, copy, buffer.AsSpan(0, count));
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>Writes at the stream's position. A full disk must not pass for a fault in the input.</summary>
    public static void Write(string path, Stream scratch, ReadOnlySpan<byte> bytes)
    {
        try
        {
            scratch.Write(bytes);
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            throw InputFile.Fault(path, $"The file is too large to hold in memory, and {Path.GetTempPath()} has no room for it. Free some, or name another temporary folder in TMPDIR (TMP on Windows).", error);
        }
    }
}
