using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// Approaches the linear relaxation of a covering problem by the method of multipliers: a pass of coordinate descent over the
/// promising sites, and then a step of every price. Unlike a simplex method it changes thousands of rows at once,
/// and it needs no accuracy to be right, because <see cref="DualBound"/> holds for any prices. One instance serves one thread.
/// </summary>
/// <remarks>
/// The Lagrangian is the uncovered weight plus a price times the cost, so that a share and a budget are solved alike.
/// For a share, the cost is held near a target, and the target follows the cost at which the share would just be reached.
/// </remarks>
internal sealed class Relaxation(Subproblem largest, int seed)
{
    private const int PassesPerRound = 10;

    // Step sizes, relative to the price of a typical open site.
    private const double RowStep = 3;
    private const double LimitStep = 0.5;

    // The least curvature of a coordinate step, as a share of the most that its site can have.
    private const double Damping = 0.04;
    private const double TargetSmoothing = 0.8;
    private const float PriceSmoothing = 0.125f;

    // A site that is shut takes part while its reduced cost is under this share of a typical price.
    private const double Promising = 0.05;

    // What visiting a site takes besides its blocks, counted in blocks.
    private const int SiteOverhead = 25;

    private readonly Subproblem _largest = largest;
    private readonly Random _random = new(seed);
    private readonly RowPrices _rows = new(largest.Caps.Length);
    private readonly double[] _curvatures = new double[largest.SiteCount];
    private readonly List<int> _active = [];
    private BundlePrices? _spareBundles;

    // Null while the subproblem has no bundles.
    private BundlePrices? _bundles;
    private LimitPrices _limits = new(largest, []);
    private double _cost, _costTarget, _costPrice, _costStep, _averageCostPrice, _typicalPrice;

    public Subproblem Subproblem { get; private set; } = largest;

    public Choice[] Choices { get; private set; } = [];

    public double[] Levels { get; private set; } = [];

    /// <summary>The bound of the last round.</summary>
    public DualBound Dual { get; } = new(largest.SiteCount);

    /// <summary>The relaxation's optimum as far as it can be told yet, in the problem's value. It is no bound.</summary>
    public double Estimate { get; private set; }

    /// <summary>The weight that one more unit of cost buys at the margin.</summary>
    public double WeightPerCost => Subproblem.WeightPerCost(_averageCostPrice);

    /// <summary>The blocks of rows visited so far: a measure of effort that does not depend on the clock.</summary>
    public long Work { get; private set; }

    public void Load(Iterate iterate)
    {
        (Subproblem, Choices, Levels) = (iterate.Subproblem, [.. iterate.Choices], [.. iterate.Levels]);
        (_cost, _costPrice, _averageCostPrice) = (0, iterate.CostPrice, iterate.CostPrice);
        _limits = new LimitPrices(Subproblem, iterate.LimitPrices);
        _rows.Load(iterate.RowPrices, Subproblem.Caps);
        _bundles = iterate.BundlePrices.Length == 0 ? null : _spareBundles ??= new(_largest);
        _bundles?.Load(Subproblem, iterate.BundlePrices);
        for (var site = 0; site < Levels.Length; site++)
        {
            (var level, Levels[site]) = (Levels[site], 0);
            Move(site, level);
            if (Choices[site] == Choice.Open)
                DropRowsOf(site);
        }

        _costTarget = _cost;
        Price();
    }

    public Iterate Save() => new()
    {
        Subproblem = Subproblem,
        Choices = [.. Choices],
        Levels = [.. Levels],
        RowPrices = _rows.Averages[..Subproblem.Caps.Length],
        BundlePrices = _bundles?.Save() ?? [],
        LimitPrices = [.. _limits.Averages],
        CostPrice = _averageCostPrice,
    };

    public void Fix(int site, bool open)
    {
        Choices[site] = open ? Choice.Open : Choice.Closed;
        Move(site, open ? 1 : 0);
        if (open)
            DropRowsOf(site);
    }

    /// <summary>Makes some passes, and then prices every site for a new bound.</summary>
    public void Improve()
    {
        Prepare();
        var estimate = 0.0;
        for (var pass = 0; pass < PassesPerRound; pass++)
        {
            Descend();
            var latest = StepPrices();
            estimate += (latest - estimate) / Math.Min(pass + 1, 3);
        }

        Estimate = Subproblem.Problem.Offset + (estimate * (Subproblem.Problem.MinimizesCost ? Subproblem.CostUnit : Subproblem.WeightUnit));
        Price();
    }

    private void Price()
    {
        var sum = _rows.SettleAverages();
        sum = _bundles?.SettleAverages(_rows.Averages) ?? sum;
        Dual.Compute(Subproblem, Choices, _bundles?.Totals ?? _rows.Averages, sum, _limits, _averageCostPrice);
    }

    private void DropRowsOf(int openSite)
    {
        Subproblem.Columns.Clear(openSite, _rows.Caps);
        if (_bundles is not null)
            Subproblem.Columns.Clear(openSite, _bundles.Caps);
    }

    // Chooses the sites that take part, and scales the steps to the present prices.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prepare()
    {
        var (columns, costs) = (Subproblem.Columns, Subproblem.Costs);
        var (count, price, freeCost) = (0.0, 0.0, 0.0);
        for (var site = 0; site < Levels.Length; site++)
        {
            var level = Choices[site] == Choice.Free ? Levels[site] : 0;
            (count, freeCost) = (count + level, freeCost + (level * costs[site]));
            price += level > 0 ? level * (Dual.Earnings[site] + Math.Max(0, Dual.ReducedPrices[site])) : 0;
        }

        _typicalPrice = Math.Clamp(price > 0 ? price / count : Subproblem.Problem.CountsCosts ? _costPrice : 1, 1e-12, 1e15);
        _rows.SetSteps((float)_typicalPrice, 1);
        _bundles?.SetSteps((float)_typicalPrice);
        _active.Clear();
        var curvature = 0.0;
        for (var site = 0; site < Levels.Length; site++)
        {
            if (Choices[site] != Choice.Free || (Levels[site] == 0 && Dual.ReducedPrices[site] > Promising * _typicalPrice))
                continue;

            _active.Add(site);
            _curvatures[site] = columns.Sum(site, _rows.Steps) + (_bundles is null ? 0 : columns.Sum(site, _bundles.FullSlopes));
            curvature += Levels[site] * _curvatures[site];
            Work += (columns.BlockCount(site) + SiteOverhead) * PassesPerRound;
        }

        var factor = curvature > 0 ? Math.Min(RowStep * _typicalPrice * count / curvature, 100) : 1;
        _rows.SetSteps((float)_typicalPrice, (float)factor);
        _bundles?.ScaleSteps((float)factor);
        _bundles?.Update(_rows.Shortfalls, 0);
        foreach (var site in _active)
            _curvatures[site] *= Damping * factor;

        // Where nothing may stay uncovered, the price of cost only sets the scale.
        _costStep = Subproblem.Allowance > 0 ? LimitStep * _costPrice / Math.Max(freeCost, 0.5) : 0;
        _limits.SetSteps(LimitStep * _typicalPrice, Choices, Levels);
        Work += (Subproblem.Caps.Length / SiteColumns.Lanes * PassesPerRound) + (Subproblem.Problem.Rows.Sites.Length / SiteColumns.Lanes);
        Work += (SiteOverhead * (Levels.Length + 100)) + (4L * PassesPerRound * Subproblem.Problem.Rows.Bundles.Rows.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend()
    {
        var (columns, costs, rows) = (Subproblem.Columns, Subproblem.Costs, _rows);

        // A fixed order makes the prices swing.
        _random.Shuffle(CollectionsMarshal.AsSpan(_active));
        foreach (var site in _active)
        {
            var (earning, slope) = columns.SumStepped(site, rows.Prices, rows.Shortfalls, rows.Steps, rows.Caps);
            if (_bundles is { } bundles)
            {
                var more = columns.SumStepped(site, bundles.Intercepts, rows.Shortfalls, bundles.Slopes, bundles.Caps);
                (earning, slope) = (earning + more.Sum, slope + more.Slope);
            }

            var (charge, limitSlope) = _limits.SumStepped(site);
            var gradient = (Math.Max(0, _costPrice + (_costStep * (_cost - _costTarget))) * costs[site]) + charge - earning;
            var curvature = double.MaxNative(slope, _curvatures[site]) + (_costStep * costs[site] * costs[site]) + limitSlope + 1e-100;
            Move(site, double.ClampNative(Levels[site] - (gradient / curvature), 0, 1));
        }
    }

    // Returns the Lagrangian, as a scaled cost or weight.
    private double StepPrices()
    {
        var penalty = _rows.Update(PriceSmoothing) + _limits.Update(PriceSmoothing) - Subproblem.Allowance;
        penalty += _bundles?.Update(_rows.Shortfalls, PriceSmoothing) ?? 0;
        if (!Subproblem.Problem.MinimizesCost)
            return penalty + (_costPrice * _cost);

        var stepped = Math.Clamp(_costPrice + (_costStep * (_cost - _costTarget)), _costPrice / 2, _costPrice * 2);
        _costPrice = Math.Clamp(stepped, 1e-12, 1e12);
        _averageCostPrice += PriceSmoothing * (_costPrice - _averageCostPrice);
        var reach = _costStep > 0 ? _costPrice / _costStep / 4 : 0;
        _costTarget += TargetSmoothing * (_cost + Math.Clamp(penalty / _costPrice, -reach, reach) - _costTarget);
        return _cost + (penalty / _costPrice);
    }

    private void Move(int site, double level)
    {
        var change = level - Levels[site];
        if (change == 0)
            return;

        Levels[site] = level;
        _cost += change * Subproblem.Costs[site];
        Subproblem.Columns.Add(site, _rows.Shortfalls, (float)-change);
        _limits.Add(site, change);
    }
}
