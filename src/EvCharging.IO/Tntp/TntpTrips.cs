using System.Globalization;

namespace EvCharging.IO;

/// <summary>A TNTP <c>_trips</c> file: after each line <c>Origin 1</c> come its entries, such as <c>2 : 100.0;</c>.</summary>
internal sealed class TntpTrips(string path, TntpText text, ReadOptions options)
{
    private const string Origin = "Origin";

    // Totals were often taken before the entries were rounded.
    private const double MostMismatch = 1e-4;

    private readonly TntpMetadata _metadata = new(path);

    /// <summary>Origin, destination and trips for each entry.</summary>
    public IEnumerable<RowBuffer> Rows()
    {
        var (origin, row) = ((string?)null, new RowBuffer());
        foreach (var (number, whole) in text.Lines())
        {
            var line = whole.Split('~')[0].Trim();
            if (line.Length == 0 || (origin is null && _metadata.TryAdd(number, line)))
                continue;

            if (line.StartsWith(Origin, StringComparison.OrdinalIgnoreCase))
            {
                origin = OriginOf(number, line);
                continue;
            }

            if (origin is null)
                throw InputFile.Fault(path, number, $"{Wording.Quote(line)} stands before any line such as \"Origin 1\". Check that this is a TNTP _trips file.");

            for (var (start, end) = (0, 0); start < line.Length; start = end + 1)
            {
                end = line.IndexOf(';', start) is >= 0 and var found ? found : line.Length;
                if (!line.AsSpan(start..end).IsWhiteSpace())
                    yield return WithEntry(row.Start(number).Add(origin), line.AsSpan(start..end).Trim());
            }
        }
    }

    /// <summary>Holds the sum of the entries against the total that the file states, once all rows are read.</summary>
    public void CheckTotal(double sum)
    {
        if (_metadata.Amount(TntpMetadata.TotalTrips) is not { } total)
        {
            options.Warn(path, $"There is no <{TntpMetadata.TotalTrips}>, so it cannot be checked that the file is whole.");
            return;
        }

        var written = _metadata.Text(TntpMetadata.TotalTrips)!;
        var decimals = written.Split('.') is [_, var digits] ? digits.Length : 0;
        var mismatch = Math.Abs(sum - total) - (0.5 * Math.Pow(10, -decimals));
        var problem = $"<{TntpMetadata.TotalTrips}> is {Wording.Plain(written)}, but the trips add up to {sum.ToString("G12", CultureInfo.InvariantCulture)}.";
        if (mismatch > MostMismatch * total)
            throw InputFile.Fault(path, $"{problem} The file may be cut short: get it again, or correct the total.");
        if (mismatch > 1e-9 * total)
            options.Warn(path, $"{problem} Unless rounding explains that, the file is cut short.");
    }

    private string OriginOf(int number, string line) => line[Origin.Length..].Trim() is [_, ..] id && id.All(char.IsAsciiDigit)
        ? id
        : throw InputFile.Fault(path, number, $"{Wording.Quote(line)} is not \"Origin\" and a zone's number. Put them on a line of their own, as in \"Origin 1\".");

    private RowBuffer WithEntry(RowBuffer row, ReadOnlySpan<char> entry) => entry.IndexOf(':') is > 0 and var colon && colon < entry.Length - 1 && colon == entry.LastIndexOf(':')
        ? row.Add(entry[..colon].Trim()).Add(entry[(colon + 1)..].Trim())
        : throw InputFile.Fault(path, row.Number, $"{Wording.Quote(entry.ToString())} is not a destination and its trips, as in \"2 : 100.0;\". The file may be cut short or damaged.");
}
