using CsCheck;
using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class RoadLineTests : LayerTest
{
    [Fact]
    public void Lines_are_two_way_roads_that_join_at_their_ends_and_keep_their_shape()
    {
        var roads = Read(Line("'id':'a','source':'survey','lanes':2", 0, 0, 300, 0, 300, 400), Line("'id':'b'", 300.03, 400.04, 300.03, 500.04));

        Assert.Equal("a 1>2 700, a-back 2>1 700, b 2>3 100, b-back 3>2 100", Describe(roads));
        Assert.Equal([new(East + 300, North + 400), new(East + 300, North), new PlanarPoint(East, North)], roads.Links[1].Shape);
        Assert.Equal((1, 2), (roads.TwinOf(0), roads.Links[1].Lanes));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("'yes'", "'no'", "1>2 10, 2>3 10, 3>2 10")]
    [InlineData("true", "null", "1>2 10, 2>3 10, 3>2 10")]
    [InlineData("-1", "1", "2>1 10, 2>3 10")]
    [InlineData("'T'", "'B'", "2>1 10, 2>3 10, 3>2 10")]
    [InlineData("'TF'", "'N'", "2>1 10")]
    [InlineData("'Y'", "'N'", "1>2 10, 2>3 10, 3>2 10")]
    public void A_column_makes_roads_one_way(string first, string second, string links) =>
        Assert.Equal(links, Describe(Read(Line($"'ONE_WAY':{first}", 0, 0, 10, 0), Line($"'ONE_WAY':{second}", 10, 0, 20, 0))));

    [Fact]
    public void A_column_of_two_way_roads_makes_the_others_one_way()
    {
        var path = GeoJson(Line("'two_way':false", 0, 0, 10, 0), Line("'two_way':true", 10, 0, 20, 0));

        Assert.Equal("1>2 10, 2>3 10, 3>2 10", Describe(NetworkFile.Read(path, Options)));
        Assert.Equal(4, NetworkFile.Read(path, Choosing("oneway", "")).LinkCount);
    }

    [Fact]
    public void A_line_for_each_direction_is_not_doubled()
    {
        var roads = Read(Line("", 0, 0, 10, 0), Line("", 10, 0, 0, 0), Line("", 10, 0, 30, 0));

        Assert.Equal("1>2 10, 2>1 10, 2>3 20, 3>2 20", Describe(roads));
        Warned("1 line with none back counted as two-way");
    }

    [Fact]
    public void Columns_name_the_nodes_whichever_way_a_line_is_drawn()
    {
        var roads = Read(Line("'u':'A','v':'B','oneway':1,'km':0.6", 500, 0, 0, 0), Line("'u':'B','v':'C','oneway':1", 500, 0, 500, 700));

        Assert.Equal("A>B 600, B>C 700", Describe(roads));
        Assert.Equal([0, 500, 500], roads.Nodes.Select(node => node.Location!.Value.X - East));
        Assert.Equal(East, roads.Links[0].Shape![0].X);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_file_of_nodes_names_the_ends()
    {
        var nodes = Named("nodes.geojson", Dot("'id':'B'", 100, 0.5), Dot("'id':'A'", 0, 0));

        Assert.Equal("A>B 100, B>A 100", Describe(NetworkFile.Read(GeoJson(Line("", 0, 0, 100, 0)), nodes, Options)));
        Refused(() => NetworkFile.Read(GeoJson(Line("", 0, 0, 90, 0)), nodes, Options), "row 1", "no node within 1 m");
        Refused(() => NetworkFile.Read(GeoJson(Line("'from':'A','to':'C'", 0, 0, 90, 0)), nodes, Options), "\"C\" is not in the file of nodes");
    }

    [Fact]
    public void The_parts_of_a_multi_line_share_its_length_and_time_or_make_one_link_between_named_nodes()
    {
        var parts = $"[[{At(100, 0, 400, 0)}],[{At(0, 0, 100, 0)}]]";

        var roads = Read(Feature("'id':'m','oneway':'yes','length_m':440,'minutes':4", "MultiLineString", parts));

        Assert.Equal("m-1 1>2 330, m-2 3>1 110", Describe(roads));
        Assert.Equal([3, 1], roads.Links.Select(link => link.FreeFlowTime!.Value.TotalMinutes));
        Assert.Equal("A>B 400", Describe(Read(Feature("'from':'A','to':'B','oneway':1", "MultiLineString", parts))));
    }

    [Theory]
    [InlineData("'length':7", 100, "states no unit, so the lines were measured")]
    [InlineData("'km':100", 100_000, "coordinates and lengths disagree")]
    [InlineData(@"'other_tags':'\'oneway\'=>\'yes\''", 100, "OpenStreetMap extract itself")]
    [InlineData("'DIR':1", 100, "--column oneway=NAME")]
    public void Doubtful_columns_bring_a_warning(string properties, double meters, string warning)
    {
        Assert.Equal(meters, Read(Line(properties, 0, 0, 100, 0)).LinkMeters[0], 1e-6);
        Warned(warning);
    }

    [Theory]
    [InlineData(-50)]
    [InlineData(0)]
    [InlineData(3)]
    public void Lines_that_look_joined_bring_a_warning_only_if_the_network_falls_apart(double start)
    {
        string[] lines = [Line("", 0, 0, 100, 0), Line("", 50, start, 50, 80)];

        Read([.. lines, Line("", 50, 80, 100, 0)]);
        Assert.Empty(Warnings);
        Read(lines);
        Assert.Contains(Warnings, warning => warning.Contains("2 unconnected parts, whose lines cross or come within 5 m without joining: rows 1 and 2.", StringComparison.Ordinal));
    }

    [Fact]
    public void Lines_are_split_at_shared_vertices_only_in_a_layer_where_one_ends_inside_another()
    {
        string[] crossing = [Line("'id':'a','oneway':1", 0, 0, 10, 0, 10, 0, 30, 0, 60, 0), Line("'id':'b','oneway':1", 10, -5, 10, 0, 10, 7)];

        Assert.Equal("a-1 1>2 10, a-2 2>3 20, a-3 3>4 30, b-1 5>2 5, b-2 2>6 7, c 3>7 9", Describe(Read([.. crossing, Line("'id':'c','oneway':1", 30, 0, 30, 9)])));
        Warned("split 3 lines into 6");
        Assert.Equal("a 1>2 60, b 3>4 12", Describe(Read(crossing)));
    }

    [Fact]
    public void Faults_are_refused()
    {
        Refused(() => Read(Line("'oneway':'T'", 0, 0, 1, 0)), "row 1, column \"oneway\"", "could be true or false");
        Refused(() => Read(Line("'oneway':'north'", 0, 0, 1, 0)), "\"north\" does not say");
        Refused(() => Read(Line("'from_node':1", 0, 0, 1, 0)), "no column \"to_node\"");
        Refused(() => Read(Line("'id':'a'", 0, 0, 1, 0), Line("'id':'a-back'", 1, 0, 2, 0)), "layer.geojson", "\"a-back\"");
        Refused(() => Read(Line("", 0, 0, 1, 0), Dot("", 0, 0)), "row 2", "layer of lines");
        Refused(() => Read(Feature("'from':1,'to':2", "MultiLineString", $"[[{At(0, 0, 1, 0)}],[{At(5, 0, 6, 0)}]]")), "do not make one line");
    }

    [Fact]
    public void Ends_share_a_node_exactly_when_they_meet() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3], Gen.Double[-0.03, 0.03], Gen.Double[-0.03, 0.03]).Array[2].Array[1, 12].ForCases(
            60,
            lines =>
            {
                var roads = Read([.. lines.Select(ends => Line("'oneway':1", [.. ends.SelectMany(end => new[] { end.Item1 + end.Item3, end.Item2 + end.Item4 })]))]);

                var ends = lines.SelectMany(line => line).Select(end => (end.Item1, end.Item2)).Zip(roads.Links.SelectMany(link => new[] { link.From, link.To })).Distinct().ToList();
                Assert.Equal((ends.Count, ends.Count), (roads.NodeCount, ends.DistinctBy(end => end.First).Count()));
            });

    private static string Describe(RoadNetwork roads) => string.Join(", ", roads.Links.Select(link => $"{link.Id} {link.From}>{link.To} {Math.Round(link.Length.Meters)}".Trim()));

    private RoadNetwork Read(params string[] features) => NetworkFile.Read(GeoJson(features), Options);
}
