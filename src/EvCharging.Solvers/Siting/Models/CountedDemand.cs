namespace EvCharging.Solvers.Siting;

/// <summary>
/// Demand as a model counts it: items with weights, such as roads or flows. Opening a site never lowers an item's credit.
/// This is all that the shared planning code knows of a model.
/// </summary>
internal abstract class CountedDemand(double[] weights)
{
    // A series offers the same few plans to each of its goals in turn: its best, and those with all sites and with none.
    private const int PlansRemembered = 6;

    private Measured[] _recent = [];

    /// <summary>No demand, for asking about limits alone.</summary>
    public static CountedDemand None { get; } = new RowDemand(new CoverRows(0, [], [0], []));

    public double[] Weights { get; } = weights;

    /// <summary>The weight of all items.</summary>
    public double Weight { get; } = weights.Sum();

    /// <summary>The same demand as the tuned search takes it; null if it has no such form.</summary>
    public virtual CoverRows? ExactRows => null;

    /// <summary>Rows that describe the demand ever better, for demand with too many to list; null if it has none.</summary>
    public virtual ILazyRows? LazyRows => null;

    /// <summary>Whether the paper lets every variable but the sites take fractions.</summary>
    public virtual bool HasContinuousIndicators => false;

    /// <summary>The part of an item's weight that counts as covered.</summary>
    public abstract double Credit(int item, bool[] open);

    /// <summary>The sites that an item's credit depends on. One may be listed twice.</summary>
    public abstract IEnumerable<int> SitesOf(int item);

    /// <summary>Adds a few open sites that are enough for the credit that an item has, which is above 0.</summary>
    /// <returns>False if it added all the item's open sites instead, for want of a way to choose.</returns>
    public virtual bool AddSupport(int item, bool[] open, List<int> sites)
    {
        sites.AddRange(SitesOf(item).Where(site => open[site]));
        return false;
    }

    /// <summary>Gives every item, in order, its variables and rows in a compact model.</summary>
    public abstract IEnumerable<ItemTerms> AddTo(CompactModel compact);

    public double Covered(bool[] open)
    {
        var covered = 0.0;
        for (var item = 0; item < Weights.Length; item++)
            covered += Weights[item] * Credit(item, open);

        return covered;
    }

    public double Uncovered(bool[] open)
    {
        var recent = _recent;
        var known = Array.Find(recent, measured => measured.Plan.AsSpan().SequenceEqual(open)) ?? Measure(open);
        _recent = [known, .. recent.Where(measured => !ReferenceEquals(measured, known)).Take(PlansRemembered - 1)];
        return known.Uncovered;
    }

    protected static bool AnyOpen(ReadOnlySpan<int> sites, bool[] open) => FirstOpen(sites, open) >= 0;

    /// <summary>The first of the sites that is open, or -1.</summary>
    protected static int FirstOpen(ReadOnlySpan<int> sites, bool[] open)
    {
        foreach (var site in sites)
        {
            if (open[site])
                return site;
        }

        return -1;
    }

    private Measured Measure(bool[] open)
    {
        var uncovered = 0.0;
        for (var item = 0; item < Weights.Length; item++)
            uncovered += Weights[item] * (1 - Credit(item, open));

        return new([.. open], uncovered);
    }

    private sealed record Measured(bool[] Plan, double Uncovered);
}

/// <param name="Whole">The variable that is 1 only if all of the item is covered; null if the item has none.</param>
/// <param name="Credit">The part of the item's weight that the model counts.</param>
internal readonly record struct ItemTerms(Variable? Whole, LinearExpression Credit);
