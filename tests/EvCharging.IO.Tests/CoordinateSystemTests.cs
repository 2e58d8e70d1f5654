using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class CoordinateSystemTests : ReaderTest
{
    private const string Nad83 = """
        GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]
        """;

    private const string IllinoisEast = $"""
        PROJCS["NAD_1983_StatePlane_Illinois_East_FIPS_1201_Feet",{Nad83},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",984250.0],
        PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-88.3333333333333],PARAMETER["Scale_Factor",0.999975],
        PARAMETER["Latitude_Of_Origin",36.6666666666667],UNIT["US survey foot",0.304800609601219]]
        """;

    private const string WebMercator = $"""
        PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",{Nad83},PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["False_Easting",0.0],UNIT["Meter",1.0]]
        """;

    // The coordinates are PROJ's.
    [Theory]
    [InlineData("EPSG:26917", 629009.66, 4835354.67, -79.4, 43.66)]
    [InlineData("epsg:32633", 391390.73, 5817855.24, 13.4, 52.5)]
    [InlineData("32756", 333510.65, 6250800.24, 151.2, -33.87)]
    [InlineData("EPSG:25832", 565590.94, 5933912.17, 9.99, 53.55)]
    [InlineData("EPSG:28355", 320422.82, 5813305.22, 144.96, -37.81)]
    [InlineData("EPSG:27700", 530591.17, 179571.07, -0.12, 51.5)]
    [InlineData("EPSG:2157", 715845.94, 734720.33, -6.26, 53.35)]
    [InlineData("EPSG:2193", 1749045.80, 5427521.38, 174.78, -41.29)]
    [InlineData("EPSG:3435", 1175784.26, 1899646.79, -87.63, 41.88)]
    [InlineData("EPSG:26771", 691544.08, 1899605.42, -87.63, 41.88)]
    [InlineData("EPSG:2154", 652310.72, 6862414.64, 2.35, 48.86)]
    [InlineData("EPSG:3347", 7223305.34, 929187.52, -79.4, 43.66)]
    [InlineData("EPSG:2263", 989791.46, 212522.52, -73.98, 40.75)]
    [InlineData("EPSG:2229", 6488965.86, 1840664.93, -118.24, 34.05)]
    [InlineData("EPSG:3857", -8838767.57, 5412976.28, -79.4, 43.66)]
    [InlineData(Shapefile.Utm17, 629009.66, 4835354.67, -79.4, 43.66)]
    [InlineData(IllinoisEast, 1175784.26, 1899646.79, -87.63, 41.88)]
    [InlineData(WebMercator, -8838767.57, 5412976.28, -79.4, 43.66)]
    [InlineData(Nad83, -79.4, 43.66, -79.4, 43.66)]
    public void Points_land_within_two_metres_and_lengths_are_true(string crs, double x, double y, double longitude, double latitude)
    {
        var frame = Frame(crs, x, y);

        var point = frame.FromSource(x, y);
        var north = frame.FromGeographic(new(longitude, latitude + 0.01))!.Value;
        var east = frame.FromGeographic(new(longitude + 0.01, latitude))!.Value;

        Assert.InRange(point.DistanceTo(frame.FromGeographic(new(longitude, latitude))!.Value).Meters, 0, 2);
        Assert.Equal(latitude, frame.ToGeographic(point)!.Value.Latitude, 2e-5);
        Assert.Equal(longitude, frame.ToGeographic(point)!.Value.Longitude, 3e-5);
        Assert.Equal(1, point.DistanceTo(north).Meters / 1112, 0.005);
        Assert.Equal(1, point.DistanceTo(east).Meters / (1114 * Math.Cos(double.DegreesToRadians(latitude))), 0.005);
    }

    [Fact]
    public void Utm_is_used_as_it_stands() =>
        Assert.Equal(new(629009.66, 4835354.67), Frame(Folder.Write("utm.prj", Shapefile.Utm17), 629009.66, 4835354.67).FromSource(629009.66, 4835354.67));

    [Fact]
    public void A_study_may_cross_the_180th_meridian()
    {
        var nodes = Roads("from,to,km\nA,B,2.2", "id,lon,lat\nA,179.99,0\nB,-179.99,0").Nodes;
        Assert.Equal(2226.39, nodes[0].Location!.Value.DistanceTo(nodes[1].Location!.Value).Meters, 0.01);
    }

    [Theory]
    [InlineData("Transverse_Mercator", "Hotine_Oblique_Mercator", "\"Hotine_Oblique_Mercator\" is unknown")]
    [InlineData("D_North_American_1983\",SPHEROID[\"GRS_1980\",6378137.0", "D_Tokyo\",SPHEROID[\"Bessel_1841\",6377397.155", "\"D_Tokyo\"")]
    [InlineData("\"Greenwich\",0.0", "\"Ferro\",-17.667", "from Greenwich")]
    [InlineData("Transverse_Mercator\"]", "Hotine_Oblique_Mercator_Azimuth_Center\"],PARAMETER[\"Azimuth\",53]", "this form")]
    [InlineData("PROJCS", "GEOCCS", "not a projected or geographic system")]
    [InlineData("PROJECTION", "PROJETION", "it has no PROJECTION")]
    [InlineData("False_Easting", "False_Easing", "\"False_Easing\" is unknown")]
    [InlineData("1.0]]", "1.0", "cut short")]
    public void Unknown_systems_are_refused_by_name(string known, string unknown, string reason) =>
        Refused(() => Frame(Shapefile.Utm17.Replace(known, unknown, StringComparison.Ordinal), 6e5, 4e6), "NAD_1983_UTM_Zone_17N", reason);

    [Theory]
    [InlineData("EPSG:99999", 1000, 1000, "\"EPSG:99999\" is unknown")]
    [InlineData("EPSG:4326", 629009, 4835354, "outside the area of WGS 84")]
    [InlineData("EPSG:26917", -79.4, 43.66, "look like degrees")]
    [InlineData("EPSG:26917", 4835354e2, 629009, "outside the area")]
    public void Coordinates_that_do_not_fit_their_system_are_refused(string crs, double x, double y, string message) => Refused(() => Frame(crs, x, y), message);

    [Fact]
    public void A_system_of_heights_may_follow_that_of_the_map()
    {
        const string Heights = """VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]""";

        var frame = Frame(Folder.Write("utm.prj", $"{Shapefile.Utm17},{Heights}"), 629009.66, 4835354.67);

        Assert.Equal(43.66, frame.ToGeographic(new(629009.66, 4835354.67))!.Value.Latitude, 1e-6);
        Refused(() => Frame($"{Shapefile.Utm17},{Nad83}", 629009.66, 4835354.67), "not well-known text");
    }

    private MapFrame Frame(string crs, double x, double y) =>
        NetworkFile.Read(Csv("from,to,km\nA,A,1"), Folder.Write("nodes.csv", FormattableString.Invariant($"id,x,y\nA,{x:F4},{y:F4}")), new() { Crs = crs }).Frame!;
}
