namespace EvCharging.IO;

/// <summary>What one pass over a text finds, before any of it is split.</summary>
internal sealed class TextSurvey
{
    private const string Marks = RowSource.Separators + "\r\n";
    private const int StartLength = 32;

    // Ctrl-Z ends the files of old DOS programs.
    private const char DosEnd = '\u001A';

    private readonly long[] _counts = new long[Marks.Length];
    private string _start = "";
    private long _length;
    private long _filledEnd;

    /// <summary>The place of the first letter after any byte-order marks.</summary>
    public long First { get; private set; }

    /// <summary>The place after the last letter that counts.</summary>
    public long End { get; private set; }

    /// <summary>The first letters after any space; nothing if the text is blank.</summary>
    public string Start => _filledEnd > First ? _start : "";

    public bool HasControls { get; private set; }

    public long Count(char mark) => _counts[Marks.IndexOf(mark, StringComparison.Ordinal)];

    public void Add(ReadOnlySpan<char> piece)
    {
        var text = First == _length ? piece.TrimStart('\uFEFF') : piece;
        First += piece.Length - text.Length;
        if (_start.Length < StartLength)
        {
            text = _start.Length == 0 ? text.TrimStart() : text;
            _start += text[..Math.Min(StartLength, text.Length)].ToString();
        }

        var kept = piece.TrimEnd(DosEnd);
        End = kept.IsEmpty ? End : _length + kept.Length;
        _filledEnd = kept.TrimEnd() is { IsEmpty: false } filled ? _length + filled.Length : _filledEnd;
        _length += piece.Length;
        HasControls |= piece.ContainsAnyInRange('\0', '\b');
        for (var mark = 0; mark < Marks.Length; mark++)
            _counts[mark] += piece.Count(Marks[mark]);
    }
}
