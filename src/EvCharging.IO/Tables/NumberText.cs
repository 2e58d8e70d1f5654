using System.Globalization;

namespace EvCharging.IO;

/// <summary>Reads one number with a given decimal mark.</summary>
internal static class NumberText
{
    /// <summary>Larger numbers are marks for "no value" or damage, and their sums and products would overflow.</summary>
    public const double Largest = 1e30;

    // Up to this many digits and their power of ten are exact in a double, so their quotient is correctly rounded.
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The number if the text is a few digits, with perhaps a minus before them and a point among them; otherwise null.</summary>
    public static double? Bare(ReadOnlySpan<char> text, out bool hasPoint)
    {
        var digits = text is ['-', .. var rest] ? rest : text;
        var (whole, point) = (0L, -1);
        hasPoint = false;
        for (var at = 0; at < digits.Length; at++)
        {
            if (char.IsAsciiDigit(digits[at]) && at - (hasPoint ? 1 : 0) < ExactDigits)
                whole = (10 * whole) + (digits[at] - '0');
            else if (digits[at] == '.' && !hasPoint && at > 0 && at < digits.Length - 1)
                (point, hasPoint) = (at, true);
            else
                return null;
        }

        return digits.IsEmpty ? null : (digits.Length < text.Length ? -whole : whole) / PowersOfTen[hasPoint ? digits.Length - 1 - point : 0];
    }

    /// <summary>The number, or null if the text is not one. Thousands may be set off by the other mark, a space or an apostrophe, and a currency may stand at either end.</summary>
    public static double? Parse(string text, char decimalMark)
    {
        if (decimalMark == '.' && Plain(text) is { } plain)
            return plain;

        text = CurrencySign.Split(text).Amount;
        var negative = text is ['-' or '\u2212', ..];
        var digits = negative || text is ['+', ..] ? text[1..] : text;
        var mark = digits.IndexOf(decimalMark, StringComparison.Ordinal);
        var (whole, rest) = mark < 0 ? (digits, "") : (digits[..mark], "." + digits[(mark + 1)..]);
        var groups = whole.Split(decimalMark == '.' ? ',' : '.', ' ', '\u00A0', '\u202F', '\u2009', '\'', '\u2019');
        return groups.Length == 1 || AreThousands(groups) ? Plain((negative ? "-" : "+") + string.Concat(groups) + rest) : null;
    }

    private static bool AreThousands(string[] groups) =>
        groups[0] is [not '0', ..] and { Length: <= 3 }
        && groups[^1].Length == 3
        && (groups.Skip(1).All(group => group.Length == 3) || AreLakhs(groups))
        && groups.All(group => group.All(char.IsAsciiDigit));

    // India writes 12,50,000.
    private static bool AreLakhs(string[] groups) => groups[0].Length <= 2 && groups[1..^1].All(group => group.Length == 2);

    /// <summary>The number as a program writes it, or null. Adding zero turns -0 into 0.</summary>
    public static double? Plain(ReadOnlySpan<char> text) => Bare(text, out _)
        ?? (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number + 0.0 : null);
}
