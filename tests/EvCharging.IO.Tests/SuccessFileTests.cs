using EvCharging.Demand;

namespace EvCharging.IO.Tests;

public sealed class SuccessFileTests : ReaderTest
{
    private const string Quantities = "class,quantity,family,mu,sigma,shape,scale,mean,sd,value,max,share_at_max\n";
    private static readonly TripSuccessModel City = TripSuccessModel.For(TripClass.City);

    [Theory]
    [InlineData("battery_kwh,share\n40,0.25\n75,0.75\n")]
    [InlineData("Battery (kWh);Market share (%)\n40;25\n75;75\n")]
    [InlineData("kwh,share\n40,25%\n75,75%\n")]
    [InlineData("battery,share\n40,25\n75,75\n")]
    [InlineData("model,battery_wh,count\nA,40000,1000\nB,75000,3000\n")]
    public void A_fleet_may_be_written_in_several_ways(string text) =>
        Assert.Equal([(40, 0.25), (75, 0.75)], FleetFile.Read(Csv(text), Options).Types.Select(type => (type.Battery.KilowattHours, type.Share)));

    [Theory]
    [InlineData("kwh_per_km", "0.18")]
    [InlineData("Consumption (Wh/km)", "180")]
    [InlineData("kWh/100km", "18")]
    [InlineData("consumption_kwh_per_km", "0.18")]
    [InlineData("Efficiency (Wh/km)", "180")]
    [InlineData("wh_per_mi", "289.68192")]
    [InlineData("kWh/100 miles", "28.968192")]
    [InlineData("mi_per_kwh", "3.452062179096")]
    public void A_vehicle_may_have_its_own_consumption(string header, string value)
    {
        var types = FleetFile.Read(Csv($"kwh,share,{header}\n40,0.5,{value}\n60,0.5,\n"), Options).Types;

        Assert.Equal(0.18, types[0].KilowattHoursPerKilometer!.Value, 1e-12);
        Assert.Null(types[1].KilowattHoursPerKilometer);
    }

    [Theory]
    [InlineData("range_km,year", "range_km")]
    [InlineData("city_wh_per_km,highway_wh_per_km", "city_wh_per_km")]
    public void A_sign_of_consumption_that_is_not_read_brings_a_warning(string headers, string named)
    {
        Assert.Null(FleetFile.Read(Csv($"kwh,share,{headers}\n40,1,150,200\n"), Options).Types[0].KilowattHoursPerKilometer);
        Warned($"\"{named}\" was not read");
    }

    [Theory]
    [InlineData("kwh,share,mi_per_kwh\n40,1,0\n", "at most 5 kWh/km")]
    [InlineData("name,kwh,share\nLeaf,40,0.5\nZoe,52,0.4\n", "table.csv: The fleet's shares add up to 90%, not 100%: Leaf 50%, Zoe 40%")]
    [InlineData("kwh,share\n40,60\n52,60\n", "add up to 120%")]
    [InlineData("kwh,share\n40,600\n52,60\n", "call the column count")]
    [InlineData("kwh,share\n0,1\n", "row 2, column \"kwh\"")]
    [InlineData("kwh,share,consumption\n40,1,18\n", "states no unit")]
    [InlineData("kwh,share,kwh_per_km\n40,1,18\n", "at most 5 kWh/km")]
    [InlineData("kwh,name\n40,Leaf\n", "no column \"share\"")]
    public void A_faulty_fleet_is_refused(string text, string part) => Refused(() => FleetFile.Read(Csv(text), Options), part);

    [Fact]
    public void Distributions_replace_only_what_they_name()
    {
        var path = Csv(Quantities + "city,km,Gamma,,,2,5,,,,,\nhighway,charge,normal,,,,,0.8,0.1,,,0.25\n,kwh_per_km,fixed,,,,,,,0.17,,\n");

        var highway = DistributionFile.Read(path, TripSuccessModel.For(TripClass.Highway), Options);

        Assert.Equal(City with { TripKilometers = Distribution.Gamma(2, 5), KilowattHoursPerKilometer = 0.17 }, DistributionFile.Read(path, City, Options));
        Assert.Equal((Distribution.Normal(0.8, 0.1).Between(0, 1).WithShareAtMaximum(0.25), 0.17), (highway.StartingCharge, highway.KilowattHoursPerKilometer));
    }

    [Theory]
    [InlineData("town,km,gamma,,,2,5,,,,,", "city or highway")]
    [InlineData("city,miles,gamma,,,2,5,,,,,", "not a quantity")]
    [InlineData("city,km,beta,,,2,5,,,,,", "not a family")]
    [InlineData("highway,km,gamma,,,2,0,,,,,", "column \"scale\"")]
    [InlineData("city,km,lognormal,,,,,10,4,,,", "takes mu and sigma")]
    [InlineData("city,km,normal,,,,,-100,4,,,", "next to no values")]
    [InlineData("city,km,gamma,,,2,5,,,,,0.5", "has a max")]
    [InlineData("city,charge,normal,,,,,56,18,,,", "not a percentage")]
    [InlineData("city,charge,normal,,,,,56,18,,100,", "as a fraction")]
    [InlineData("city,kwh_per_km,normal,,,,,0.2,0.1,,,", "one number")]
    [InlineData("city,km,fixed,,,,,,,5,,\n,km,fixed,,,,,,,6,,", "already given for this class in row 2")]
    public void A_faulty_distribution_is_refused(string rows, string part) => Refused(() => DistributionFile.Read(Csv(Quantities + rows), City, Options), "row ", part);

    [Theory]
    [InlineData("departure", "19:30", null)]
    [InlineData("departure", "7:30 PM", null)]
    [InlineData("departure", "19.5", null)]
    [InlineData("departure (hhmm)", "1930", null)]
    [InlineData("start_time", "2024-03-01T19:30:00.000+01:00", "2024-03-01")]
    [InlineData("departure", "3/1/2024 7:30 pm", "3/1/2024")]
    public void A_departure_may_be_written_in_several_ways(string header, string text, string? day)
    {
        var trip = Assert.Single(SurveyFile.Read(Csv($"vehicle,{header},miles,purpose,weight\n007,{text},25,work,2.5\n"), Options));

        Assert.Equal(new() { Vehicle = "007", Day = day, Departure = new(19, 30, 0), Length = Distance.FromMiles(25), Purpose = "work", Weight = 2.5 }, trip);
        Assert.Equal(TripClass.Highway, trip.TripClass);
    }

    [Theory]
    [InlineData("vehicle,departure,km\na,730,4\n", "departure (hhmm)")]
    [InlineData("vehicle,departure,km\na,0.3125,4\n", "fractions of a day")]
    [InlineData("vehicle,departure,km\na,07:30,-9\n", "negative")]
    [InlineData("vehicle,departure,km\na,07:30,99999\n", "20,000 km")]
    [InlineData("vehicle,departure,distance\na,07:30,4\n", "--length-unit")]
    [InlineData("vehicle,departure,km,purpose\na,07:30,4,\n", "blank")]
    public void A_faulty_survey_is_refused(string text, string part) => Refused(() => SurveyFile.Read(Csv(text), Options), part);
}
