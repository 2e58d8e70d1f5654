namespace EvCharging.Solvers.Siting;

/// <summary>One thread of a branch and bound. It takes the open node with the lowest bound, and dives from it while that looks good.</summary>
internal sealed class TreeWorker(SearchContext context, NodeQueue<Node> queue, int index, int seed)
{
    // A node gets a smaller problem of its own when under this share of its sites is still free.
    private const double ShrinkBelow = 0.6;

    // A dive goes on while its bound lies in this lowest share of the gap.
    private const double DiveShare = 0.25;

    // The share of the work that may go into making plans from fractional points.
    private const double RoundingShare = 0.1;

    private readonly Relaxation _relaxation = new(context.Root, seed);
    private readonly Branching _branching = new(context, seed);
    private readonly Incumbent _incumbent = context.Incumbent;
    private Node? _next;
    private long _roundingWork;

    /// <summary>A measure of the effort so far that does not depend on the clock.</summary>
    public long Work => _relaxation.Work + _branching.Work;

    /// <summary>The root's relaxation, if this worker solved it and it did not settle the search.</summary>
    public Iterate? RootIterate { get; private set; }

    /// <summary>The work that <see cref="RootIterate"/> took.</summary>
    public long RootWork { get; private set; }

    /// <summary>Works on one node. Returns false when the search is over.</summary>
    public bool Step()
    {
        if ((_next ?? queue.Take(index, context.Stop)) is not { } node)
            return false;

        _next = node.Bound < _incumbent.Cutoff ? Expand(node) : null;
        return true;
    }

    // Returns the child to go on with. The other goes into the queue.
    private Node? Expand(Node node)
    {
        var bound = Relax(node);
        if (bound >= _incumbent.Cutoff)
            return null;

        var (iterate, estimate) = (_relaxation.Save(), _relaxation.Estimate);
        if (context.Stop.IsCancellationRequested)
            return Postpone(new Node(iterate, bound));

        if (node.IsRoot)
            (RootIterate, RootWork) = (iterate, Work);

        Round();
        if (iterate.Choices.Count(Choice.Free) < ShrinkBelow * iterate.Choices.Length)
            iterate = Shrink(iterate);

        if (iterate.Subproblem.Problem.Allowance < 0)
            return null;

        var site = _branching.Choose(iterate, estimate);
        if (site < 0)
            return new Node(iterate, bound);

        var opensFirst = iterate.Levels[site] > 0.3;
        var child = new Node(iterate, bound) { Branch = (site, opensFirst), ParentEstimate = estimate };
        queue.Add(child with { Branch = (site, !opensFirst) });
        var lowest = queue.Bound;
        return bound <= lowest + (DiveShare * (_incumbent.Cutoff - lowest)) ? child : Postpone(child);
    }

    private Node? Postpone(Node node)
    {
        queue.Add(node);
        return null;
    }

    private double Relax(Node node)
    {
        _relaxation.Load(node.Start);
        if (node.Branch is not var (site, opens))
            return RaiseBound(node);

        _relaxation.Fix(site, opens);
        var bound = RaiseBound(node);
        var (origin, estimate) = (node.Start.Subproblem.Problem.Origins[site], double.IsFinite(bound) ? _relaxation.Estimate : bound);
        context.Pseudocosts.Record(origin, opens, node.Start.Levels[site], node.ParentEstimate, estimate, _incumbent.Cutoff);
        return bound;
    }

    // Improves the relaxation until it prunes the node, or plainly will not. Infinity means that no plan is left to look at.
    private double RaiseBound(Node node)
    {
        var (relaxation, bound, effort) = (_relaxation, node.Bound, node.IsRoot ? Effort.Root : Effort.Node);
        for (var rounds = 1; Propagation.FixByLimits(relaxation); rounds++)
        {
            if (!relaxation.Choices.Contains(Choice.Free))
            {
                _incumbent.Offer(relaxation.Subproblem.Problem, Array.ConvertAll(relaxation.Choices, choice => choice == Choice.Open));
                break;
            }

            var lastEstimate = relaxation.Estimate;
            relaxation.Improve();
            if (relaxation.Dual.Value > bound)
                queue.Hold(index, bound = relaxation.Dual.Value);

            if (node.IsRoot && rounds % Effort.Root.LeastRounds == 0)
                Round();

            context.Progress?.Tick();
            var cutoff = _incumbent.Cutoff;
            if (bound >= cutoff || context.Stop.IsCancellationRequested)
                return bound;

            Propagation.FixByReducedCost(relaxation, cutoff);
            if (effort.IsSpent(rounds, relaxation, lastEstimate, cutoff))
                return bound;
        }

        return double.PositiveInfinity;
    }

    private Iterate Shrink(Iterate iterate)
    {
        var smaller = iterate.Shrink();
        return smaller.With(Presolve.Decide(smaller.Subproblem.Problem, smaller.Subproblem.Columns, context.Stop));
    }

    private void Round()
    {
        var (problem, levels) = (_relaxation.Subproblem.Problem, _relaxation.Levels);
        if (_roundingWork > RoundingShare * Work && Array.Exists(levels, level => level is > 0.1 and < 0.9))
            return;

        var plan = SwapSearch.FromLevels(problem, levels, _relaxation.WeightPerCost, context.Stop);
        _incumbent.Offer(problem, plan.Open);
        _roundingWork += plan.Work / 2;
    }
}
