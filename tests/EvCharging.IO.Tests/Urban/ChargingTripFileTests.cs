using EvCharging.Demand;

namespace EvCharging.IO.Tests;

public sealed class ChargingTripFileTests : ReaderTest
{
    private const string Header = "id,origin,destination,departure,initial_soc,desired_soc\n";
    private static readonly ZoneSkims Skims = new ZoneSkimsBuilder().Add("a", "b", Distance.FromKilometers(1), TimeSpan.FromMinutes(2)).Build();

    [Theory]
    [InlineData(Header + "1,a,b,18:30,0.25,0.4\n")]
    [InlineData(Header + "1,a,b,6:30 PM,25%,40 %\n")]
    [InlineData(Header + "1,a,b,2030-01-07 18:30:00,0.25,0.4\n")]
    [InlineData("Origin;Destination;Departure;Initial SoC (%);Desired SoC (%)\na;b;18,5;25;40\n")]
    public void A_trip_is_read_however_it_is_written(string text)
    {
        var trip = new ChargingTrip { Id = "1", Origin = "a", Destination = "b", Departure = TimeSpan.FromHours(18.5), InitialCharge = 0.25, DesiredCharge = 0.4 };

        Assert.Equal([trip], ChargingTripFile.Read(Csv(text), Skims, Options));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("1,a,b,8:00,25,0.4", "row 2, column \"initial_soc\": \"25\" is outside 0 to 1")]
    [InlineData("1,a,b,8:00,0.2,-0.1", "column \"desired_soc\": \"-0.1\" is outside 0 to 1")]
    [InlineData("1,a,B,8:00,0.2,0.4", "column \"destination\": \"B\" is not a known zone")]
    [InlineData("1,b,a,8:00,0.2,0.4", "row 2: The skim from zone \"b\" to zone \"a\" is missing")]
    [InlineData("1,a,b,8:75,0.2,0.4", "\"8:75\" is not a time")]
    [InlineData("1,a,b,830:00,0.2,0.4", "\"830:00\" is not a time")]
    [InlineData("1,a,b,8:00,0.2,0.4\n1,a,b,9:00,0.2,0.4", "row 3: \"1\" is already the id")]
    [InlineData("1,a,b,2030-01-07 8:00,0.2,0.4\n2,a,b,2030-01-08 8:00,0.2,0.4", "another day than 2030-01-07")]
    [InlineData("", "no trips")]
    public void Faults_are_named(string rows, string message) => Refused(() => ChargingTripFile.Read(Csv(Header + rows), Skims, Options), message);

    [Fact]
    public void Several_days_are_not_taken_for_one()
    {
        var path = Csv("origin,destination,day,departure,initial_soc,desired_soc\na,b,1,8:00,0.2,0.4\na,b,1,9:00,0.2,0.4\na,b,2,8:00,0.2,0.4\n");

        Refused(() => ChargingTripFile.Read(path, Skims, Options), "row 4, column \"day\"", "another day than 1");
        Assert.Equal(3, ChargingTripFile.Read(path, Skims, Choosing("day", "")).Count);
    }

    [Fact]
    public void Departures_in_UTC_bring_a_warning()
    {
        ChargingTripFile.Read(Csv(Header + "1,a,b,2030-01-07T08:00:00Z,0.2,0.4\n2,a,b,2030-01-07T09:00:00Z,0.2,0.4\n"), Skims, Options);

        Warned("in UTC");
    }

    [Fact]
    public void A_long_file_numbers_its_trips_on_and_warns_once()
    {
        var trips = ChargingTripFile.Read(Csv("origin,destination,departure,initial_soc,desired_soc,weight\n" + string.Concat(Enumerable.Repeat("a,b,8:00,0.2,0.4,3\n", 30_000))), Skims, Options);

        Assert.Equal("30000", trips[^1].Id);
        Warned("\"weight\" is not used");
    }

    [SharedFact]
    public void The_urban_case_is_read_whole()
    {
        var skims = SkimFile.Read(Folders.SharedFile("cases/urban/skims.csv"), Options);
        var trips = ChargingTripFile.Read(Folders.SharedFile("cases/urban/charging-trips.csv"), skims, Options);
        var sites = ZoneSiteFile.Read(Folders.SharedFile("cases/urban/sites.csv"), skims.Zones, Options);

        Assert.Equal((387, 1, 16_000), (skims.ZoneCount, skims.PeriodCount, trips.Count));
        Assert.Equal(Enumerable.Range(0, 387), sites.ZonesIn(skims));
        Assert.Empty(Warnings);
    }
}
