namespace EvCharging.IO;

/// <summary>The one place that opens files, so that every way of failing to is an input error.</summary>
internal static class InputFile
{
    public const int MaxMegabytes = 256;

    public static InputException Fault(string path, string problem, Exception? cause = null) => new(new() { File = path }, Wording.Printable(problem), cause);

    public static InputException Fault(string path, int row, string problem) => new(new() { File = path, Row = row }, problem);

    public static InputException FaultInLine(string path, int line, string problem) => new(new() { File = path, Line = line }, problem);

    public static bool HasExtension(string path, string extension) =>
        Guard.NotNull(path).EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Opens a file that is read in any order, within the limit on its size. A pipe is copied first.</summary>
    public static T ReadSeekable<T>(string path, Func<Stream, T> read) => Read(path, file =>
    {
        using var stream = file.CanSeek && file.Length > 0 ? file : Copy(path, file);
        return CheckSize(path, stream.Length) > 0 ? read(stream) : throw Fault(path, "The file is empty.");
    });

    /// <summary>A pipe has no length, so the limit is checked while reading.</summary>
    public static Stream Copy(string path, FileStream file) => Scratch.Copy(path, file, bytes => CheckSize(path, bytes));

    public static long CheckSize(string path, long bytes) =>
        bytes <= MaxMegabytes << 20 ? bytes : throw Fault(path, $"The file is larger than the limit of {MaxMegabytes} MB. Cut it down to the study area.");

    /// <summary>Opens a file for as long as it is being read.</summary>
    public static T Read<T>(string path, Func<FileStream, T> read)
    {
        if (string.IsNullOrWhiteSpace(Guard.NotNull(path)))
            throw new InputException("The name of an input file is blank.");
        if (Directory.Exists(path))
            throw Fault(path, "This is a folder. Name a file in it.");

        try
        {
            using var file = Open(path);
            return read(file);
        }
        catch (IOException error)
        {
            throw Unreadable(path, error);
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new(WorkbookPath.Split(path).File, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Fault(path, "There is no such file. Check the path.", error);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw Unreadable(path, error);
        }
    }

    private static InputException Unreadable(string path, Exception error) => Fault(path, $"The file cannot be read. {error.Message}", error);
}
