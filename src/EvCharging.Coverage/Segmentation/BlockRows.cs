using System.Collections.Concurrent;

namespace EvCharging.Coverage;

/// <summary>Finds the rows of numbered blocks of demand on several threads, and merges them in the blocks' order.</summary>
internal static class BlockRows
{
    /// <inheritdoc cref="Merge(OrderedWork, int, int, Func{Action{RowTable, int}}, Func{int, ValueTuple{double, double}})"/>
    public static CoverRows Merge(OrderedWork work, int siteCount, int blockCount, Func<Action<RowTable, int>> newFill) =>
        Merge(work, siteCount, blockCount, newFill, _ => (0, 1));

    /// <param name="work">The threads.</param>
    /// <param name="siteCount">The number of sites.</param>
    /// <param name="blockCount">The number of blocks.</param>
    /// <param name="newFill">Makes one thread's way to clear a table and add a block's rows to it.</param>
    /// <param name="scaleOf">The weight that a block's row must exceed to count, and what it is then multiplied by.</param>
    public static CoverRows Merge(
        OrderedWork work, int siteCount, int blockCount, Func<Action<RowTable, int>> newFill, Func<int, (double Floor, double Factor)> scaleOf)
    {
        var (merged, tables) = (SegmentationLimits.NewTable(), new ConcurrentQueue<RowTable>());
        work.Run(blockCount, NewTable, newFill, (rows, block) =>
        {
            var (floor, factor) = scaleOf(block);
            merged.AddRows(rows, floor, factor);
        });

        foreach (var table in tables)
            table.Release();

        return merged.ToRows(siteCount, work);

        RowTable NewTable()
        {
            var table = SegmentationLimits.NewTable();
            tables.Enqueue(table);
            return table;
        }
    }
}
