namespace EvCharging.IO;

/// <summary>Takes two rows of a table for equal if all their cells are.</summary>
internal sealed class SameCells(Table table) : IEqualityComparer<int>
{
    private readonly RowBuffer _one = new(), _other = new();

    public bool Equals(int x, int y) => table[x].CopyTo(_one).ToArray().SequenceEqual(table[y].CopyTo(_other).ToArray());

    public int GetHashCode(int obj) => string.GetHashCode(table[obj].CopyTo(_one).Text, StringComparison.Ordinal);
}
