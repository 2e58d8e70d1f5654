using System.Globalization;
using System.Text.RegularExpressions;

namespace EvCharging.IO;

/// <summary>A workbook stores dates, times and percentages as plain numbers. Only a cell's format tells what it means.</summary>
internal sealed partial class CellFormats
{
    private const int MaxFormats = 100_000;
    private const int LongestCode = 255;
    private const double SecondsADay = 86_400;

    // 9999-12-31 in the later of the two calendars.
    private const double LastDay = 2_957_003;

    private readonly List<(Meaning Meaning, int Digits)> _styles = [];

    private enum Meaning
    {
        Number,
        Percentage,
        Date,
        Time,
        Duration,
    }

    public bool CountsFrom1904 { get; set; }

    public void Read(XmlFile xml)
    {
        var custom = new Dictionary<int, (Meaning, int)>();
        foreach (var list in xml.Children().Where(name => name is "numFmts" or "cellXfs"))
        {
            foreach (var _ in xml.Children().Take(MaxFormats))
            {
                var id = int.TryParse(xml["numFmtId"], CultureInfo.InvariantCulture, out var number) ? number : 0;
                if (list == "numFmts")
                    custom[id] = MeaningOf(xml["formatCode"] ?? "");
                else
                    _styles.Add(custom.TryGetValue(id, out var format) ? format : (BuiltIn(id), 0));
            }
        }
    }

    /// <summary>Whether <see cref="Show"/> would give back a stored number's own text, as it does for most.</summary>
    public bool ShowsAsStored(string value, int style) => ((uint)style < _styles.Count ? _styles[style] : default) is (Meaning.Number, <= 1)
        && NumberText.Bare(value, out var hasPoint) >= 0.001 && (hasPoint ? value is not ([.., '0'] or ['0', not '.', ..]) : value is not ['0', ..]);

    /// <summary>The value as a CSV file would hold it, with all its digits: 0.25, 007, 25%, 07:05:00 or 2030-01-31 07:05:00.</summary>
    public string Show(double value, int style)
    {
        var (meaning, digits) = (uint)style < _styles.Count ? _styles[style] : default;
        return meaning switch
        {
            Meaning.Percentage => (value * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
            not Meaning.Number when value is >= 0 and <= LastDay => ShowTime(Math.Round(value * SecondsADay), meaning),
            _ when double.IsInteger(value) && Math.Abs(value) < 1e18 => ((long)value).ToString(CultureInfo.InvariantCulture).PadLeft(value < 0 ? 0 : digits, '0'),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };
    }

    private string ShowTime(double seconds, Meaning meaning)
    {
        var span = TimeSpan.FromSeconds(seconds);
        if (meaning == Meaning.Duration || span.Days < (meaning == Meaning.Time ? 2 : 1))
            return string.Create(CultureInfo.InvariantCulture, $"{(long)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds:00}");

        // Excel counts a 29 February in 1900.
        var start = CountsFrom1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, span.Days < 60 ? 31 : 30);
        return (start + span).ToString(meaning == Meaning.Date && seconds % SecondsADay == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }

    private static Meaning BuiltIn(int id) => id switch
    {
        9 or 10 => Meaning.Percentage,
        (>= 18 and <= 22) or 32 or 33 or 45 or 47 => Meaning.Time,
        (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) => Meaning.Date,
        46 => Meaning.Duration,
        _ => Meaning.Number,
    };

    private static (Meaning, int) MeaningOf(string code)
    {
        var bare = Decoration().Replace(code[..Math.Min(code.Length, LongestCode)], "").Split(';')[0].ToLowerInvariant();
        var meaning = bare.Contains('[', StringComparison.Ordinal) ? Meaning.Duration
            : bare.AsSpan().ContainsAny('h', 's') ? Meaning.Time
            : bare.AsSpan().ContainsAny('y', 'm', 'd') ? Meaning.Date
            : bare.Contains('%', StringComparison.Ordinal) ? Meaning.Percentage
            : Meaning.Number;

        // A format such as 00000 is how a spreadsheet keeps an id's leading zeros.
        return (meaning, bare.AsSpan().ContainsAnyExcept('0') ? 0 : bare.Length);
    }

    // Literal text, padding, colours, currencies and conditions; but not the [h] of a duration.
    [GeneratedRegex("""("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\])""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Decoration();
}
