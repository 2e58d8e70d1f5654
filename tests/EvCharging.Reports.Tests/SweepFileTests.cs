namespace EvCharging.Reports.Tests;

public sealed class SweepFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_study_of_format_1_opens()
    {
        var study = SweepStudy.Read(Sample("study-v1.json"));

        Assert.Equal(("corridor", Sample("data/sites.csv")), (study.Command, study.PathOf(study.Scenarios[0].Values["sites"].Texts[0])));
        Assert.Equal(["data/sites.csv", "200km", "7", "x; y", "false"], study.Settings.Where(option => !option.IsVaried).Select(option => option.Values.Single().ToString()));
        Assert.Equal(
            ["1 30km ", "2 30km a; c", "3 60km ", "4 60km a; c", "5 110km ", "6 110km a; c"],
            study.Scenarios.Select(scenario => $"{scenario.Number} {scenario.Values["max-gap"]} {scenario.Values["require"]}"));
    }

    [Fact]
    public void A_sweep_of_format_1_opens_whole()
    {
        var sweep = SweepDocument.Read(Sample("sweep-v1.json"));

        Assert.Equal(File.ReadAllText(Sample("sweep-v1.json")).TrimEnd(), sweep.ToJson());
        Assert.Equal(["infeasible", "infeasible", "optimal", "optimal", "optimal", "optimal"], sweep.Scenarios.Select(row => row.Status));
        Assert.Equal(["cost", "newStations", "longestGapKm"], SweepFigures.Leading(sweep).Take(3));
        Assert.DoesNotContain("maxGapKm", SweepFigures.Leading(sweep));
        Assert.Contains("not the result of a sweep", Assert.Throws<InputException>(() => SweepDocument.Read(Sample("plan-v1.json"))).Message);
    }

    [Theory]
    [InlineData("", 1, "not well-formed")]
    [InlineData("{'command':'a'}\n{}", 2, "not well-formed")]
    [InlineData("[]", 1, "A study is an object")]
    [InlineData("{'vary':{}}", 1, "'command' must name")]
    [InlineData("{'command':'a',\n'varry':{}}", 2, "'varry' is not a key")]
    [InlineData("{'new':1,\n'schemaVersion':2}", 2, "format version 2")]
    [InlineData("{'command':'a',\n'command':'b'}", 2, "'command' is given twice")]
    [InlineData("{'command':'a','vary':{'x':[1],\n\n'x':[2]}}", 3, "'x' is given twice")]
    [InlineData("{'command':'a','options':[]}", 1, "'options' must be an object")]
    [InlineData("{'command':'a','options':{'x':1},\n'vary':{'x':[2]}}", 2, "'x' is both fixed")]
    [InlineData("{'command':'a','vary':{'x':[]}}", 1, "'x' in 'vary' needs a list")]
    [InlineData("{'command':'a','vary':{'x':3}}", 1, "'x' in 'vary' needs a list")]
    [InlineData("{'command':'a','options':{'x':[]}}", 1, "'x' has an empty list")]
    [InlineData("{'command':'a','options':{'x':null}}", 1, "'x' is null")]
    [InlineData("{'command':'a','vary':{'x':[1,\n'1']}}", 2, "the value '1' twice")]
    [InlineData("{'command':'a','vary':{'x':[1,\n{}]}}", 2, "A value of 'x' must be")]
    [InlineData("{'command':'a','options':{'x':'data\\trips.csv'}}", 1, "control character")]
    [InlineData("{'command':'a','options':{'x':'\\ud800'}}", null, "not Unicode")]
    public void A_faulty_study_is_refused_by_name_and_row(string json, int? row, string problem)
    {
        var path = _folder.Write("study.json", json.Replace('\'', '"'));

        var error = Assert.Throws<InputException>(() => SweepStudy.Read(path));

        Assert.Equal(new InputPlace { File = path, Row = row }, error.Place);
        Assert.Contains(problem.Replace('\'', '"'), error.Problem);
    }

    [Fact]
    public void A_grid_may_reach_the_limit_but_not_pass_it()
    {
        Assert.Equal(10_000, Read(100).Scenarios.Count);
        Assert.Contains("10,201 scenarios (101 x × 101 y), and the limit is 10,000", Assert.Throws<InputException>(() => Read(101)).Message);

        SweepStudy Read(int side)
        {
            var values = string.Join(',', Enumerable.Range(0, side));
            return SweepStudy.Read(_folder.Write("study.json", "\uFEFF" + $$"""{ "command": "a", "vary": { "x": [{{values}}], "y": [{{values}}] } }"""));
        }
    }

    [Fact]
    public void Another_version_of_the_work_reuses_nothing_and_a_bug_fails_only_its_scenario()
    {
        var study = SweepStudy.Read(Sample("study-v1.json"));
        var plan = PlanFile.Read(Sample("corridor-v1.json"));
        var work = new SweepWork
        {
            InputsOf = _ => new Dictionary<string, string>(),
            Run = job => job.Scenario.Number == 2 ? throw new FormatException("A bug.") : plan,
        };

        var runs = Array.ConvertAll(["1", "1", "2"], version => SweepFolder.Run(study, _folder.Root, work with { Version = version }, default));

        Assert.Equal([(5, 0, 1), (0, 5, 1), (5, 0, 1)], runs.Select(run => (run.Ran, run.Reused, run.Failed)));
        Assert.Contains("A bug.", runs[0].Scenarios[1].Error);
    }

    private static string Sample(string name) => Path.Combine(Folders.Repository, "tests", "EvCharging.Reports.Tests", "Samples", name);
}
