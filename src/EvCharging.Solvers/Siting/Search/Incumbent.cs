namespace EvCharging.Solvers.Siting;

/// <summary>The best plan so far, and what follows from it for the bounds of the rest. Safe for many threads.</summary>
internal sealed class Incumbent
{
    // Below this, a difference of values is rounding.
    private const double SmallestGap = 1e-9;

    private readonly Lock _lock = new();
    private readonly double _gap;
    private readonly double _grain;
    private double _cutoff;

    public Incumbent(CoverProblem problem, double gap)
        : this(problem.Offset, [.. problem.CountsCosts ? problem.Costs : [], .. problem.MinimizesCost ? [] : problem.Rows.AllWeights], gap)
    {
    }

    /// <summary>For a problem in which every value is an offset plus some of the terms.</summary>
    public Incumbent(double offset, double[] terms, double gap)
    {
        _gap = Math.Max(gap, SmallestGap) * 0.999;
        _grain = CommonDivisor([offset, .. terms]);

        // With no plan yet, a bound above the worst of all values proves that there is none.
        _cutoff = offset + (1.001 * terms.Sum()) + (0.001 * Math.Abs(offset)) + double.Epsilon;
    }

    public int[]? Plan { get; private set; }

    public double Value { get; private set; } = double.PositiveInfinity;

    /// <summary>Plans with a bound of this or more need no search: none beats the best by more than the gap.</summary>
    public double Cutoff => Volatile.Read(ref _cutoff);

    /// <summary>Keeps a plan of the problem, or of a restriction of it, if it is feasible, passes any screen and is the best yet.</summary>
    public void Offer(CoverProblem problem, bool[] open)
    {
        if (problem.ValueOf(open) is { } value && value < Value && problem.ToPlan(open) is var plan && problem.Screen?.Invoke(plan, value) != false)
            Offer(value, plan);
    }

    /// <summary>Keeps a feasible plan if it is the best yet.</summary>
    public void Offer(double value, int[] plan)
    {
        lock (_lock)
        {
            if (value >= Value)
                return;

            (Plan, Value) = (plan, value);
            var enough = value - (_gap * Math.Abs(value));
            Volatile.Write(ref _cutoff, Math.Min(_cutoff, _grain > 0 ? RoundUp(enough) - (0.999 * _grain) : enough));
        }
    }

    /// <summary>The bound on all plans, given one on those that the cutoff has not ruled out.</summary>
    public double BoundWith(double openBound)
    {
        lock (_lock)
            return Plan is null && openBound >= _cutoff ? double.PositiveInfinity : Math.Min(Value, RoundUp(Math.Min(openBound, _cutoff)));
    }

    private double RoundUp(double value) => _grain > 0 ? Math.Ceiling((value / _grain) - 1e-4) * _grain : value;

    // Zero unless all are whole numbers whose sums are exact.
    private static double CommonDivisor(double[] values)
    {
        var (divisor, total) = (0.0, 0.0);
        foreach (var value in values)
        {
            if (!double.IsInteger(value))
                return 0;

            total += Math.Abs(value);
            for (var rest = Math.Abs(value); rest > 0;)
                (divisor, rest) = (rest, divisor % rest);
        }

        return total < 1e15 && total < 1e11 * divisor ? divisor : 0;
    }
}
