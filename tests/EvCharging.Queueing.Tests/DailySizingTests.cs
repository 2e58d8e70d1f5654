using CsCheck;
using static EvCharging.Queueing.Tests.Days;

namespace EvCharging.Queueing.Tests;

public sealed class DailySizingTests
{
    private static readonly DailySizingOptions Prices = new() { ChargerCostPerDay = 33_750.0 / 3650 };

    [Fact]
    public void Golden_section_finds_what_a_full_scan_finds()
    {
        var prices = Gen.Select(Gen.Int[-20, 30], Gen.Int[0, 40], Gen.Int[1, 30], (tenths, value, cap) => new DailySizingOptions
        {
            ChargerCostPerDay = Math.Pow(10, tenths / 10.0),
            ValueOfTimePerHour = value,
            Cap = cap > 15 ? null : ChargerCap.FromCount(cap),
        });

        Gen.Select(AnyVisits, prices).ForCases(600, pair =>
        {
            var (demand, options) = (DailyDemand.Of(pair.Item1), pair.Item2);
            var (first, best) = Scan(demand, options, options.Cap?.Chargers ?? 200);
            var size = DailySizing.Size(demand, options);

            Assert.Equal((first, best.Chargers, best.Model), (size.DeterministicChargers, size.Chargers, size.Queue.Model));
            Assert.Equal(Cost(best, options), size.Cost, 1e-6);
            Assert.Equal(best.Chargers < Scan(demand, options, 200).Best.Chargers, size.IsCapped);
            Assert.Equal(first, DailySizing.SizeDeterministic(demand, options).Chargers);
        });
    }

    [Fact]
    public void A_station_that_nobody_visits_has_one_charger()
    {
        var size = DailySizing.Size(DailyDemand.Of([]), Prices);

        Assert.Equal((1, Prices.ChargerCostPerDay, TimeSpan.Zero), (size.Chargers, size.Cost, size.Queue.MeanWait));
    }

    [Fact]
    public void Random_arrivals_add_chargers_where_the_first_stage_keeps_up()
    {
        // A load of 0.5 for ten hours. The mean queue is 1/2 at one charger, 1/30 at two and 1/330 at three.
        var size = DailySizing.Size(DailyDemand.Of(Even(30, [.. Enumerable.Repeat(1, 10)])), Prices);

        Assert.Equal((1, 2, QueueModel.Stochastic), (size.DeterministicChargers, size.Chargers, size.Queue.Model));
        Assert.Equal(18 * 10 / 30.0, size.WaitCost, 1e-9);
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(33, 1.8)]
    public void The_first_stage_stands_where_it_does_not_exceed_the_load(double minutes, double waitCost)
    {
        var size = DailySizing.Size(DailyDemand.Of(Even(minutes, 2)), Prices);

        Assert.Equal((1, QueueModel.Deterministic), (size.Chargers, size.Queue.Model));
        Assert.Equal(waitCost, size.WaitCost, 1e-9);
    }

    [Fact]
    public void Of_counts_that_cost_the_same_the_least_wins()
    {
        // Two drivers wait an hour in all at one charger, and not at all at two.
        Assert.Equal(1, DailySizing.Size(DailyDemand.Of(Even(60, 2)), new() { ChargerCostPerDay = 18 }).Chargers);
    }

    [Fact]
    public void Free_chargers_and_a_cap_of_none_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Prices with { ChargerCostPerDay = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Prices with { Cap = ChargerCap.FromCount(0) });
    }

    private static (int First, DailyWaits Best) Scan(DailyDemand demand, DailySizingOptions options, int most)
    {
        var first = Enumerable.Range(1, most).Select(count => DailyWaits.Deterministic(demand, count)).MinBy(queue => Cost(queue, options))!;
        var second = Enumerable.Range(first.Chargers, most - first.Chargers + 1).Select(count => DailyWaits.Stochastic(demand, count)!);
        return (first.Chargers, first.Chargers > demand.PeakOfferedLoad ? second.MinBy(queue => Cost(queue, options))! : first);
    }

    private static double Cost(DailyWaits queue, DailySizingOptions options) =>
        queue.Chargers * options.ChargerCostPerDay + queue.TotalWait.TotalHours * options.ValueOfTimePerHour;
}
