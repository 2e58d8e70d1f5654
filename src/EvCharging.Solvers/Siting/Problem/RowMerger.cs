using System.Runtime.CompilerServices;

namespace EvCharging.Solvers.Siting;

/// <summary>Writes rows and bundles again over the sites that are still free, merging those that only decided sites told apart.</summary>
internal sealed class RowMerger(CoverRows source, CancellationToken cancellationToken)
{
    private const int Covered = -1;
    private const int OutOfReach = -2;

    // From here on, the garbage of a list that doubles its way up costs more than counting the entries first.
    private const int ManyEntries = 1 << 24;

    private readonly SequenceTable _rows = new(source.Count);
    private readonly SequenceTable _bundles = new(source.Bundles.Count);

    /// <summary>The weight that no free site can cover.</summary>
    public double Lost { get; private set; }

    /// <summary>
    /// For each old row and then each entry of the old bundles: the new row, or the count of new rows plus the new entry,
    /// that stands for it. It is negative where none does.
    /// </summary>
    public int[] MergedInto { get; } = new int[source.Count + source.Bundles.Rows.Length];

    /// <param name="choices">What is decided about each site.</param>
    /// <param name="renumbered">The new number of each free site.</param>
    /// <param name="implied">The rows that are sure to be covered, if any.</param>
    /// <param name="allowance">The most weight that may stay uncovered, if there is such a limit.</param>
    public CoverRows Merge(Choice[] choices, int[] renumbered, bool[]? implied, double? allowance)
    {
        var siteCount = choices.Count(Choice.Free);

        // Nothing would change, and a copy of the whole demand is the largest use of memory in a study.
        if (source is { IsMerged: true, Bundles.Count: 0 } && implied is null && siteCount == choices.Length)
        {
            for (var row = 0; row < source.Count; row++)
                MergedInto[row] = row;

            return source;
        }

        if (source.Sites.Length >= ManyEntries)
            _rows.Items.Capacity = FreeEntries(choices, implied);

        MergeRows(choices, renumbered, implied);
        if (source.Bundles.Count == 0)
            return new CoverRows(siteCount, [.. _rows.Weights], [.. _rows.Starts], [.. _rows.Items]);

        MergeBundles(allowance ?? double.PositiveInfinity);
        return WithoutIdleRows(siteCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FreeEntries(Choice[] choices, bool[]? implied)
    {
        var entries = 0;
        for (var row = 0; row < source.Count; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (length, covered) = (0, implied?[row] == true);
            foreach (var site in covered ? [] : source[row])
            {
                if (covered = choices[site] == Choice.Open)
                    break;
                length += choices[site] == Choice.Free ? 1 : 0;
            }

            entries += covered ? 0 : length;
        }

        return entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeRows(Choice[] choices, int[] renumbered, bool[]? implied)
    {
        var kept = new int[choices.Length];
        for (var row = 0; row < source.Count; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (length, covered) = (0, implied?[row] == true);
            foreach (var site in covered ? [] : source[row])
            {
                var choice = choices[site];
                if (choice == Choice.Free)
                    kept[length++] = renumbered[site];
                else if (covered = choice == Choice.Open)
                    break;
            }

            MergedInto[row] = covered ? Covered : length == 0 ? OutOfReach : _rows.Add(kept.AsSpan(0, length), source.Weights[row]);
            Lost += MergedInto[row] == OutOfReach ? source.Weights[row] : 0;
        }
    }

    // Until the idle rows are out, an entry is noted as its new entry plus the count of old rows.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeBundles(double allowance)
    {
        var (bundles, needed) = (source.Bundles, new LeastRows(_rows));
        for (var bundle = 0; bundle < bundles.Count; bundle++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (weight, isLost) = (bundles.Weights[bundle], false);
            var entries = MergedInto.AsSpan(source.Count + bundles.Starts[bundle], bundles[bundle].Length);
            for (var k = 0; k < entries.Length; k++)
                isLost |= (entries[k] = MergedInto[bundles[bundle][k]]) == OutOfReach;

            if (isLost)
            {
                Lost += weight;
                entries.Fill(OutOfReach);
                continue;
            }

            // A bundle that must be covered needs each of its rows, which can then stand alone.
            var rows = needed.Reduce(entries);
            if (rows.Length <= 1 || weight > allowance)
            {
                foreach (var row in rows)
                    _rows.Weights[row] += weight;

                continue;
            }

            var merged = _bundles.Add(rows, weight);
            foreach (ref var entry in entries)
                entry = entry < 0 ? entry : source.Count + _bundles.Starts[merged] + rows.IndexOf(entry);
        }
    }

    private CoverRows WithoutIdleRows(int siteCount)
    {
        var isUsed = _rows.Weights.ConvertAll(weight => weight > 0).ToArray();
        foreach (var row in _bundles.Items)
            isUsed[row] = true;

        List<double> weights = [];
        List<int> starts = [0], sites = [];
        var numbers = new int[isUsed.Length];
        for (var row = 0; row < numbers.Length; row++)
        {
            numbers[row] = isUsed[row] ? weights.Count : Covered;
            if (!isUsed[row])
                continue;

            weights.Add(_rows.Weights[row]);
            sites.AddRange(_rows[row]);
            starts.Add(sites.Count);
        }

        foreach (ref var place in MergedInto.AsSpan())
            place = place < 0 ? place : place < source.Count ? numbers[place] : place - source.Count + weights.Count;

        return new CoverRows(siteCount, [.. weights], [.. starts], [.. sites])
        {
            Bundles = new([.. _bundles.Weights], [.. _bundles.Starts], [.. _bundles.Items.ConvertAll(row => numbers[row])]),
        };
    }
}
