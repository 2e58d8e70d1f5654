using BenchmarkDotNet.Attributes;
using EvCharging.Demand;
using EvCharging.References;

namespace EvCharging.Benchmarks.Urban;

/// <summary>The trips that need a charge among a million trajectories between 387 zones.</summary>
[MemoryDiagnoser]
[SingleCalls(warmups: 3, iterations: 7)]
public class BehaviorBenchmarks
{
    private static readonly (Trajectories Traffic, LandUse LandUse) Town = RingTown.Create(387, 1_000_000);
    private static readonly ZoneSkims Skims = ZoneSkims.From(Town.Traffic, Town.LandUse.Zones);

    [Params(0.06, 1)]
    public double EvShare { get; set; }

    [Benchmark(Baseline = true)]
    public int StepByStep() => PlainBehavior.Simulate(Town.Traffic, Town.LandUse, EvShare, seed: 1).Count;

    [Benchmark]
    public int Simulate() => ChargingBehavior.Simulate(Town.Traffic, Town.LandUse, Skims, new() { EvShare = EvShare }, CancellationToken.None).Trips.Count;
}
