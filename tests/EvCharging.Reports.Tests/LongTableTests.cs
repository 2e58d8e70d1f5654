using System.Text;
using System.Text.Json;

namespace EvCharging.Reports.Tests;

public sealed class LongTableTests
{
    [Theory]
    [InlineData(256)]
    [InlineData(10_001)]
    public void Rows_keep_their_order_and_their_lists_read_back_as_JSON(int count)
    {
        string[][] lists = [[], ["a"], ["a b", "<c>"], ["say \"é\"", "back\\slash", "tab\t"]];
        var records = Enumerable.Range(0, count).Select(row => new CombinationRecord { Flow = row, Origin = "o", Destination = "d", Facilities = lists[row % lists.Length] });
        using var stream = new MemoryStream();

        RecordTable.Of(records, DocumentJson.Format.CombinationRecord)(stream);

        var rows = Encoding.UTF8.GetString(stream.ToArray()).Split('\n')[1..^1].Select(line => line.Split(',', 4)).ToArray();
        Assert.Equal(Enumerable.Range(0, count).Select(row => $"{row}"), rows.Select(cells => cells[0]));
        Assert.All(rows, (cells, row) => Assert.Equal(lists[row % lists.Length], JsonSerializer.Deserialize<string[]>(Unquoted(cells[3]))));
    }

    private static string Unquoted(string cell) => cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
}
