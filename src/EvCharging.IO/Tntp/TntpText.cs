namespace EvCharging.IO;

/// <summary>The lines of a TNTP file. They can be gone through more than once.</summary>
internal sealed class TntpText(string path, TextFile text)
{
    /// <inheritdoc cref="TextFile.MostLines"/>
    public long MostLines => text.MostLines;

    /// <summary>The text, or null if it is of another format.</summary>
    public static TntpText? Find(string path, TextFile text) =>
        InputFile.HasExtension(path, ".tntp") || text.Start.StartsWith("<NUMBER OF", StringComparison.OrdinalIgnoreCase) ? new(path, text) : null;

    public IEnumerable<(int Number, string Text)> Lines()
    {
        var number = 0;
        foreach (var block in TextBlocks.Of(text, '\n'))
        {
            for (var rest = block; !rest.IsEmpty;)
            {
                var length = rest.Span.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length;
                number++;
                yield return length <= TableLimits.MaxRowLength
                    ? (number, rest[..length].ToString())
                    : throw InputFile.Fault(path, number, "The row is over the limit of a million characters. Check that this is the right file.");
                rest = rest[Math.Min(rest.Length, length + (rest.Span[length..] is ['\r', '\n', ..] ? 2 : 1))..];
            }
        }
    }
}
