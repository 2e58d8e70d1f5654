using System.Text;
using EvCharging.Flow;
using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class RegistryFileTests : ReaderTest
{
    internal const string American = """
        Fuel Type Code,Station Name,Status Code,EV Level1 EVSE Num,EV Level2 EVSE Num,EV DC Fast Count,Latitude,Longitude,ID,Access Code
        ELEC,Mall,E,,4,,42.3,-71.1,1,public
        ELEC,Mall DC,E,,,2,42.3,-71.1,2,public
        ELEC,Depot,E,2,,,42.31,-71.09,3,private
        CNG,Gas,E,,,,42.4,-71.2,4,public
        ELEC,Soon,P,,2,,42.5,-71.2,5,public
        ELEC,Broken,T,,2,,42.6,-71.2,6,public
        ELEC,Albany,E,,2,,42.65,-73.75,7,public
        """;

    internal const string German = """
        Ladesäulenregister;;;;;;;
        Allgemeine Informationen;;;;;;1. Ladepunkt;2. Ladepunkt
        Ladeeinrichtungs-ID;Betreiber;Status;Nennleistung Ladeeinrichtung [kW];Breitengrad;Längengrad;Nennleistung Stecker1;Nennleistung Stecker2
        11;Müller;In Betrieb;93;48,125;9,250;43;"50; 50"
        12;Süd;In Betrieb;3,7;48.5;9.75;11;
        13;Nord;In Wartung;22;53,5;10;22;
        """;

    internal const string French = """
        id_station_itinerance,nom_station,coordonneesXY,puissance_nominale,station_deux_roues
        Non concerné,Gare,"[2.35, 48.85]",22,false
        Non concerné,Port,"[46.15,-1.15]",50000,false
        FR3,Mamoudzou,"[45.2,-12.8]",7.4,false
        FR4,Nulle part,"[0,0]",22,false
        FR5,Vélos,"[2.4,48.9]",3,true
        """;

    [Fact]
    public void Only_working_chargers_count_and_those_at_one_place_are_merged()
    {
        var registry = RegistryFile.Read(Csv(American), Options);

        Assert.Equal(("AFDC", 4), (registry.Name, registry.Records));
        Assert.Equal([("afdc/1", 2, true), ("afdc/3", 1, false), ("afdc/7", 1, false)], registry.Stations.Select(station => (station.Id, station.Records, station.IsFast)));
        Assert.All(registry.Stations, station => Assert.Null(station.Power));
        Noted("1 row for other fuels (row 5)", "planned", "closed", "private");
    }

    [Theory]
    [InlineData(American, 0, 4)]
    [InlineData(American, 7, 3)]
    [InlineData(American, 50, 1)]
    [InlineData(German, 50, 1)]
    [InlineData(German, 51, 0)]
    [InlineData(French, 22, 2)]
    public void Chargers_that_cannot_give_the_least_power_are_left_out(string text, double kilowatts, int records) =>
        Assert.Equal(records, RegistryFile.Read(Csv(text), Options with { MinPower = Power.FromKilowatts(kilowatts) }).Records);

    [Fact]
    public void Power_is_what_one_vehicle_gets()
    {
        Assert.Equal([("Müller", 9.25, 48.125, 50), ("Süd", 9.75, 48.5, 3.7)], Facts(German));
        Noted("\"In Wartung\"");
    }

    [Fact]
    public void Each_row_is_corrected_by_its_own_evidence()
    {
        Assert.Equal([("Gare", 2.35, 48.85, 22), ("Port", -1.15, 46.15, 50), ("Mamoudzou", 45.2, -12.8, 7.4)], Facts(French));
        Noted("1 row whose longitude and latitude were swapped", "1 row whose power must be in watts", "without usable coordinates", "two-wheelers");
        Assert.Distinct(RegistryFile.Read(Csv(French)).Stations.Select(station => station.Id));
    }

    [Theory]
    [InlineData("fuel_type_code,station_name,latitude,longitude,EV J1772 Power Output (kW),EV CCS Power Output (kW)\nELEC,A,42,-71,7.2,150", -71, 42)]
    [InlineData("Stand: 01.12.2021;;;;\nBetreiber;Breitengrad;Längengrad;Anschlussleistung;P1 [kW]\nA;48,5;9,5;300;150", 9.5, 48.5)]
    [InlineData("Betreiber;Längengrad [DG];Breitengrad [DG];Anschlussleistung [kW]\nA;9,5;48,5;150", 9.5, 48.5)]
    [InlineData("Betreiber;La\u0308ngengrad;Breitengrad;Anschlussleistung\nA;9,5;48,5;150", 9.5, 48.5)]
    [InlineData("nom_station,coordonneesXY,puissance_nominale,consolidated_longitude,consolidated_latitude\nA,\"[0,0]\",150,2.5,48", 2.5, 48)]
    [InlineData("n_station;Xlongitude;Ylatitude;puiss_max\nA;2,5;48;150 kW", 2.5, 48)]
    [InlineData("n_station;Xlongitude;Ylatitude;puiss_max\nA;2,5;48;150 000", 2.5, 48)]
    public void Other_editions_are_known(string text, double longitude, double latitude) => Assert.Equal([("A", longitude, latitude, 150)], Facts(text));

    [ProgramTheory("ogr2ogr")]
    [InlineData("Ladeeinrichtungs-ID,Betreiber,Status,Nennleistung Ladeeinrichtung [kW],Nennleistung Stecker1,Nennleistung Stecker2", "11,A,In Betrieb,93,43,50", "12,B,In Wartung,9,9,9", "bnetza/11")]
    [InlineData("id_station_itinerance,id_station_local,nom_station,puissance_nominale,station_deux_roues", "FR1,7,A,50,false", "FR2,8,B,3,true", "irve/FR1")]
    public async Task A_shapefile_is_known_though_it_cuts_the_headers(string header, string kept, string skipped, string id)
    {
        var csv = Csv($"WKT,{header}\nPOINT (7.5 48.5),{kept}\nPOINT (7.6 48.6),{skipped}\n");
        await ProgramRun.Of("ogr2ogr", Folder.Root, "list.shp", csv, "-a_srs", "EPSG:4326", "-lco", "ENCODING=UTF-8");

        var station = Assert.Single(RegistryFile.Find(Folder.PathOf("list.shp"), Options)!.Stations);

        Assert.Equal((id, "A", new GeoPoint(7.5, 48.5), Power.FromKilowatts(50)), (station.Id, station.Name, station.Coordinates, station.Power));
    }

    [Fact]
    public void A_study_takes_the_stations_in_its_area()
    {
        var sites = new RoadSites(Roads(nodes: "id,lon,lat\nA,-71.1,42.3\nB,-71.088,42.3\nC,-71.088,42.318\n"), []);

        var existing = ExistingFile.Read(Csv(American), sites, Choosing("id", "code"));

        Assert.Equal(["afdc/1", "afdc/3"], existing.Ids);
        Assert.Equal((3, 0), (existing.Registry!.Records, existing.Sites.Sum(site => site.Cost)));
        Assert.Equal(42.31, sites.Roads.Frame!.ToGeographic(existing.Sites[1].Location!.Value)!.Value.Latitude, 1e-6);
        Assert.Equal(["fast:afdc/1", "parking:afdc/3"], FacilityFile.ReadExisting(Csv(American), new FacilityCatalog(sites), Options).Ids);
        Assert.Empty(ExistingFile.Read(Csv(French), sites, Options).Ids);
        Noted("Left out 1 station over 1 km outside the network, and kept 2", "none is left");
    }

    [Fact]
    public void What_cannot_be_placed_or_filtered_is_refused()
    {
        var sites = new RoadSites(Roads(nodes: Nodes), []);

        Refused(() => ExistingFile.Read(Csv(French), sites), "--crs");
        Refused(() => ExistingFile.Read(Csv("id,node\nd,B"), sites, new() { MinPower = Power.FromKilowatts(50) }), "--min-power");
        Refused(() => RegistryFile.Read(Csv("id,node\nd,B")), "not the charger registry");
        Refused(() => RegistryFile.Read(Csv("coordonneesXY,puissance_nominale\nParis,22")), "No charger has");
        Assert.Null(RegistryFile.Find(Csv("id,node\nd,B"), Options));
    }

    [Theory]
    [InlineData(null, 1252, "Müller")]
    [InlineData("windows-1250", 1250, "Łódź")]
    public void A_long_file_in_a_code_page_is_read_as_a_short_one_is(string? encoding, int page, string name)
    {
        var text = "Betreiber;Breitengrad;Laengengrad\n" + string.Concat(Enumerable.Repeat($"{new string('x', 2000)};48,5;9,5\n", 600)) + $"{name};49,5;9,5\n";
        File.WriteAllBytes(Folder.PathOf("long.csv"), CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text));

        var registry = RegistryFile.Find(Folder.PathOf("long.csv"), Options with { Encoding = encoding })!;

        Assert.Equal((601, name), (registry.Records, registry.Stations[1].Name));
        Assert.Equal(encoding is null ? 1 : 0, Warnings.Count(warning => warning.Contains("Windows-1252", StringComparison.Ordinal)));
    }

    [SharedTheory]
    [InlineData("alt_fuel_stations.csv", 4179, 4131, "27 rows for other fuels")]
    [InlineData("ladesaeulen_sample.csv", 19, 16, "header")]
    [InlineData("ladesaeulen_sample.2.csv", 9, 6, "header")]
    [InlineData("irve-mobivesdeer17-20230403.csv", 167, 57, "167 rows whose longitude and latitude were swapped")]
    public void Published_files_have_their_known_counts(string name, int records, int stations, string warning)
    {
        var registry = RegistryFile.Find(Folders.SharedFile($"data/registries/{name}"), Options)!;

        Assert.Equal((records, stations), (registry.Records, registry.Stations.Count));
        Assert.All(registry.Stations, station => Assert.InRange(station.Coordinates.Latitude, 41, 49));
        Assert.Equal(registry.Name == "BNetzA", registry.Stations.Any(station => station.Name == "Albhotel Bahnhöfle"));
        Noted(warning);
    }

    private (string, double, double, double?)[] Facts(string text) =>
        [.. RegistryFile.Read(Csv(text), Options).Stations.Select(station => (station.Name, station.Coordinates.Longitude, station.Coordinates.Latitude, station.Power?.Kilowatts))];

    [Fact]
    public void A_socket_of_22_kW_is_slow_however_exactly_it_is_rated()
    {
        var registry = RegistryFile.Read(Csv("coordonneesXY,puissance_nominale\n\"[2,48]\",22.08\n\"[3,48]\",22170\n\"[4,48]\",24\n"), Options);

        Assert.Equal([false, false, true], registry.Stations.Select(station => station.IsFast));
    }

    private void Noted(params string[] parts) => Assert.All(parts, part => Assert.Contains(Warnings, warning => warning.Contains(part, StringComparison.Ordinal)));
}
