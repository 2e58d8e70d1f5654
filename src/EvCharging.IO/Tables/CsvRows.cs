using Sylvan.Data.Csv;

namespace EvCharging.IO;

/// <summary>Splits delimited text into rows of trimmed cells, and leaves out empty rows.</summary>
internal sealed class CsvRows(string path)
{
    private const int LeastBufferLength = 1 << 12;

    private readonly RowBuffer _row = new();
    private char[] _buffer = [];

    // Sylvan counts records, but an editor counts lines, and a quoted cell may span several.
    private ReadOnlyMemory<char> _rest;
    private int _line = 1;

    /// <summary>The rows of text in blocks that end between rows. A lenient reading lets misplaced quotes pass, for trying out separators.</summary>
    public static IEnumerable<RowBuffer> Read(string path, IEnumerable<ReadOnlyMemory<char>> blocks, char separator, bool lenient)
    {
        var rows = new CsvRows(path);
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = separator,
            CsvStyle = lenient ? CsvStyle.Lax : CsvStyle.Standard,
            MaxBufferSize = TableLimits.MaxRowLength,

            // No comments: an id may start with #.
            Comment = '\0',
        };
        foreach (var block in blocks)
        {
            using var reader = rows.Open(block, options);
            while (rows.Next(reader))
            {
                if (!rows._row.Text.IsEmpty)
                    yield return rows._row;
            }

            rows.Pass(rows._rest.Length);
        }
    }

    private CsvDataReader Open(ReadOnlyMemory<char> block, CsvDataReaderOptions options)
    {
        _rest = block;
        if (_buffer.Length <= block.Length && _buffer.Length < TableLimits.MaxRowLength)
            _buffer = new char[Math.Clamp(block.Length + (block.Length / 2), LeastBufferLength, TableLimits.MaxRowLength)];

        try
        {
            return CsvDataReader.Create(new MemoryReader(block), _buffer, options);
        }
        catch (CsvFormatException error)
        {
            throw Fault(error);
        }
    }

    private bool Next(CsvDataReader reader)
    {
        try
        {
            if (!reader.Read())
                return false;
        }
        catch (CsvFormatException error)
        {
            throw Fault(error);
        }

        var raw = reader.GetRawRecordSpan();
        Pass(_rest.Span.StartsWith(raw) ? 0 : _rest.Span.IndexOf(raw));
        _row.Start(_line);
        for (var (index, count) = (0, reader.RowFieldCount); index < count; index++)
            _row.Add(Clean(reader.GetFieldSpan(index)));

        Pass(raw.Length);
        return true;
    }

    private static ReadOnlySpan<char> Clean(ReadOnlySpan<char> cell)
    {
        var trimmed = cell.Trim();

        // A space after the separator hides the quotes from the parser.
        if (cell is [' ', ..] && trimmed is ['"', .., '"'])
            trimmed = trimmed[1..^1].Trim();

        // Our writer puts an apostrophe before text that a spreadsheet would run as a formula.
        return trimmed is ['\'', ..] && trimmed.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? trimmed[1..] : trimmed;
    }

    private void Pass(int length)
    {
        var text = _rest.Span;
        for (var at = 0; at < length && text[at..length].IndexOfAny('\r', '\n') is >= 0 and var found;)
        {
            at += found + 1;
            if (text[at - 1] == '\n' || text[at..] is not ['\n', ..])
                _line++;
        }

        _rest = _rest[Math.Max(0, length)..];
    }

    private InputException Fault(CsvFormatException error)
    {
        Pass(_rest.Length - _rest.Span.TrimStart("\r\n").Length);
        return InputFile.Fault(path, _line, error is CsvRecordTooLargeException
            ? "The row is over the limit of a million characters. Look for a quote that is never closed."
            : "A quote is never closed, or text follows the closing quote. Put quotes around the whole cell, and double any inside it.");
    }
}
