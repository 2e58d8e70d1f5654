namespace EvCharging.Coverage;

/// <summary>Points and sites on a map, by straight or Manhattan distance (Alhazmi et al., equations 10 and 11).</summary>
internal sealed class PlanarPointSource : PointDemandSource
{
    private readonly PlanarPoint[] _sites;
    private readonly bool _isManhattan;

    public PlanarPointSource(PointSet points, IReadOnlyList<Site> sites, Distance radius, DistanceMetric metric, OrderedWork work)
        : base(points, sites, radius, work)
    {
        _sites = [.. sites.Select(site => site.Location ?? throw new InputException($"Site \"{site.Id}\" has no location. Give its coordinates."))];
        _isManhattan = metric == DistanceMetric.Manhattan;
    }

    public override Scans PrepareScans(OrderedWork work)
    {
        var strips = new PointStrips(Points, PointsPerBlock, work);
        return new(strips.Count, () => new StripScan(strips, _sites, Limit, _isManhattan).Scan, strips.Release);
    }

    public override IEnumerable<(int First, int Second)> PairsWithin(Distance spacing)
    {
        var (limit, pairs) = (InclusiveLimit.Of(spacing), new List<(int, int)>());
        int[] eastward = [.. Enumerable.Range(0, _sites.Length).OrderBy(site => _sites[site].X)];
        foreach (var (place, site) in eastward.Index())
        {
            for (var next = place + 1; next < eastward.Length && _sites[eastward[next]].X - _sites[site].X <= limit; next++)
            {
                if (Meters(_sites[site], _sites[eastward[next]]) <= limit)
                    pairs.Add((Math.Min(site, eastward[next]), Math.Max(site, eastward[next])));
            }
        }

        pairs.Sort();
        return pairs;
    }

    // Looks east and then west of the point, until the difference in x alone is more than the best distance.
    protected override Func<int, Nearest> NearestAmong(int[] open)
    {
        int[] eastward = [.. Enumerable.Range(0, open.Length).OrderBy(station => _sites[open[station]].X)];
        var places = Array.ConvertAll(eastward, station => _sites[open[station]]);
        var eastings = Array.ConvertAll(places, place => place.X);
        return point =>
        {
            var (at, nearest) = (PointSet.LocationOf(Points[point]), Nearest.None);
            var found = Array.BinarySearch(eastings, at.X);
            var middle = found < 0 ? ~found : found;
            for (var k = middle; k < places.Length && eastings[k] - at.X <= Math.Min(Limit, nearest.Meters); k++)
                nearest = nearest.Or(eastward[k], Meters(at, places[k]));
            for (var k = middle - 1; k >= 0 && at.X - eastings[k] <= Math.Min(Limit, nearest.Meters); k--)
                nearest = nearest.Or(eastward[k], Meters(at, places[k]));
            return nearest;
        };
    }

    private double Meters(PlanarPoint one, PlanarPoint other)
    {
        var (east, north) = (one.X - other.X, one.Y - other.Y);
        return _isManhattan ? Math.Abs(east) + Math.Abs(north) : Math.Sqrt(east * east + north * north);
    }
}
