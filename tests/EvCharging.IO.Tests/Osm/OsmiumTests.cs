using System.Globalization;
using System.Text.RegularExpressions;

namespace EvCharging.IO.Tests;

/// <summary>Holds real extracts against what osmium reads in them.</summary>
public sealed partial class OsmiumTests : OsmTest
{
    private const string AllPlaces = "osm:fuel,parking,charging_station";

    private static readonly string Andorra = Folders.SharedFile("data/osm/andorra.osm.pbf");
    private static readonly string Helsinki = Folders.SharedFile("data/osm/helsinki.osm.pbf");

    [SharedFact]
    public void Andorra_has_44_fuel_stations_of_which_10_are_outlines()
    {
        var sites = SiteFile.Read("osm:fuel", NetworkFile.Read(Andorra, Options), Options);

        Assert.Equal([("node", 34), ("way", 10)], sites.CountBy(site => site.Id.Split('/')[0]).Select(kind => (kind.Key, kind.Value)));
        Assert.All(sites.Positions, position => Assert.InRange(position.Offset.Meters, 0, 100));
    }

    [OsmiumFact]
    public async Task A_cut_between_blocks_is_noticed()
    {
        await Osmium("cat", Andorra, "-o", "whole.osm.pbf");
        var (whole, path) = (await File.ReadAllBytesAsync(Folder.PathOf("whole.osm.pbf")), Folder.PathOf("cut.osm.pbf"));

        // A block's type follows its length and two bytes. The last blocks hold 8,000 ways, the other ways, and the relations.
        int[] cuts = [.. Enumerable.Range(0, whole.Length - 6).Where(at => whole.AsSpan(at + 6).StartsWith("OSMData"u8))];
        foreach (var cut in (int[])[cuts[1], cuts[^4], cuts[^2]])
        {
            await File.WriteAllBytesAsync(path, whole[..cut]);
            Refused(() => NetworkFile.Read(path, Options), "cut.osm.pbf", "cut short");
            Refused(() => PointFile.Read($"osm:fuel@{path}", null, Options), "cut.osm.pbf", "cut short");
        }

        await File.WriteAllBytesAsync(path, whole[..cuts[^3]]);
        PointFile.Read($"osm:fuel@{path}", null, Options);
        WarnedAmongOthers("belong to no way");

        Warnings.Clear();
        await File.WriteAllBytesAsync(path, whole[..cuts[^1]]);
        Assert.Equal(NetworkFile.Read(Andorra, Options).LinkCount, NetworkFile.Read(path, Options).LinkCount);
        Assert.DoesNotContain(Warnings, warning => warning.Contains("cut short", StringComparison.Ordinal));
    }

    [OsmiumFact]
    public async Task Each_form_that_osmium_writes_gives_the_same_network_and_sites()
    {
        var roads = NetworkFile.Read(Helsinki, Options);
        WarnedAmongOthers("nodes that the file lacks");
        foreach (var (name, format) in new[] { ("a.osm", "osm"), ("b.osm.gz", "osm.gz"), ("c.osm.pbf", "pbf,pbf_dense_nodes=false,pbf_compression=none") })
        {
            await Osmium("cat", Helsinki, "-o", name, "-f", format);

            var other = NetworkFile.Read(Folder.PathOf(name), Options);
            Assert.Equal(Describe(roads), Describe(other));
            Assert.Equal(SiteFile.Read(AllPlaces, roads, Options), SiteFile.Read(AllPlaces, other, Options));
        }
    }

    [OsmiumFact]
    public async Task Ways_may_carry_the_places_of_their_nodes()
    {
        await Osmium("add-locations-to-ways", "--ignore-missing-nodes", Helsinki, "-o", "located.osm.pbf");

        Assert.Equal(Describe(NetworkFile.Read(Helsinki)), Describe(NetworkFile.Read(Folder.PathOf("located.osm.pbf"))));
    }

    [OsmiumFact]
    public async Task The_places_are_those_that_osmium_finds()
    {
        var lines = await Osmium("tags-filter", "-R", Andorra, "amenity=fuel,parking,charging_station", "-f", "opl");

        var ids = SiteFile.Read(AllPlaces, NetworkFile.Read(Andorra, Options), Options).Select(site => site.Id[0] + site.Id.Split('/')[1]);

        Assert.Equal(lines.Select(line => line.Split(' ')[0]), ids);
    }

    [OsmiumFact]
    public async Task The_main_roads_are_as_long_as_osmiums_coordinates_make_them()
    {
        await Osmium("tags-filter", Andorra, "w/highway=trunk,primary", "-o", "main.osm.pbf");
        await Osmium("tags-filter", "-i", "main.osm.pbf", "w/access", "w/motor_vehicle", "-o", "open.osm.pbf");
        var ways = (await Osmium("add-locations-to-ways", "open.osm.pbf", "-f", "opl")).Where(line => line[0] == 'w');

        var roads = NetworkFile.Read(Folder.PathOf("open.osm.pbf"), Options);

        var meters = ways.Sum(way => (OneWay().IsMatch(way) ? 1 : 2) * Length(way));
        Assert.InRange(meters, 100_000, 400_000);
        Assert.Equal(meters, roads.Links.Sum(link => link.Length.Meters), meters * 1e-6);
    }

    // The chords between points of the WGS 84 ellipsoid.
    private static double Length(string way)
    {
        var points = Location().Matches(way).Select(match =>
        {
            var (east, north) = (Radians(match.Groups[1].Value), Radians(match.Groups[2].Value));
            var normal = 6378137 / Math.Sqrt(1 - (0.00669438 * Math.Sin(north) * Math.Sin(north)));
            return new[] { normal * Math.Cos(north) * Math.Cos(east), normal * Math.Cos(north) * Math.Sin(east), normal * (1 - 0.00669438) * Math.Sin(north) };
        }).ToArray();
        return points.Zip(points.Skip(1), (from, to) => Math.Sqrt(from.Zip(to, (one, other) => (one - other) * (one - other)).Sum())).Sum();

        static double Radians(string degrees) => double.DegreesToRadians(double.Parse(degrees, CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"n\d+x([\d.]+)y([\d.]+)")]
    private static partial Regex Location();

    [GeneratedRegex("[T,](oneway=yes|oneway=-1|junction=roundabout)")]
    private static partial Regex OneWay();

    private async Task<string[]> Osmium(params string[] arguments)
    {
        var run = await ProgramRun.Of("osmium", Folder.Root, arguments);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private sealed class OsmiumFactAttribute : FactAttribute
    {
        public OsmiumFactAttribute() => Skip = new SharedFactAttribute().Skip ?? new ProgramFactAttribute("osmium").Skip;
    }
}
