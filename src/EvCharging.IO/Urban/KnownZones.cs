namespace EvCharging.IO;

/// <summary>The zones that a table's cells may name.</summary>
internal sealed class KnownZones(IReadOnlyList<string> zones)
{
    private readonly HashSet<string> _known = [.. zones];

    public string Read(Column column, int row) => Find(column.Text(row), column, row);

    /// <summary>The zone with the id that a cell stands for.</summary>
    public string Find(string id, Column column, int row) => _known.TryGetValue(id, out var zone)
        ? zone
        : throw column.Refuse(row, $"is not a known zone. The zones are {Phrases.Some(zones.Select(Wording.Quote))}. Correct it, or remove the row.{Wording.Lookalike(column[row], zones)}");
}
