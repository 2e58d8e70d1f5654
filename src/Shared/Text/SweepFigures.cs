using System.Globalization;
using System.Text.RegularExpressions;
using EvCharging.Reports;

namespace EvCharging;

/// <summary>Which figures of a sweep its summary and its report show.</summary>
internal static partial class SweepFigures
{
    // These answer a command's question, and the others only describe the run.
    private static readonly string[] Foremost =
    [
        "cost", "coveredShare", "objective", "newStations", "chargers", "meanWaitMinutes", "waitProbability", "successRatio", "serviceRangeKm",
        "longestGapKm", "minVoltage", "lossKw", "vehicleKm", "meanTravelMinutes",
    ];

    // The status of a plan or grid that fails its check is still "evaluated".
    private static readonly string[] Verdicts = ["meetsGoal", "meetsWaits", "withinLimits", "grid.withinLimits"];

    /// <summary>The names of the checks that some scenario passes or fails.</summary>
    public static IEnumerable<string> VerdictsOf(SweepDocument sweep) => Verdicts.Where(name => sweep.Scenarios.Any(row => row.Checks.ContainsKey(name)));

    public static string Verdict(ScenarioRecord row, string name) => !row.Checks.TryGetValue(name, out var holds) ? "" : holds ? "yes" : "no";

    public static bool IsShare(string name) =>
        name is "gap" or "successRatio" or "exactRatio" or "ratioWithoutStations" or "waitProbability" or "utilization" || name.EndsWith("Share", StringComparison.Ordinal);

    /// <summary>The names of all figures, in the order of the result that has most.</summary>
    public static string[] All(SweepDocument sweep) =>
        [.. sweep.Scenarios.OrderByDescending(row => row.Figures.Count).SelectMany(row => row.Figures.Keys).Distinct()];

    /// <summary>Those worth comparing, with the foremost first. One that only repeats another, or an option, is left out.</summary>
    public static string[] Leading(SweepDocument sweep)
    {
        var columns = All(sweep).Except(["seconds", "bound"])
            .Select(name => (Name: name, Values: sweep.Scenarios.Select(row => row.Figures.GetValueOrDefault(name)).ToArray()))
            .Select(column => (column.Name, column.Values, Kinds: column.Values.OfType<double>().Distinct().Count(), Rank: Array.IndexOf(Foremost, column.Name)))
            .Where(column => column.Kinds > (column.Rank < 0 ? 1 : 0) && !sweep.Varied.Any(option => Repeats(column.Values, option)))
            .OrderBy(column => column.Kinds == 1).ThenBy(column => (uint)column.Rank)
            .ToArray();
        return [.. columns.Where((column, at) => !columns.Take(at).Any(other => other.Values.SequenceEqual(column.Values))).Select(column => column.Name)];

        bool Repeats(double?[] figures, string option) =>
            sweep.Scenarios.Zip(figures).All(row => row.Second is not { } figure
                || (QuantityOf(row.First.Values[option]) is var (amount, unit) && Math.Abs(figure - (unit == "%" ? amount / 100 : amount)) <= 1e-12 * Math.Abs(figure)));
    }

    /// <summary>An option's value as an amount with its unit; null if it is none.</summary>
    public static (double Amount, string Unit)? QuantityOf(string value) =>
        Quantity().Match(value) is { Success: true } match ? (double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture), match.Groups[2].Value) : null;

    [GeneratedRegex(@"^([0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?) ?([A-Za-z%/]*)$")]
    private static partial Regex Quantity();
}
