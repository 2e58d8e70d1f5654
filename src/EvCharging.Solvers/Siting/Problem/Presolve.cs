namespace EvCharging.Solvers.Siting;

/// <summary>Decides the sites that need no search. At least one best plan survives.</summary>
internal static class Presolve
{
    public static CoverProblem Apply(CoverProblem problem, CancellationToken cancellationToken)
    {
        while (true)
        {
            var (columns, size) = (new SiteColumns(problem), problem.Rows.Sites.Length);
            var choices = Decide(problem, columns, cancellationToken);
            var implied = ImpliedRows.Find(problem, columns, cancellationToken);
            if (implied is not null || choices.Count(Choice.Free) < choices.Length)
                problem = problem.Restrict(choices, implied, out _);

            if (problem.Rows.Sites.Length >= 0.9 * size)
                return problem;
        }
    }

    /// <summary>Shuts each site that another can replace at no loss, and opens each that the share cannot do without.</summary>
    public static Choice[] Decide(CoverProblem problem, SiteColumns columns, CancellationToken cancellationToken)
    {
        var choices = new Choice[problem.SiteCount];

        // A screen may accept a site and reject the one that would replace it.
        if (problem.Screen is null)
            CloseDominated(problem, columns, choices, cancellationToken);

        OpenIndispensable(problem, choices);
        return choices;
    }

    // Dearest first, so that the cheapest of several equal sites stays.
    private static void CloseDominated(CoverProblem problem, SiteColumns columns, Choice[] choices, CancellationToken cancellationToken)
    {
        var rows = problem.Rows;
        foreach (var site in Enumerable.Range(0, choices.Length).OrderByDescending(site => problem.Costs[site]))
        {
            if (cancellationToken.IsCancellationRequested || Array.Exists(problem.UsesOf[site], entry => entry.Use < 0))
                continue;

            var own = problem.RowsOf[site];
            var dominated = own.Length == 0;
            foreach (var other in dominated ? [] : rows[Shortest(rows, own)])
            {
                dominated = other != site && choices[other] != Choice.Closed && problem.RowsOf[other].Length >= own.Length
                    && CanReplace(problem, other, site) && columns.Includes(other, site);
                if (dominated)
                    break;
            }

            if (dominated)
                choices[site] = Choice.Closed;
        }
    }

    private static int Shortest(CoverRows rows, int[] among)
    {
        var best = among[0];
        foreach (var row in among)
            best = rows[row].Length < rows[best].Length ? row : best;

        return best;
    }

    private static bool CanReplace(CoverProblem problem, int other, int site)
    {
        if (problem.CountsCosts && problem.Costs[other] > problem.Costs[site])
            return false;

        var (own, at) = (problem.UsesOf[site], 0);
        foreach (var (limit, use) in problem.UsesOf[other])
        {
            while (at < own.Length && own[at].Limit < limit)
                at++;

            if (use > (at < own.Length && own[at].Limit == limit ? own[at].Use : 0))
                return false;
        }

        return true;
    }

    private static void OpenIndispensable(CoverProblem problem, Choice[] choices)
    {
        var alone = new double[choices.Length];
        for (var row = 0; row < problem.Rows.Count; row++)
            alone[problem.Rows[row][0]] += problem.Rows[row].Length == 1 ? problem.Rows.Weights[row] : 0;

        for (var site = 0; site < choices.Length; site++)
        {
            if (alone[site] > problem.Allowance && choices[site] == Choice.Free)
                choices[site] = Choice.Open;
        }
    }
}
