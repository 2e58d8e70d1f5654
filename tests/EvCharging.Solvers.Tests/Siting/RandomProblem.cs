namespace EvCharging.Solvers.Tests;

/// <summary>Covering problems of any size, and the answers of the small ones by enumeration.</summary>
internal static class RandomProblem
{
    /// <summary>Sites stand round a ring, and each row lists some from one stretch of it.</summary>
    public static CoverProblem Make(int seed, int siteCount, int rowCount) => Unmerged(seed, siteCount, rowCount).Restrict(new Choice[siteCount], default);

    /// <summary>The same, never with bundles.</summary>
    public static CoverProblem Unbundled(int seed, int siteCount, int rowCount) => Draw(seed, siteCount, rowCount, mayBundle: false).Restrict(new Choice[siteCount], default);

    /// <summary>The same, with its repeated rows and bundles.</summary>
    public static CoverProblem Unmerged(int seed, int siteCount, int rowCount) => Draw(seed, siteCount, rowCount, mayBundle: true);

    private static CoverProblem Draw(int seed, int siteCount, int rowCount, bool mayBundle)
    {
        var random = new Random(seed);
        var wild = random.Next(4) == 0;
        var rows = Enumerable.Range(0, rowCount)
            .Select(_ => random.Next(siteCount))
            .Select(first => Enumerable.Range(0, random.Next(1, 5)).Select(_ => (first + random.Next(8)) % siteCount).Distinct().Order().ToArray())
            .ToArray();
        var weights = Array.ConvertAll(rows, _ => wild ? Math.Pow(10, random.Next(-6, 7)) : 1 + (9 * random.NextDouble()));
        int[] sites = [.. Enumerable.Range(0, siteCount)];
        var costs = Array.ConvertAll(sites, _ => wild ? random.Next(3) * Math.Pow(10, random.Next(-3, 4)) : random.Next(10, 20));

        // Half the problems have bundles, and then some rows have no weight of their own.
        var bundled = Enumerable.Range(0, mayBundle ? random.Next(2) * rowCount / 2 : 0)
            .Select(_ => Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(rowCount)).Distinct().Order().ToArray())
            .ToArray();
        var bundles = new Bundles(Array.ConvertAll(bundled, own => weights[own[0]]), Starts(bundled), [.. bundled.SelectMany(own => own)]);
        foreach (var own in bundled)
            weights[own[0]] = 0;

        var (goal, total) = (random.Next(3), weights.Sum() + bundles.Weights.Sum());
        List<SiteLimit> limits = goal switch
        {
            0 => [SiteLimit.AtMost("count", sites, 1 + (siteCount / 5))],
            1 => [new("budget", sites, costs, costs.Sum() / 4)],
            _ => [],
        };
        if (random.Next(2) == 0)
            limits.AddRange(SiteLimit.AtMost("few", sites[..4], 1), SiteLimit.AtLeast("some", sites[2..7], random.Next(1, 3)));

        return new CoverProblem
        {
            Rows = new CoverRows(siteCount, weights, Starts(rows), [.. rows.SelectMany(row => row)]) { Bundles = bundles },
            Costs = costs,
            Limits = [.. limits],
            Allowance = goal == 2 ? total * Math.Pow(random.NextDouble(), 3) / 2 : null,
            Offset = goal == 2 ? 0 : -total,
            Origins = sites,
            Opened = [],
        };
    }

    /// <summary>Every feasible plan with its value.</summary>
    public static List<(bool[] Open, double Value)> Plans(this CoverProblem problem) =>
    [
        .. from mask in Enumerable.Range(0, 1 << problem.SiteCount)
           let open = Enumerable.Range(0, problem.SiteCount).Select(site => (mask >> site & 1) == 1).ToArray()
           let value = problem.ValueOf(open)
           where value is not null
           select (open, value.Value),
    ];

    public static double Least(this IEnumerable<(bool[] Open, double Value)> plans) =>
        plans.Select(plan => plan.Value).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>The relaxation at its cold start.</summary>
    public static Relaxation Relax(this CoverProblem problem)
    {
        var start = Greedy.Start(new Subproblem(problem), new Incumbent(problem, 0), CancellationToken.None);
        var relaxation = new Relaxation(start.Subproblem, 0);
        relaxation.Load(start);
        return relaxation;
    }

    private static int[] Starts(int[][] lists) => [.. Enumerable.Range(0, lists.Length + 1).Select(count => lists.Take(count).Sum(list => list.Length))];
}
