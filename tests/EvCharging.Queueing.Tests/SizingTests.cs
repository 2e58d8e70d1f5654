using CsCheck;
using static EvCharging.Queueing.Tests.Cases;

namespace EvCharging.Queueing.Tests;

public sealed class SizingTests
{
    [Theory]
    [InlineData(40, 20, 15, 15, 0.565570, 6.786836, 5)]
    [InlineData(12, 10, 5, 3, 0.444444, 4.444444, 1)]
    [InlineData(5000, 180, 60, 15_003, 0.969707, 58.18241, 4849)]
    public void Known_stations_have_their_known_sizes(double arrivals, double minutes, double maxWait, int chargers, double probability, double wait, long spaces)
    {
        var size = ChargerSizing.Size(Demand(arrivals, minutes), WaitTarget.Mean(Minutes(maxWait)));

        Assert.Equal((PlanStatus.Optimal, chargers, spaces, null), (size.Status, size.Chargers, size.Queue.WaitingSpaces, size.Reason));
        Assert.Equal(probability, size.Queue.WaitProbability, 5e-7);
        Near(wait, size.Queue.MeanWait?.TotalMinutes, 2e-7);
    }

    [Fact]
    public void The_size_meets_the_target_and_one_charger_less_does_not()
    {
        var targets = Gen.OneOf(
            Gen.Int[1, 600].Select(tenths => WaitTarget.Mean(Minutes(tenths / 10.0))),
            Gen.Select(Gen.Int[1, 999], Gen.Int[0, 30], (share, minutes) => WaitTarget.Percentile(share / 1000.0, Minutes(minutes))));

        Gen.Select(AnyDemand, targets).ForCases(500, pair =>
        {
            var (demand, target) = pair;
            var chargers = ChargerSizing.Size(demand, target).Chargers;
            Assert.True(Meets(SteadyState.Of(demand, chargers)));
            Assert.False(Meets(SteadyState.Of(demand, chargers - 1)));

            bool Meets(SteadyState queue) =>
                target.Share is { } share ? queue.ShareWaitingLongerThan(target.MaxWait) <= 1 - share + 1e-12 : queue.MeanWait <= target.MaxWait;
        });
    }

    [Fact]
    public void A_size_for_a_percentile_holds_in_a_simulation()
    {
        var chargers = ChargerSizing.Size(Demand(40, 20), WaitTarget.Percentile(0.95, Minutes(10))).Chargers;

        Assert.True(new Simulation(40, chargers, random => Simulation.Exponential(random) * 20).Percentile(0.95) <= 10);
        Assert.True(new Simulation(40, chargers - 1, random => Simulation.Exponential(random) * 20).Percentile(0.95) > 10);
    }

    [Fact]
    public void A_wait_of_exactly_the_limit_meets_it() => Assert.Equal(1, ChargerSizing.Size(Demand(2, 20), WaitTarget.Mean(Minutes(40))).Chargers);

    [Fact]
    public void With_no_arrivals_a_station_has_one_charger_and_no_queue()
    {
        var queue = ChargerSizing.Size(Demand(0, 20) with { ServiceVariation = 0.5 }, WaitTarget.Mean(Minutes(1))).Queue;

        Assert.Equal((1, TimeSpan.Zero, TimeSpan.Zero, 0L), (queue.Chargers, queue.MeanWait, queue.WaitPercentile(0.99), queue.WaitingSpaces));
    }

    [Fact]
    public void With_no_arrivals_a_cap_of_zero_is_not_blamed_on_a_queue() => Assert.EndsWith(
        "the cap is 0. No vehicle arrives, but a station has at least one charger.",
        ChargerSizing.Size(Demand(0, 20), WaitTarget.Mean(Minutes(1)), new() { Cap = ChargerCap.FromCount(0) }).Reason);

    [Theory]
    [InlineData(99, 15, null)]
    [InlineData(15, 15, null)]
    [InlineData(14, 14, "A mean wait of at most 15 min needs 15 chargers, but the cap is 14. The best possible is 24.096 min.")]
    [InlineData(0, 0, "A mean wait of at most 15 min needs 15 chargers, but the cap is 0. The queue then grows without end: the arrivals alone keep 13.33 busy.")]
    public void A_cap_that_allows_too_few_gives_the_best_possible(int cap, int chargers, string? reason)
    {
        var size = ChargerSizing.Size(Demand(40, 20), WaitTarget.Mean(Minutes(15)), new() { Cap = ChargerCap.FromCount(cap) });

        Assert.Equal((chargers, 15, reason), (size.Chargers, size.ChargersNeeded, size.Reason));
        Assert.Equal(reason is null ? PlanStatus.Optimal : PlanStatus.Infeasible, size.Status);
    }

    [Theory]
    [InlineData(22.2, 7.4, 3)]
    [InlineData(749, 50, 14)]
    [InlineData(49, 50, 0)]
    [InlineData(1e300, 1e-300, int.MaxValue)]
    public void The_grid_feeds_whole_chargers(double grid, double charger, int chargers) =>
        Assert.Equal(chargers, ChargerCap.FromPower(Power.FromKilowatts(grid), Power.FromKilowatts(charger)).Chargers);

    [Fact]
    public void A_cap_from_the_grid_says_what_power_is_needed()
    {
        var options = new SizingOptions { Cap = ChargerCap.FromPower(Power.Parse("700kW"), Power.Parse("50kW")) };

        Assert.StartsWith(
            "A wait of at most 10 min for 95% of drivers needs 17 chargers (850 kW), but the grid's 700 kW feeds 14.",
            ChargerSizing.Size(Demand(40, 20), WaitTarget.Percentile(0.95, Minutes(10)), options).Reason);
    }

    [Fact]
    public void Inputs_that_mean_nothing_are_refused()
    {
        Assert.All<Func<object>>(
            [
                () => Demand(-1, 20), () => Demand(1, 0), () => Demand(1, 1) with { ServiceVariation = 53 }, () => WaitTarget.Mean(TimeSpan.Zero),
                () => WaitTarget.Percentile(1, Minutes(1)), () => ChargerCap.FromCount(-1), () => ChargerCap.FromPower(Power.Parse("1kW"), default),
            ],
            make => Assert.Throws<ArgumentOutOfRangeException>(make));
        Assert.Throws<InputException>(() => ChargerSizing.Size(Demand(double.MaxValue, 60), WaitTarget.Mean(Minutes(1))));
    }
}
