using static System.FormattableString;

namespace EvCharging.IO.Tests;

public sealed class SkimFileTests : ReaderTest
{
    private const string Header = "origin,destination,km,minutes\n";
    private const string Timed = "origin,destination,departure,km,minutes\n";

    [Fact]
    public void Periods_come_in_any_order_and_run_past_midnight()
    {
        var skims = SkimFile.Read(Csv(Timed + "a,b,25:00:00,1,2\nb,a,25:00:00,3,4\nb,a,07:30:00.5,inf,inf\na,b,07:30:00.5,5,8.81\n"), Options);

        Assert.Equal([27_000.5, 90_000], skims.PeriodStarts.Select(start => start.TotalSeconds));
        Assert.Equal([0, 8.81], skims.MinutesFrom(0, 0).ToArray());
        Assert.Equal([double.PositiveInfinity, 0], skims.KilometersFrom(0, 1).ToArray());
        Assert.Equal([3, 0], skims.KilometersFrom(1, 1).ToArray());
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Hours_below_one_are_taken_for_fractions_of_a_day_only_if_the_whole_file_has_no_others()
    {
        string Skims(params string[] starts) => Csv(Timed + string.Concat(
            from start in starts from origin in Enumerable.Range(0, 70) from destination in Enumerable.Range(0, 70) select Invariant($"{origin},{destination},{start},1,2\n")));

        Assert.Equal([30, 90], SkimFile.Read(Skims("0.5", "1.5"), Options).PeriodStarts.Select(start => start.TotalMinutes));
        Refused(() => SkimFile.Read(Skims("0", "0.5"), Options), "column \"departure\"", "fractions of a day");
    }

    [Fact]
    public void Headers_give_other_units()
    {
        var skims = SkimFile.Read(Csv("From;To;Distance (mi);Time (s)\na;b;2,5;90\nb;a;1;60\n"), Options);

        Assert.Equal(2.5 * 1.609344, skims.KilometersFrom(0, 0)[1], 12);
        Assert.Equal(1.5, skims.MinutesFrom(0, 0)[1]);
    }

    [Fact]
    public void A_pair_that_nothing_joins_has_no_route()
    {
        Assert.Equal(double.PositiveInfinity, SkimFile.Read(Csv(Header + "a,b,1,1\n"), Options).MinutesFrom(0, 1)[0]);
        Warned("No skim is given from zone \"b\" to zone \"a\"");
    }

    [Theory]
    [InlineData(Header + "a,b,1,1\nb,c,1,1\n", "table.csv: The skim from zone \"a\" to zone \"c\" is missing.")]
    [InlineData(Header + "a,a,0,0\na,b,1,1\nb,a,1,1\n", "from zone \"b\" to zone \"b\" is missing")]
    [InlineData(Timed + "a,b,7:00,1,1\nb,a,7:00,1,1\na,b,8:00,1,1\n", "from zone \"b\" to zone \"a\" is missing for the period from 08:00")]
    [InlineData(Header + "a,b,1,1\na,b,2,2\n", "row 3: The skim from zone \"a\" to zone \"b\" is given twice")]
    [InlineData(Header + "a,b,1,\n", "row 2, column \"minutes\": The cell is blank")]
    [InlineData(Header + "a,b,-1,1\n", "\"-1\" is negative")]
    [InlineData(Header + "a,b,1,99999\n", "\"99999\" is too large")]
    [InlineData("origin,destination,distance,minutes\na,b,1,1\n", "no unit of length")]
    [InlineData("origin,destination,km,time\na,b,1,1\n", "no unit of time")]
    [InlineData(Header, "no skims")]
    public void Faults_are_named(string text, string message) => Refused(() => SkimFile.Read(Csv(text), Options), message);

    [Theory]
    [InlineData("\n", "")]
    [InlineData("\r\n", "")]
    [InlineData("\r", "")]
    [InlineData("\n", "\"")]
    public void A_long_file_keeps_every_row_and_its_number(string end, string quote)
    {
        const int Zones = 150;
        var rows = Enumerable.Range(0, Zones * Zones).Select(pair => Invariant($"{quote}é{pair / Zones}{quote},é{pair % Zones},{pair},1.5{end}"));
        var text = $"Skims of 2030{end}origin,destination,km,minutes{end}{string.Concat(rows)}";
        var skims = SkimFile.Read(Csv(text), Options);

        Assert.Equal(Enumerable.Range(0, Zones * Zones).Select(pair => (double)pair), Enumerable.Range(0, Zones).SelectMany(zone => skims.KilometersFrom(0, zone).ToArray()));
        Warned("Row 2 was read as the header");
        Refused(() => SkimFile.Read(Csv(text.Replace(",12345,", ",n/a,", StringComparison.Ordinal)), Options), "row 12348, column \"km\"");
        Refused(() => SkimFile.Read(Csv(text.Replace(",20000,", ",20,000,", StringComparison.Ordinal)), Options), "row 20003: The row has 5 cells");
    }
}
