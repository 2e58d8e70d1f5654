using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>
/// The row at hand. A source of rows fills one buffer again and again, so that no cell needs an object: what must outlast the next row is copied
/// to a <see cref="RowStore"/> or with <see cref="ToArray"/>. Cells past the last are blank.
/// </summary>
internal sealed class RowBuffer
{
    private char[] _text = new char[128];

    // Twice the end of each cell's text, plus one if it is a stored number.
    private int[] _ends = new int[16];
    private int _length;

    /// <summary>The row's number as an editor shows it.</summary>
    public int Number { get; private set; }

    public int Count { get; private set; }

    /// <summary>The count of cells up to the last that is filled.</summary>
    public int FilledWidth
    {
        get
        {
            var width = Count;
            while (width > 0 && this[width - 1].IsEmpty)
                width--;

            return width;
        }
    }

    public ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>The size of the row when it is packed: its count, its cells' ends and its text, in whole ints.</summary>
    public int PackedBytes => sizeof(int) * (1 + Count + ((_length + 1) / 2));

    public ReadOnlySpan<char> this[int column] => column < Count ? _text.AsSpan()[(column == 0 ? 0 : _ends[column - 1] >> 1)..(_ends[column] >> 1)] : [];

    public static ReadOnlySpan<char> CellOf(ReadOnlySpan<byte> packed, int column) => MemoryMarshal.Cast<byte, int>(packed) is var ints && column < ints[0]
        ? MemoryMarshal.Cast<int, char>(ints[(1 + ints[0])..])[(column == 0 ? 0 : ints[column] >> 1)..(ints[column + 1] >> 1)]
        : [];

    public static bool HoldsNumber(ReadOnlySpan<byte> packed, int column) => MemoryMarshal.Cast<byte, int>(packed) is var ints && column < ints[0] && (ints[column + 1] & 1) == 1;

    /// <summary>Whether a workbook stores the cell as a number, so that its decimal mark is a point.</summary>
    public bool HoldsNumber(int column) => column < Count && (_ends[column] & 1) == 1;

    /// <summary>Empties the buffer for another row.</summary>
    public RowBuffer Start(int number)
    {
        (Number, Count, _length) = (number, 0, 0);
        return this;
    }

    public RowBuffer Add(ReadOnlySpan<char> cell, bool isNumber = false)
    {
        Reserve(Count + 1, _length + cell.Length);
        cell.CopyTo(_text.AsSpan(_length));
        _length += cell.Length;
        _ends[Count++] = (_length << 1) | (isNumber ? 1 : 0);
        return this;
    }

    public RowBuffer AddAll(IEnumerable<string> cells) => cells.Aggregate(this, (row, cell) => row.Add(cell));

    /// <summary>Cuts the row to a width, or fills it up with blanks.</summary>
    public RowBuffer SetWidth(int width)
    {
        if (width < Count)
            (Count, _length) = (width, width == 0 ? 0 : _ends[width - 1] >> 1);
        while (Count < width)
            Add([]);

        return this;
    }

    public string[] ToArray()
    {
        var cells = new string[Count];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = this[column].ToString();

        return cells;
    }

    public void Pack(Span<byte> room)
    {
        var ints = MemoryMarshal.Cast<byte, int>(room);
        ints[^1] = 0;
        ints[0] = Count;
        _ends.AsSpan(0, Count).CopyTo(ints[1..]);
        Text.CopyTo(MemoryMarshal.Cast<int, char>(ints[(1 + Count)..]));
    }

    public RowBuffer Unpack(int number, ReadOnlySpan<byte> packed)
    {
        var ints = MemoryMarshal.Cast<byte, int>(packed);
        (Number, Count, _length) = (number, ints[0], ints[0] == 0 ? 0 : ints[ints[0]] >> 1);
        Reserve(Count, _length);
        ints.Slice(1, Count).CopyTo(_ends);
        MemoryMarshal.Cast<int, char>(ints[(1 + Count)..])[.._length].CopyTo(_text);
        return this;
    }

    private void Reserve(int cells, int characters)
    {
        if (cells > _ends.Length)
            Array.Resize(ref _ends, 2 * cells);
        if (characters > _text.Length)
            Array.Resize(ref _text, characters + (characters / 2));
    }
}
