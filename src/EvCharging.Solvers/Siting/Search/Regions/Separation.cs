namespace EvCharging.Solvers.Siting;

/// <summary>
/// Parts a problem into regions that can be solved apart, by a set of prices. Cost, and each limit that reaches outside a region,
/// becomes a charge on the sites. A row that crosses a border goes to each side at its price. All amounts are scaled weights.
/// </summary>
/// <remarks>
/// No plan looks worse for it. A crossing row that no side covers counts for its price, which is at most its weight, and one
/// that several cover earns the price more than once. So the regions' bounds add up to a bound. It is never below <see cref="DualBound"/>.
/// </remarks>
internal sealed class Separation
{
    private readonly double _constant, _size, _unit;

    /// <param name="point">The prices, of a problem with no bundles. Its choices are ignored.</param>
    public Separation(Iterate point)
    {
        var subproblem = (Point = point).Subproblem;
        var prices = point.RowPrices.Sum(price => (double)price);
        var worths = Enumerable.Range(0, Problem.Limits.Length).Select(WorthOf).ToArray();
        (_constant, _size) = (prices - subproblem.Allowance - worths.Sum(), prices + Math.Abs(subproblem.Allowance) + worths.Sum(Math.Abs));
        _unit = Problem.MinimizesCost ? subproblem.CostUnit / point.CostPrice : subproblem.WeightUnit;

        var charges = Enumerable.Range(0, Problem.SiteCount).Select(site => ChargeOf(site, null)).ToArray();
        Weights = new double[Problem.Rows.Count];
        for (var row = 0; row < Weights.Length; row++)
        {
            // Any weight is right for a row that must be covered, and one above a site's charge makes a region cover it.
            Weights[row] = subproblem.Caps[row] < Subproblem.NoCap ? subproblem.Caps[row] : point.RowPrices[row] + (2 * Least(charges, Problem.Rows[row]));
        }
    }

    public Iterate Point { get; }

    public CoverProblem Problem => Point.Subproblem.Problem;

    /// <summary>What leaving each row uncovered loses.</summary>
    public double[] Weights { get; }

    /// <summary>The scaled weight that a difference in the whole problem's value stands for.</summary>
    public double ToWeight(double value) => value / _unit;

    /// <summary>The bound on the whole problem, from the least that each region adds.</summary>
    public double BoundFrom(double[] parts) =>
        Problem.Offset + ((_constant + parts.Sum() - (DualBound.Rounding * (_size + parts.Sum(Math.Abs)))) * _unit);

    /// <summary>The problem of a region, whose origins are its sites, and what to add to a value of it to get the region's part.</summary>
    public (CoverProblem Problem, double Shift) Of(RegionLayout region)
    {
        var (rows, prices) = region.Weigh(Weights, Point.RowPrices);
        var charges = Array.ConvertAll(region.Sites, site => ChargeOf(site, region));
        var problem = new CoverProblem
        {
            Rows = rows,
            Costs = Array.ConvertAll(charges, charge => Math.Max(0, charge)),
            Limits = [.. region.Limits.Values],
            Allowance = null,
            ChargesCosts = true,
            Offset = 0,
            Origins = region.Sites,
            Opened = [],
        };

        // A site that an "at least" row pays to open is taken to get its pay in any case.
        var (worth, pay) = (region.Limits.Keys.Sum(WorthOf), charges.Sum(charge => Math.Max(0, -charge)));
        return (problem, worth - pay - prices - (DualBound.Rounding * (worth + pay + prices)));
    }

    private static double Least(double[] charges, ReadOnlySpan<int> sites)
    {
        var least = sites.IsEmpty ? 0 : double.MaxValue;
        foreach (var site in sites)
            least = Math.Min(least, charges[site]);

        return Math.Max(0, least);
    }

    private double WorthOf(int limit) => Point.LimitPrices[limit] * (Problem.Limits[limit].Capacity + Problem.Limits[limit].Tolerance);

    private double ChargeOf(int site, RegionLayout? region)
    {
        var charge = Point.CostPrice * Point.Subproblem.Costs[site];
        foreach (var (limit, use) in Problem.UsesOf[site])
            charge += region?.Limits.ContainsKey(limit) == true ? 0 : Point.LimitPrices[limit] * use;

        return charge;
    }
}
