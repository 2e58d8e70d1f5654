using static EvCharging.Cli.Tests.Studies;

namespace EvCharging.Cli.Tests;

public sealed class SweepTests : IDisposable
{
    private readonly Town _town = new();

    public void Dispose() => _town.Dispose();

    [Fact]
    public void Each_scenario_is_a_row_in_order_and_has_the_files_of_its_own_command()
    {
        _town.Study(Roads, $"{Shares},'seed':[1,2]");

        Assert.Equal((8, 0), _town.Sweep().Succeeds().Counts());

        Assert.StartsWith("share,seed,status,", _town.Results().Header);
        Assert.Equal(Costs.SelectMany(cost => new[] { cost, cost }), _town.Results().Texts("cost"));
        Assert.Equal(["1", "2", "1", "2", "1", "2", "1", "2"], _town.Results().Texts("seed"));
        _town.Roads("--share 55% --seed 2 --out ~/alone").Succeeds();
        Assert.Equal(Timeless(_town.Read("alone/plan.json")), Timeless(File.ReadAllText(_town.FileOf(5, "plan.json"))));
        Assert.All(Directory.GetFiles(_town.PathOf("alone")), file => Assert.True(File.Exists(_town.FileOf(5, Path.GetFileName(file)))));
        _town.IsTidy();
    }

    [Fact]
    public void Sites_are_counted_over_the_plans_and_an_infeasible_scenario_is_a_row_like_any_other()
    {
        _town.Study($"{Roads},'forbid':'b'", "'share':['35%','55%','100%']");

        var run = Run.Of(_town.Words("sweep ~/study.json --out ~/out")).Succeeds();

        Assert.Equal(["optimal", "optimal", "infeasible"], _town.Results().Texts("status"));
        Assert.Equal([("d", 1), ("e", 0.5)], _town.Saved().Sites.Select(site => (site.Id, site.Share)));
        Assert.Contains("Chosen in both plans: 1 of 2 sites (d).", run.Output);
        Assert.Contains("Of the 2 sites that some plan chooses, 1 is chosen in both plans.", _town.Read("out/report.html"));
        Assert.Contains($"href=\"{_town.Saved().Scenarios[0].Folder}/report.html\"", _town.Read("out/report.html"));
        Assert.Equal((0, 3), _town.Sweep().Succeeds().Counts());
    }

    [Fact]
    public void Values_may_be_flags_lists_and_nothing_and_a_figure_gives_way_to_an_option_of_its_name()
    {
        _town.Study($"{Roads},'frontier':false,'share':0.2", "'require':[null,['b','c']],'gap':[0]");

        _town.Sweep().Succeeds();

        Assert.Equal(["25", "70"], _town.Results().Texts("cost"));
        Assert.Equal(["", "\"b; c\""], _town.Results().Texts("require"));
        Assert.Equal(["0", "0"], _town.Results().Texts("result.gap"));
        _town.Study(Roads, "'frontier':[true]");
        _town.Sweep().Succeeds();
        Assert.True(File.Exists(_town.FileOf(0, "frontier.csv")));
    }

    [Fact]
    public void The_summary_says_which_given_plans_meet_their_goal()
    {
        _town.Write("given.csv", "id\nd\n");
        _town.Study($"{Roads},'evaluate':'given.csv'", "'share':['35%','80%']");

        var run = Run.Of(_town.Words("sweep ~/study.json --out ~/out")).Succeeds();

        Assert.Matches(@"status +meetsGoal .*\n.*35% +evaluated +yes .*\n.*80% +evaluated +no ", run.Output);
        Assert.Contains("Meets goal", _town.Read("out/report.html"));
    }

    [Fact]
    public void The_summary_gives_ratios_in_percent_and_a_varied_share_once()
    {
        _town.Study("'samples':100", "'target':['99%','99.9%']", "trip-success");

        var run = Run.Of(_town.Words("sweep ~/study.json --out ~/out")).Succeeds();

        Assert.DoesNotMatch("target.*target", run.Output);
        Assert.Contains("99.90%", run.Output);
    }

    [Fact]
    public void Users_text_stays_text()
    {
        _town.Write("sites.csv", "id,node,cost\n=1+1,D,50\n<script>x</script>,E,25\n");
        _town.Study($"{Roads},'share':'1%'", "'require':['=1+1','<script>x</script>']");

        _town.Sweep().Succeeds();

        Assert.Equal("'=1+1", _town.Results().Texts("require")[0]);
        Assert.DoesNotContain("<script>x", _town.Read("out/report.html"));
    }

    [Theory]
    [InlineData("size", "'arrivals':'4/h','service':'30min'", "'chargers':[3,4]", "size.json", "waitProbability")]
    [InlineData("inspect", "", "'network':['links.csv','link.csv']", "inspect.json", "network.links")]
    [InlineData("demo cover-zones", "", "'stations':[1,2]", "plan.json", "coveredShare")]
    public void Commands_without_sites_files_or_a_folder_sweep_too(string command, string options, string vary, string file, string figure)
    {
        _town.Write("link.csv", "from_node,to_node,km\nA,B,1\n");
        _town.Study(options, vary, command);

        _town.Sweep().Succeeds();

        Assert.Equal(2, _town.Results().Numbers(figure).Distinct().Count());
        Assert.True(File.Exists(_town.FileOf(1, file)));
    }

    [Theory]
    [InlineData("cover-raods", Roads, Shares, "row 1", "Did you mean cover-roads?")]
    [InlineData("sweep", "", "", "row 1", "cannot run sweeps")]
    [InlineData("cover-roads --json", Roads, Shares, "row 1", "no part of a command's name")]
    [InlineData("cover-roads", Roads, "'shares':[1]", "row 3", "no option \"shares\". Did you mean share?")]
    [InlineData("cover-roads", Roads, "'share':['5%',\n90]", "row 4", "\"90\" is not a share")]
    [InlineData("cover-roads", Roads + ",'share':['5%','6%']", "", "row 2", "takes one value")]
    [InlineData("cover-roads", Roads + ",'frontier':'yes'", "", "row 2", "is a flag")]
    [InlineData("cover-roads", Roads + ",'share':true", "", "row 2", "is not a flag")]
    [InlineData("cover-roads", Roads + ",'export-model':'m.lp'", Shares, "row 2", "\"export-model\" names an output")]
    [InlineData("assign", "'save-routes':'r.csv'", "", "row 2", "\"save-routes\" names an output")]
    [InlineData("cover-roads", Roads + ",'out':'x'", Shares, "row 2", "the sweep's own option")]
    [InlineData("corridor", "'sites':'s.csv'", "'length':['9km',null]", "study.json", "--length LENGTH must be given")]
    [InlineData("cover-roads", Roads + ",'existing':'out/results.csv'", Shares, "results.csv", "would replace the file of --existing")]
    public void A_faulty_study_is_refused_before_anything_runs(string command, string options, string vary, string place, string problem)
    {
        _town.Study(options, vary, command);

        _town.Sweep().IsRefused(place, problem);

        Assert.False(Path.Exists(_town.PathOf("out")));
    }

    [Theory]
    [InlineData("sweep --out ~/out", "Name a study file")]
    [InlineData("sweep ~/study.json", "--out DIR must be given")]
    [InlineData("sweep ~/absent.json --out ~/out", "no such file")]
    [InlineData("sweep ~/study.json --out ~/links.csv", "This is a file")]
    [InlineData("sweep ~/study.json --out ~/links.csv/out", "cannot be saved here")]
    [InlineData("sweep ~/study.json --out ~/out --shard 2/2", "count from 0")]
    public void Faulty_usage_is_refused(string line, string problem)
    {
        _town.Study(Roads, Shares);

        Run.Of(_town.Words(line)).IsRefused(problem);
    }

    [Theory]
    [InlineData("", "--threads 8", "2")]
    [InlineData("", "--threads 6 --jobs 2", "3")]
    [InlineData(",'threads':3", "--threads 4", "3")]
    public void Scenarios_share_the_threads_unless_the_study_sets_theirs(string options, string limits, string each)
    {
        _town.Study(Roads + options, Shares);

        _town.Sweep(limits).Succeeds();

        Assert.Equal([each], Reports.PlanFile.Read(_town.FileOf(3, "plan.json")).Options!["threads"]);
    }

    [SharedFact]
    public void Highway_401_costs_what_each_gap_costs_alone()
    {
        var (sites, gaps) = (Folders.SharedFile("cases/highway-401/sites.csv"), (string[])["70km", "90km", "120km"]);
        _town.Study($"'sites':'{Path.GetRelativePath(_town.PathOf("."), sites).Replace('\\', '/')}','length':'817.9km'", "'max-gap':['70km','90km','120km']", "corridor");

        _town.Sweep().Succeeds();

        var alone = gaps.Select(gap => Run.Of("corridor", "--sites", sites, "--length", "817.9km", "--max-gap", gap, "--json").Json).ToArray();
        Assert.Equal(alone.Select(plan => plan.GetProperty("status").GetString()), _town.Results().Texts("status"));
        Assert.Equal(alone.Select(plan => plan.GetProperty("cost").ToString()), _town.Results().Texts("cost"));
    }
}
