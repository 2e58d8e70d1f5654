using EvCharging.Flow;

namespace EvCharging.IO.Tests;

public sealed class OsmSiteTests : OsmTest
{
    private static readonly string Town = string.Concat(
        Row(9), Way(1, "1 2 3 4 5 6 7 8 9"),
        Node(20, 1, 0.5, "amenity=fuel"),
        Node(21, 2, 1), Node(22, 4, 1), Node(23, 4, 2), Node(24, 2, 2), Node(25, 2.1, 1),
        Way(20, "21 25 22 23 24 21", "amenity=fuel"),
        Way(30, "21 22 23", ""), Way(31, "21 24 23", ""), Way(32, "1 2", ""),
        $"<relation id='5'><member type='way' ref='30' role='outer'/><member type='way' ref='31' role='outer'/><member type='way' ref='32' role='inner'/>{Tags("type=multipolygon,amenity=parking")}</relation>",
        Node(40, 7, 1, "amenity=parking,access=private"),
        Node(50, 5, 0, "amenity=charging_station,socket:type2:output=22 kW"),
        Node(51, 6, 0, "amenity=charging_station,socket:chademo=1"));

    [Theory]
    [InlineData("osm:fuel")]
    [InlineData("osm:charging_station")]
    [InlineData("osm:fuel,charging_station")]
    public void A_place_of_two_kinds_is_found_as_either(string selection)
    {
        var roads = Network(Row(3), Node(4, 1, 1, "amenity=fuel;charging_station"), Way(1, "1 2 3", "highway=primary"));

        Assert.Equal("node/4", Assert.Single(SiteFile.Read(selection, roads, Options)).Id);
    }

    [Fact]
    public void Nodes_outlines_and_multipolygons_are_sites_at_their_centres()
    {
        var roads = Network(Town);

        var sites = SiteFile.Read("osm:fuel,parking", roads, Options);

        Assert.Equal(["node/20", "node/40", "way/20", "relation/5"], sites.Select(site => site.Id));
        Assert.Equal([0.5, 1, 1.5, 1.5], sites.Positions.Select(position => Math.Round(position.Offset.Meters / North, 3)));
        Assert.Equal([0.125, 0.875, 0.375, 0.375], sites.Positions.Select(position => Math.Round(position.Fraction, 4)));
        WarnedAmongOthers("closed to the public's cars, but kept: 1 place, node/40");
        WarnedAmongOthers("OpenStreetMap has no costs, so each site costs 1");
    }

    [Fact]
    public void A_place_is_named_by_its_best_tag_and_a_link_by_most_of_its_length()
    {
        var roads = Network(
            Row(7), Way(1, "1 2", "highway=primary,name=Bridge"), Way(2, "2 3 4", "highway=primary,ref=A1"),
            Way(3, "5 6 7", "highway=primary,oneway=yes,name=High Street,ref=A2"),
            Node(20, 1, 0, "amenity=fuel,name=Corner Garage,brand=Acme"), Node(21, 2, 0, "amenity=fuel,name= ,brand=Acme,operator=Smith"), Node(22, 3, 0, "amenity=fuel"));

        Assert.Equal(["A1", "A1", "High Street"], roads.Links.Select(link => link.Name));
        Assert.Equal(["Corner Garage", "Acme", null], SiteFile.Read("osm:fuel", roads, Options).Select(site => site.Name));
    }

    [Fact]
    public void Places_are_grouped_by_kind_and_by_access()
    {
        var groups = SiteFile.ReadGroups($"osm:fuel,parking@{Extract(Town)}", Options);

        Assert.Equal(["fuel: node/20 way/20", "parking: node/40 relation/5", "private: node/40"], groups.Select(group => $"{group.Name}: {string.Join(' ', group.SiteIds)}"));
    }

    [Fact]
    public void Places_serve_as_built_stations_whether_or_not_they_are_candidates()
    {
        var sites = SiteFile.Read("osm:fuel", Network(Town), Options);

        var existing = ExistingFile.Read("osm:fuel,charging_station", sites, Options);
        var facilities = FacilityFile.ReadExisting("osm:charging_station", new FacilityCatalog(sites), Options);

        Assert.Equal(["node/20", "node/50", "node/51", "way/20"], existing.Ids);
        Assert.Equal(["node/20", "way/20", "node/50", "node/51"], existing.Sites.Select(site => site.Id));
        Assert.Equal(["parking:node/50", "fast:node/51"], facilities.Ids);
    }

    [Fact]
    public void A_named_extract_gives_sites_to_a_study_with_no_roads()
    {
        var points = PointFile.Read(Csv("id,lon,lat\np,0.001,0\nq,0.005,0\n"), null, Options);

        var sites = SiteFile.Read($"osm:fuel@{Extract(Town)}", points, Options);

        Assert.Equal(North / 2, sites[0].Location!.Value.DistanceTo(points[0].Location!.Value).Meters, 0.01);
    }

    [Fact]
    public void In_zones_a_place_takes_the_nearest()
    {
        var sites = Options.ReadTogether(options =>
        {
            NetworkFile.Read(Extract(Town), options);
            return ZoneSiteFile.Read("osm:parking", ["1", "9"], options);
        });

        Assert.Equal([("node/40", "9"), ("relation/5", "1")], sites.Places.Select(site => (site.Id, site.Zone)));
    }

    [Fact]
    public void An_outline_with_no_nodes_is_left_out_with_a_warning()
    {
        var sites = SiteFile.Read("osm:fuel", Network(Town, Way(60, "97 98 99 97", "amenity=fuel"), Way(61, "97 22 99 97", "amenity=fuel")), Options);

        Assert.Equal(["node/20", "way/20", "way/61"], sites.Select(site => site.Id));
        WarnedAmongOthers("lacks every node of 1 place, way/60");
    }

    [Theory]
    [InlineData(1, "1", "Joined to the main network, since the nearest road is an island or a one-way dead end: 1 site, \"node/30\"")]
    [InlineData(5, "11", "Joined to an island or a one-way dead end, with no drive to and from the main network: 1 site, \"node/30\"")]
    public void No_site_joins_an_island_in_silence(double north, string from, string warning)
    {
        var roads = Network(Row(4), Way(1, "1 2 3 4"), Node(11, 1, north), Node(12, 2, north), Way(2, "11 12"), Node(30, 1.5, north + 0.1, "amenity=fuel"));

        var sites = SiteFile.Read("osm:fuel", roads, Options);

        Assert.Equal(from, roads.Links[sites.Positions[0].Link!.Value].From);
        WarnedAmongOthers(warning);
    }

    [Fact]
    public void A_site_stays_on_an_island_of_any_other_network_with_a_warning()
    {
        var roads = Roads(Links + "de,D,E,0.1\n", Nodes + "D,0,50\nE,100,50\n");

        var sites = SiteFile.Read(Csv("id,x,y,cost\ns,50,40,1\nt,500,0,1\n"), roads, Options);

        Assert.Equal("de", roads.Links[sites.Positions[0].Link!.Value].Id);
        Warned("Joined to an island, with no drive to and from the main network: 1 site, \"s\"");
    }

    [Fact]
    public void A_choice_that_cannot_be_met_is_refused_with_its_cure()
    {
        var roads = Network(Row(2), Way(1, "1 2"));

        Refused(() => SiteFile.Read("osm:pub", roads), "\"pub\" is not a kind of place", "osm:fuel");
        Refused(() => SiteFile.Read("osm:fuel", roads), "no sites", "another kind of place");
        Refused(() => SiteFile.Read("osm:fuel", Roads()), "no network from OpenStreetMap", "osm:fuel@region.osm.pbf");
        Refused(() => SiteFile.Read("osm:fuel@sites.csv", roads), "not an OpenStreetMap extract");
        Refused(() => SiteFile.Read(Extract(Town), roads), "say which places to take");
        Refused(() => SiteFile.Read("osm:fuel", Network(Town), Options with { NeedsCosts = true }), "a budget needs");
    }

    [Fact]
    public void An_outline_without_nodes_stands_at_the_centre_that_overpass_gives()
    {
        var roads = Network(Row(3), Way(1, "1 2 3"), $"<way id='7'><center lat='0.0001' lon='0.001'/><nd ref='70'/>{Tags("amenity=fuel")}</way>");

        Assert.Equal(0.001, roads.Frame!.ToGeographic(Assert.Single(SiteFile.Read("osm:fuel", roads)).Location!.Value)!.Value.Longitude, 1e-7);
    }
}
