using System.Text.RegularExpressions;

namespace EvCharging.Reports;

/// <summary>A study with what is known of each of its scenarios, put side by side.</summary>
/// <param name="study">The study.</param>
/// <param name="receipts">Each scenario's receipt, in order; null for one that has not been run.</param>
internal sealed partial class Comparison(SweepStudy study, IReadOnlyList<Receipt?> receipts)
{
    private const int MostWarnings = 50;
    private const int MostNumbers = 8;

    public IReadOnlyList<Receipt?> Receipts => receipts;

    public static ScenarioRecord RowOf(SweepStudy study, SweepScenario scenario, Receipt? receipt) => new()
    {
        Number = scenario.Number,
        Values = study.Settings.Where(option => option.IsVaried).ToDictionary(option => option.Name, option => scenario.Values[option.Name].ToString()),
        Status = receipt?.Status ?? ScenarioRecord.Pending,
        Figures = receipt?.Figures ?? new Dictionary<string, double?>(),
        Checks = receipt?.Checks ?? new Dictionary<string, bool>(),
        Reason = receipt?.Reason,
        Error = receipt?.Error,
        Folder = receipt is { Error: null } ? $"{ResultStore.FolderName}/{receipt.Key}" : null,
    };

    /// <summary>The document, without the counts of any one run.</summary>
    public SweepDocument ToDocument()
    {
        var plans = receipts.Select(receipt => receipt?.Built).OfType<IReadOnlyList<BuiltSite>>().ToArray();
        return new()
        {
            ScenarioCommand = study.Command,
            Ran = 0,
            Reused = 0,
            Failed = 0,
            Pending = receipts.Count(receipt => receipt is null),
            Options = study.Settings.Where(option => !option.IsVaried).ToDictionary(option => option.Name, option => option.Values[0].ToString()),
            Varied = [.. study.Settings.Where(option => option.IsVaried).Select(option => option.Name)],
            Scenarios = [.. study.Scenarios.Zip(receipts, (scenario, receipt) => RowOf(study, scenario, receipt))],
            Plans = plans.Length,
            Sites = [.. SitesOf(plans)],
            Warnings = Warnings(),
            Attribution = receipts.Select(receipt => receipt?.Attribution).OfType<string>().FirstOrDefault(),
            ProductVersion = PlanFile.ProductVersion,
        };
    }

    private static IEnumerable<SweepSiteRecord> SitesOf(IReadOnlyList<BuiltSite>[] plans) => plans
        .SelectMany(plan => plan)
        .GroupBy(site => (site.Id, site.Kind))
        .Select(site => new SweepSiteRecord
        {
            Id = site.Key.Id,
            Kind = site.Key.Kind,
            Plans = site.Count(),
            Share = (double)site.Count() / plans.Length,
            Longitude = site.First().Longitude,
            Latitude = site.First().Latitude,
        })
        .OrderByDescending(site => site.Plans);

    private string[] Warnings()
    {
        var finished = receipts.Count(receipt => receipt is { Error: null });
        var all = receipts
            .SelectMany((receipt, index) => KindsOf(receipt?.Warnings ?? []).Select(warning => (warning.Kind, warning.Text, Number: index + 1)))
            .GroupBy(warning => warning.Kind, warning => (warning.Text, warning.Number))
            .Select(Merged)
            .OrderByDescending(warning => warning.Numbers.Length)
            .Select(warning => warning.Numbers.Length == finished && warning.Others == 0 ? warning.Text
                : $"{Named(warning.Numbers)}{(warning.Others > 0 ? $" (and {warning.Others} more, with other numbers)" : "")}: {warning.Text}")
            .ToArray();
        return all.Length <= MostWarnings ? all : [.. all[..MostWarnings], $"Another {all.Length - MostWarnings} warnings are in the scenarios' own files."];
    }

    // A warning that each scenario gives with figures of its own would bury the rest, so the first stands for all.
    private static (string Text, int[] Numbers, int Others) Merged(IEnumerable<(string Text, int Number)> alike)
    {
        var first = alike.GroupBy(warning => warning.Text, warning => warning.Number).First();
        return (first.Key, [.. first], alike.Count() - first.Count());
    }

    // Warnings of one scenario that differ only in their numbers are about different things, so each has a place of its own.
    private static IEnumerable<((string Words, int Place) Kind, string Text)> KindsOf(IEnumerable<string> warnings) =>
        warnings.Distinct().GroupBy(text => Digits().Replace(text, "0")).SelectMany(alike => alike.Select((text, place) => ((alike.Key, place), text)));

    [GeneratedRegex("[0-9][0-9.,]*")]
    private static partial Regex Digits();

    private static string Named(int[] numbers) =>
        $"Scenario{(numbers.Length > 1 ? "s" : "")} {string.Join(", ", numbers.Take(MostNumbers))}{(numbers.Length > MostNumbers ? $" and {numbers.Length - MostNumbers} more" : "")}";
}
