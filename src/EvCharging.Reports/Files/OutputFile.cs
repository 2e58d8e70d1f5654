using System.Text;

namespace EvCharging.Reports;

/// <summary>
/// A file that appears whole or not at all. It is written under a temporary name beside its place, and takes that place on
/// <see cref="Commit"/>. Disposing of it before then leaves an older file as it was. Where the system refuses a write, the error
/// has an <see cref="IOException"/> inside; where the path makes no sense, it has none.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int BufferSize = 1 << 15;
    private const UnixFileMode ReadAndWrite = (UnixFileMode)0b110_110_110;

    private readonly string _path;
    private string? _draft;

    private OutputFile(string path) => _path = path;

    /// <summary>Makes the folder of these files and proves that they can be written, as far as one byte can: a full disk still takes an empty file.</summary>
    public static void CheckWritable(params IEnumerable<string> paths)
    {
        foreach (var (index, path) in paths.Index())
            Draft(path, stream => stream.WriteByte(0), isFirst: index == 0, flushToDisk: false).Dispose();
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = Draft(path, write, isFirst: true);
        file.Commit();
    }

    /// <param name="path">Where the file is to go.</param>
    /// <param name="write">Writes its bytes.</param>
    /// <param name="isFirst">Whether it is the first of the files for its folder, and so clears what killed runs have left there.</param>
    public static OutputFile Draft(string path, Action<Stream> write, bool isFirst) => Draft(path, write, isFirst, flushToDisk: true);

    /// <summary>Writes UTF-8 text with Unix line ends, so that a file is the same on every system.</summary>
    public static Action<Stream> Text(Action<TextWriter> write) => stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    };

    /// <summary>
    /// Puts the files of one result in their places, in order. No system does that in one step, so while earlier files are being replaced
    /// a note stands beside them. It stays if a kill or a failure leaves old and new together, until the result is next saved.
    /// </summary>
    public static void CommitTogether(IReadOnlyList<OutputFile> files, string notePath)
    {
        using var note = files.Count > 1 && files.Any(file => File.Exists(file._path)) ? Draft(notePath, Text(WriteNote), isFirst: false) : null;
        note?.Commit();
        foreach (var file in files)
            file.Commit();

        new OutputFile(notePath).Attempt(() => File.Delete(notePath));

        void WriteNote(TextWriter writer) => writer.WriteLine(
            $"Saving stopped midway, so these files may come from different runs: {string.Join(", ", files.Select(file => Path.GetFileName(file._path)))}.\n"
            + "Each is whole. Run the command again, which also removes this note.");
    }

    public void Commit()
    {
        Attempt(() => File.Move(_draft!, _path, overwrite: true));
        _draft = null;
    }

    public void Dispose()
    {
        if (_draft is not null)
            Attempt(() => File.Delete(_draft));
        _draft = null;
    }

    private static OutputFile Draft(string path, Action<Stream> write, bool isFirst, bool flushToDisk)
    {
        if (Directory.Exists(Guard.NotBlank(path)))
            throw new InputException(new() { File = path }, "A folder stands where this file should go. Move it, or choose another place.");

        for (var folder = Path.GetDirectoryName(path); !string.IsNullOrEmpty(folder) && !Directory.Exists(folder); folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder))
                throw new InputException(new() { File = path }, $"The file cannot be written, because {folder} is a file and not a folder. Choose another place.");
        }

        var file = new OutputFile(path);
        try
        {
            file.Attempt(() => file.Fill(write, isFirst, flushToDisk));
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private void Fill(Action<Stream> write, bool isFirst, bool flushToDisk)
    {
        // A rename would get past the file's own protection.
        var (earlier, options) = (new FileInfo(_path), new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write });
        if (earlier is { Exists: true, IsReadOnly: true })
            throw new InputException(new() { File = _path }, "The file is read-only. Make it writable, or choose another place.", new IOException("The file is read-only."));
        if (earlier.Exists && !OperatingSystem.IsWindows())
            options.UnixCreateMode = earlier.UnixFileMode & ReadAndWrite;

        var folder = Directory.CreateDirectory(earlier.DirectoryName!).FullName;
        if (isFirst)
            Drafts.ClearAbandoned(folder);

        using var stream = new FileStream(Drafts.NewPath(folder), options);
        _draft = stream.Name;
        write(stream);
        stream.Flush(flushToDisk);
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (WriteError.From(error) is { } refusal)
        {
            throw new InputException(new() { File = _path }, $"The file cannot be written. {refusal.Message} Put that right, or choose another place.", refusal);
        }
    }
}
