using System.Text.RegularExpressions;

namespace EvCharging.Reports;

/// <summary>The JSON keys of figures, as people read them.</summary>
internal static partial class FigureNames
{
    /// <summary>The key in words: <c>meanWaitMinutes</c> is "Mean wait minutes".</summary>
    public static string Of(string key) => char.ToUpperInvariant(key[0]) + WordStart().Replace(key[1..], " ").ToLowerInvariant();

    [GeneratedRegex(@"\.|(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();
}
