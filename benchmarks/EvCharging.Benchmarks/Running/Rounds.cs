using BenchmarkDotNet.Reports;

namespace EvCharging.Benchmarks.Running;

/// <summary>
/// A shared host changes a core's speed by half for seconds on end, which would swamp a ratio near 2.
/// So a case's methods take short turns, once for each value of a parameter, and are compared within each round.
/// </summary>
internal sealed class Rounds(IEnumerable<BenchmarkReport> reports)
{
    public static IEnumerable<int> Numbers => Enumerable.Range(1, 9);

    public double Milliseconds(string method) => Median(TimesOf(method));

    public double Ratio(string slower, string faster) => Median(TimesOf(slower).Zip(TimesOf(faster), (one, other) => one / other));

    public double Megabytes(string method) => Median(Of(method).Select(report => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) / 1e6 ?? double.NaN));

    private static double Median(IEnumerable<double> values) => values.Order().ToArray() is [_, ..] sorted ? sorted[sorted.Length / 2] : double.NaN;

    private IEnumerable<double> TimesOf(string method) => Of(method).Select(report => report.ResultStatistics?.Median / 1e6 ?? double.NaN);

    private IEnumerable<BenchmarkReport> Of(string method) => reports.Where(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method);
}
