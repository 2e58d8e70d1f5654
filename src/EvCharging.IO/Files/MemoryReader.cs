namespace EvCharging.IO;

/// <summary>Reads text that is in a buffer, as <see cref="StringReader"/> does a string.</summary>
internal sealed class MemoryReader(ReadOnlyMemory<char> text) : TextReader
{
    public override int Peek() => text.IsEmpty ? -1 : text.Span[0];

    public override int Read()
    {
        Span<char> letter = stackalloc char[1];
        return Read(letter) == 0 ? -1 : letter[0];
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var count = Math.Min(buffer.Length, text.Length);
        text.Span[..count].CopyTo(buffer);
        text = text[count..];
        return count;
    }
}
