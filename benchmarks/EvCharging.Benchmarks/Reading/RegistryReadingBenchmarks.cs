using BenchmarkDotNet.Attributes;
using EvCharging.IO;
using EvCharging.Testing;

namespace EvCharging.Benchmarks.Reading;

/// <summary>The US registry for Massachusetts, and ten times its rows, each copy at places of its own.</summary>
[MemoryDiagnoser]
[SingleCalls(warmups: 3, iterations: 7)]
public class RegistryReadingBenchmarks
{
    private TemporaryFolder _folder = null!;
    private string _path = null!;

    [Params(1, 10)]
    public int Copies { get; set; }

    [GlobalSetup]
    public void Write()
    {
        _folder = new();
        var parts = File.ReadAllText(Folders.SharedFile("data/registries/alt_fuel_stations.csv")).Split('\n', 2);
        var copies = Enumerable.Range(0, Copies).Select(copy => parts[1].TrimEnd().Replace(",-7", copy == 0 ? ",-7" : $",-{copy + 7}", StringComparison.Ordinal));
        _path = _folder.Write("registry.csv", string.Join('\n', copies.Prepend(parts[0])));
        if (Copies == 1)
            WarmUp.Repeat(Read);
    }

    [GlobalCleanup]
    public void Remove() => _folder.Dispose();

    [Benchmark]
    public ChargerRegistry Read() => RegistryFile.Read(_path);
}
