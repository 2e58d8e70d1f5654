namespace EvCharging.Solvers.Siting;

/// <summary>
/// Demand as a sparse matrix: each row has a weight and the sites that cover it, in ascending order.
/// Once restricted, no row is empty, no two have the same sites, and a row has no weight only if it is in a bundle.
/// </summary>
internal sealed class CoverRows(int siteCount, double[] weights, int[] starts, int[] sites)
{
    public int SiteCount { get; } = siteCount;

    public int Count => Weights.Length;

    public double[] Weights { get; } = weights;

    /// <summary>Where each row begins in <see cref="Sites"/>, with one more entry for the end.</summary>
    public int[] Starts { get; } = starts;

    public int[] Sites { get; } = sites;

    /// <summary>The demand that needs more than one row. It comes on top of the rows' own weights.</summary>
    public Bundles Bundles { get; init; } = Bundles.None;

    /// <summary>Whether it is known, before any restriction, that no row is empty or without weight, and no two have the same sites.</summary>
    public bool IsMerged { get; init; }

    /// <summary>The rows' weights, and then the bundles'.</summary>
    public double[] AllWeights => [.. Weights, .. Bundles.Weights];

    /// <summary>The weight of all rows and bundles.</summary>
    public double TotalWeight => Weights.Sum() + Bundles.Weights.Sum();

    public ReadOnlySpan<int> this[int row] => Sites.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);
}
