using System.Globalization;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Attributes;
using EvCharging.IO;
using EvCharging.Testing;

namespace EvCharging.Benchmarks.Reading;

/// <summary>
/// Andorra, and ten copies of it side by side, read into a network. The baseline is <c>osmium cat</c> to OPL, on as many threads as it likes.
/// Its process start is timed on an empty file, and is to be taken off.
/// </summary>
[SingleCalls(warmups: 3, iterations: 7)]
[MemoryDiagnoser(displayGenColumns: false)]
public partial class OpenStreetMapBenchmarks
{
    private static readonly string Andorra = Folders.SharedFile("data/osm/andorra.osm.pbf");
    private static readonly ReadOptions Quiet = new() { OnWarning = _ => { } };

    private TemporaryFolder _folder = null!;
    private string _extract = Andorra;

    [Params(1, 10)]
    public int Copies { get; set; }

    [GlobalSetup(Target = nameof(OsmiumStart))]
    public void WriteEmptyFile()
    {
        _folder = new();
        Osmium("cat", _folder.Write("empty.opl", ""), "-o", "empty.osm.pbf");
    }

    [GlobalSetup(Target = nameof(Network))]
    public void WriteExtractAndWarmUp()
    {
        WriteExtract();
        if (Copies == 1)
            WarmUp.Repeat(() => Network());
    }

    [GlobalSetup(Target = nameof(OsmiumToOpl))]
    public void WriteExtract()
    {
        _folder = new();
        if (Copies == 1)
            return;

        // Ids of ways and relations are shifted with those of nodes, so a file of each kind in turn stays sorted.
        Osmium("cat", Andorra, "-o", "one.opl");
        var kinds = File.ReadLines(_folder.PathOf("one.opl")).GroupBy(line => line[0]);
        File.WriteAllLines(_folder.PathOf("many.opl"), kinds.SelectMany(lines => Enumerable.Range(0, Copies).SelectMany(copy => lines.Select(line => Shifted(line, copy)))));
        Osmium("cat", "many.opl", "-o", _extract = _folder.PathOf("many.osm.pbf"));
    }

    [GlobalCleanup]
    public void RemoveFiles() => _folder.Dispose();

    [Benchmark(Baseline = true)]
    public void OsmiumToOpl() => Osmium("cat", _extract, "-O", "-o", "out.opl");

    [Benchmark]
    public void OsmiumStart() => Osmium("cat", "empty.osm.pbf", "-O", "-o", "none.opl");

    [Benchmark]
    public int Network() => NetworkFile.Read(_extract, Quiet).LinkCount;

    private static string Shifted(string line, int copy) => IdOrLongitude().Replace(line, match => match.Groups[1].Success
        ? (long.Parse(match.Value, CultureInfo.InvariantCulture) + (copy * 10_000_000_000)).ToString(CultureInfo.InvariantCulture)
        : (decimal.Parse(match.Value, CultureInfo.InvariantCulture) + (copy * 0.4m)).ToString(CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<=(?:^| [NM]|,)[nwr])(\d+)(?=[ ,@]|$)|(?<= x)[\d.]+")]
    private static partial Regex IdOrLongitude();

    private void Osmium(params string[] arguments)
    {
        if (ProgramRun.Of("osmium", _folder.Root, arguments).GetAwaiter().GetResult() is { ExitCode: not 0 } run)
            throw new InvalidOperationException(run.Errors);
    }
}
