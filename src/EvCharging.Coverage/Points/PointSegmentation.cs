using EvCharging.Networks;

namespace EvCharging.Coverage;

/// <summary>
/// Merges points that the same sites cover, for maximal covering (Alhazmi, Mostafa and Salama, "Optimal allocation for electric vehicle
/// charging stations using Trip Success Ratio", equations 9 to 14). A point at exactly the radius is covered.
/// </summary>
public static class PointSegmentation
{
    /// <inheritdoc cref="Split(PointSet, IReadOnlyList{Site}, Distance, DistanceMetric, SegmentationOptions, CancellationToken)"/>
    public static CoverageDemand Split(PointSet points, IReadOnlyList<Site> sites, Distance radius, DistanceMetric metric) =>
        Split(points, sites, radius, metric, new(), CancellationToken.None);

    /// <summary>
    /// Demand in the unit of the points' weights. The metric also measures the rules' least spacing.
    /// By road, the sites must be <see cref="RoadSites"/> on the network of the points.
    /// </summary>
    /// <exception cref="InputException">There are no sites or no demand, a place is unknown, or the radius is zero or too large for this many sites.</exception>
    public static CoverageDemand Split(
        PointSet points, IReadOnlyList<Site> sites, Distance radius, DistanceMetric metric, SegmentationOptions options, CancellationToken cancellationToken)
    {
        var work = new OrderedWork(Guard.NotNull(options).Threads, cancellationToken);
        var source = SourceOf(points, sites, radius, metric, work);
        var (blocks, newScan, release) = source.PrepareScans(work);
        var rows = BlockRows.Merge(work, source.Sites.Count, blocks, () => BlockMerger(newScan()));
        release();
        return new(source.Sites, rows, source, [.. source.Warnings, .. SegmentationChecks.WarnOfIdleSites(source.Sites, rows, work)]);
    }

    /// <summary>Every point, covered or not, with the sites in reach of it. The order need not be that of the points.</summary>
    /// <exception cref="InputException">There are no sites or no demand, a place is unknown, or the radius is zero or too large for this many sites.</exception>
    public static IEnumerable<PointPiece> Pieces(PointSet points, IReadOnlyList<Site> sites, Distance radius, DistanceMetric metric)
    {
        var source = SourceOf(points, sites, radius, metric, OrderedWork.Default);
        return source.Reaches().Select(reach => new PointPiece(points[reach.Point], Array.ConvertAll(reach.Sites, site => source.Sites[site])));
    }

    private static Action<RowTable, int> BlockMerger(PointDemandSource.BlockScan scan) => (rows, block) =>
    {
        rows.Clear();
        scan(block, (_, weight, sites) =>
        {
            if (weight > 0)
                rows.Add(sites, CoveringSet.HashOf(sites), weight);
        });
    };

    private static PointDemandSource SourceOf(PointSet points, IReadOnlyList<Site> sites, Distance radius, DistanceMetric metric, OrderedWork work)
    {
        Guard.NotNull(points);
        IReadOnlyList<Site> copy = [.. Guard.NotNull(sites).Select(site => Guard.NotNull(site, nameof(sites)))];
        if (Guard.Defined(metric) != DistanceMetric.Road)
            return new PlanarPointSource(points, new SiteIndex(copy).Sites, radius, metric, work);

        return sites is RoadSites placed && placed.Roads == points.Roads
            ? new RoadPointSource(points, placed, radius, work)
            : throw new ArgumentException("Distances by road need RoadSites, and points on the same network.", nameof(sites));
    }
}
