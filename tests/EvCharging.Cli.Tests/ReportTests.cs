using System.Net;
using System.Text.RegularExpressions;
using EvCharging.Reports;

namespace EvCharging.Cli.Tests;

/// <summary>What a report says, against the answers that the towns' own comments work out.</summary>
public sealed class ReportTests
{
    [Theory]
    [InlineData("roads", "2 fast stations put 55.0% of the traffic within 10 km of a charger, at a cost of 75.", "Proven best", "How this plan's cost builds up")]
    [InlineData("frontier", "Putting 20.0% of the traffic within 10 km of a charger costs 25, and 55.0% costs 75.", "2 of 2 plans", "What each share of demand costs")]
    [InlineData("infeasible", "No plan can meet this goal.", "Impossible", "99% cannot be reached", "95.0%")]
    [InlineData("evaluated", "1 fast station puts 35.0% of the traffic within 10 km of a charger, at a cost of 50. That misses the goal.", "As given")]
    [InlineData("zones", "1 slow station puts 37.7% of the demand within 400 m of a charger, at a cost of 20.", "of 4,000 people")]
    [InlineData("points", "1 fast station puts 75.0% of the demand within 300 m of a charger, at a cost of 20.")]
    [InlineData("corridor", "10 fast stations leave no gap longer than 90 km along 818 km of road, at a cost of 235,000.", "Trip success against service range")]
    [InlineData("no corridor", "No plan can meet this goal.", "Stretches that need more sites")]
    [InlineData("refuel", "2 fast stations let vehicles with a range of 20 km complete 100% of round trips.", "Flow served against facilities")]
    [InlineData("mixes", "1 charging pad lets vehicles with a range of 20 km complete 100% of round trips, at a cost of 10.", "Flow served by each mix")]
    [InlineData("multimodal", "With 2 fast stations, the plan covers 100% of the traffic.", "Flow against facilities")]
    [InlineData("day", "With 1 fast station and 1 wireless lane, the plan covers 100% of the traffic.", "Peak hours", "Against planning for shortest routes")]
    [InlineData("urban", "1 fast station with", "serves 3 charging stops a day", "75.0%", "Power drawn through the day", "Waits through the day")]
    [InlineData("size", "The station needs 15 chargers for a mean wait of at most 15 min.", "Wait against chargers", "88.9%")]
    [InlineData("capped", "The station needs 15 chargers for a mean wait of at most 15 min, but may have only 10.", "Endless")]
    [InlineData("success", "With a station within 90 km, 87.4% of highway trips succeed", "Success against service range")]
    [InlineData("grid", "The grid cannot carry this load within its limits: there is 1 violation.", "at bus e at 19:00", "Voltage along the feeder", "Limit of 0.99 pu")]
    [InlineData("static", "100 trips drive 1,000 km in all, and take 6 min on average.", "The busiest roads")]
    [InlineData("dynamic", "100 trips drive 1,000 km in all, and take 6 min on average.", "60 departures in 60 min", "Departures through the day")]
    public void A_report_opens_with_its_answer(string name, string answer, params string[] further)
    {
        using var town = Reported.Save(name);

        Assert.StartsWith(answer, TextOf(town, "answer"));
        Assert.All(further, part => Assert.Contains(part, Decoded(town.Read("out/report.html"))));
    }

    [Fact]
    public void An_interrupted_run_says_so_at_the_top()
    {
        using var town = new Town();
        var call = new Invocation(CommandParser.Parse(new DemoCommand(), town.Words("--out ~/out")), new(TextWriter.Null, TextWriter.Null, null), new CancellationToken(canceled: true));
        var plan = new PlanDocument { Command = "demo", Status = PlanStatus.Feasible, Stations = [], Warnings = [], Seconds = new() };

        new Delivery(call, PlanFolder.FileNamesOf<CoverageDocument>()).Deliver(plan, () => []);

        Assert.StartsWith("The run was interrupted.", TextOf(town, "explanation"));
    }

    [Fact]
    public void Two_runs_give_the_same_page()
    {
        using var town = new Town();
        town.Roads("--share 55% --out ~/one").Succeeds();
        town.Roads("--share 55% --out ~/two").Succeeds();

        Assert.Equal(town.Read("one/report.html"), town.Read("two/report.html"));
    }

    [Fact]
    public void A_report_never_replaces_an_input()
    {
        using var town = new Town();
        town.Write("report.html", "id\nd\n");

        town.Roads("--evaluate ~/report.html --out ~/.").IsRefused("report.html");
        Assert.Equal("id\nd\n", town.Read("report.html"));
    }

    [Theory]
    [InlineData("--arrivals 0/h --service 20min --max-wait 1min")]
    [InlineData("--arrivals 40/h --service 20min --chargers 1")]
    [InlineData("--arrivals 40/h --service 20min --chargers 1000000")]
    [InlineData("--arrivals 900000/h --service 60min --max-wait 1s --percentile 99%")]
    public void A_station_of_any_size_has_its_chart(string options)
    {
        using var town = new Town();
        Run.Of(town.Words($"size {options} --out ~/out")).Succeeds();

        Assert.Contains("Wait against chargers", town.Read("out/report.html"));
        Assert.DoesNotMatch("[\">]-?(NaN|Infinity)", town.Read("out/report.html"));
    }

    private static string TextOf(Town town, string paragraph) => Decoded(Regex.Match(town.Read("out/report.html"), $"<p class=\"{paragraph}\">(.*?)</p>").Groups[1].Value);

    private static string Decoded(string html) => WebUtility.HtmlDecode(html).Replace('\u00A0', ' ');
}
