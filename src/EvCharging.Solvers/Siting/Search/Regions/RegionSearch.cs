namespace EvCharging.Solvers.Siting;

/// <summary>
/// Bounds a large map by Lagrangian decomposition. One tree must branch everywhere at once, so its size is the product of what each
/// part of the map needs; the trees of separate regions only add up. A round searches every region, makes a plan from theirs, and moves
/// the prices on the borders. Regions are joined as the work spent allows. Safe for many threads.
/// </summary>
/// <param name="context">The search that it serves.</param>
/// <param name="root">The root's relaxation, which has no bundles.</param>
/// <param name="firstSize">The sites that a first region may gather.</param>
/// <param name="seed">For the regions' searches.</param>
internal sealed class RegionSearch(SearchContext context, Iterate root, int firstSize, int seed)
{
    // The root stops early, and the first borders need good prices.
    private const int RelaxRounds = 30;

    // A few rounds join at once. Later, moving the prices gains more than joining does, and costs less.
    private const int EagerRounds = 4;
    private const int RoundsPerJoin = 10;

    // Two regions are joined if their work is small, or a small share of all so far. A search may take some times that.
    private const double SmallWork = 6e6;
    private const double JoinShare = 1.0 / 300;
    private const double Overrun = 20;

    // Shares of the whole gap: what the regions' searches may leave open, and the most that a step of the prices aims for.
    private const double Slack = 0.05;
    private const double Boldest = 0.12;

    private const double LevelSmoothing = 0.1;

    private readonly Lock _lock = new();
    private readonly Queue<Region> _waiting = new();
    private List<Region> _regions = [];
    private Borders? _borders;
    private bool[] _open = [];
    private double[] _levels = [];
    private int _busy, _rounds;
    private long _work;
    private double _bound = double.NegativeInfinity, _lastBound = double.NegativeInfinity, _boldness = Boldest;

    /// <summary>A value that no plan below the cutoff goes below.</summary>
    public double Bound => Volatile.Read(ref _bound);

    /// <summary>How often the regions' latest plans open each of the root's sites. It is a better guide than the root's levels.</summary>
    public double[] Levels { get; private set; } = root.Levels;

    private double JoinWork => Math.Max(SmallWork, JoinShare * Volatile.Read(ref _work));

    private double Gap => Math.Max(0, context.Incumbent.Cutoff - Bound);

    /// <summary>Searches one region or ends a round, and returns the work done. That is zero while other threads have all there is to do.</summary>
    public long Step()
    {
        Region? region;
        lock (_lock)
        {
            if (!_waiting.TryDequeue(out region) && _busy > 0)
                return 0;

            _busy++;
        }

        var work = _borders is null ? Begin() : region is null ? EndRound(_borders) : Search(region, _borders.Separation);
        lock (_lock)
        {
            (_busy, _work) = (_busy - 1, _work + work);

            // The longest first, so that the threads end a round together.
            if (region is null)
                _regions.OrderByDescending(next => next.UsualWork == 0 ? double.MaxValue : next.UsualWork).ToList().ForEach(_waiting.Enqueue);
        }

        return work;
    }

    private long Begin()
    {
        var start = root.Shrink();
        var relaxation = new Relaxation(start.Subproblem, seed);
        relaxation.Load(start);
        for (var round = 0; round < RelaxRounds && !context.Stop.IsCancellationRequested; round++)
            relaxation.Improve();

        Raise(relaxation.Dual.Value);
        var first = relaxation.Save();
        (_borders, _levels, _open) = (new(first), first.Levels, Array.ConvertAll(first.Levels, level => level > 0.5));
        _regions = Partition.First(first, firstSize, context.Stop);
        return relaxation.Work;
    }

    private long Search(Region region, Separation separation)
    {
        var tolerance = separation.ToWeight(Slack * Gap) * region.Sites.Length / _open.Length;
        return region.Search(separation, _open, tolerance, Overrun * JoinWork, unchecked(seed + _rounds), context.Stop);
    }

    private long EndRound(Borders borders)
    {
        var separation = borders.Separation;
        var bound = separation.BoundFrom([.. _regions.Select(region => region.Bound)]);
        Raise(bound);
        (_boldness, _lastBound) = (Math.Min(Boldest, _boldness * (bound > _lastBound ? 1.05 : 0.85)), bound);

        Array.Clear(_open);
        foreach (var site in _regions.SelectMany(region => region.Plan))
            _open[site] = true;

        _levels = [.. _levels.Select((level, site) => level + (LevelSmoothing * ((_open[site] ? 1 : 0) - level)))];
        var free = 0;
        Levels = [.. root.Levels.Select((level, site) => root.Choices[site] == Choice.Free ? _levels[free++] : level)];
        var weightPerCost = separation.Point.Subproblem.WeightPerCost(separation.Point.CostPrice);
        var plan = SwapSearch.FromLevels(separation.Problem, _levels, weightPerCost, context.Stop);
        context.Incumbent.Offer(separation.Problem, plan.Open);
        context.Progress?.Tick();

        borders.Step(_regions, _open, _levels, bound, _boldness * separation.ToWeight(Math.Max(0, context.Incumbent.Cutoff - bound)));
        if (++_rounds <= EagerRounds || _rounds % RoundsPerJoin == 0)
        {
            _regions = Partition.Join(_regions, borders.Losses, JoinWork);
            borders.Losses.Clear();
        }

        return plan.Work + (2L * separation.Problem.Rows.Sites.Length) + 1000;
    }

    private void Raise(double bound)
    {
        if (bound > _bound && double.IsFinite(bound))
            Volatile.Write(ref _bound, bound);
    }
}
