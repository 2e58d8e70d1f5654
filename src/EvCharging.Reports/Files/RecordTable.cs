using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace EvCharging.Reports;

/// <summary>Writes records as CSV. The columns are their JSON keys and the numbers their JSON numbers, so the two cannot drift apart.</summary>
internal static class RecordTable
{
    // Small enough that a block of usual rows stays off the heap of large objects.
    private const int BlockRows = 256;
    private const int MostPendingBlocks = 8;

    /// <summary>A key that is not required becomes a column only if a record has it, so the records may be gone through more than once.</summary>
    public static Action<Stream> Of<T>(IEnumerable<T> records, JsonTypeInfo<T> type)
    {
        var columns = type.Properties.Where(key => key.IsRequired || records.Any(record => Has(record!, key))).ToArray();
        return CsvWriter.Table(columns.Select(key => key.Name), table =>
        {
            // Numbers are slow to spell, so other threads spell the full blocks of a long table while this one makes the next records.
            var pending = new Queue<Task<string>>();
            foreach (var block in records.Chunk(BlockRows))
            {
                pending.Enqueue(block.Length < BlockRows ? Task.FromResult(RowsOf(block, columns)) : Task.Run(() => RowsOf(block, columns)));
                if (pending.Count > MostPendingBlocks)
                    table.Rows(pending.Dequeue().GetAwaiter().GetResult());
            }

            foreach (var rows in pending)
                table.Rows(rows.GetAwaiter().GetResult());
        });
    }

    private static string RowsOf<T>(T[] records, JsonPropertyInfo[] columns) => CsvWriter.RowsOf(table =>
    {
        foreach (var record in records)
        {
            foreach (var key in columns)
                Cell(table, ValueOf(record!, key), key);

            table.EndRow();
        }
    });

    private static object? ValueOf(object record, JsonPropertyInfo key) => key.Get?.Invoke(record) is { } value && key.ShouldSerialize?.Invoke(record, value) != false ? value : null;

    private static bool Has(object record, JsonPropertyInfo key) => key.Get is { } get && (key.ShouldSerialize?.Invoke(record, get(record)) ?? get(record) is not null);

    // The usual values go straight to the table, which is several times as fast as by way of JSON.
    private static CsvWriter Cell(CsvWriter table, object? value, JsonPropertyInfo key) => value switch
    {
        null => table.Plain([]),
        string text => table.Text(text),
        double number => table.Number(number),
        bool truth => table.Plain(truth ? "true" : "false"),
        IReadOnlyList<string> texts when texts.All(IsPlain) => table.Text(texts.Count == 0 ? "[]" : $"[\"{string.Join("\",\"", texts)}\"]"),
        _ => Cell(table, JsonSerializer.SerializeToElement(value, key.Options.GetTypeInfo(key.PropertyType))),
    };

    private static CsvWriter Cell(CsvWriter table, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => table.Text(value.GetString()!),
        JsonValueKind.Array => table.Text(OneLine(value)),
        _ => table.Plain(value.GetRawText()),
    };

    // JSON has such text as it is.
    private static bool IsPlain(string? text) => text is not null && !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('"', '\\');

    private static string OneLine(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? $"[{string.Join(',', value.EnumerateArray().Select(OneLine))}]" : value.GetRawText();
}
