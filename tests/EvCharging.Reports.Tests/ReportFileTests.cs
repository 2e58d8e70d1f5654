using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;

namespace EvCharging.Reports.Tests;

public sealed class ReportFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_reopened_plan_has_its_report_whatever_the_culture()
    {
        var plan = PlanFile.Read(Plans.Version1);
        ReportFile.Write(_folder.PathOf("new/report.html"), plan);
        using var culture = new DecimalCommaCulture();

        var html = ReportFile.ToHtml(PlanFile.Read(Plans.Version1));

        Assert.Equal(File.ReadAllText(_folder.PathOf("new/report.html")), html);
        Assert.All(plan.Stations, station => Assert.Contains($"<td>{station.Id}</td>", html));
    }

    [Fact]
    public void A_gap_is_put_in_words_that_follow_the_objective()
    {
        var plan = (CoverageDocument)PlanFile.Read(Plans.Version1) with { Frontier = null, Status = PlanStatus.Feasible, TotalDemand = 1000, Objective = 500, Gap = 0.1 };

        Assert.Contains("none costs less than 450 (gap 10%)", ReportFile.ToHtml(plan with { Bound = 450 }));
        Assert.Contains("none covers more than 55.00% (gap 10%)", ReportFile.ToHtml(plan with { Bound = 550 }));
        Assert.Contains("is not known", ReportFile.ToHtml(plan with { Bound = null, Gap = null }));
        Assert.Contains("though one may exist", ReportFile.ToHtml(plan with { Status = PlanStatus.Unknown }));
    }

    [Fact]
    public void The_answer_reads_rightly_with_no_stations_and_a_unit_in_capitals()
    {
        var plan = (CoverageDocument)PlanFile.Read(Plans.Version1) with
        {
            Frontier = null,
            Stations = [],
            Options = new Dictionary<string, IReadOnlyList<string>> { ["radius"] = ["5Km"] },
        };

        Assert.Matches(@"A plan with no stations puts .* within 5\skm of a charger", System.Net.WebUtility.HtmlDecode(ReportFile.ToHtml(plan)));
    }

    [Theory]
    [InlineData(0.9996, "99.960%")]
    [InlineData(0.9999999, "over 99.999%")]
    [InlineData(0.0004, "0.04%")]
    [InlineData(0.000001, "under 0.01%")]
    public void Nearly_all_never_reads_as_all_nor_a_little_as_none(double share, string shown) =>
        Assert.Contains($"<dd class=\"value\">{shown}</dd>", ReportFile.ToHtml((CoverageDocument)PlanFile.Read(Plans.Version1) with { CoveredShare = share }));

    [Fact]
    public void A_huge_result_gives_a_small_page_that_says_what_it_leaves_out()
    {
        var plan = (CoverageDocument)PlanFile.Read(Plans.Version1) with
        {
            Frontier = null,
            Stations = [.. Enumerable.Range(0, 50_000).Select(index => Plans.Station($"s{index}") with { Load = index })],
            Warnings = [new('w', 1_000_000), .. Enumerable.Range(0, 50_000).Select(index => $"Warning {index}.")],
        };

        var html = ReportFile.ToHtml(plan);

        Assert.InRange(html.Length, 0, 400_000);
        Assert.Contains("the first 1,000 of 50,000. stations.csv has them all.", html);
        Assert.Contains("<td>s49999</td>", html);
        Assert.Contains("49,801 more", html);
    }

    [Fact]
    public void Any_costs_fit_inside_their_chart_with_ticks_that_differ()
    {
        var plan = (CoverageDocument)PlanFile.Read(Plans.Version1);
        Gen.Select(Gen.Int[-9, 18], Gen.Select(Gen.Double[0, 1], Gen.Double[0, 1]).Array[1, 6]).ForCases(300, sample =>
        {
            var frontier = sample.Item2.Select(point => plan.Frontier![0] with { CoveredShare = point.Item1, Cost = point.Item2 * Math.Pow(10, sample.Item1) });

            var html = ReportFile.ToHtml(plan with { Frontier = [.. frontier] });

            var places = Regex.Matches(html, "<svg x=\"([^\"]*)%\" y=\"([^\"]*)%\"><title>Cheapest").SelectMany(match => new[] { match.Groups[1].Value, match.Groups[2].Value }).ToArray();
            Assert.Equal(2 * sample.Item2.Length, places.Length);
            Assert.All(places, place => Assert.InRange(double.Parse(place, CultureInfo.InvariantCulture), 0, 100));
            var ticks = Regex.Matches(html, "dy=\".35em\" text-anchor=\"end\">([^<]*)").Select(match => match.Groups[1].Value).ToArray();
            Assert.InRange(ticks.Length, 2, 7);
            Assert.Distinct(ticks);
        });
    }

    [Fact]
    public void What_was_only_inspected_has_no_report() => Assert.Throws<ArgumentException>(() => ReportFile.ToHtml(InspectDocument.Empty));
}
