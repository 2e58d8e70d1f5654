using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Reports;
using EvCharging.Coverage;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.References;
using EvCharging.Testing;
using NetTopologySuite.Geometries.Utilities;

namespace EvCharging.Benchmarks.Segmentation;

/// <summary>Roads, zones and points on one thread and on two, each at the papers' size and at about ten times that.</summary>
[MemoryDiagnoser]
[Turns]
[Table<Results>]
public class SegmentationScaleBenchmarks
{
    private static (Input? Case, Splitter Split) read;
    private Splitter _split = null!;

    public delegate CoverageDemand Splitter(SegmentationOptions options);

    public static IReadOnlyList<Input> Cases { get; } =
    [
        new("Chicago Sketch", () => Roads("ChicagoSketch", "sketch-sites.csv", Distance.FromKilometers(15), copies: 1)),
        new("Ten Chicago Sketches", () => Roads("ChicagoSketch", "sketch-sites.csv", Distance.FromKilometers(15), copies: 10)),
        new("Chicago Regional", () => Roads("ChicagoRegional", "regional-sites.csv", Distance.FromKilometers(5), copies: 1)),
        new("Downtown Toronto", () => Zones(Downtown(), "sites.csv", copies: 1)),
        new("Ten downtowns", () => Zones(Downtown(), "sites.csv", copies: 10)),
        new("All of Toronto", () => Zones(AllTracts(), "city-sites.csv", copies: 1)),
        new("100,000 points", () => Points(scale: 1)),
        new("A million points", () => Points(scale: 10)),
    ];

    public static IEnumerable<int> RoundNumbers => Rounds.Numbers;

    [ParamsSource(nameof(Cases))]
    public Input Case { get; set; } = Cases[0];

    [ParamsSource(nameof(RoundNumbers))]
    public int Round { get; set; }

    [GlobalSetup]
    public void Read()
    {
        if (!ReferenceEquals(read.Case, Case))
        {
            read = (Case, Case.Read());
            Case.Output = read.Split(new()).Groups.Sum(group => group.SiteIds.Count);
        }

        _split = read.Split;
    }

    [Benchmark(Baseline = true)]
    public CoverageDemand OneThread() => _split(new() { Threads = 1 });

    [Benchmark]
    public CoverageDemand TwoThreads() => _split(new() { Threads = 2 });

    private static Splitter Roads(string network, string siteFile, Distance radius, int copies)
    {
        var roads = NetworkFile.Read(Folders.SharedFile($"data/tntp/{network}_net.tntp"), new() { LengthUnit = LengthUnit.Mile });
        var volumes = VolumeFile.Read(Folders.SharedFile($"data/tntp/{network}_flow.tntp"), roads);
        var sites = SiteFile.Read(Folders.SharedFile($"cases/chicago/{siteFile}"), roads);
        if (copies > 1)
            (roads, volumes, sites) = RoadCopies.Of(volumes, sites, copies);
        return options => RoadSegmentation.Split(roads, volumes, sites, radius, options, CancellationToken.None);
    }

    private static ZoneSet Downtown() => ZoneFile.Read(Folders.SharedFile("cases/toronto/zones.shp"), "population");

    private static ZoneSet AllTracts() => ZoneFile.Read(
        Folders.SharedFile("data/toronto/toronto_census_tract_2021.shp"), "population_2021", Folders.SharedFile("data/toronto/census_tract_data_sample.csv"), new());

    // Copies lie side by side, 20 km apart.
    private static Splitter Zones(ZoneSet original, string siteFile, int copies)
    {
        var (listed, shifts) = (SiteFile.Read(Folders.SharedFile($"cases/toronto/{siteFile}"), original), Enumerable.Range(0, copies).Select(copy => 20_000.0 * copy));
        var zones = new ZoneSet(
            from east in shifts
            from zone in original
            select zone with { Id = $"{zone.Id}+{east}", Shape = AffineTransformation.TranslationInstance(east, 0).Transform(zone.Shape) });
        Site[] sites =
        [
            .. from east in shifts
               from site in listed
               let at = site.Location!.Value
               select site with { Id = $"{site.Id}+{east}", Location = new(at.X + east, at.Y) },
        ];
        return options => ZoneSegmentation.Split(zones, sites, Distance.FromMeters(500), options, CancellationToken.None);
    }

    // The radius shrinks so that a point has as many sites in reach at each scale.
    private static Splitter Points(int scale)
    {
        var (points, sites) = ScatteredPoints.Generate(100_000 * scale, 1_000 * scale, seed: 1);
        return options => PointSegmentation.Split(points, sites, Distance.FromKilometers(5 / Math.Sqrt(scale)), DistanceMetric.Straight, options, CancellationToken.None);
    }

    public sealed record Input(string Name, Func<Splitter> Read)
    {
        /// <summary>The size of the result, in pairs of a site and a group.</summary>
        public int Output { get; set; }

        public override string ToString() => Name;
    }

    private sealed class Results() : Table("Case", "Output", "One thread, ms", "Two threads, ms", "Ratio", "Allocated on two, MB")
    {
        protected override IEnumerable<FormattableString> Rows(IGrouping<object, BenchmarkReport>[] cases) =>
            from reports in cases
            let rounds = new Rounds(reports)
            let one = rounds.Milliseconds(nameof(OneThread))
            let two = rounds.Milliseconds(nameof(TwoThreads))
            let gain = rounds.Ratio(nameof(OneThread), nameof(TwoThreads))
            select (FormattableString)$"{reports.Key} | {((Input)reports.Key).Output:N0} | {one:F1} | {two:F1} | {gain:F2} | {rounds.Megabytes(nameof(TwoThreads)):F1}";
    }
}
