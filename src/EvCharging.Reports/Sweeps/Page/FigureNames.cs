using System.Text.RegularExpressions;

namespace EvCharging.Reports;

/// <summary>The JSON keys of figures, as people read them.</summary>
internal static partial class FigureNames
{
    /// <summary>The key in words: <c>meanWaitMinutes</c> is "Mean wait minutes".</summary>
    public static string Of(string key) => char.ToUpperInvariant(key[0]) + WordStart().Replace(key[1..], " ").ToLowerInvariant();

    public static bool IsShare(string key) => key is "gap" or "successRatio" or "waitProbability" or "utilization" || key.EndsWith("Share", StringComparison.Ordinal);

    [GeneratedRegex(@"\.|(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();
}
