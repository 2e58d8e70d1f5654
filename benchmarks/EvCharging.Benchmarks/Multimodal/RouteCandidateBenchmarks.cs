using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Reports;
using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.References;

namespace EvCharging.Benchmarks.Multimodal;

/// <summary>Algorithm 1 on shortest routes across a grid of 1,024 nodes. At a range of 40 km, a route of some 22 links charges about three times.</summary>
[MemoryDiagnoser]
[Turns]
[Table<Results>]
public class RouteCandidateBenchmarks
{
    private static readonly Distance Range = Distance.FromKilometers(40);
    private static (Input? Case, TripRoutes Routes) drawn;
    private TripRoutes _routes = null!;

    public static IReadOnlyList<Input> Cases { get; } = [new(100_000, false), new(100_000, true), new(1_000_000, false), new(1_000_000, true)];

    public static IEnumerable<int> RoundNumbers => Rounds.Numbers;

    [ParamsSource(nameof(Cases))]
    public Input Case { get; set; } = Cases[0];

    [ParamsSource(nameof(RoundNumbers))]
    public int Round { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        if (drawn.Case != Case)
            drawn = (Case, GridRoutes.Draw(side: 32, Case.Routes, seed: 1, Case.Shuffled));
        _routes = drawn.Routes;
    }

    // The sets are counted and dropped, since keeping them all would time the garbage collector. Ours are kept.
    [Benchmark(Baseline = true)]
    public int HashSets() => new PlainCandidates().Find(_routes, Range).Sum(sets => sets.Nodes.Count);

    [Benchmark]
    public RouteCandidates OneThread() => Find(threads: 1);

    [Benchmark]
    public RouteCandidates TwoThreads() => Find(threads: 2);

    private RouteCandidates Find(int threads) => RouteCandidates.Find(_routes, Range, new() { Threads = threads }, CancellationToken.None);

    /// <param name="Routes">The number of routes.</param>
    /// <param name="Shuffled">Whether the pairs come in random order, which scatters their links in memory. Trip files go by origin.</param>
    public sealed record Input(int Routes, bool Shuffled)
    {
        public override string ToString() => FormattableString.Invariant($"{Routes:N0}, {(Shuffled ? "shuffled" : "by origin")}");
    }

    private sealed class Results() : Table("Routes", "Hash sets, ms", "One thread, ms", "Two threads, ms", "Two against one", "Against hash sets", "Allocated, MB")
    {
        protected override IEnumerable<FormattableString> Rows(IGrouping<object, BenchmarkReport>[] cases) =>
            from reports in cases
            let rounds = new Rounds(reports)
            let ms = new[] { nameof(HashSets), nameof(OneThread), nameof(TwoThreads) }.Select(rounds.Milliseconds).ToArray()
            let gain = rounds.Ratio(nameof(OneThread), nameof(TwoThreads))
            let ratio = rounds.Ratio(nameof(HashSets), nameof(TwoThreads))
            let megabytes = new[] { nameof(HashSets), nameof(TwoThreads) }.Select(rounds.Megabytes).ToArray()
            select (FormattableString)$"{reports.Key} | {ms[0]:F1} | {ms[1]:F1} | {ms[2]:F1} | {gain:F2} | {ratio:F1} | {megabytes[0]:F0}, {megabytes[1]:F1}";
    }
}
