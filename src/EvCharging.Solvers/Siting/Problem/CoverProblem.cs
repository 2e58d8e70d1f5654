namespace EvCharging.Solvers.Siting;

/// <summary>
/// A covering problem over the sites that are still undecided. Its value is always minimised:
/// it is the cost when a share must be reached, and minus the covered demand otherwise, plus the cost if that is charged.
/// </summary>
internal sealed class CoverProblem
{
    private int[][]? _rowsOf;
    private int[][]? _bundlesOf;
    private (int Limit, double Use)[][]? _usesOf;

    public required CoverRows Rows { get; init; }

    public required double[] Costs { get; init; }

    public required SiteLimit[] Limits { get; init; }

    /// <summary>The most weight of <see cref="Rows"/> that may stay uncovered; null when covered demand is the objective.</summary>
    public required double? Allowance { get; init; }

    /// <summary>Whether the costs are weights, which add to the uncovered weight. It goes with no allowance.</summary>
    public bool ChargesCosts { get; init; }

    /// <summary>The value, less the cost of the undecided sites or the uncovered weight of the rows.</summary>
    public required double Offset { get; init; }

    /// <summary>Each site's index among the user's sites.</summary>
    public required int[] Origins { get; init; }

    /// <summary>The user's sites that are already decided open.</summary>
    public required int[] Opened { get; init; }

    /// <summary>Whether a feasible plan, given as <see cref="ToPlan"/> gives it and with its value, may be kept; null if any may.</summary>
    public Func<int[], double, bool>? Screen { get; init; }

    public int SiteCount => Costs.Length;

    public bool MinimizesCost => Allowance is not null;

    /// <summary>Whether an open site's cost is a part of the value.</summary>
    public bool CountsCosts => MinimizesCost || ChargesCosts;

    /// <summary>The rows that each site covers, in ascending order.</summary>
    public int[][] RowsOf => _rowsOf ?? LazyInitializer.EnsureInitialized(ref _rowsOf, () => Transpose(Rows.Starts, Rows.Sites, SiteCount));

    /// <summary>The bundles that each row is in.</summary>
    public int[][] BundlesOf =>
        _bundlesOf ?? LazyInitializer.EnsureInitialized(ref _bundlesOf, () => Transpose(Rows.Bundles.Starts, Rows.Bundles.Rows, Rows.Count));

    /// <summary>The limits that each site takes part in, in ascending order.</summary>
    public (int Limit, double Use)[][] UsesOf => _usesOf ?? LazyInitializer.EnsureInitialized(ref _usesOf, () => SiteLimit.UsesOfSites(Limits, SiteCount));

    public CoverProblem ScreenedBy(Func<int[], double, bool> screen) => new()
    {
        Rows = Rows,
        Costs = Costs,
        Limits = Limits,
        Allowance = Allowance,
        ChargesCosts = ChargesCosts,
        Offset = Offset,
        Origins = Origins,
        Opened = Opened,
        Screen = screen,
    };

    public double Uncovered(ReadOnlySpan<bool> open)
    {
        var covered = new bool[Rows.Count];
        var rowsOf = RowsOf;
        for (var site = 0; site < SiteCount; site++)
        {
            foreach (var row in open[site] ? rowsOf[site] : [])
                covered[row] = true;
        }

        var uncovered = 0.0;
        for (var row = 0; row < covered.Length; row++)
            uncovered += covered[row] ? 0 : Rows.Weights[row];

        for (var bundle = 0; bundle < Rows.Bundles.Count; bundle++)
        {
            var isCovered = true;
            foreach (var row in Rows.Bundles[bundle])
                isCovered &= covered[row];

            uncovered += isCovered ? 0 : Rows.Bundles.Weights[bundle];
        }

        return uncovered;
    }

    /// <summary>The value of a plan, or null if it misses the goal or breaks a limit.</summary>
    public double? ValueOf(ReadOnlySpan<bool> open)
    {
        foreach (var limit in Limits)
        {
            if (!limit.Allows(open))
                return null;
        }

        var (uncovered, cost) = (Uncovered(open), Offset);
        for (var site = 0; site < SiteCount && CountsCosts; site++)
            cost += open[site] ? Costs[site] : 0;

        return Allowance is not { } allowance ? cost + uncovered : uncovered <= allowance ? cost : null;
    }

    /// <summary>A plan as ascending indices of the user's sites.</summary>
    public int[] ToPlan(bool[] open) => [.. Opened.Concat(Origins.Where((_, site) => open[site])).Order()];

    /// <summary>The part of a plan that falls on the undecided sites.</summary>
    public bool[] FromPlan(int[] plan) => [.. Origins.Select(origin => Array.BinarySearch(plan, origin) >= 0)];

    private static int[][] Transpose(int[] starts, int[] items, int itemCount)
    {
        var counts = new int[itemCount];
        foreach (var item in items)
            counts[item]++;

        var listsOf = Array.ConvertAll(counts, count => new int[count]);
        for (var list = starts.Length - 2; list >= 0; list--)
        {
            foreach (var item in items.AsSpan(starts[list]..starts[list + 1]))
                listsOf[item][--counts[item]] = list;
        }

        return listsOf;
    }
}
