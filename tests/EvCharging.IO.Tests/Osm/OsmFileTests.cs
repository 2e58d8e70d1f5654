using System.IO.Compression;
using CsCheck;
using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class OsmFileTests : OsmTest
{
    [Fact]
    public void A_PBF_file_is_read_on_its_own_grid()
    {
        var roads = Read(Pbf.Packed(Pbf.Town));

        var sites = SiteFile.Read("osm:fuel,parking", roads, Options);
        Assert.Equal("1>3 3>1", Ends(roads));
        Assert.Equal(2 * North, roads.LinkMeters[0], 0.001);
        Assert.Equal(["node/2", "relation/9"], sites.Select(site => site.Id));
        Assert.All(sites.Select(site => roads.Frame!.ToGeographic(site.Location!.Value)!.Value), at => Assert.Equal((10, 0.001), (Math.Round(at.Longitude, 7), Math.Round(at.Latitude, 7))));
    }

    [Theory]
    [InlineData("town.osm.gz")]
    [InlineData("map.xml.gz")]
    [InlineData("map.xml")]
    public void XML_is_known_by_its_name_or_its_root_and_may_be_gzipped(string name)
    {
        var text = File.ReadAllBytes(Extract(Row(3), Way(1, "1 2 3")));

        Assert.Equal("1>3 3>1", Ends(Read(name.EndsWith(".gz", StringComparison.Ordinal) ? Gzipped(text) : text, name)));
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        var xml = File.ReadAllBytes(Extract(Row(2), Way(1, "1 2")))[..^1];
        foreach (var (name, whole) in new[] { ("cut.osm.pbf", Pbf.Packed(Pbf.Town)), ("cut.osm", xml), ("cut.osm.gz", Gzipped(xml)[..^10]) })
        {
            for (var length = 0; length < whole.Length; length++)
                Refused(() => Read(whole[..length], name), name);
        }
    }

    [Fact]
    public void Two_versions_are_refused_even_of_what_no_road_uses()
    {
        Refused(() => Network(Row(3), Node(3, 9, 9), Way(1, "1 2")), "Node 3 comes twice");
        Refused(() => Network(Row(3), Way(1, "1 2"), Way(2, "1 3", "building=yes"), Way(2, "2 3", "building=yes")), "Way 2 comes twice");
    }

    [Fact]
    public void A_wrong_checksum_is_refused()
    {
        var bytes = Pbf.Packed(Pbf.Town);
        bytes[^1] ^= 1;

        Refused(() => Read(bytes), "town.osm.pbf", "does not unpack");
    }

    [Fact]
    public void Huge_claims_are_refused_without_the_memory_that_they_ask_for()
    {
        (byte[] Bytes, string Problem)[] files =
        [
            ([0x7F, 0xFF, 0xFF, 0xFF], "limit of 64 KB"),
            ([.. Pbf.Header, .. Pbf.Block("OSMData", [], 1L << 40)], "limit of 32 MB"),
            ([.. Pbf.Header, .. Pbf.Block("OSMData", [], 30 << 20)], "ends inside a block"),
            (Pbf.Packed(Pbf.Town, int.MaxValue), "limit of 32 MB"),
            (Pbf.Packed(new byte[20 << 20]), "limit of 50 times its size"),
            (Pbf.Packed(new byte[20 << 20], 100), "the size that it states"),
        ];
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.All(files, file => Refused(() => Read(file.Bytes), "town.osm.pbf", file.Problem));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
    }

    [Fact]
    public void What_is_not_read_is_refused_by_name()
    {
        Refused(() => Read(Pbf.Block("OSMHeader", Pbf.Field(1, Pbf.Field(4, "HistoricalInformation")))), "\"HistoricalInformation\"");
        Refused(() => Read([.. Pbf.Header, .. Pbf.Block("OSMData", Pbf.Field(6, "lz4"))]), "only zlib is read");
        Refused(() => Read([1], "town.osm.bz2"), "bzip2");
        Refused(() => Read("<!DOCTYPE osm [<!ENTITY e 'x'>]><osm/>"u8.ToArray(), "town.osm"), "DOCTYPE");
        Refused(() => Read("<osmChange/>"u8.ToArray(), "town.osm"), "<osmChange>");
        Refused(() => Network(Way(1, string.Join(' ', Enumerable.Repeat(1, 100_001)))), "limit of 100,000 members");
    }

    [Theory]
    [InlineData("plain.osm.pbf")]
    [InlineData("packed.osm.pbf")]
    [InlineData("town.osm")]
    public void Damage_gives_a_result_or_an_input_error(string name)
    {
        var sound = name switch
        {
            "plain.osm.pbf" => Pbf.Plain(Pbf.Town),
            "packed.osm.pbf" => Pbf.Packed(Pbf.Town),
            _ => File.ReadAllBytes(Extract(Row(3), Node(4, 1, 1, "amenity=fuel"), Way(1, "1 2 3", "highway=primary,maxspeed=50 mph,lanes=2"), Way(2, "1 4 3 1", "amenity=parking"))),
        };
        var bytesOfNote = Gen.OneOf(Gen.Byte, Gen.Byte[0, 20], Gen.Char["0189-.e|;:"].Select(letter => (byte)letter));

        Gen.Select(Gen.Int[0, sound.Length - 1], bytesOfNote).Array[1, 3].ForCases(1000, edits =>
        {
            var bytes = sound.ToArray();
            foreach (var (place, value) in edits)
                bytes[place] = value;

            if (Record.Exception(() => SiteFile.Read("osm:fuel,parking", Read(bytes, name), Options)) is { } error)
                Assert.Matches($"{name}|osm:fuel", Assert.IsType<InputException>(error).Message);
        });
    }

    private static byte[] Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);

        return packed.ToArray();
    }

    private RoadNetwork Read(byte[] bytes, string name = "town.osm.pbf")
    {
        File.WriteAllBytes(Folder.PathOf(name), bytes);
        return NetworkFile.Read(Folder.PathOf(name), Options);
    }
}
