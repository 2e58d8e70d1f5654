namespace EvCharging.Cli.Tests;

public sealed class TimeBudgetTests
{
    [Theory]
    [InlineData(60, 2, null, 57.9)]
    [InlineData(60, 2, 2.0, 53.7)]
    [InlineData(4, 2, 2.0, 1)]
    [InlineData(1, 2, 2.0, 1e-7)]
    public void The_work_gets_what_reading_left_less_the_time_to_save(double limit, double elapsed, double? readTime, double left)
    {
        var found = TimeBudget.Left(TimeSpan.FromSeconds(limit), TimeSpan.FromSeconds(elapsed), readTime is { } seconds ? TimeSpan.FromSeconds(seconds) : null);

        Assert.Equal(left, found.TotalSeconds, 1e-9);
    }

    [Theory]
    [InlineData(4, 3, 1.5)]
    [InlineData(60, 59, 6.5)]
    [InlineData(1, 5, 0)]
    public void A_map_may_take_what_the_limit_allows_beyond_itself(double limit, double elapsed, double left) =>
        Assert.Equal(left, TimeBudget.LeftToSave(TimeSpan.FromSeconds(limit), TimeSpan.FromSeconds(elapsed)).TotalSeconds, 1e-6);
}
