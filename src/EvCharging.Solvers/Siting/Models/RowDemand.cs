namespace EvCharging.Solvers.Siting;

/// <summary>
/// Demand that rows and bundles describe exactly. Its compact form is that of Huang et al., equations 9 to 12, and with bundles
/// the arc-cover path-cover model of Capar et al.
/// </summary>
internal sealed class RowDemand : CountedDemand
{
    private readonly CoverRows _rows;

    // The items are these rows and then the bundles.
    private readonly int[] _weighted;

    public RowDemand(CoverRows rows)
        : this(rows, [.. Enumerable.Range(0, rows.Count).Where(row => rows.Weights[row] > 0)])
    {
    }

    private RowDemand(CoverRows rows, int[] weighted)
        : base([.. weighted.Select(row => rows.Weights[row]), .. rows.Bundles.Weights]) => (_rows, _weighted) = (rows, weighted);

    public override CoverRows ExactRows => _rows;

    public override double Credit(int item, bool[] open)
    {
        foreach (var row in RowsOf(item).AsSpan())
        {
            if (!AnyOpen(_rows[row], open))
                return 0;
        }

        return 1;
    }

    public override IEnumerable<int> SitesOf(int item) => RowsOf(item) is [var only] ? SitesIn(only) : RowsOf(item).SelectMany(row => SitesIn(row));

    public override bool AddSupport(int item, bool[] open, List<int> sites)
    {
        foreach (var row in RowsOf(item).AsSpan())
            sites.Add(FirstOpen(_rows[row], open));

        return true;
    }

    public override IEnumerable<ItemTerms> AddTo(CompactModel compact)
    {
        for (var item = 0; item < Weights.Length; item++)
        {
            var (number, isBundle) = (item + 1, item >= _weighted.Length);
            var whole = compact.AddWhole(item, Weights[item], mustBeInteger: false, open => Credit(number - 1, open) == 1);
            foreach (var (place, row) in RowsOf(item).Index())
                compact.Model.Add(isBundle ? $"cover_{number}_{place + 1}" : $"cover_{number}", whole <= compact.Count(SitesIn(row)));

            yield return new(whole, whole);
        }
    }

    private ArraySegment<int> SitesIn(int row) => new(_rows.Sites, _rows.Starts[row], _rows[row].Length);

    private ArraySegment<int> RowsOf(int item) => item - _weighted.Length is >= 0 and var bundle
        ? new(_rows.Bundles.Rows, _rows.Bundles.Starts[bundle], _rows.Bundles[bundle].Length)
        : new(_weighted, item, 1);
}
