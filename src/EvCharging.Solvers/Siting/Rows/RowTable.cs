using System.Buffers;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// Sums weights by set of sites, keeping the sets in the order of their first appearance.
/// A hash finds a set and a full comparison confirms it, so a collision cannot merge two.
/// </summary>
/// <param name="entryLimit">The most that the lengths of the sets may add up to.</param>
/// <param name="tooLarge">Makes the error for a table that would exceed that limit.</param>
internal sealed class RowTable(long entryLimit, Func<long, InputException> tooLarge)
{
    private const int FirstSlots = 1024;
    private const int RowsPerCopy = 4096;

    // How many rows ahead a merge fetches a slot. Half as far ahead it fetches the row in that slot.
    private const int Lead = 16;

    // Sets lie in pages, so that growth copies nothing. A small table's stay off the large object heap.
    // A large table's go there, where the collector does not stop all threads to move them.
    private const int SmallPage = 16 * 1024;
    private const int LargePage = 256 * 1024;
    private readonly List<int[]> _pages = [];
    private Row[] _rows = new Row[FirstSlots / 2];
    private int[] _slots = new int[FirstSlots];
    private int _page;
    private int _pageUsed;
    private long _entries;

    public int Count { get; private set; }

    public ReadOnlySpan<int> SitesOf(int row) => _pages[_rows[row].Page].AsSpan(_rows[row].Start, _rows[row].Length);

    public double WeightOf(int row) => _rows[row].Weight;

    public void Add(CoveringSet set, double weight) => Add(set.Sites, set.Hash, weight);

    /// <summary>Adds a weight, of either sign, to a set's row. The empty set has no row.</summary>
    /// <returns>The row, or −1 for the empty set.</returns>
    public int Add(ReadOnlySpan<int> sites, ulong hash, double weight)
    {
        if (sites.IsEmpty)
            return -1;

        var mask = _slots.Length - 1;
        var slot = (int)hash & mask;
        for (; _slots[slot] != 0; slot = (slot + 1) & mask)
        {
            var row = _slots[slot] - 1;
            if (_rows[row].Hash == hash && SitesOf(row).SequenceEqual(sites))
            {
                _rows[row].Weight += weight;
                return row;
            }
        }

        var start = Store(sites);
        _rows[Count] = new(hash, _page, start, sites.Length) { Weight = weight };
        _slots[slot] = ++Count;
        if (Count == _rows.Length)
            Grow();
        return Count - 1;
    }

    /// <summary>Adds each row of another table whose weight is above a floor, times a factor.</summary>
    public void AddRows(RowTable other, double floor, double factor)
    {
        for (var row = 0; row < other.Count; row++)
        {
            // A large table outgrows the cache, and each row would wait for memory twice.
            if (row + Lead < other.Count)
            {
                Prefetch.Around(in _slots[FirstSlotOf(other._rows[row + Lead].Hash)]);
                Prefetch.Around(in _rows[Math.Max(0, _slots[FirstSlotOf(other._rows[row + (Lead / 2)].Hash)] - 1)]);
            }

            if (other.WeightOf(row) > floor)
                Add(other.SitesOf(row), other._rows[row].Hash, other.WeightOf(row) * factor);
        }
    }

    public void Clear()
    {
        // One large use must not make every later clearing slow.
        if (_slots.Length > FirstSlots + 64L * Count)
            Replace(new Row[FirstSlots / 2], new int[FirstSlots]);
        else
            Array.Clear(_slots);
        (Count, _page, _pageUsed, _entries) = (0, 0, 0, 0);
    }

    /// <summary>Moves the rows into one matrix, and releases the table.</summary>
    public CoverRows ToRows(int siteCount, OrderedWork work)
    {
        var (weights, starts, sites) = (new double[Count], new int[Count + 1], GC.AllocateUninitializedArray<int>((int)_entries));
        for (var row = 0; row < Count; row++)
            (weights[row], starts[row + 1]) = (_rows[row].Weight, starts[row] + _rows[row].Length);

        work.ForRuns(Count, RowsPerCopy, (first, end) =>
        {
            for (var row = first; row < end; row++)
                SitesOf(row).CopyTo(sites.AsSpan(starts[row]));
        });
        Release();
        return new(siteCount, weights, starts, sites) { IsMerged = Array.TrueForAll(weights, weight => weight > 0) };
    }

    /// <summary>Leaves the table empty. Its memory goes to the next table, which then need not fault it in.</summary>
    public void Release()
    {
        _pages.ForEach(used => ArrayPool<int>.Shared.Return(used));
        _pages.Clear();
        Count = 0;
        Clear();
    }

    private int FirstSlotOf(ulong hash) => (int)hash & (_slots.Length - 1);

    private int Store(ReadOnlySpan<int> sites)
    {
        _entries += sites.Length;
        if (_entries > entryLimit)
            throw tooLarge(entryLimit);

        while (_page < _pages.Count && _pageUsed + sites.Length > _pages[_page].Length)
            (_page, _pageUsed) = (_page + 1, 0);
        if (_page == _pages.Count)
            _pages.Add(ArrayPool<int>.Shared.Rent(Math.Max(_entries < LargePage ? SmallPage : LargePage, 4 * sites.Length)));

        sites.CopyTo(_pages[_page].AsSpan(_pageUsed));
        _pageUsed += sites.Length;
        return _pageUsed - sites.Length;
    }

    private void Grow()
    {
        var rows = ArrayPool<Row>.Shared.Rent(2 * _rows.Length);
        _rows.CopyTo(rows, 0);
        Replace(rows, ArrayPool<int>.Shared.Rent(2 * rows.Length));
        Array.Clear(_slots);
        var mask = _slots.Length - 1;
        for (var row = 0; row < Count; row++)
        {
            var slot = (int)_rows[row].Hash & mask;
            while (_slots[slot] != 0)
                slot = (slot + 1) & mask;
            _slots[slot] = row + 1;
        }
    }

    // Arrays past the first come from the pool, whose lengths are powers of two. Large new ones would set off full collections.
    private void Replace(Row[] rows, int[] slots)
    {
        if (_slots.Length > FirstSlots)
        {
            ArrayPool<Row>.Shared.Return(_rows);
            ArrayPool<int>.Shared.Return(_slots);
        }

        (_rows, _slots) = (rows, slots);
    }

    private record struct Row(ulong Hash, int Page, int Start, int Length)
    {
        public double Weight { get; set; }
    }
}
