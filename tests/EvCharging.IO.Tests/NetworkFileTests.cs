using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class NetworkFileTests : ReaderTest
{
    private const string Metadata = "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n";
    private const string Rows = "10 2 900 1.5 2 0.15 4 0 25 1 ;\n2 1 900 3 2 0.15 4 0 0 1 ;\n2 1 900 4 2 0.15 4 0 0 1 ;\n";

    private ReadOptions InKilometers => Options with { LengthUnit = LengthUnit.Kilometer };

    [Theory]
    [InlineData("")]
    [InlineData("~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\ttoll\tlink_type\t;\n")]
    [InlineData("~ Init node Term node Capacity Length Free Flow Time B Power Speed limit Toll Type ;\n")]
    [InlineData("~\tfrom\tto\tcapacity\tlength\tftime\tB\tpower\tspeed\ttoll\ttype\n")]
    public void Tntp_is_read_under_any_usual_header(string header)
    {
        var roads = Tntp(Metadata + header + Rows, InKilometers);

        RoadLink first = new()
        {
            From = "10",
            To = "2",
            Length = Distance.FromMeters(1500),
            FreeFlowTime = TimeSpan.FromMinutes(2),
            Capacity = 900,
            BprB = 0.15,
            BprPower = 4,
            Toll = 25,
        };
        Assert.Equal(first, roads.Links[0]);
        Assert.Equal([("1", true), ("2", false), ("10", false)], roads.Nodes.Select(node => (node.Id, node.IsCentroid)));
        Assert.Equal([1, 2], roads.FindLinks("2", "1"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_mark_for_no_value_as_a_node_brings_a_warning()
    {
        NetworkFile.Read(Csv("from,to,km\n1,2,1\n2,1,1\n2,NaN,1"), Options);

        Warned("\"NaN\" was read as a node's id");
    }

    [Fact]
    public void A_tntp_header_in_another_order_is_followed() =>
        Assert.Equal(900_000, Tntp(Metadata + "~ from to length capacity ftime b power speed toll type\n" + Rows, InKilometers).LinkMeters[0]);

    [Fact]
    public void The_original_header_is_a_hint_and_no_unit()
    {
        var text = "<ORIGINAL HEADER>~\tTail\tHead\tLength (ft)\n" + Metadata + Rows;

        Refused(() => Tntp(text, Options), "net.tntp", "--length-unit", "Length (ft)");
        Assert.Equal(Tntp(text, InKilometers).Warnings, Warnings);
        Warned("Length (ft)");
    }

    [Theory]
    [InlineData("2 1 900 4 2 0.15 4 0 0 1 ;\n", "", "<NUMBER OF LINKS> is 3, but the file has 2")]
    [InlineData("900 4 2 0.15 4 0 0 1 ;\n", "900 4", "row 7: The row has 4 values")]
    [InlineData("900 3", "900 -3", "row 6, column \"length\": \"-3\" is negative")]
    [InlineData("900 3", "900 3,000", "\"3,000\" is not a number")]
    [InlineData("10 2", "10 2.5", "\"2.5\" is not a node's number")]
    [InlineData("10 2", "10 02", "Write each node in one way")]
    [InlineData("NODE> 2", "NODE> two", "row 2: <FIRST THRU NODE> is \"two\"")]
    public void Faulty_tntp_is_refused(string sound, string faulty, string message) =>
        Refused(() => Tntp((Metadata + Rows).Replace(sound, faulty, StringComparison.Ordinal), InKilometers), message);

    [Fact]
    public void Tntp_files_without_headers_are_not_taken_for_another_kind()
    {
        var roads = Tntp(Metadata + Rows, InKilometers);

        Refused(() => VolumeFile.Read(Folder.PathOf("net.tntp"), roads), "does not fit a TNTP _flow file");
        Refused(() => Tntp("1 2 4494.6 6.0\n", InKilometers), "does not fit a TNTP _net file");
    }

    [Theory]
    [InlineData("km", 2000)]
    [InlineData("Length (mi)", 3218.688)]
    [InlineData("length_ft", 0.6096)]
    [InlineData("Distance in metres", 2)]
    public void A_unit_in_the_header_outranks_the_option(string header, double meters) =>
        Assert.Equal(meters, NetworkFile.Read(Csv($"from,to,{header}\nA,B,2"), InKilometers).LinkMeters[0], 9);

    [Theory]
    [InlineData("from,to,length\nA,B,2", "column \"length\": The file states no unit of length. Give --length-unit")]
    [InlineData("from,to,length (yd)\nA,B,2", "\"yd\" is not a known unit")]
    [InlineData("from,to,km,capacity (veh/day)\nA,B,2,9", "is not a known unit of capacity")]
    [InlineData("from,to,km,miles\nA,B,2,1", "could both be length")]
    [InlineData("from,km\nA,2", "There is no column \"to_node\"")]
    [InlineData("from,to,km\nA,B,-2", "row 2, column \"km\": \"-2\" is negative")]
    [InlineData("from,to,km\nA,,2", "row 2, column \"to\": The cell is blank")]
    [InlineData("from,to,km,minutes\nA,B,2,1e20", "too long to be a travel time")]
    [InlineData("id,from,to,km\n7,A,B,2\n7,B,A,2", "row 3, column \"id\": \"7\" is already the id of row 2")]
    [InlineData("from,to,km\n", "There are no links")]
    public void A_faulty_link_table_is_refused(string text, string message) => Refused(() => NetworkFile.Read(Csv(text)), "table.csv", message);

    [Theory]
    [InlineData("from,to,km\nA,B,1\nB,C,1", "Every road is one-way")]
    [InlineData("from,to,km\n1,2,1\n2,1,1\n1,2.0,1", "\"2\" and \"2.0\" were read as two nodes")]
    [InlineData("from,to,km,time\nA,B,1,5\nB,A,1,5", "\"time\" states no unit")]
    public void A_doubtful_link_table_gets_a_warning(string text, string warning)
    {
        NetworkFile.Read(Csv(text), Options);
        Warned(warning);
    }

    [Fact]
    public void Skims_by_period_are_not_taken_for_parallel_links() =>
        Refused(() => NetworkFile.Read(Csv("origin,destination,departure,km,minutes\n1,2,07:00:00,3,4\n1,2,08:00:00,3,5")), "departure", "skims by period");

    [Fact]
    public void A_node_column_called_b_is_no_congestion_parameter()
    {
        var link = NetworkFile.Read(Csv("a,b,km,time (s)\n1,2,3,90")).Links[0];
        Assert.Equal(("2", null, TimeSpan.FromSeconds(90)), (link.To, link.BprB, link.FreeFlowTime));
    }

    [Fact]
    public void Nodes_are_joined_by_id()
    {
        var roads = Roads(Links, "node,x_km,y_km\nC,1,2\nD,5,5\nB,1,0\nA,0,0");

        Assert.Equal(["A", "B", "C", "D"], roads.Nodes.Select(node => node.Id));
        Assert.Equal(new PlanarPoint(1000, 2000), roads.Nodes[2].Location);
        Assert.Null(roads.Frame!.ToGeographic(new(0, 0)));
    }

    [Theory]
    [InlineData("id,x_m,y_m\nA,0,0\nB,1,1\nc,2,2", "links.csv, row 4, column \"to_node\": \"C\" is not a node of", "There is \"c\"")]
    [InlineData("id,x,y\nA,0,0", "nodes.csv", "--crs", "--length-unit")]
    [InlineData("id,x_m,y_km\nA,0,0", "The unit differs")]
    [InlineData("id,lon,lat\nA,35,139", "column \"lat\": \"139\"", "swapped")]
    [InlineData("id,lon (W),lat\nA,79,43", "is not a known unit")]
    public void A_faulty_node_table_is_refused(string nodes, params string[] message) => Refused(() => Roads(Links, nodes), message);

    [Fact]
    public void Coordinates_to_another_scale_than_lengths_get_a_warning() =>
        Assert.Contains("disagree", Assert.Single(Roads(Links, Nodes.Replace("(m)", "(ft)", StringComparison.Ordinal)).Warnings), StringComparison.Ordinal);

    private RoadNetwork Tntp(string text, ReadOptions options) => NetworkFile.Read(Folder.Write("net.tntp", text), options);

    [Theory]
    [InlineData("oneway", "no", "yes")]
    [InlineData("directed", "False", "True")]
    [InlineData("two_way", "1", "0")]
    public void A_row_that_is_called_two_way_gets_any_missing_way_back(string header, string both, string one)
    {
        var roads = NetworkFile.Read(Csv($"id,from,to,km,{header}\na,A,B,1,{both}\nb,B,C,2,{both}\nc,C,B,2,{both}\nd,C,D,3,{one}\ne,D,E,3,"), Options);

        Assert.Equal(["a AB", "b BC", "c CB", "d CD", "e DE", "a-back BA"], roads.Links.Select(link => $"{link.Id} {link.From}{link.To}"));
        Warned("way back of 1 link");
    }

    [Fact]
    public void A_long_file_that_is_replaced_while_it_is_read_is_refused()
    {
        string LinksOf(int km) => "Roads\nfrom,to,km\n" + string.Concat(Enumerable.Range(0, 30_000).Select(node => $"{node},{node + 1},{km}\n"));
        var (path, newer) = (Csv(LinksOf(1)), Folder.Write("newer.csv", LinksOf(2)));
        File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-1));

        // The warning of the title comes once reading has begun.
        Refused(() => NetworkFile.Read(path, new ReadOptions { OnWarning = _ => File.Copy(newer, path, overwrite: true) }), "table.csv", "changed while");
    }

    [Fact]
    public void A_tntp_file_with_too_many_cells_is_refused_at_its_first_row()
    {
        var path = Folder.Write("net.tntp", "1 2 1 1 1 1 1 1 1 1 ;\nfaulty\n" + new string('\n', 2_000_000));

        Refused(() => NetworkFile.Read(path), "20,000,000 cells");
    }
}
