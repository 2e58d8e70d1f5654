using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>The size of a station as a few lines.</summary>
internal static class SizeSummary
{
    public static IEnumerable<string> Lines(SizeDocument size, TimeSpan elapsed) =>
        PlanSummary.Labelled(Facts(size), elapsed).Concat(size.Reason is { } reason ? ["", reason] : []);

    private static IEnumerable<(string Label, string Text)> Facts(SizeDocument size)
    {
        var drivers = $"{Words.Percent(size.Percentile)} of drivers";
        if (size.Log is { } log)
        {
            var grown = log.GrowthFactor == 1 ? "" : $", {Words.Amount(log.GrowthFactor)} times the log's";
            yield return ("Log", $"{Words.Amount(log.Charges)} charges in {Words.Amount(log.Days)} {(log.Days == 1 ? "day" : "days")}, most from {log.BusiestHour}:00 to {log.BusiestHour + 1}:00");
            yield return ("Arrivals", $"{Words.Coarse(size.ArrivalsPerHour)} in that hour{grown}");
            yield return ("Service", $"{Minutes(size.ServiceMinutes)} on average, with a coefficient of variation of {Words.Amount(Math.Round(size.ServiceVariation, 2))}");
        }

        if (size.MaxWaitMinutes is { } limit)
            yield return ("Goal", size.Target == "mean" ? $"a mean wait of at most {Minutes(limit)}" : $"{drivers} wait at most {Minutes(limit)}");

        yield return ("Status", size switch
        {
            { Status: PlanStatus.Optimal } => "optimal: no fewer chargers meet the goal",
            { Status: PlanStatus.Infeasible } => "infeasible: the cap allows too few chargers",
            _ => "evaluated: the given count" + size.MeetsGoal switch { true => " meets the goal", false => " misses the goal", null => "" },
        });
        var cap = size.MaxChargers is { } most ? $" of at most {Words.Amount(most)}" : "";
        yield return ("Chargers", $"{Words.Amount(size.Chargers)}{cap}" + (size.Chargers > 0 ? $", in use {Words.Share(size.Utilization)} of the time" : ""));
        if (size.Hosting is { } hosting)
            yield return ("Grid", $"bus {hosting.Bus} can host {(hosting.HostingKw is { } power ? $"{Words.Amount(power)} kW, limited by {GridWords.LimitOf(hosting)}" : "any power")}");
        if (size is not { MeanWaitMinutes: { } mean, PercentileWaitMinutes: { } tail, MeanQueueLength: { } length, WaitingSpaces: { } spaces })
        {
            yield return ("Wait", "without end, since the chargers cannot keep up");
            yield break;
        }

        yield return ("Waiting", $"{Words.Share(size.WaitProbability)} of drivers find every charger busy");
        yield return ("Wait", $"{Minutes(mean)} on average; {drivers} {(tail > 0 ? $"wait at most {Minutes(tail)}" : "do not wait")}");
        yield return ("Spaces", $"{Words.Amount(spaces)} for a mean queue of {Words.Coarse(length)} vehicles");
    }

    private static string Minutes(double minutes) => $"{Words.Coarse(minutes)} min";
}
