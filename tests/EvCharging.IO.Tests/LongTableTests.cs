using System.Globalization;
using System.Text;
using CsCheck;

namespace EvCharging.IO.Tests;

/// <summary>Tables that span many pieces of text and pages of rows, some of them on disk.</summary>
public sealed class LongTableTests : ReaderTest
{
    [Theory]
    [InlineData("utf-8", "東😀")]
    [InlineData("utf-16", "東😀")]
    [InlineData("utf-16BE", "東😀")]
    [InlineData("utf-32", "東😀")]
    [InlineData("shift_jis", "東京")]
    public void Letters_and_quotes_may_straddle_pieces(string name, string word)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var ids = Enumerable.Range(0, 20_000).Select(row => $"{word}\r\n\"{row}{word}").ToArray();
        var path = Folder.PathOf("long.csv");
        File.WriteAllText(path, $"id,node\r\n{string.Concat(ids.Select(id => $"\"{id.Replace("\"", "\"\"", StringComparison.Ordinal)}\",A\r\n"))}\u001A", encoding);

        Assert.Equal(ids, SiteFile.Read(path, Roads(), Options with { Encoding = name }).Select(site => site.Id));
    }

    [Fact]
    public void A_fault_far_into_a_text_is_found()
    {
        var (path, text) = (Folder.PathOf("long.csv"), "id,node\n" + string.Concat(Enumerable.Range(0, 50_000).Select(row => $"é{row},A\n")));
        object Read(byte[] bytes)
        {
            File.WriteAllBytes(path, bytes);
            return SiteFile.Read(path, Roads());
        }

        Refused(() => Read([.. Encoding.UTF8.GetBytes(text), 0xFF, .. ",A"u8]), "row 50002", "a byte in this row");
        Refused(() => Read([.. Encoding.UTF8.GetBytes(text), 0]), "binary");
        Refused(() => Read([0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text + "z,AB")[..^1]]), "utf-16 text, but is damaged");
    }

    [Fact]
    public void Rows_on_disk_keep_their_cells_and_their_numbers()
    {
        // Some rows are longer than a page.
        var text = "id,note,node,cost\n" + string.Concat(Enumerable.Range(0, 8000).Select(row => $"s{row},{new string('x', row % 97 == 0 ? 20_000 : row % 1500)},A,{row}.5\n"));

        Assert.Equal(Enumerable.Range(0, 8000).Select(row => ($"s{row}", row + 0.5)), SiteFile.Read(Csv(text), Roads()).Select(site => (site.Id, site.Cost)));
        Refused(() => SiteFile.Read(Csv(text + "s7000,,A,1"), Roads()), "row 8002", "already the id of row 7002");
    }

    [Fact]
    public void A_list_of_trips_allocates_less_than_its_own_size()
    {
        var (roads, path) = (Roads(), Csv("origin,destination,trips\n" + string.Concat(Enumerable.Repeat("A,B,10.25\nB,C,0.50000\n", 500_000))));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal([5_125_000, 250_000], TripFile.Read(path, roads).Trips.ToArray());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, new FileInfo(path).Length);
    }

    [Fact]
    public void Numbers_are_those_that_the_framework_reads()
    {
        var roads = Roads();
        var digits = Gen.String[Gen.Char["0123456789"], 1, 12];
        Gen.Select(digits, digits, Gen.Bool, (whole, part, hasPart) => hasPart ? $"{whole}.{part}" : whole + part).Array[500].ForCases(10, cells =>
        {
            var expected = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
            var rows = "id,node,cost" + string.Concat(cells.Select((cell, row) => $"\ns{row},A,{cell}"));

            Assert.Equal(expected, SiteFile.Read(Csv(rows), roads).Select(site => site.Cost));
            Assert.Equal(expected, SiteFile.Read(Xlsx.Write(Folder, rows.Replace(',', '|')), roads).Select(site => site.Cost));
        });
    }

    [Fact]
    public void One_long_text_cannot_fill_a_sheet()
    {
        var parts = Xlsx.Parts(("Data", Xlsx.Sheet("id|node\n<c t='s'><v>0</v></c>|<c t='s'><v>0</v></c>")));
        parts["xl/strings.xml"] = $"<sst><si><t>{new string('x', 600_000)}</t></si></sst>";

        Refused(() => SiteFile.Read(Xlsx.Write(Folder, parts), Roads()), "row 2", "limit of a million characters");
    }
}
