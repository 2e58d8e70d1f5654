namespace EvCharging.IO;

/// <summary>Cuts text into blocks of whole rows. Each block holds until the next is asked for.</summary>
internal static class TextBlocks
{
    // The first blocks are short, since a search for the header reads no further. Later ones are long, since the parser sets up each column anew for each.
    private const int LongestBlock = 1 << 18;

    public static IEnumerable<ReadOnlyMemory<char>> Of(TextFile text, char separator)
    {
        var (buffer, count, wanted) = (Array.Empty<char>(), 0, 1);
        foreach (var piece in text.Pieces())
        {
            // A row that never ends is handed on once it is surely over the limit, for the parser to say so.
            var end = count < wanted ? 0 : EndOfRows(buffer.AsSpan(0, count), separator);
            end = end == 0 && count > TableLimits.MaxRowLength + 2 ? count : end;
            if (end > 0)
            {
                yield return buffer.AsMemory(0, end);
                buffer.AsSpan(end..count).CopyTo(buffer);
                (count, wanted) = (count - end, Math.Min(4 * end, LongestBlock));
            }

            if (count + piece.Length > buffer.Length)
                Array.Resize(ref buffer, count + piece.Length + Math.Max(count, piece.Length / 8));

            piece.CopyTo(buffer.AsMemory(count));
            count += piece.Length;
        }

        yield return buffer.AsMemory(0, count);
    }

    // The place after the last end of line that is outside quotes. Only a quote at a cell's start opens any.
    private static int EndOfRows(ReadOnlySpan<char> text, char separator)
    {
        // A last \r may be half of \r\n.
        text = text is [.. var rest, '\r'] ? rest : text;
        var (end, closed) = (0, -1);
        for (var at = 0; at < text.Length;)
        {
            var quote = text[at..].IndexOf('"') is >= 0 and var found ? at + found : text.Length;
            end = text[at..quote].LastIndexOfAny('\r', '\n') is >= 0 and var last ? at + last + 1 : end;
            at = quote + 1;
            if (quote == text.Length || !(quote == end || quote == closed || text[quote - 1] == separator))
                continue;
            if (text[at..].IndexOf('"') is not (>= 0 and var length))
                break;

            closed = at += length + 1;
        }

        return end;
    }
}
