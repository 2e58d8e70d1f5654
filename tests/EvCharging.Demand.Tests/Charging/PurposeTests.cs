using CsCheck;
using EvCharging.References;
using static EvCharging.Demand.LandUseKind;

namespace EvCharging.Demand.Tests;

public sealed class PurposeTests
{
    internal static readonly ZoneLandUse Suburb = new() { Zone = "a", Residential = 0.7, Commercial = 0.2, Other = 0.1, SingleFamily = 0.8 };
    internal static readonly ZoneLandUse Centre = new() { Zone = "b", Residential = 0.3, Commercial = 0.5, Other = 0.2 };
    internal static readonly PurposeShares Morning = new() { HomeWork = 0.55, HomeOther = 0.25, WorkOther = 0.15, OtherOther = 0.05 };

    [Fact]
    public void The_papers_worked_example_holds_with_its_misprint_mended()
    {
        Assert.Equal(0.35 * 0.55 / (0.35 + 0.06), Morning.Probability(Suburb, Residential, Centre, Commercial), 12);
        Assert.Equal(0.06 * 0.55 / (0.35 + 0.06), Morning.Probability(Suburb, Commercial, Centre, Residential), 12);
    }

    [Fact]
    public void Probabilities_are_those_of_the_equations_scaled_to_the_possible_purposes()
    {
        var zone = Gen.Int[0, 3].Array[3].Where(areas => areas.Sum() > 0).Select(areas =>
            new ZoneLandUse { Zone = "z", Residential = (double)areas[0] / areas.Sum(), Commercial = (double)areas[1] / areas.Sum(), Other = (double)areas[2] / areas.Sum() });
        Gen.Select(zone, zone, Gen.Int[0, 23].Select(hour => TripPurposes.Default.Hours[hour])).ForCases(300, drawn =>
        {
            var (origin, destination, hour) = drawn;
            var plain = PlainBehavior.Adjusted(hour, origin, destination);
            foreach (var pair in Enum.GetValues<LandUseKind>().SelectMany(start => Enum.GetValues<LandUseKind>().Select(end => (start, end))))
                Assert.Equal(plain.GetValueOrDefault(pair) / plain.Values.Sum(), hour.Probability(origin, pair.start, destination, pair.end), 1e-12);
        });
    }

    [Fact]
    public void The_land_decides_where_it_allows_none_of_the_hours_purposes()
    {
        var commuting = new PurposeShares { HomeWork = 1, HomeOther = 0, WorkOther = 0, OtherOther = 0 };
        var village = Suburb with { Commercial = 0, Other = 0.3 };

        Assert.Equal(0.7 * 0.3, commuting.Probability(village, Residential, village, Other), 12);
    }

    [Fact]
    public void Shares_that_do_not_add_up_are_named()
    {
        Assert.Contains("zone \"b\" add up to 1.2,", Assert.Throws<InputException>(() => new LandUse([Suburb, Centre with { Other = 0.4 }])).Message);
        Assert.Contains("zone \"a\" is given twice", Assert.Throws<InputException>(() => new LandUse([Suburb, Suburb])).Message);
        Assert.Contains("hour 23 add up to 0.45,", Assert.Throws<InputException>(() => new TripPurposes([.. Enumerable.Repeat(Morning, 23), Morning with { HomeWork = 0 }])).Message);
        Assert.Contains("for 1 hours", Assert.Throws<InputException>(() => new TripPurposes([Morning])).Message);
    }
}
