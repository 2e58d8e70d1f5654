namespace EvCharging.Solvers.Siting;

/// <summary>
/// Frees a part of the best plan and searches that part with a small tree. The sites freed are those on which the plan and the
/// relaxation disagree, or, where those are too many, the ones in a few regions. One instance serves one thread.
/// </summary>
internal sealed class NeighborhoodSearch(SearchContext context, Iterate relaxed, int seed)
{
    private const int NodeLimit = 60;
    private const int MostRegions = 3;

    private readonly Random _random = new(seed);
    private readonly CoverProblem _problem = relaxed.Subproblem.Problem;
    private readonly double[] _reducedPrices = ReducedPrices(relaxed);

    // How many sites to free. It follows what a tree within the node limit can settle.
    private double _size = 80;

    public long Work { get; private set; }

    /// <summary>Searches one neighbourhood, chosen by how far a relaxation opens each site. Returns whether the best plan got better.</summary>
    public bool Run(double[] levels)
    {
        var (before, plan) = (context.Incumbent.Value, context.Incumbent.Plan);
        var open = plan is null ? Array.ConvertAll(levels, level => level > 0.5) : _problem.FromPlan(plan);
        var choices = Array.ConvertAll(open, isOpen => isOpen ? Choice.Open : Choice.Closed);
        foreach (var site in ChooseSites(open, levels))
            choices[site] = Choice.Free;

        var start = relaxed.With(choices).Shrink();
        var queue = new NodeQueue<Node>(1);
        queue.Add(Node.Top(start, isRoot: false));
        var (worker, nodes) = (new TreeWorker(context with { Root = start.Subproblem }, queue, 0, _random.Next()), 0);
        while (nodes < NodeLimit && worker.Step())
            nodes++;

        Work += worker.Work + (_problem.Rows.Sites.Length / 4) + (4L * relaxed.BundlePrices.Length) + (100 * open.Length) + 1000;
        _size = Math.Clamp(_size * (nodes == NodeLimit ? 0.9 : nodes < NodeLimit / 2 ? 1.15 : 1), 10, Math.Max(10, open.Length));
        return context.Incumbent.Value < before;
    }

    private static double[] ReducedPrices(Iterate iterate)
    {
        var relaxation = new Relaxation(iterate.Subproblem, 0);
        relaxation.Load(iterate with { Choices = new Choice[iterate.Levels.Length] });
        return relaxation.Dual.ReducedPrices;
    }

    private int[] ChooseSites(bool[] open, double[] levels)
    {
        int[] sites = [.. Enumerable.Range(0, open.Length)];
        var certainty = Array.ConvertAll(sites, site => Math.Abs(levels[site] - (open[site] ? 1 : 0)) > 0.1 * _random.NextDouble()
            ? -1
            : Math.Abs(_reducedPrices[site]) * (0.1 + _random.NextDouble()));
        var disputed = certainty.Count(value => value < 0);
        Array.Sort(certainty, sites);
        var size = Math.Min((int)_size, sites.Length);

        // Some sites that both leave shut come along, since a better plan often needs one.
        var count = Math.Clamp((int)(1.3 * disputed), size, sites.Length);
        return count <= size ? sites[..size] : GrowRegions(sites[..count], size);
    }

    // Sites are near each other when they share a row. Several regions let one give up demand that another takes on.
    private int[] GrowRegions(int[] candidates, int size)
    {
        var waiting = new bool[_problem.SiteCount];
        foreach (var site in candidates)
            waiting[site] = true;

        _random.Shuffle(candidates);
        var chosen = new List<int>();
        var regionSize = (size / _random.Next(1, MostRegions + 1)) + 1;
        var shared = new double[waiting.Length];
        foreach (var center in candidates)
        {
            Array.Clear(shared);
            for (int site = center, left = Math.Min(regionSize, size - chosen.Count); left > 0 && site >= 0 && waiting[site]; left--)
            {
                chosen.Add(site);
                waiting[site] = false;
                site = NextOfRegion(site, candidates, waiting, shared);
            }

            if (chosen.Count == size)
                break;
        }

        return [.. chosen];
    }

    // The candidate with most rows in common with the region, judged from a sample of each member's rows.
    private int NextOfRegion(int added, int[] candidates, bool[] waiting, double[] shared)
    {
        var rows = _problem.RowsOf[added];
        for (var sample = 0; sample < Math.Min(8, rows.Length); sample++)
        {
            foreach (var site in _problem.Rows[rows[_random.Next(rows.Length)]])
                shared[site]++;
        }

        var (best, most) = (-1, 0.0);
        foreach (var site in candidates)
            (best, most) = waiting[site] && shared[site] > most ? (site, shared[site]) : (best, most);

        return best;
    }
}
