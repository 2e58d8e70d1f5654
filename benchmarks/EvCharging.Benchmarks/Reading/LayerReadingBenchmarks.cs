using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Testing;

namespace EvCharging.Benchmarks;

/// <summary>Time and memory to read the Toronto case's zones and Helsinki's road lines, at their own size and at 10 and 30 times that. GDAL writes the files.</summary>
[SingleCalls(warmups: 3, iterations: 7)]
[MemoryDiagnoser]
public class LayerReadingBenchmarks
{
    private static readonly ReadOptions Options = new() { OnWarning = _ => { } };

    private DirectoryInfo _folder = null!;
    private string _path = "";

    [Params("geojson", "gpkg", "shp.zip")]
    public string Format { get; set; } = "";

    [Params(1, 10, 30)]
    public int Copies { get; set; }

    [GlobalSetup(Target = nameof(Zones))]
    public void WriteZones() => Write("cases/toronto/zones.shp", "zones", "", 0.001, Zones);

    [GlobalSetup(Target = nameof(Roads))]
    public void WriteRoads() => Write("data/osm/helsinki.osm.pbf", "lines", "WHERE highway IS NOT NULL", 0.02, Roads);

    [GlobalCleanup]
    public void Remove() => _folder.Delete(recursive: true);

    [Benchmark]
    public ZoneSet Zones() => ZoneFile.Read(_path, "copy", Options);

    [Benchmark]
    public RoadNetwork Roads() => NetworkFile.Read(_path, Options);

    // Each copy lies further north, by a step in the source's own unit.
    private void Write(string source, string layer, string filter, double step, Func<object> read)
    {
        _folder = Directory.CreateTempSubdirectory("evcharging-layers-");
        _path = Path.Combine(_folder.FullName, $"layer.{Format}");
        var copies = string.Join(" UNION ", Enumerable.Range(1, Copies).Select(copy => $"SELECT {copy} AS copy"));
        var query = FormattableString.Invariant($"SELECT ST_Translate(geometry, 0, copy * {step}, 0) AS geometry, copy FROM {layer} CROSS JOIN ({copies}) {filter}");
        using var gdal = Process.Start("ogr2ogr", [_path, Folders.SharedFile(source), "-nln", "layer", "-dialect", "sqlite", "-sql", query]);
        gdal.WaitForExit();
        if (gdal.ExitCode != 0)
            throw new InvalidOperationException("ogr2ogr could not write the layer.");
        if (Copies == 1)
            WarmUp.Repeat(read);
    }
}
