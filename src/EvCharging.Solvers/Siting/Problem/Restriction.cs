namespace EvCharging.Solvers.Siting;

/// <summary>Takes decided sites out of a problem, and merges the rows that they alone told apart.</summary>
internal static class Restriction
{
    /// <exception cref="OperationCanceledException">The token was cancelled. Merging a city's rows takes a good part of a second.</exception>
    public static CoverProblem Restrict(this CoverProblem problem, Choice[] choices, CancellationToken cancellationToken) =>
        Restrict(problem, choices, null, new RowMerger(problem.Rows, cancellationToken));

    /// <summary>Also leaves out rows that are sure to be covered, and gives <see cref="RowMerger.MergedInto"/>.</summary>
    public static CoverProblem Restrict(this CoverProblem problem, Choice[] choices, bool[]? implied, out int[] mergedInto)
    {
        var merger = new RowMerger(problem.Rows, CancellationToken.None);
        mergedInto = merger.MergedInto;
        return Restrict(problem, choices, implied, merger);
    }

    private static CoverProblem Restrict(CoverProblem problem, Choice[] choices, bool[]? implied, RowMerger merger)
    {
        var all = Enumerable.Range(0, problem.SiteCount).ToArray();
        var free = Array.FindAll(all, site => choices[site] == Choice.Free);
        var opened = Array.FindAll(all, site => choices[site] == Choice.Open);
        var renumbered = new int[all.Length];
        for (var k = 0; k < free.Length; k++)
            renumbered[free[k]] = k;

        var rows = merger.Merge(choices, renumbered, implied, problem.Allowance);
        var lost = merger.Lost;
        return new CoverProblem
        {
            Rows = rows,
            Costs = Array.ConvertAll(free, site => problem.Costs[site]),
            Limits = [.. problem.Limits.Select(limit => Restrict(limit, choices, renumbered)).Where(CanBind)],
            Allowance = problem.Allowance - lost,
            Offset = problem.Offset + (problem.CountsCosts ? opened.Sum(site => problem.Costs[site]) : 0) + (problem.MinimizesCost ? 0 : lost),
            ChargesCosts = problem.ChargesCosts,
            Origins = Array.ConvertAll(free, site => problem.Origins[site]),
            Opened = [.. problem.Opened, .. opened.Select(site => problem.Origins[site])],
            Screen = problem.Screen,
        };
    }

    private static bool CanBind(SiteLimit limit) => limit.Uses.Sum(use => Math.Max(0, use)) > limit.Capacity + limit.Tolerance;

    private static SiteLimit Restrict(SiteLimit limit, Choice[] choices, int[] renumbered) => limit with
    {
        Sites = [.. limit.Sites.Where(site => choices[site] == Choice.Free).Select(site => renumbered[site])],
        Uses = [.. limit.Uses.Where((_, k) => choices[limit.Sites[k]] == Choice.Free)],
        Capacity = limit.Capacity - limit.Uses.Where((_, k) => choices[limit.Sites[k]] == Choice.Open).Sum(),
    };
}
