namespace EvCharging.IO;

/// <summary>A file inside every limit may still hold more than this process has memory for. That is told as a fault of the file, by its name.</summary>
internal static class MemoryGuard
{
    private static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static T Run<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException error)
        {
            // What was read so far is garbage by now, so there is room for the message.
            throw Fault(path, "What the file holds needs", error);
        }
    }

    /// <summary>Refuses at once what surely will not fit.</summary>
    public static void Require(string path, int count, string thing, int leastBytesEach)
    {
        // Asking costs more than a small file does.
        if ((long)count * leastBytesEach is > 1 << 24 and var bytes && bytes > Available)
            throw Fault(path, $"Its {Wording.Count(count, thing)} need at least {Wording.Number(bytes >> 20)} MB, which is", null);
    }

    private static InputException Fault(string path, string start, Exception? cause) =>
        InputFile.Fault(path, $"{start} more than the {Wording.Number(Available >> 20)} MB of memory that this process may use. Cut it down to the study area, or allow the process more.", cause);
}
