namespace EvCharging.IO;

/// <summary>One row of a table.</summary>
internal readonly struct TableRow(RowStore store, int index)
{
    /// <summary>The row's number as an editor shows it.</summary>
    public int Number => store.NumberOf(index);

    /// <inheritdoc cref="RowStore.Cell"/>
    public ReadOnlySpan<char> this[int column] => store.Cell(index, column);

    /// <inheritdoc cref="RowBuffer.HoldsNumber(int)"/>
    public bool HoldsNumber(int column) => store.HoldsNumber(index, column);

    public RowBuffer CopyTo(RowBuffer buffer) => store.CopyTo(buffer, index);
}
