namespace EvCharging.IO;

/// <summary>A table's rows, packed. Past a few megabytes they lie on disk, and each takes 8 bytes of memory however wide it is.</summary>
/// <param name="path">The file that the rows come from.</param>
internal sealed class RowStore(string path)
{
    private PagedLog _log = new(path);

    // The limits on cells and characters keep positions under 2 GB.
    private readonly List<(int Number, int Position)> _rows = [];
    private long _characters;

    public int Count => _rows.Count;

    public static RowStore Of(string path, IEnumerable<RowBuffer> rows)
    {
        var store = new RowStore(path);
        foreach (var row in rows)
            store.Add(row);

        return store;
    }

    /// <summary>Rows that are numbered from 1.</summary>
    public static RowStore Of(string path, IEnumerable<IEnumerable<string>> rows)
    {
        var buffer = new RowBuffer();
        return Of(path, rows.Select((cells, index) => buffer.Start(index + 1).AddAll(cells)));
    }

    public void Add(RowBuffer row)
    {
        TableLimits.CheckCharacters(path, _characters += row.Text.Length);
        _rows.Add((row.Number, _log.Length <= int.MaxValue ? (int)_log.Length : throw TableLimits.TooManyCells(path)));
        row.Pack(_log.Append(row.PackedBytes));
    }

    /// <summary>Empties the store for the next part of a long table.</summary>
    public void Clear()
    {
        (_log, _characters) = (_log.Recycle(), 0);
        _rows.Clear();
    }

    public void RemoveLast() => _rows.RemoveAt(_rows.Count - 1);

    public int NumberOf(int row) => _rows[row].Number;

    /// <summary>A cell's text, which holds until another row is asked for.</summary>
    public ReadOnlySpan<char> Cell(int row, int column) => RowBuffer.CellOf(_log.At(_rows[row].Position), column);

    public bool HoldsNumber(int row, int column) => RowBuffer.HoldsNumber(_log.At(_rows[row].Position), column);

    public RowBuffer CopyTo(RowBuffer buffer, int row) => buffer.Unpack(_rows[row].Number, _log.At(_rows[row].Position));

    public IEnumerable<RowBuffer> Rows()
    {
        var buffer = new RowBuffer();
        for (var row = 0; row < Count; row++)
            yield return CopyTo(buffer, row);
    }
}
