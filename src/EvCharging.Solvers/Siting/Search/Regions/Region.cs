namespace EvCharging.Solvers.Siting;

/// <summary>Some sites, and what the last search of their part of a <see cref="Separation"/> found.</summary>
/// <param name="sites">In ascending order.</param>
internal sealed class Region(int[] sites)
{
    // What making its problem takes for each entry, in the units of a search's work.
    private const int SetUpWork = 10;
    private const double WorkSmoothing = 0.3;

    private RegionLayout? _layout;

    public int[] Sites { get; } = sites;

    /// <summary>The least that the region adds to the bound.</summary>
    public double Bound { get; private set; }

    /// <summary>The open sites of its best plan.</summary>
    public int[] Plan { get; private set; } = [];

    /// <summary>The work that a search of it usually takes; zero before the first.</summary>
    public double UsualWork { get; private set; }

    /// <summary>Searches from a plan of the whole problem until the bound is within a tolerance of the best, or the work reaches a budget.</summary>
    /// <returns>The work that it took.</returns>
    public long Search(Separation separation, bool[] start, double tolerance, double budget, int seed, CancellationToken stop)
    {
        var (problem, shift) = separation.Of(_layout ??= new(separation.Problem, Sites));
        var open = Array.ConvertAll(Sites, site => start[site]);
        var value = problem.ValueOf(open) ?? problem.Rows.TotalWeight;
        var incumbent = new Incumbent(problem, value > tolerance ? tolerance / value : 1);
        incumbent.Offer(problem, open);

        var (root, queue) = (new Subproblem(Presolve.Apply(problem, stop)), new NodeQueue<Node>(1));
        queue.Add(Node.Top(Greedy.Start(root, incumbent, stop), isRoot: true));
        var worker = new TreeWorker(new(root, incumbent, new(root.Problem), null, stop), queue, 0, seed);
        for (var goesOn = true; goesOn && worker.Work < budget;)
            goesOn = worker.Step();

        (Bound, Plan) = (incumbent.BoundWith(queue.Bound) + shift, incumbent.Plan ?? []);
        var work = worker.Work + (SetUpWork * (problem.Rows.Sites.Length + 1000L));
        UsualWork += (UsualWork == 0 ? 1 : WorkSmoothing) * (work - UsualWork);
        return work;
    }
}
