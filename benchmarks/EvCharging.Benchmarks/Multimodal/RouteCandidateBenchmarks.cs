using BenchmarkDotNet.Attributes;
using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.References;

namespace EvCharging.Benchmarks.Multimodal;

/// <summary>Algorithm 1 on shortest routes across a grid of 1,024 nodes. At a range of 40 km, a route of some 22 links charges about three times.</summary>
[MemoryDiagnoser]
[LongRepeatedCalls]
public class RouteCandidateBenchmarks
{
    private static readonly Distance Range = Distance.FromKilometers(40);
    private static (int Count, bool Shuffled, TripRoutes Routes) drawn;
    private TripRoutes _routes = null!;

    [Params(100_000, 1_000_000)]
    public int Routes { get; set; }

    /// <summary>Whether the pairs come in random order, which scatters their links in memory. Trip files go by origin.</summary>
    [Params(false, true)]
    public bool Shuffled { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        if ((drawn.Count, drawn.Shuffled) != (Routes, Shuffled))
            drawn = (Routes, Shuffled, GridRoutes.Draw(side: 32, Routes, seed: 1, Shuffled));
        _routes = drawn.Routes;
    }

    // The sets are counted and dropped, since keeping them all would time the garbage collector. Ours are kept.
    [Benchmark(Baseline = true)]
    public int HashSets() => new PlainCandidates().Find(_routes, Range).Sum(sets => sets.Nodes.Count);

    [Benchmark]
    public RouteCandidates OneThread() => Find(threads: 1);

    [Benchmark]
    public RouteCandidates TwoThreads() => Find(threads: 2);

    // Two calls that share no work show the most that the machine's second core can give.
    [Benchmark(OperationsPerInvoke = 2)]
    public void TwoCallsAtOnce() => Parallel.Invoke(() => Find(threads: 1), () => Find(threads: 1));

    private RouteCandidates Find(int threads) => RouteCandidates.Find(_routes, Range, new() { Threads = threads }, CancellationToken.None);
}
