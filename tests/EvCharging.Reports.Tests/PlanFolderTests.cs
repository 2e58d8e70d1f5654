using System.Runtime.Versioning;
using CsCheck;
using EvCharging.IO;

namespace EvCharging.Reports.Tests;

public sealed class PlanFolderTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("plain-1", "plain-1")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@x", "'@x")]
    [InlineData("''=x", "'''=x")]
    [InlineData("'s", "'s")]
    [InlineData("\tx", "\"'\tx\"")]
    [InlineData("\rx", "\"'\rx\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void Text_stays_text_in_a_spreadsheet(string id, string cell)
    {
        Write(Plans.With(Plans.Station(id)));

        Assert.Equal($"id,kind,cost,load,existing\n{cell},pad,1,2,false\n", Read("stations.csv"));
    }

    [Fact]
    public void The_table_reader_gets_every_id_back() =>
        Gen.String[Gen.Char["'=+-@\",;|é#0a"], 1, 5].ArrayUnique[1, 5].ForCases(40, ids =>
        {
            Write(Plans.With([.. ids.Select(Plans.Station)]));
            Assert.Equal(ids, SiteFile.ReadIds(_folder.PathOf("stations.csv"), [.. ids.Select(id => new Site { Id = id })]));
        });

    [Fact]
    public void Numbers_keep_their_precision_and_sign_in_any_culture()
    {
        using var culture = new DecimalCommaCulture();

        var saved = Write(Plans.With(Plans.Station("a") with { Load = 0.1 + 0.2, Longitude = -79.5, Latitude = 43.25 }, Plans.Station("b")));

        Assert.Equal("id,kind,cost,load,existing,longitude,latitude\na,pad,1,0.30000000000000004,false,-79.5,43.25\nb,pad,1,2,false,,\n", Read("stations.csv"));
        Assert.Contains("""{"type":"Point","coordinates":[-79.5,43.25]}""", Read("stations.geojson"));
        Assert.Contains("\"geometry\":null", Read("stations.geojson"));
        Assert.Contains("1 of 2 stations", Assert.Single(saved.Warnings));
        Assert.Equal(saved.Warnings, PlanFile.Read(_folder.PathOf("plan.json")).Warnings);
    }

    [Fact]
    public void A_frontier_has_its_own_table_and_a_later_plan_disowns_it()
    {
        Write(PlanFile.Read(Plans.Version1));

        Assert.Matches("""^share,status,cost,bound,gap,coveredShare,stationCount,stationIds\n0\.1,optimal,.*,"\[""S0.*""\]"\n""", Read("frontier.csv"));
        Assert.Contains("earlier run", Assert.Single(Write(Plans.With()).Warnings));
    }

    [Fact]
    public void A_failure_leaves_the_older_files_as_they_were()
    {
        var plans = PlanFolder.Open(_folder.Root);
        plans.Write(Plans.With(Plans.Station("old")));
        File.Delete(_folder.PathOf("plan.json"));
        Directory.CreateDirectory(_folder.PathOf("plan.json"));

        Assert.Throws<InputException>(() => plans.Write(Plans.With(Plans.Station("new"))));

        Assert.Equal(["report.html", "stations.csv", "stations.geojson"], Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order());
        Assert.All(["report.html", "stations.csv", "stations.geojson"], name => Assert.Contains("old", Read(name)));
    }

    [Fact]
    public void A_note_marks_files_of_two_runs_until_a_plan_is_saved_again()
    {
        Write(Plans.With(Plans.Station("old")));
        using var first = OutputFile.Draft(_folder.PathOf("stations.csv"), stream => stream.Write("new"u8), isFirst: true);
        using var second = OutputFile.Draft(_folder.PathOf("curve.csv"), stream => stream.Write("new"u8), isFirst: false);
        Directory.CreateDirectory(_folder.PathOf("curve.csv"));

        Assert.Throws<InputException>(() => OutputFile.CommitTogether([first, second], _folder.PathOf("incomplete-plan.txt")));

        Assert.Equal("new", Read("stations.csv"));
        Assert.Contains("different runs: stations.csv, curve.csv.", Read("incomplete-plan.txt"));
        Directory.Delete(_folder.PathOf("curve.csv"));
        Write(Plans.With());
        Assert.Empty(Directory.GetFiles(_folder.Root, "*.txt"));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_private_file_stays_private()
    {
        var path = _folder.Write("stations.csv", "mine");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);

        Write(Plans.With(Plans.Station("new")));

        Assert.Contains("new", Read("stations.csv"));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(path));
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        var file = new FileInfo(_folder.Write("stations.csv", "mine")) { IsReadOnly = true };
        try
        {
            Assert.Contains("read-only", Assert.Throws<InputException>(() => PlanFolder.Open(_folder.Root)).Message);
        }
        finally
        {
            file.IsReadOnly = false;
        }
    }

    [Fact]
    public void Only_drafts_that_no_one_can_still_be_writing_are_cleared()
    {
        var (here, tail) = (Uri.EscapeDataString(Environment.MachineName), $"{Guid.Empty:N}.draft");
        string[] kept = [$".evcharging-{here}-{Environment.ProcessId}-{tail}", $".evcharging-another-machine-999999999-{tail}", ".evcharging-notes.draft"];
        string[] cleared = [$".evcharging-{here}-999999999-{tail}", $".evcharging-another-machine-1-{tail}"];
        foreach (var name in kept.Concat(cleared))
            _folder.Write(name, "");
        foreach (var name in (string[])[kept[^1], cleared[^1]])
            File.SetLastWriteTimeUtc(_folder.PathOf(name), DateTime.UtcNow.AddDays(-2));

        PlanFolder.Open(_folder.Root);

        Assert.Equal(kept.Order(), Directory.GetFiles(_folder.Root).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_model_needs_a_known_extension() =>
        Assert.Contains(".mps or .lp", Assert.Throws<InputException>(() => ModelFile.Write(_folder.PathOf("model.txt"), new())).Message);

    [Fact]
    public void A_cancelled_export_leaves_the_earlier_model_and_no_draft()
    {
        var (path, model) = (_folder.Write("model.lp", "earlier"), new Solvers.LinearModel());
        model.Maximize(model.AddBinary("x"));

        Assert.Throws<OperationCanceledException>(() => ModelFile.Write(path, model, new(canceled: true)));

        Assert.Equal([path], Directory.GetFiles(_folder.Root));
        Assert.Equal("earlier", Read("model.lp"));
    }

    private PlanDocument Write(PlanDocument plan) => PlanFolder.Open(_folder.Root).Write(plan);

    private string Read(string name) => File.ReadAllText(_folder.PathOf(name));
}
