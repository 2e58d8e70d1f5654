namespace EvCharging.Coverage;

/// <summary>Demand at points. Each metric finds the sites in reach in one way, and a plan's nearest stations in another.</summary>
internal abstract class PointDemandSource : DemandSource
{
    protected const int PointsPerBlock = 256;

    private const int PointsPerRun = 8 * 1024;

    protected PointDemandSource(PointSet points, IReadOnlyList<Site> sites, Distance radius, OrderedWork work)
    {
        (Points, Sites, Limit) = (points, sites, InclusiveLimit.Of(radius));
        var weights = PlaceDemand = GC.AllocateUninitializedArray<double>(points.Count);
        work.ForRuns(weights.Length, PointsPerRun, (first, end) =>
        {
            for (var point = first; point < end; point++)
                weights[point] = points[point].Weight;
        });
        SegmentationChecks.RequireSitesAndRadius(sites, radius);
        SegmentationChecks.RequireDemand(PlaceDemand, "no point has a weight above zero.");
    }

    /// <summary>Receives a point with its weight and the sites that cover it, in ascending order.</summary>
    public delegate void Visit(int point, double weight, ReadOnlySpan<int> sites);

    /// <summary>Visits the points of a block. It serves one thread.</summary>
    public delegate void BlockScan(int block, Visit visit);

    public PointSet Points { get; }

    public IReadOnlyList<Site> Sites { get; }

    public virtual IEnumerable<string> Warnings => [];

    public override StationKind Kind => StationKind.Fast;

    public override string Unit => "units of weight";

    public override string PlaceNoun => "points";

    public override double[] PlaceDemand { get; }

    /// <summary>The radius in metres, widened so that rounding cannot lose a point that is exactly that far away.</summary>
    protected double Limit { get; }

    public override string PlaceName(int place) => Points[place].Id;

    /// <summary>Builds what all threads share.</summary>
    public abstract Scans PrepareScans(OrderedWork work);

    /// <summary>Every point with the sites that cover it, found a block at a time.</summary>
    public IEnumerable<(int Point, int[] Sites)> Reaches()
    {
        var (blocks, newScan, _) = PrepareScans(OrderedWork.Default);
        var scan = newScan();
        return Enumerable.Range(0, blocks).SelectMany(block =>
        {
            var found = new List<(int, int[])>();
            scan(block, (point, _, sites) => found.Add((point, sites.ToArray())));
            return found;
        });
    }

    public override IEnumerable<(int Place, int Site, double Fraction)> Fractions() =>
        Reaches().Where(reach => PlaceDemand[reach.Point] > 0).OrderBy(reach => reach.Point).SelectMany(reach => reach.Sites.Select(site => (reach.Point, site, 1.0)));

    public override Allocation Allocate(int[] open)
    {
        var (result, nearestTo) = (new Allocation(new double[open.Length], new double[Points.Count]), NearestAmong(open));
        for (var point = 0; point < Points.Count; point++)
        {
            if (PlaceDemand[point] > 0 && nearestTo(point) is var nearest && nearest.Meters <= Limit)
                result.Loads[nearest.Station] += result.Covered[point] = PlaceDemand[point];
        }

        return result;
    }

    /// <summary>Finds a point's nearest station, as an index into <paramref name="open"/>. It may miss one that is out of reach.</summary>
    protected abstract Func<int, Nearest> NearestAmong(int[] open);

    /// <param name="Blocks">The number of blocks, which hold every point once.</param>
    /// <param name="NewScan">Makes one thread's scan.</param>
    /// <param name="Release">May be called when all scans are over, so that their memory is used again.</param>
    public readonly record struct Scans(int Blocks, Func<BlockScan> NewScan, Action Release);

    protected readonly record struct Nearest(int Station, double Meters)
    {
        public static Nearest None => new(-1, double.PositiveInfinity);

        public Nearest Or(int station, double meters) => meters < Meters || (meters == Meters && station < Station) ? new(station, meters) : this;
    }
}
