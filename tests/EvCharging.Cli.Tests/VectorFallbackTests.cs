namespace EvCharging.Cli.Tests;

/// <summary>
/// Each command that has vector code, in a process that may use no such instructions or only 128-bit ones, against the same command here.
/// </summary>
public sealed class VectorFallbackTests
{
    private const string None = "DOTNET_EnableHWIntrinsic=0";
    private const string Narrow = "DOTNET_EnableAVX=0";

    // The search's rows and columns; its bundles; the prefetch of routes; stop costs, their ranks and the moves between sites.
    [ProgramTheory("env")]
    [InlineData("demo cover-roads --gap 0")]
    [InlineData("demo refuel --gap 0")]
    [InlineData("demo multimodal --gap 0")]
    [InlineData("demo urban")]
    public Task The_plan_is_as_good_without_wide_vectors(string line) => Compare(line.Split(' '));

    // The routes' weights come from the mixture's memberships.
    [SharedFact]
    public Task So_are_the_peak_periods() => Compare(
    [
        "multimodal", "--network", Folders.SharedFile("data/tntp/SiouxFalls_net.tntp"), "--trips", Folders.SharedFile("data/tntp/SiouxFalls_trips.tntp"),
        "--profile", Folders.SharedFile("cases/weekday-profile.csv"), .. "--length-unit mi --demand-scale 0.02 --range 24km --wireless 3 --fast 3 --parking 3 --gap 0".Split(' '),
    ]);

    // The sites in reach of a point are found four at a time.
    [SharedTheory]
    [InlineData("straight")]
    [InlineData("manhattan")]
    public Task So_is_the_cover_of_points(string metric) => Compare(
    [
        "cover-points", "--points", Folders.SharedFile("cases/feeder/points.csv"), "--sites", Folders.SharedFile("cases/feeder/sites.csv"),
        "--metric", metric, .. "--weight weight --length-unit km --radius 12km --stations 4 --gap 0".Split(' '),
    ]);

    private static async Task Compare(string[] words)
    {
        var expected = Run.Of([.. words, "--json"]).Succeeds();
        foreach (var setting in (string[])[None, Narrow])
        {
            var process = await ProgramRun.Of("env", Folders.Repository, [setting, ProgramRun.Dotnet, typeof(Tool).Assembly.Location, .. words, "--json"]);
            var run = new Run(process.ExitCode, process.Output, process.Errors).Succeeds();

            Assert.Equal(expected.Text("status"), run.Text("status"));
            Assert.Equal(expected.Number("objective"), run.Number("objective"), 1e-5 * expected.Number("objective"));
        }
    }
}
