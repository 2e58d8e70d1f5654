using System.Text;

namespace EvCharging.Cli.Tests;

/// <summary>The tool in a process whose heap is capped at 32 MB, on files whose unused parts alone would not fit in that.</summary>
public sealed class MemoryCapTests : IDisposable
{
    private const int Rows = 2000;
    private const int Notes = 40;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [ProgramTheory("sh")]
    [InlineData("utf-8", "\"$@\" points.csv")]
    [InlineData("utf-16", "\"$@\" points.csv")]
    [InlineData("utf-16", "cat points.csv | \"$@\" /dev/stdin")]
    public async Task Text_is_streamed(string encoding, string script)
    {
        WritePoints(Encoding.GetEncoding(encoding));

        HasAllPoints(await Capped(script, "--weight", "weight", "--points"));
    }

    [ProgramTheory("ogr2ogr")]
    [InlineData("points.shp")]
    [InlineData("points.shp.zip")]
    [InlineData("points.geojson")]
    [InlineData("points.gpkg")]
    [InlineData("points.xlsx")]
    public async Task Layers_and_workbooks_are_streamed(string name)
    {
        WritePoints(Encoding.ASCII);
        await ProgramRun.Of("ogr2ogr", _folder.Root, name, "points.csv", "-oo", "X_POSSIBLE_NAMES=longitude", "-oo", "Y_POSSIBLE_NAMES=latitude", "-a_srs", "EPSG:4326");

        HasAllPoints(await Capped("\"$@\"", "--weight", "weight", "--points", name));
    }

    [ProgramFact("osmium")]
    public async Task An_extracts_buildings_are_not_held()
    {
        const int Corners = 1000, Buildings = 1500;
        var nodes = Enumerable.Range(1, Buildings * Corners).Select(id => $"n{id} x10.{id:D7} y50.{id * 7919L % 99_991:D7}");
        var ways = Enumerable.Range(0, Buildings).Select(way =>
            $"w{way + 1} T{(way == Buildings - 1 ? "highway=primary" : "building=yes")} Nn{string.Join(",n", Enumerable.Range(1 + (way * Corners), Corners))}");
        await File.WriteAllLinesAsync(_folder.PathOf("town.opl"), nodes.Concat(ways));
        await ProgramRun.Of("osmium", _folder.Root, "cat", "town.opl", "-o", "town.osm.pbf", "-f", "pbf,add_metadata=false,pbf_compression=none");

        var run = await Capped("\"$@\"", "--network", "town.osm.pbf");

        Assert.Equal(2, run.Succeeds().Json.GetProperty("network").GetProperty("links").GetInt32());
    }

    [ProgramTheory("sh")]
    [InlineData(400_000, "400,000 links need at least 76 MB")]
    [InlineData(150_000, "What the file holds needs")]
    public async Task Links_that_do_not_fit_are_refused_by_their_files_name(int links, string cause)
    {
        await File.WriteAllLinesAsync(_folder.PathOf("links.csv"), Enumerable.Range(0, links).Select(node => $"{node},{node + 1},1").Prepend("from,to,km"));

        (await Capped("\"$@\"", "--network", "links.csv")).IsRefused("links.csv", cause, "32 MB of memory");
    }

    private static void HasAllPoints(Run run)
    {
        var points = run.Succeeds().Json.GetProperty("points");
        Assert.Equal((Rows, Rows * (Rows + 1) / 2), (points.GetProperty("count").GetInt32(), points.GetProperty("weight").GetInt32()));
    }

    // 40 MB as strings, and too random for a workbook to share or an archive to shrink away.
    private void WritePoints(Encoding encoding)
    {
        var random = new Random(1);
        string Cells(Func<int, string> cell) => string.Join(',', Enumerable.Range(0, Notes).Select(cell));
        var rows = Enumerable.Range(1, Rows).Select(row => $"p{row},{Cells(_ => "n" + random.GetHexString(250))},10.{row:D5},50.{row:D5},{row}");
        File.WriteAllLines(_folder.PathOf("points.csv"), rows.Prepend($"id,{Cells(note => $"note{note}")},longitude,latitude,weight"), encoding);
    }

    private async Task<Run> Capped(string script, params string[] words)
    {
        string[] tool = [ProgramRun.Dotnet, typeof(Tool).Assembly.Location, "inspect", "--json", .. words];
        var run = await ProgramRun.Of("sh", _folder.Root, ["-c", $"export DOTNET_GCHeapHardLimit=2000000; {script}", "sh", .. tool]);
        return new(run.ExitCode, run.Output, run.Errors);
    }
}
