using BenchmarkDotNet.Attributes;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Testing;

namespace EvCharging.Benchmarks.Reading;

/// <summary>A grid of streets in state plane feet, with about as many links as Lima has and ten times that, as GMNS and as plain tables.</summary>
[MemoryDiagnoser]
[SingleCalls(warmups: 3, iterations: 7)]
public class GmnsReadingBenchmarks
{
    private TemporaryFolder _folder = null!;

    [Params(40, 124)]
    public int Side { get; set; }

    [GlobalSetup]
    public void Write()
    {
        _folder = new();
        var nodes = Enumerable.Range(0, Side * Side).ToArray();
        var links = nodes.SelectMany(node => new[] { (From: node, To: node + 1), (From: node, To: node + Side) })
            .Where(link => link.To < nodes.Length && (link.To % Side > 0 || link.To - link.From == Side))
            .SelectMany(link => new[] { link, (From: link.To, To: link.From) });
        _folder.Write("config.csv", "long_length,speed,crs\nfoot,mph,3735\n");
        File.WriteAllLines(_folder.PathOf("node.csv"), nodes.Select(node => $"{node},{1_500_000 + (500 * (node % Side))},{1_000_000 + (500 * (node / Side))}").Prepend("node_id,x_coord,y_coord"));
        File.WriteAllLines(_folder.PathOf("link.csv"), links.Select((link, id) => $"{id},{link.From},{link.To},500,25,1,1800").Prepend("link_id,from_node_id,to_node_id,length,free_speed,lanes,capacity"));
        File.Copy(_folder.PathOf("link.csv"), _folder.PathOf("plain.csv"));
        if (Side == 40)
            WarmUp.Repeat(Tables, Gmns);
    }

    [GlobalCleanup]
    public void Remove() => _folder.Dispose();

    [Benchmark(Baseline = true)]
    public RoadNetwork Tables() => NetworkFile.Read(_folder.PathOf("plain.csv"), _folder.PathOf("node.csv"), new() { LengthUnit = LengthUnit.Foot, Crs = "EPSG:3735" });

    [Benchmark]
    public RoadNetwork Gmns() => NetworkFile.Read(_folder.PathOf(""));
}
