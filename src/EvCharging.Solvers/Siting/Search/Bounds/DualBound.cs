using System.Runtime.CompilerServices;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// The Lagrangian bound of a set of prices. It holds for any prices between zero and their caps, however they were found
/// (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming"), and is summed in double precision.
/// </summary>
internal sealed class DualBound(int siteCapacity)
{
    /// <summary>A generous allowance for the rounding of the sums, relative to the size of their terms.</summary>
    public const double Rounding = 1e-12;

    private double _unit;

    /// <summary>A value that no plan with the given choices goes below.</summary>
    public double Value { get; private set; }

    /// <summary>The sum of the prices of each free site's rows.</summary>
    public double[] Earnings { get; } = new double[siteCapacity];

    /// <summary>What each free site is charged, less its earnings.</summary>
    public double[] ReducedPrices { get; } = new double[siteCapacity];

    /// <summary>The bound for plans that go against the sign of a free site's reduced price.</summary>
    public double ValueAgainst(int site) => Value + (Math.Abs(ReducedPrices[site]) * _unit * (1 - Rounding));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(Subproblem subproblem, Choice[] choices, float[] rowPrices, double rowPriceSum, LimitPrices limits, double costPrice)
    {
        var problem = subproblem.Problem;
        var (sum, size) = (rowPriceSum - subproblem.Allowance, rowPriceSum + subproblem.Allowance);
        for (var limit = 0; limit < problem.Limits.Length; limit++)
        {
            var worth = limits.Averages[limit] * (problem.Limits[limit].Capacity + problem.Limits[limit].Tolerance);
            (sum, size) = (sum - worth, size + Math.Abs(worth));
        }

        var usesOf = problem.UsesOf;
        for (var site = 0; site < choices.Length; site++)
        {
            if (choices[site] == Choice.Closed)
                continue;

            // The rows of a site that is fixed open have no price.
            var earning = Earnings[site] = choices[site] == Choice.Free ? subproblem.Columns.Sum(site, rowPrices) : 0;
            var charge = costPrice * subproblem.Costs[site];
            var terms = charge + earning;
            foreach (var (limit, use) in usesOf[site])
                (charge, terms) = (charge + (limits.Averages[limit] * use), terms + Math.Abs(limits.Averages[limit] * use));

            var reduced = ReducedPrices[site] = charge - earning;
            sum += reduced < 0 || choices[site] == Choice.Open ? reduced : 0;
            size += reduced < terms / 2 || choices[site] == Choice.Open ? terms : 0;
        }

        _unit = problem.MinimizesCost ? subproblem.CostUnit / costPrice : subproblem.WeightUnit;
        var value = problem.Offset + ((sum - (Rounding * size)) * _unit);
        Value = double.IsFinite(value) ? value : double.NaN;
    }
}
