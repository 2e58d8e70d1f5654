using System.Globalization;
using System.Text;

namespace EvCharging;

/// <summary>Numbers and text as people read them. Files and JSON keep the full precision.</summary>
internal static class Words
{
    public const string Interrupted = "The run was interrupted. The result is the best that was found by then.";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Amount(double value) => Math.Abs(value) switch
    {
        >= 1e15 => value.ToString("G6", Invariant),
        >= 999.995 => value.ToString("N0", Invariant),
        >= 1 => value.ToString("0.##", Invariant),
        _ => value.ToString("G3", Invariant),
    };

    /// <summary>An amount of which less than a thousandth does not matter.</summary>
    public static string Coarse(double value) => Amount(Math.Abs(value) < 1 ? Math.Round(value, 3) : value);

    // Just short of everything must not read as everything.
    public static string Share(double share) => (share is > 0.9999 and < 1 - 1e-9 ? 0.9999 : share).ToString("0.00%", Invariant);

    /// <summary>A share as it would be typed, such as 87.5%.</summary>
    public static string Percent(double share) => share.ToString("0.######%", Invariant);

    public static string Gap(double gap) => gap switch
    {
        < 1e-9 => "0%",
        < 1e-5 => "under 0.001%",
        _ => gap.ToString(gap < 1e-3 ? "0.###%" : "0.##%", Invariant),
    };

    /// <summary>A number such as 3.2e-11.</summary>
    public static string Tiny(double value) => value == 0 ? "0" : value.ToString("0.#e+0", Invariant);

    public static string Seconds(double seconds) => seconds.ToString("0.0 s", Invariant);

    public static string Clock(TimeSpan time) => string.Create(Invariant, $"{(long)time.TotalMinutes}:{time.Seconds:00}");

    public static string Count(int count, string noun) => $"{Amount(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Two or more things together, as in "both plans" or "all 3 plans".</summary>
    public static string All(int count, string noun) => count == 2 ? $"both {noun}s" : $"all {Count(count, noun)}";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A name of at most so many letters as people see them, with an ellipsis if it was cut.</summary>
    public static string Shortened(string name, int longest) =>
        new StringInfo(name) is var letters && letters.LengthInTextElements > longest ? letters.SubstringByTextElements(0, longest - 1) + "…" : name;

    /// <summary>The value of a varied option, which is empty where a scenario leaves the option out.</summary>
    public static string OrNone(string value) => value.Length > 0 ? value : "(none)";

    /// <summary>The text with control characters, line breaks and changes of direction spelt out, as in <c>\u001B</c>.</summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;

        var shown = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                shown.Append(null, $"\\u{(int)letter:X4}");
            else
                shown.Append(letter);
        }

        return shown.ToString();
    }
}
