using System.Runtime.CompilerServices;

namespace EvCharging.Solvers.Siting;

/// <summary>Draws the regions: small ones at first, and then larger ones by joining those that lose most by being apart.</summary>
internal static class Partition
{
    // A row with no price still ties its sites, by this share of its weight.
    private const double IdleTie = 0.01;

    /// <summary>
    /// Puts each site that the relaxation shuts with the open one that it shares most with. Those groups are joined, up to a size,
    /// where half-open sites share demand, since a border there would give most away.
    /// </summary>
    public static List<Region> First(Iterate relaxed, int size, CancellationToken cancellationToken)
    {
        var levels = relaxed.Levels;
        var (owners, pulls, shared) = (Enumerable.Range(0, levels.Length).ToArray(), new double[levels.Length], new double[levels.Length]);
        var ties = new List<(double Strength, int First, int Second)>();
        for (var leader = 0; leader < levels.Length && !cancellationToken.IsCancellationRequested; leader++)
        {
            foreach (var site in levels[leader] > Pseudocosts.Whole ? Neighbors(relaxed, leader, shared) : [])
            {
                if (levels[site] <= Pseudocosts.Whole && shared[site] * levels[leader] > pulls[site])
                    (owners[site], pulls[site]) = (leader, shared[site] * levels[leader]);
                else if (levels[site] > Pseudocosts.Whole && site < leader)
                    ties.Add((shared[site] * Doubt(levels[site]) * Doubt(levels[leader]), site, leader));

                shared[site] = 0;
            }
        }

        var groups = Enumerable.Range(0, levels.Length).GroupBy(site => owners[site]).ToDictionary(group => group.Key, group => group.ToList());
        foreach (var tie in ties.OrderByDescending(tie => tie.Strength))
        {
            var (first, second) = (owners[tie.First], owners[tie.Second]);
            if (first == second || groups[first].Count + groups[second].Count > size)
                continue;

            groups[second].ForEach(site => owners[site] = first);
            groups[first].AddRange(groups[second]);
            groups.Remove(second);
        }

        return [.. groups.Values.Select(sites => new Region([.. sites.Order()]))];
    }

    /// <summary>Joins pairs whose searches take at most some work together, first those with the most to gain for it.</summary>
    public static List<Region> Join(List<Region> regions, Dictionary<(int First, int Second), double> losses, double mostWork)
    {
        var (joined, isTaken) = (new List<Region>(), new bool[regions.Count]);
        foreach (var (pair, _) in losses.OrderByDescending(loss => loss.Value / Math.Sqrt(WorkOf(loss.Key))))
        {
            if (isTaken[pair.First] || isTaken[pair.Second] || WorkOf(pair) > mostWork)
                continue;

            isTaken[pair.First] = isTaken[pair.Second] = true;
            joined.Add(new([.. regions[pair.First].Sites.Concat(regions[pair.Second].Sites).Order()]));
        }

        return [.. joined, .. regions.Where((_, number) => !isTaken[number])];

        double WorkOf((int First, int Second) pair) => regions[pair.First].UsualWork + regions[pair.Second].UsualWork;
    }

    private static double Doubt(double level) => Math.Min(level, 1 + Pseudocosts.Whole - level);

    // Lists the sites that share rows with one, and adds what those rows are worth to each.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Neighbors(Iterate relaxed, int leader, double[] shared)
    {
        var (problem, found) = (relaxed.Subproblem.Problem, new List<int>());
        foreach (var row in problem.RowsOf[leader])
        {
            var worth = relaxed.RowPrices[row] + (IdleTie * Math.Min(relaxed.Subproblem.Caps[row], 1));
            foreach (var site in worth > 0 ? problem.Rows[row] : [])
            {
                if (shared[site] == 0)
                    found.Add(site);

                shared[site] += worth;
            }
        }

        return found;
    }
}
