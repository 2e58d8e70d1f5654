namespace EvCharging.Solvers.Siting;

/// <summary>A covering problem laid out for <see cref="Relaxation"/>, with weights and costs scaled to be near 1. Threads share it.</summary>
internal sealed class Subproblem
{
    /// <summary>The cap of a row that is too heavy to stay uncovered.</summary>
    public const float NoCap = 1e30f;

    public Subproblem(CoverProblem problem)
        : this(problem, MeanSize(problem.Rows.AllWeights), MedianCost(problem.Costs))
    {
    }

    private Subproblem(CoverProblem problem, double weightUnit, double costUnit)
    {
        (Problem, WeightUnit, CostUnit) = (problem, weightUnit, costUnit);
        Columns = new SiteColumns(problem);
        Costs = Array.ConvertAll(problem.Costs, cost => problem.CountsCosts ? cost / costUnit : 0);
        Caps = new float[Columns.PaddedRowCount];
        var optional = 0.0;
        for (var row = 0; row < problem.Rows.Count; row++)
            Caps[row] = CapOf(problem.Rows.Weights[row]);

        var bundles = problem.Rows.Bundles;
        BundleCaps = Array.ConvertAll(bundles.Weights, CapOf);
        LongestBundle = Enumerable.Range(0, bundles.Count).Select(bundle => bundles[bundle].Length).DefaultIfEmpty().Max();
        Allowance = Math.Min(problem.Allowance ?? 0, optional * (1 + 1e-9)) / weightUnit;
        MeanUses = Array.ConvertAll(problem.Limits, limit => MeanSize(limit.Uses));

        float CapOf(double weight)
        {
            optional += weight > problem.Allowance ? 0 : weight;
            return weight > problem.Allowance ? NoCap : RoundDown(weight / weightUnit);
        }
    }

    public CoverProblem Problem { get; }

    public SiteColumns Columns { get; }

    public int SiteCount => Costs.Length;

    public double WeightUnit { get; }

    public double CostUnit { get; }

    /// <summary>Scaled costs; all zero when covered demand alone is the objective.</summary>
    public double[] Costs { get; }

    /// <summary>The highest price of each row: its scaled weight, which is what leaving it uncovered loses.</summary>
    public float[] Caps { get; }

    /// <summary>The most that each bundle's prices may add up to.</summary>
    public float[] BundleCaps { get; }

    public int LongestBundle { get; }

    /// <summary>The scaled weight that may stay uncovered; zero when covered demand is the objective.</summary>
    public double Allowance { get; }

    /// <summary>The typical size of a site's use of each limit.</summary>
    public double[] MeanUses { get; }

    /// <summary>The memory that it holds, roughly.</summary>
    public long Bytes => (10L * Problem.Rows.Sites.Length) + (16L * Caps.Length) + (12L * Problem.Rows.Bundles.Rows.Length);

    /// <summary>A price of scaled cost in scaled weight, in the problem's own units.</summary>
    public double WeightPerCost(double costPrice) => costPrice * WeightUnit / CostUnit;

    /// <summary>A restriction of the same problem, in the same units, so that prices carry over.</summary>
    public Subproblem With(CoverProblem restricted) => new(restricted, WeightUnit, CostUnit);

    /// <summary>To single precision. A price above the true weight would let a bound overshoot.</summary>
    public static float RoundDown(double value) => (float)value > value ? MathF.BitDecrement((float)value) : (float)value;

    // Not the mean, which one site priced to mean "never" would swamp.
    private static double MedianCost(double[] costs)
    {
        var paid = Array.FindAll(costs, cost => cost > 0);
        Array.Sort(paid);
        return paid.Length == 0 ? 1 : paid[(paid.Length - 1) / 2];
    }

    private static double MeanSize(double[] values)
    {
        var (sum, count) = (0.0, 0);
        foreach (var value in values)
            (sum, count) = (sum + Math.Abs(value), count + (value == 0 ? 0 : 1));

        return count == 0 ? 1 : sum / count;
    }
}
