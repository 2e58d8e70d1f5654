namespace EvCharging.IO;

/// <summary>The row that names a table's columns: the first with most known names.</summary>
/// <param name="Index">How many rows that are not empty stand above it.</param>
/// <param name="Known">How many of its cells name a role.</param>
/// <param name="Cells">Its cells.</param>
internal sealed record HeaderRow(int Index, int Known, string[] Cells)
{
    /// <summary>The header under the separator that gives most known names, or else most cells.</summary>
    public static (RowSource Source, HeaderRow Header) Find(IEnumerable<RowSource> sources, ReadOptions options) => sources
        .Select(source => (Source: source, Header: Find(source.Preview, options)))
        .Aggregate((best, next) => next.Header.Beats(best.Header) ? next : best);

    public static HeaderRow Find(IEnumerable<RowBuffer> rows, ReadOptions options)
    {
        var best = new HeaderRow(0, -1, []);
        foreach (var (index, cells) in rows.Take(TableLimits.MaxTitleRows + 1).Select(row => row.ToArray()).Index())
        {
            // Data may look like names, as the nodes of "a,b,7" do, but a header under a title has no plain numbers, except perhaps years.
            var numbers = index == 0 ? [] : Array.FindAll(cells, cell => NumberText.Plain(cell) is not null);
            var known = Array.TrueForAll(numbers, IsYear) ? cells.Take(TableLimits.MaxColumns).Count(cell => Roles.Knows(cell, options) && (numbers is [] || cell.Length > 1)) : 0;
            if (known > best.Known)
                best = new(index, known, cells);
        }

        return best;
    }

    private static bool IsYear(string text) => text is ['2', '0', _, _];

    private bool Beats(HeaderRow other) => Known > other.Known || (Known == other.Known && Index == other.Index && Cells.Length > other.Cells.Length);
}
