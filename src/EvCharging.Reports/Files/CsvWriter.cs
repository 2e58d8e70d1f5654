using System.Buffers;
using System.Globalization;

namespace EvCharging.Reports;

/// <summary>Writes a table cell by cell, with text that stays text in a spreadsheet and numbers at their full precision.</summary>
internal sealed class CsvWriter(TextWriter writer)
{
    // Spreadsheets in many countries split at semicolons or tabs, which would start a new, unguarded cell.
    private static readonly SearchValues<char> Breaks = SearchValues.Create(",;\t\"\r\n");

    private bool _isInRow;

    public static Action<Stream> Table(IEnumerable<string> columns, Action<CsvWriter> writeRows) => OutputFile.Text(writer =>
    {
        writer.WriteLine(string.Join(',', columns));
        writeRows(new(writer));
    });

    /// <summary>Rows as text, for <see cref="Rows"/> to add to a table.</summary>
    public static string RowsOf(Action<CsvWriter> writeRows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        writeRows(new(text));
        return text.ToString();
    }

    public void Rows(string rows) => writer.Write(rows);

    // A spreadsheet runs such text as a formula. Text that already has apostrophes before the sign gets one too, so that a reader can always take one off.
    public CsvWriter Text(string text) => Plain(Quoted(text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text));

    /// <summary>A cell that needs neither quotes nor an apostrophe.</summary>
    public CsvWriter Plain(ReadOnlySpan<char> text)
    {
        if (_isInRow)
            writer.Write(',');
        _isInRow = true;
        writer.Write(text);
        return this;
    }

    /// <summary>A number, or a blank for one that is not finite.</summary>
    public CsvWriter Number(double number) => Numbers([number]);

    /// <summary>One cell with the numbers up to the first that is not finite, separated by spaces.</summary>
    public CsvWriter Numbers(ReadOnlySpan<double> numbers)
    {
        Plain([]);
        Span<char> digits = stackalloc char[32];
        for (var index = 0; index < numbers.Length && double.IsFinite(numbers[index]); index++)
        {
            if (index > 0)
                writer.Write(' ');
            numbers[index].TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
            writer.Write(digits[..length]);
        }

        return this;
    }

    public void EndRow()
    {
        writer.WriteLine();
        _isInRow = false;
    }

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(Breaks) || text.AsSpan().Trim().Length < text.Length ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
