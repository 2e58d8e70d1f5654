using CsCheck;
using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class GmnsTests : ReaderTest
{
    private const string Header = "link_id,from_node_id,to_node_id,directed,length,free_speed,lanes,capacity,allowed_uses,geometry_id\n";

    public GmnsTests()
    {
        Folder.Write("config.csv", "long_length,speed,crs\nkilometer,mph,EPSG:32617\n");
        Folder.Write("node.csv", "node_id,x_coord,y_coord,zone_id,node_type\n1,630000,4830000,2,centroid\n2,631000,4830000,,\n3,631000,4832000,1,\n");
        Folder.Write("link.csv", Header + "a,1,2,false,1.609344,30,2,900,\"walk,auto\",\nb,2,3,,,,,,,g\nc,3,1,true,2.3,3,,,walk;bike,\n");
        Folder.Write("geometry.csv", "geometry_id,geometry\ng,\"LINESTRING (631000 4832000, 631750 4831000, 631000 4830000)\"\n");
        Folder.Write("demand.csv", "o_zone_id,d_zone_id,volume\n2,1,40\n");
    }

    [Theory]
    [InlineData("")]
    [InlineData("link.csv")]
    public void Links_take_their_units_directions_and_lines(string name)
    {
        var roads = NetworkFile.Read(Folder.PathOf(name), Options);

        Assert.Equal(["a 1 2", "a-reverse 2 1", "b 2 3"], roads.Links.Select(link => $"{link.Id} {link.From} {link.To}"));
        Assert.Equal(2, roads.Links[1].FreeFlowTime!.Value.TotalMinutes, 1e-6);
        Assert.Equal(1800, roads.Links[1].Capacity);
        Assert.Equal(2500, roads.Links[2].Length.Meters, 1e-6);
        Assert.Equal(new(631000, 4830000), roads.Links[2].Shape![0]);
        Assert.Equal([true, false, false], roads.Nodes.Select(node => node.IsCentroid));
        Warned("closed to cars by \"allowed_uses\": 1 link, \"c\"");
    }

    [Fact]
    public void Demand_names_zones_and_not_nodes()
    {
        var roads = Read();
        var trips = TripFile.Read(Folder.PathOf("demand.csv"), roads);

        Assert.Equal(("1", "3"), (roads.Nodes[trips.Origins[0]].Id, roads.Nodes[trips.Destinations[0]].Id));
        Refused(() => TripFile.Read(Folder.Write("demand.csv", "o_zone_id,d_zone_id,volume\n2,3,40\n"), roads), "\"3\" is not the zone_id");
    }

    [Theory]
    [InlineData("config.csv", "long_length,speed,crs\nleague,mph,32617", "\"league\" is not a known unit of length")]
    [InlineData("config.csv", "long_length,speed,crs\nkm,knots,32617", "\"knots\" is not a known unit of speed")]
    [InlineData("config.csv", "long_length,speed,crs\nkm,mph,99999", "\"99999\" is not a known coordinate system")]
    [InlineData("link.csv", Header + "a,1,9,,1,,,,,", "\"9\" is not a node")]
    [InlineData("link.csv", Header + "a,1,2,both,1,,,,,", "\"both\" is neither yes nor no")]
    [InlineData("link.csv", Header + "a,1,2,,1,,,,,h", "\"h\" is not in")]
    [InlineData("geometry.csv", "geometry_id,geometry\ng,\"LINESTRING (1 2, 3\"", "is not one line")]
    public void Faults_are_named(string name, string text, string message)
    {
        Folder.Write(name, text);
        Refused(Read, name, message);
    }

    [Theory]
    [InlineData("config.csv")]
    [InlineData("node.csv")]
    [InlineData("link.csv")]
    [InlineData("geometry.csv")]
    [InlineData("demand.csv")]
    public void Damage_gives_a_result_or_an_input_error(string name)
    {
        var sound = File.ReadAllText(Folder.PathOf(name));
        string[] tokens = ["", ",", "\n", "\"", " ", "(", ")", "-", "0", "e29", "e-300", "["];
        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Int[0, 3], Gen.Int[0, tokens.Length - 1]).Sample(
            (at, removed, token) =>
            {
                Folder.Write(name, sound[..at] + tokens[token] + sound[Math.Min(sound.Length, at + removed)..]);
                Assert.True(Record.Exception(() => TripFile.Read(Folder.PathOf("demand.csv"), Read())) is null or InputException);
            },
            seed: "0000000000001", iter: 200, threads: 1);
    }

    [SharedFact]
    public void Limas_lengths_are_feet_though_its_configuration_says_miles()
    {
        NetworkFile.Read(Folders.SharedFile("data/gmns-lima"), Options);
        Warned("the lengths disagree with the coordinates. They would agree with lengths in ft");

        var roads = NetworkFile.Read(Folders.SharedFile("data/gmns-lima"), new ReadOptions { LengthUnit = LengthUnit.Foot });
        var (network, trips) = (NetworkFacts.Of(roads), TripFacts.Of(TripFile.Read(Folders.SharedFile("data/gmns-lima/demand.csv"), roads), default));
        Assert.Equal((2232, 6095, 3519.0, 32041.0, 2476.0), (network.Nodes, network.Links, Math.Round(network.LengthKm), trips.Total, trips.WithinZone));
        Assert.InRange(-84.1, network.Extent!.West!.Value, network.Extent.East!.Value);
    }

    private RoadNetwork Read() => NetworkFile.Read(Folder.PathOf(""));

    [Fact]
    public void A_header_outranks_the_configured_unit_of_speed()
    {
        Folder.Write("config.csv", "sep=,\nlong_length,speed,crs\nkm,mph,4326.0\n");
        Folder.Write("node.csv", "node_id,x_coord,y_coord,zone_id\n1,0,0,2\n2,0.009,0,1\n");
        var roads = NetworkFile.Read(Folder.Write("link.csv", "link_id,from_node_id,to_node_id,directed,length,free_speed (km/h)\na,1,2,false,1,60\n"));

        Assert.Equal(1, roads.Links[0].FreeFlowTime!.Value.TotalMinutes, 1e-6);
    }

    [Fact]
    public void Every_table_that_names_zones_means_those_of_the_network_wherever_it_lies()
    {
        using var elsewhere = new TemporaryFolder();
        var roads = Read();

        var trips = TripFile.Read(elsewhere.Write("trips.csv", "o_zone_id,d_zone_id,volume\n2,1,40\n"), roads);
        var ends = TripEndFile.Read(elsewhere.Write("zone.csv", "zone_id,homes\n2,5\n1,7\n"), roads, new(new Dictionary<string, double> { ["homes"] = 1 }));
        var routes = WeightedRouteFile.Read(elsewhere.Write("routes.csv", "o_zone_id,d_zone_id,nodes,peak,off_peak,static\n2,1,1 2 3,1,1,1\n"), roads);
        var sites = Options.ReadTogether(options =>
        {
            NetworkFile.Read(Folder.PathOf(""), options);
            return ZoneSiteFile.Read(elsewhere.Write("sites.csv", "id,zone_id\ns,1\n"), ["1", "3"], options);
        });

        Assert.Equal(("1", "3"), (roads.Nodes[trips.Origins[0]].Id, roads.Nodes[trips.Destinations[0]].Id));
        Assert.Equal([("1", 5), ("3", 7)], ends.Select(zone => (zone.Node, zone.Productions)));
        Assert.Equal("3", roads.Nodes[routes[0].Route.Destination].Id);
        Assert.Equal("3", sites.Places[0].Zone);
        Refused(() => ProfileFile.Read(elsewhere.Write("hours.csv", "o_zone_id,d_zone_id,hour,share\n2,3,7,1\n"), roads), "\"3\" is not the zone_id");
        Refused(() => LandUseFile.Read(elsewhere.Write("land.csv", "zone_id,residential,commercial,other\n3,1,0,0\n"), roads), "\"3\" is not the zone_id");
    }

    [Fact]
    public void Links_take_their_delay_and_a_time_that_is_named()
    {
        Folder.Write("link.csv", "link_id,from_node_id,to_node_id,directed,length,free_speed,vdf_alpha,vdf_beta,vdf_fftt\na,1,2,false,1.609344,30,0.5,2,3\nb,2,3,false,1.609344,60,,,\n");

        var link = NetworkFile.Read(Folder.PathOf(""), Options).Links[0];
        var timed = NetworkFile.Read(Folder.PathOf(""), Choosing("minutes", "vdf_fftt"));

        Assert.Equal((0.5, 2.0, 2.0), (link.BprB!.Value, link.BprPower!.Value, link.FreeFlowTime!.Value.TotalMinutes));
        Assert.Equal([3, 3, 1, 1], timed.Links.Select(each => each.FreeFlowTime!.Value.TotalMinutes));
        Warned("\"vdf_fftt\" was not read");
    }

    [Fact]
    public void The_parameters_of_another_function_of_delay_are_not_taken_for_BPR()
    {
        Folder.Write("link.csv", "link_id,from_node_id,to_node_id,directed,length,vdf_type,vdf_alpha\na,1,2,false,1,0,0.15\nb,2,3,false,2,1,15\n");

        Assert.All(NetworkFile.Read(Folder.PathOf(""), Options).Links, link => Assert.Null(link.BprB));
        Warned("\"vdf_type\" is \"1\" in row 3");
    }
}
