using CsCheck;

namespace EvCharging.Core.Tests;

public sealed class QuantityTests
{
    [Theory]
    [InlineData("15km", 15_000)]
    [InlineData("500m", 500)]
    [InlineData("9mi", 14_484.096)]
    [InlineData("5280ft", 1609.344)]
    [InlineData(" 1.5 KM ", 1500)]
    [InlineData("2e3m", 2000)]
    [InlineData("0m", 0)]
    public void Distances_are_read(string text, double meters) => Assert.Equal(meters, Distance.Parse(text).Meters, 1e-9);

    [Theory]
    [InlineData("70kWh", 70), InlineData("1.2MWh", 1200), InlineData("500 Wh", 0.5), InlineData("70kwh", 70)]
    public void Energies_are_read(string text, double kilowattHours) => Assert.Equal(kilowattHours, Energy.Parse(text).KilowattHours, 1e-12);

    [Theory]
    [InlineData("50kW", 50), InlineData("1.2MW", 1200), InlineData("7400 W", 7.4)]
    public void Powers_are_read(string text, double kilowatts) => Assert.Equal(kilowatts, Power.Parse(text).Kilowatts, 1e-12);

    [Theory]
    [InlineData("15"), InlineData(""), InlineData("km"), InlineData("-1km"), InlineData("1,500km"), InlineData("1 500m"), InlineData("5mm")]
    [InlineData("5nm"), InlineData("20min"), InlineData("NaNm"), InlineData("Infinitykm"), InlineData("1e308km"), InlineData("50kW")]
    public void Other_text_is_refused_with_an_example(string text)
    {
        Assert.False(Distance.TryParse(text, out _));
        Assert.Equal(
            $"\"{text}\" is not a distance. Write a number and its unit, such as 15km or 500m or 9mi.",
            Assert.Throws<FormatException>(() => Distance.Parse(text)).Message);
    }

    [Fact]
    public void Power_and_energy_are_not_taken_for_each_other()
    {
        Assert.Contains("such as 50kW", Assert.Throws<FormatException>(() => Power.Parse("70kWh")).Message, StringComparison.Ordinal);
        Assert.Contains("such as 70kWh", Assert.Throws<FormatException>(() => Energy.Parse("50kW")).Message, StringComparison.Ordinal);
        Assert.False(Power.TryParse(null, out _));
    }

    [Fact]
    public void What_is_printed_reads_back_in_any_culture() => Gen.Select(Gen.Double[1, 10], Gen.Int[-9, 18]).ForCases(300, number =>
    {
        using var culture = new DecimalCommaCulture();
        var amount = number.Item1 * Math.Pow(10, number.Item2);

        Assert.Equal(amount, Distance.Parse(Distance.FromMeters(amount).ToString()).Meters, amount * 1e-14);
        Assert.Equal(amount, Energy.Parse(Energy.FromKilowattHours(amount).ToString()).KilowattHours, amount * 1e-14);
        Assert.Equal(amount, Power.Parse(Power.FromKilowatts(amount).ToString()).Kilowatts, amount * 1e-14);
    });

    [Theory]
    [InlineData("999m", "999 m"), InlineData("1000m", "1 km"), InlineData("9mi", "14.484096 km"), InlineData("-0km", "0 m")]
    public void Distances_are_printed_plainly(string text, string printed) => Assert.Equal(printed, Distance.Parse(text).ToString());

    [Theory]
    [InlineData(LengthUnit.Meter, 2), InlineData(LengthUnit.Kilometer, 2000), InlineData(LengthUnit.Foot, 0.6096), InlineData(LengthUnit.Mile, 3218.688)]
    public void Units_have_their_international_lengths(LengthUnit unit, double meters) => Assert.Equal(meters, Distance.From(2, unit).Meters, 1e-12);

    [Fact]
    public void A_mile_reads_back_as_5280_feet()
    {
        Assert.Equal(5280, Distance.FromMiles(1).Feet, 1e-9);
        Assert.Equal(1, Distance.FromFeet(5280).Miles, 1e-12);
    }

    [Fact]
    public void Quantities_add_and_scale()
    {
        Assert.Equal(Distance.Parse("2.5km"), Distance.Parse("1km") * 2 + Distance.Parse("500m"));
        Assert.Equal(Energy.Parse("25kWh"), Energy.Parse("10kWh") * 2 + Energy.Parse("5kWh"));
        Assert.Equal(Energy.Parse("75kWh"), (Power.Parse("50kW") * 2 + Power.Parse("50kW")) * TimeSpan.FromMinutes(30));
    }

    [Theory, InlineData(1, 2), InlineData(2, 2), InlineData(3, 2)]
    public void Quantities_compare_as_their_numbers_do(double a, double b)
    {
        var expected = (a < b, a <= b, a > b, a >= b, a.CompareTo(b));
        var (c, d, e, f) = (Distance.FromMiles(a), Distance.FromMiles(b), Energy.FromKilowattHours(a), Energy.FromKilowattHours(b));
        var (g, h) = (Power.FromKilowatts(a), Power.FromKilowatts(b));

        Assert.Equal(expected, (c < d, c <= d, c > d, c >= d, c.CompareTo(d)));
        Assert.Equal(expected, (e < f, e <= f, e > f, e >= f, e.CompareTo(f)));
        Assert.Equal(expected, (g < h, g <= h, g > h, g >= h, g.CompareTo(h)));
    }

    [Theory, InlineData(-1), InlineData(double.NaN), InlineData(double.PositiveInfinity)]
    public void No_quantity_is_negative_or_endless(double amount) => Assert.All<Func<object>>(
        [() => Distance.FromFeet(amount), () => Distance.FromMeters(1) * amount, () => Energy.FromKilowattHours(amount), () => Power.FromKilowatts(amount)],
        quantity => Assert.Throws<ArgumentOutOfRangeException>(quantity));
}
