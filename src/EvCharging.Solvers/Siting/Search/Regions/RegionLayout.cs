using System.Runtime.CompilerServices;

namespace EvCharging.Solvers.Siting;

/// <summary>The rows and limits of a problem as some of its sites see them. It does not depend on any price.</summary>
internal sealed class RegionLayout
{
    private readonly SequenceTable _merged;
    private readonly (int Row, int MergedInto, bool Crosses)[] _rows;

    /// <param name="problem">The whole problem.</param>
    /// <param name="sites">In ascending order.</param>
    public RegionLayout(CoverProblem problem, int[] sites)
    {
        var (numbers, isTouched) = (new int[problem.SiteCount], new bool[problem.Rows.Count]);
        Array.Fill(numbers, -1);
        foreach (var (number, site) in sites.Index())
        {
            numbers[site] = number;
            foreach (var row in problem.RowsOf[site])
                isTouched[row] = true;
        }

        (Sites, _rows) = (sites, new (int, int, bool)[isTouched.Count(true)]);
        _merged = new(_rows.Length);
        Merge(problem.Rows, isTouched, numbers);
        foreach (var number in sites.SelectMany(site => problem.UsesOf[site]).Select(entry => entry.Limit).Distinct())
        {
            // "At least" rows are always priced, and so are other limits on their sites. Then every region has a plan, and a paid site can open.
            var limit = problem.Limits[number];
            if (limit.Capacity >= 0 && Array.TrueForAll(limit.Sites, site => numbers[site] >= 0 && Array.TrueForAll(problem.UsesOf[site], entry => entry.Use >= 0)))
                Limits[number] = limit with { Sites = Array.ConvertAll(limit.Sites, site => numbers[site]) };
        }
    }

    public int[] Sites { get; }

    /// <summary>The limits that lie within the region, by their number in the whole problem.</summary>
    public SortedList<int, SiteLimit> Limits { get; } = [];

    /// <summary>The region's rows, those within it at their weight and the crossing ones at their price, and the sum of the prices of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (CoverRows Rows, double Prices) Weigh(double[] weights, float[] prices)
    {
        var (sums, total) = (new double[_merged.Weights.Count], 0.0);
        foreach (var (row, mergedInto, crosses) in _rows)
        {
            sums[mergedInto] += crosses ? prices[row] : weights[row];
            total += prices[row];
        }

        var kept = new List<int>(sums.Length);
        var starts = new List<int>(sums.Length + 1) { 0 };
        for (var row = 0; row < sums.Length; row++)
        {
            if (sums[row] > 0)
            {
                kept.Add(row);
                starts.Add(starts[^1] + _merged[row].Length);
            }
        }

        var sites = new int[starts[^1]];
        for (var k = 0; k < kept.Count; k++)
            _merged[kept[k]].CopyTo(sites.AsSpan(starts[k]));

        return (new(Sites.Length, [.. kept.ConvertAll(row => sums[row])], [.. starts], sites) { IsMerged = true }, total);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Merge(CoverRows rows, bool[] isTouched, int[] numbers)
    {
        var (kept, count) = (new int[Sites.Length], 0);
        for (var row = 0; row < isTouched.Length; row++)
        {
            var length = 0;
            foreach (var site in isTouched[row] ? rows[row] : [])
            {
                if (numbers[site] >= 0)
                    kept[length++] = numbers[site];
            }

            if (length > 0)
                _rows[count++] = (row, _merged.Add(kept.AsSpan(0, length), 0), length < rows[row].Length);
        }
    }
}
