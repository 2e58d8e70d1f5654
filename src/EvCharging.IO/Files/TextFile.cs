using System.Text;

namespace EvCharging.IO;

/// <summary>A text file, whichever way Windows or a spreadsheet saved it. It is checked once, and then decoded a piece at a time as often as it is needed.</summary>
internal sealed class TextFile
{
    // A piece's text stays off the large object heap.
    private const int PieceBytes = 1 << 15;
    private const int HeldBytes = 1 << 18;

    private readonly string _path;
    private readonly Stream? _copy;
    private readonly long _bytes;
    private readonly DateTime _written;
    private readonly int _markBytes;
    private readonly bool _isMarked;
    private Encoding _encoding;
    private TextSurvey _survey = new();

    private TextFile(string path, FileStream file)
    {
        // A pipe can be read only once, and a short file is quicker to hold.
        (_path, _copy) = (path, file.CanSeek && file.Length > HeldBytes ? null : InputFile.Copy(path, file));
        _bytes = InputFile.CheckSize(path, (_copy ?? file).Length);
        _written = _copy is null ? File.GetLastWriteTimeUtc(file.SafeFileHandle) : default;
        var start = new byte[Math.Min(4, _bytes)];
        (_copy ?? file).ReadExactly(start);
        (var marked, _markBytes) = MarkedEncoding(start);
        (_isMarked, _encoding) = (marked is not null, marked ?? StrictUtf8);
    }

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The first of the text after any space, for telling its format.</summary>
    public string Start => _survey.Start;

    /// <summary>No fewer than the lines.</summary>
    public long MostLines => Math.Max(Count('\n'), Count('\r')) + 1;

    private static UTF8Encoding StrictUtf8 => new(false, throwOnInvalidBytes: true);

    public static TextFile Open(string path, ReadOptions options)
    {
        var text = InputFile.Read(path, file => new TextFile(path, file));
        var isGuessed = false;
        try
        {
            text.Survey();
        }
        catch (InputException error) when (!text._isMarked && error.InnerException is DecoderFallbackException)
        {
            (text._encoding, isGuessed) = options.Encoding is { } name ? (CodePages.Named(name), false) : (Windows1252, true);
            text.Survey();
        }

        if (text._survey.HasControls)
            throw InputFile.Fault(path, "This is a binary file, not text. If it is a spreadsheet, save it as .xlsx or CSV; if an archive, unpack it.");
        if (text.Start.Length == 0)
            throw InputFile.Fault(path, "The file is empty.");
        if (isGuessed && text.FaultInUtf8() is { } row)
            throw InputFile.Fault(path, row, $"The file is UTF-8, but a byte in this row is not. Retype the row, and save the file as UTF-8. If it is in a code page, give {Wording.EncodingOption}.");
        if (isGuessed)
            options.Warn(path, $"The text is not UTF-8, so it was read as Windows-1252. If names look wrong, give {Wording.EncodingOption}, or save it as UTF-8.");

        return text;
    }

    /// <summary>The whole text, for the formats that are small by nature.</summary>
    public static string Read(string path, ReadOptions options) => Open(path, options).Pieces().Aggregate(new StringBuilder(), (text, piece) => text.Append(piece)).ToString();

    /// <summary>How often a separator or an end of line occurs.</summary>
    public long Count(char mark) => _survey.Count(mark);

    /// <summary>The text, cut anywhere. Each piece holds until the next is asked for.</summary>
    public IEnumerable<ReadOnlyMemory<char>> Pieces()
    {
        var at = 0L;
        foreach (var piece in Decode(_encoding))
        {
            yield return piece[(int)Math.Clamp(_survey.First - at, 0, piece.Length)..(int)Math.Clamp(_survey.End - at, 0, piece.Length)];
            at += piece.Length;
        }
    }

    private void Survey()
    {
        _survey = new();
        foreach (var piece in Decode(_encoding))
            _survey.Add(piece.Span);
    }

    private IEnumerable<ReadOnlyMemory<char>> Decode(Encoding encoding)
    {
        var (decoder, bytes) = (encoding.GetDecoder(), new byte[Math.Min(PieceBytes, _bytes)]);
        var letters = new char[encoding.GetMaxCharCount(bytes.Length)];
        for (long offset = _markBytes; offset < _bytes; offset += bytes.Length)
        {
            var count = (int)Math.Min(bytes.Length, _bytes - offset);
            _ = _copy is null ? InputFile.Read(_path, file => Fill(Unchanged(file), offset, bytes.AsSpan(0, count))) : Fill(_copy, offset, bytes.AsSpan(0, count));
            try
            {
                count = decoder.GetChars(bytes, 0, count, letters, 0, flush: offset + count == _bytes);
            }
            catch (DecoderFallbackException error)
            {
                throw InputFile.Fault(_path, _isMarked
                    ? $"The file starts as {encoding.WebName} text, but is damaged. Save it again as UTF-8."
                    : $"The file is not {encoding.WebName} text. Correct {Wording.EncodingOption}, or save it as UTF-8.", error);
            }

            yield return letters.AsMemory(0, count);
        }
    }

    // The file is opened anew for each piece, and pieces of two versions would pass for one table.
    private FileStream Unchanged(FileStream file) => file.CanSeek && file.Length == _bytes && File.GetLastWriteTimeUtc(file.SafeFileHandle) == _written
        ? file
        : throw InputFile.Fault(_path, "The file changed while it was being read. Wait until it has been written, and try again.");

    private static bool Fill(Stream file, long offset, Span<byte> buffer)
    {
        file.Position = offset;
        file.ReadExactly(buffer);
        return true;
    }

    // The row of the first bad byte, or null if the text is more likely in a code page, whose letters seldom make valid UTF-8 by chance.
    private int? FaultInUtf8()
    {
        var (foreign, invalid, row) = (0L, 0L, 1);
        foreach (var piece in Decode(Encoding.UTF8))
        {
            foreach (var letter in piece.Span)
            {
                foreign += char.IsAscii(letter) ? 0 : 1;
                invalid += letter == '\uFFFD' ? 1 : 0;
                row += invalid == 0 && letter == '\n' ? 1 : 0;
            }
        }

        return foreign > 2 * invalid ? row : null;
    }

    private static (Encoding? Encoding, int MarkLength) MarkedEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (StrictUtf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true), 4),
        [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
        [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),

        // Without a mark, UTF-16 shows by the zero half of each Latin letter.
        [> 0, 0, > 0, 0, ..] => (Utf16(bigEndian: false), 0),
        [0, > 0, 0, > 0, ..] => (Utf16(bigEndian: true), 0),
        _ => (null, 0),
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);
}
