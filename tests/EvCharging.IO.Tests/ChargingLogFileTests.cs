namespace EvCharging.IO.Tests;

public sealed class ChargingLogFileTests : ReaderTest
{
    // Each log has charges of 20, 40 and 30 minutes, from 23:50 on 12 March, and 23:05 and 0:15 on the 13th.
    [Theory]
    [InlineData("start,end\n2024-03-12 23:50,2024-03-13 00:10\n2024-03-13 23:05,2024-03-13 23:45\n2024-03-13 00:15,2024-03-13 00:45")]
    [InlineData("Arrival;Stay (h)\n12.03.2024 23:50;0,33333333\n13.03.2024 23:05;0,66666667\n13.03.2024 0:15;0,5")]
    [InlineData("Start Date,Total Duration (hh:mm:ss)\n3/12/24 11:50 PM,0:20:00\n3/13/24 11:05 PM,0:40:00\n3/13/24 12:15 AM,0:30:00")]
    [InlineData("Date,Start time,End time\n2024/03/12,23:50,0:10\n2024/03/13,23:05,23:45\n2024/03/13,0:15,0:45")]
    [InlineData("Start Date,Start Time,End Date,End Time\n2024-03-12,23:50,2024-03-13,0:10\n2024-03-13,23:05,2024-03-13,23:45\n2024-03-13,0:15,2024-03-13,0:45")]
    [InlineData("start,end\n2024-03-12T23:50:00+01:00,2024-03-13T01:10:00+02:00\n2024-03-13T23:05:00.0+02:00,2024-03-13T21:45Z\n2024-03-13T00:15-0100,2024-03-13T00:45-0100")]
    [InlineData("start,end,duration\n2024-03-12 23:50,0:10,1200\n2024-03-13 23:05,23:45,2400\n2024-03-13 00:15,0:45,1800")]
    public void Each_way_of_writing_a_log_gives_the_same_demand(string text)
    {
        var log = ChargingLogFile.Read(Csv(text), Options);

        Assert.Equal((3, 2, 23, 0.5), (log.Charges, log.Days, log.BusiestHour, log.ArrivalsByHour[0]));
        Assert.Equal(30, log.MeanService.TotalMinutes, 1e-5);
        Assert.Equal(1 / 3.0, log.ServiceVariation, 1e-6);
        Assert.Equal(4, log.BusiestDemand(4).ArrivalsPerHour);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void The_order_of_day_and_month_is_never_guessed()
    {
        var path = Csv("start,minutes\n01/02/2024 8:00,10\n02/02/2024 8:00,20");

        Refused(() => ChargingLogFile.Read(path), "row 2", "--date-order");
        Assert.Equal(2, ChargingLogFile.Read(path, new() { DateOrder = DateOrder.DayFirst }).Days);
        Assert.Equal(30, ChargingLogFile.Read(path, new() { DateOrder = DateOrder.MonthFirst }).DaysLeftOut);
    }

    [Theory]
    [InlineData("start,minutes\n24-03-12 8:00,10\n24-03-13 8:00,20", "year first or last")]
    [InlineData("start,minutes\n13/02/2024 8:00,10\n02/14/2024 8:00,20", "month 14")]
    [InlineData("start,duration\n2024-02-01 8:00,10\n2024-02-01 9:00,20", "no unit")]
    [InlineData("start,duration\n2024-02-01 8:00,10:30\n2024-02-01 9:00,20:00", "no unit")]
    [InlineData("start,end\n2024-02-01 8:00,2024-02-01 7:00", "end before it starts")]
    [InlineData("start,minutes\n8:00,10\n9:00,20", "no date")]
    [InlineData("date,minutes\n2024-02-01,10", "time of day")]
    [InlineData("start,minutes\n2024-02-01 8:00,10\n2024-02-01 9:00,0", "two charges")]
    [InlineData("start,kwh\n2024-02-01 8:00,10", "Add end or duration")]
    public void Doubtful_logs_are_refused(string text, string message) => Refused(() => ChargingLogFile.Read(Csv(text)), "table.csv", message);

    [Fact]
    public void The_stay_counts_and_not_the_time_under_power()
    {
        var path = Csv("start,end,Charging time (min)\n2024-02-01 8:00,9:00,20\n2024-02-01 9:00,10:00,30");

        Assert.Equal(60, ChargingLogFile.Read(path, Options).MeanService.TotalMinutes);
        Warned("disagrees");
        Assert.Equal(25, ChargingLogFile.Read(path, Choosing("duration", "Charging time")).MeanService.TotalMinutes);
    }

    [Fact]
    public void Quiet_days_count_and_outages_do_not()
    {
        var rows = from day in (int[])[1, 3, 10] from minute in Enumerable.Range(10, 5) select $"2024-02-{day} 8:{minute},10";

        var log = ChargingLogFile.Read(Csv($"start,minutes\n{string.Join('\n', rows)}"), Options);

        Assert.Equal((4, 6, 3.75), (log.Days, log.DaysLeftOut, log.ArrivalsByHour[8]));
        Warned("Left out 6 days");
    }

    [Theory]
    [InlineData("12 Mar 2024 17:05")]
    [InlineData("12-MAR-24 5:05 PM")]
    [InlineData("March 12, 2024, 17:05")]
    [InlineData("45363.7118055556")]
    public void A_date_may_name_its_month_or_count_days(string start) =>
        Assert.Equal(20, ChargingLogFile.Read(Csv($"start;end\n{start};2024-03-12 17:15\n2024-03-12 17:30;2024-03-12 18:00\n")).MeanService.TotalMinutes, 1e-9);

    [Fact]
    public void A_repeated_row_brings_a_warning()
    {
        ChargingLogFile.Read(Csv("start,minutes\n2024-03-12 07:05,20\n2024-03-12 08:05,30\n2024-03-12 07:05,20\n"), Options);

        Warned("may count a charge twice (row 4)");
    }

    [SharedFact]
    public void The_published_log_has_its_known_spread()
    {
        var log = ChargingLogFile.Read(Folders.SharedFile("data/survey/dc-charging-log.xlsx"), Options);

        Assert.Equal((1878, 18, 449), (log.Charges, log.BusiestHour, log.Days + log.DaysLeftOut));
        Assert.Equal(156, log.ArrivalsByHour[18] * log.Days, 1e-9);
        Assert.Equal(32.91587, log.MeanService.TotalMinutes, 1e-5);
        Assert.Equal(0.534099, log.ServiceVariation, 1e-6);
    }
}
