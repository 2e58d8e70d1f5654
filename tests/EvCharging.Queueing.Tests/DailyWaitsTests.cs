using static EvCharging.Queueing.Tests.Cases;
using static EvCharging.Queueing.Tests.Days;

namespace EvCharging.Queueing.Tests;

public sealed class DailyWaitsTests
{
    [Fact]
    public void Visits_count_in_the_period_of_their_arrival_and_run_on_past_midnight()
    {
        var demand = DailyDemand.Of([Visit(24 * 60 + 5, 30), Visit(59, 90), Visit(60, 15), Visit(0, 0)]);

        Assert.Equal((25, 4, 1.5), (demand.Arrivals.Length, demand.Visits, demand.PeakOfferedLoad));
        Assert.Equal((2, 1, 1), (demand.Arrivals[0], demand.Arrivals[1], demand.Arrivals[24]));
        Assert.Equal((1.5, 0.25, 0.5), (demand.OfferedLoads[0], demand.OfferedLoads[1], demand.OfferedLoads[24]));
    }

    [Fact]
    public void A_day_summed_by_the_caller_is_the_same_day()
    {
        var visits = DailyDemand.Of([Visit(0, 20), Visit(10, 25), Visit(70, 15)], Minutes(30));
        var summed = DailyDemand.FromPeriods([2, 0, 1], [Minutes(45), Minutes(0), Minutes(15)], Minutes(30));

        Assert.Equal(visits.Arrivals, summed.Arrivals);
        Assert.Equal(visits.OfferedLoads, summed.OfferedLoads);
    }

    [Fact]
    public void The_four_cases_of_a_deterministic_queue_have_their_closed_forms()
    {
        // Loads of 1, 3, 2.5 and 0.5 on two chargers. The backlog ends at 0, 30, 45 and 0 minutes, and clears just as the fourth hour ends.
        var queue = DailyWaits.Deterministic(DailyDemand.Of(Even(30, 2, 6, 5, 1, 3)), 2);
        Assert.Equal([0, 15, 37.5, 22.5, 0], queue.MeanWaitByPeriod.Select(wait => wait.TotalMinutes));
        Assert.Equal(Minutes(6 * 15 + 5 * 37.5 + 22.5), queue.TotalWait);

        // A backlog of 15 minutes clears in 20, so a third of the drivers wait, for 7.5 minutes on average.
        Assert.Equal(Minutes(2.5), DailyWaits.Deterministic(DailyDemand.Of(Even(30, 5, 1)), 2).MeanWaitByPeriod[1]);
    }

    [Fact]
    public void An_hour_without_arrivals_works_off_an_hour_of_backlog()
    {
        var queue = DailyWaits.Deterministic(DailyDemand.Of(Even(30, 5, 0, 2)), 1);

        Assert.Equal([45, 0, 30], queue.MeanWaitByPeriod.Select(wait => wait.TotalMinutes));
    }

    [Fact]
    public void Many_short_even_visits_wait_as_the_deterministic_queue_says()
    {
        var visits = Even(0.1, 900, 2700, 2100, 1500, 300, 2400, 0, 600);
        var replay = StationReplay.Run(visits, 3, new() { ChargerPower = Power.FromKilowatts(50) });

        Near(replay.Waits.Mean.TotalMinutes, DailyWaits.Deterministic(DailyDemand.Of(visits), 3).MeanWait.TotalMinutes, 0.005);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(9)]
    public void Each_stochastic_period_waits_as_Erlangs_formula_says(int chargers)
    {
        int[] arrivals = [8, 0, 1, 5];
        var queue = DailyWaits.Stochastic(DailyDemand.Of(Even(20, arrivals)), chargers)!;

        var waits = arrivals.Select(count => count == 0 ? 0 : ExactErlang.Of(chargers, count, 3).C * 20 / (chargers - count / 3.0)).ToArray();
        Assert.All(Enumerable.Range(0, 4), hour => Assert.Equal(waits[hour], queue.MeanWaitByPeriod[hour].TotalMinutes, 1e-8));
        Assert.Equal(waits.Zip(arrivals, (wait, count) => wait * count).Sum(), queue.TotalWait.TotalMinutes, 1e-8);
    }

    [Fact]
    public void Long_periods_of_random_visits_wait_as_the_stochastic_queue_says()
    {
        var (random, period) = (new Random(1), TimeSpan.FromHours(20_000));
        var visits = new List<StationVisit>();
        for (var now = 0.0; now < 2 * period.TotalMinutes; now += Simulation.Exponential(random) * (now < period.TotalMinutes ? 10 : 15))
            visits.Add(Visit(now, Simulation.Exponential(random) * 20));

        var replay = StationReplay.Run(visits, 3, new() { ChargerPower = Power.FromKilowatts(50) });

        Near(replay.Waits.Mean.TotalMinutes, DailyWaits.Stochastic(DailyDemand.Of(visits, period), 3)?.MeanWait.TotalMinutes, 0.05);
    }

    [Fact]
    public void There_is_no_stochastic_queue_unless_the_chargers_exceed_every_load() =>
        Assert.Null(DailyWaits.Stochastic(DailyDemand.Of(Even(20, 1, 6)), 2));

    [Fact]
    public void Impossible_days_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Visit(-1, 10));
        Assert.Throws<ArgumentException>(() => DailyDemand.FromPeriods([0], [Minutes(5)], Minutes(60)));
        Assert.Throws<ArgumentException>(() => DailyDemand.FromPeriods([1, 1], [Minutes(5)], Minutes(60)));
        Assert.Contains("1,000,000 periods", Assert.Throws<InputException>(() => DailyDemand.Of([Visit(1e9, 10)])).Message);
        Assert.Contains("Check the units", Assert.Throws<InputException>(() => DailyDemand.Of([Visit(0, 1e9)])).Message);
    }
}
