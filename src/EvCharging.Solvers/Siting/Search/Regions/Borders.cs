using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// Where the regions' plans disagree: a crossing row that several cover, or none. It moves the prices against that by deflected
/// subgradient steps, and notes which pairs of regions lose most by being apart.
/// </summary>
internal sealed class Borders(Iterate first)
{
    // The share of the last direction that stays in the next. Plain subgradients zigzag.
    private const double Momentum = 0.7;

    // The most that a step moves a row's price, as a share of its weight.
    private const double LongestStep = 0.3;

    // The prices of cost and of the limits reach every region, so they move more gently.
    private const double LimitSpeed = 0.3;

    private readonly double[] _rowDirections = new double[first.RowPrices.Length];
    private readonly double[] _limitDirections = new double[first.LimitPrices.Length];
    private readonly int[] _regionOf = new int[first.Levels.Length];
    private readonly List<int> _sides = [];
    private double _costDirection;

    /// <summary>The problem as the present prices part it.</summary>
    public Separation Separation { get; private set; } = new(first);

    /// <summary>What each pair of regions has lost since the last clearing, by the lower and the higher of their numbers.</summary>
    public Dictionary<(int First, int Second), double> Losses { get; } = [];

    /// <summary>Moves the prices by Polyak's rule.</summary>
    /// <param name="regions">The regions, in the order that numbers them.</param>
    /// <param name="open">Their plans together.</param>
    /// <param name="levels">How often their plans open each site.</param>
    /// <param name="bound">The bound at the present prices.</param>
    /// <param name="rise">The scaled weight that the step should add to it.</param>
    public void Step(List<Region> regions, bool[] open, double[] levels, double bound, double rise)
    {
        foreach (var (number, region) in regions.Index())
            Array.ForEach(region.Sites, site => _regionOf[site] = number);

        var (point, weights, norm) = (Separation.Point, Separation.Weights, Aim(open, levels));
        var step = rise < LongestStep * norm ? rise / norm : LongestStep;
        var prices = new float[point.RowPrices.Length];
        for (var row = 0; row < weights.Length; row++)
            prices[row] = Subproblem.RoundDown(Math.Clamp(point.RowPrices[row] + (step * _rowDirections[row] * weights[row]), 0, weights[row]));

        Separation = new(point with { RowPrices = prices, LimitPrices = StepLimits(point, open, step), CostPrice = StepCost(point, open, bound, step) });
    }

    private static double Turn(ref double direction, double towards) => direction += (1 - Momentum) * (towards - direction);

    private static double Moved(double price, double change) => Math.Min(price * (1 + (LimitSpeed * Math.Clamp(change, -1, 1))), 1e30);

    // Sets the direction of each row's price, and returns the weighted square of those that can move.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Aim(bool[] open, double[] levels)
    {
        var (prices, rows, weights, norm) = (Separation.Point.RowPrices, Separation.Problem.Rows, Separation.Weights, 0.0);
        for (var row = 0; row < rows.Count; row++)
        {
            if (!FindSides(rows[row], open))
            {
                _rowDirections[row] = 0;
                continue;
            }

            var (price, shortfall) = (prices[row], 1 - _sides.Count);
            var direction = Turn(ref _rowDirections[row], shortfall);
            norm += (direction > 0 ? price < 0.999 * weights[row] : price > 0) ? weights[row] * direction * direction : 0;
            if (shortfall > 0)
                FindLikelySides(rows[row], levels);

            Blame(shortfall > 0 ? weights[row] - price : price);
        }

        return norm;
    }

    private double[] StepLimits(Iterate point, bool[] open, double step) => [.. point.Subproblem.Problem.Limits.Select((limit, number) =>
    {
        var used = limit.Uses.Where((_, k) => open[limit.Sites[k]]).Sum();
        var size = Math.Max(Math.Max(Math.Abs(used), Math.Abs(limit.Capacity)), point.Subproblem.MeanUses[number]);
        return Moved(point.LimitPrices[number], step * Turn(ref _limitDirections[number], (used - limit.Capacity) / size));
    })];

    // Cost is priced as a limit is, with the bound as its capacity.
    private double StepCost(Iterate point, bool[] open, double bound, double step)
    {
        var problem = point.Subproblem.Problem;
        var (cost, least) = (problem.Costs.Where((_, site) => open[site]).Sum(), Math.Max(0, bound - problem.Offset));
        return problem.MinimizesCost && cost + least > 0
            ? Math.Max(1e-12, Moved(point.CostPrice, step * Turn(ref _costDirection, (cost - least) / Math.Max(cost, least))))
            : point.CostPrice;
    }

    // Lists the regions that cover a row, and returns whether it crosses a border.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindSides(ReadOnlySpan<int> sites, bool[] open)
    {
        _sides.Clear();
        var (home, crosses) = (sites.IsEmpty ? 0 : _regionOf[sites[0]], false);
        foreach (var site in sites)
        {
            crosses |= _regionOf[site] != home;
            if (open[site] && !_sides.Contains(_regionOf[site]))
                _sides.Add(_regionOf[site]);
        }

        return crosses;
    }

    // Lists the regions that sometimes cover a row.
    private void FindLikelySides(ReadOnlySpan<int> sites, double[] levels)
    {
        foreach (var site in sites)
        {
            if (levels[site] > Pseudocosts.Whole && !_sides.Contains(_regionOf[site]))
                _sides.Add(_regionOf[site]);
        }
    }

    private void Blame(double loss)
    {
        for (var i = 1; i < _sides.Count && loss > 0; i++)
        {
            for (var k = 0; k < i; k++)
            {
                var pair = (Math.Min(_sides[i], _sides[k]), Math.Max(_sides[i], _sides[k]));
                CollectionsMarshal.GetValueRefOrAddDefault(Losses, pair, out _) += loss / (_sides.Count - 1);
            }
        }
    }
}
