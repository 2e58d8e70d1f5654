using System.Runtime.InteropServices;
using EvCharging.Networks;

namespace EvCharging.Coverage;

/// <summary>Points and sites on roads. The distance is that of the drive from the point to the site, with the offsets of both.</summary>
internal sealed class RoadPointSource : PointDemandSource
{
    private readonly RoadLayout _layout;
    private readonly IReadOnlyList<RoadPosition> _positions;

    public RoadPointSource(PointSet points, RoadSites sites, Distance radius, OrderedWork work)
        : base(points, sites, radius, work) => (_layout, _positions) = (new(sites.Roads, null, sites, Distance.FromMeters(Limit)), points.Positions!);

    public override IEnumerable<string> Warnings => [.. Roads.Warnings, .. _layout.WarnOfDetours()];

    private RoadNetwork Roads => _layout.Roads;

    public override Scans PrepareScans(OrderedWork work)
    {
        var reaches = LinkReaches.Find(_layout, work);
        return new((Points.Count + PointsPerBlock - 1) / PointsPerBlock, NewScan, () => { });

        BlockScan NewScan()
        {
            var (found, departures) = (new List<int>(), new List<(int, double)>());
            return (block, visit) =>
            {
                for (var point = block * PointsPerBlock; point < Math.Min(Points.Count, (block + 1) * PointsPerBlock); point++)
                    visit(point, PlaceDemand[point], SitesNear(_positions[point], reaches, found, departures));
            };
        }
    }

    public override IEnumerable<(int First, int Second)> PairsWithin(Distance spacing) => RoadSpacing.PairsWithin(_layout, spacing);

    // One search from all stations at once, which shares nothing with the searches from each site.
    protected override Func<int, Nearest> NearestAmong(int[] open)
    {
        var (search, departures) = (new ShortestPathSearch(Roads, SearchDirection.Backward), new List<(int, double)>());
        search.Run(Array.ConvertAll(open, site => _layout.Sites.Positions[site]), _layout.Radius);
        return point =>
        {
            var (position, nearest) = (_positions[point], Nearest.None);
            if (Roads.NodeAt(position) is { } node)
                return Beyond(node, position.Offset.Meters, nearest);

            foreach (var (link, fraction) in Departures(position, departures))
            {
                double To(double end) => position.Offset.Meters + Math.Max(0, end - fraction) * Roads.LinkMeters[link];
                foreach (var stop in _layout.StopsOn(link))
                    nearest = stop.Fraction >= fraction - SitePlaces.Tolerance ? At(stop.Site, To(stop.Fraction), nearest) : nearest;

                var head = Roads.Heads[link];
                foreach (var site in _layout.SitesAt(head))
                    nearest = At(site, To(1), nearest);
                nearest = Roads.IsCentroid(head) ? nearest : Beyond(head, To(1), nearest);
            }

            return nearest;
        };

        Nearest Beyond(int node, double meters, Nearest best) => search.SourceAt(node) is { } station ? best.Or(station, meters + search.MetersAt(node)) : best;

        Nearest At(int site, double meters, Nearest best) =>
            Array.BinarySearch(open, site) is >= 0 and var station ? best.Or(station, meters + _layout.OffsetOf(site)) : best;
    }

    private ReadOnlySpan<int> SitesNear(RoadPosition position, LinkReaches reaches, List<int> found, List<(int, double)> departures)
    {
        found.Clear();
        if (Roads.NodeAt(position) is { } node)
            reaches.AddSitesBeyond(node, position.Offset.Meters, found);

        foreach (var (link, fraction) in Departures(position, departures))
        {
            double To(double end) => position.Offset.Meters + Math.Max(0, end - fraction) * Roads.LinkMeters[link];
            reaches.AddSitesBeyond(Roads.Heads[link], To(1), found);
            foreach (var stop in _layout.StopsOn(link))
            {
                if (stop.Fraction >= fraction - SitePlaces.Tolerance && To(stop.Fraction) + _layout.OffsetOf(stop.Site) <= Limit)
                    found.Add(stop.Site);
            }
        }

        var sites = CollectionsMarshal.AsSpan(found);
        sites.Sort();
        var count = 0;
        foreach (var site in sites)
        {
            if (count == 0 || sites[count - 1] != site)
                sites[count++] = site;
        }

        return sites[..count];
    }

    // The links along which a drive begins. No way leads through a centroid, but one may start there.
    private List<(int Link, double Fraction)> Departures(RoadPosition position, List<(int, double)> departures)
    {
        departures.Clear();
        if (Roads.NodeAt(position) is { } node)
        {
            foreach (var link in Roads.IsCentroid(node) ? Roads.LinksFrom(node) : [])
                departures.Add((link, 0));
        }
        else if (position.Link is { } link)
        {
            departures.Add((link, position.Fraction));
            if (Roads.TwinOf(link) is { } twin)
                departures.Add((twin, 1 - position.Fraction));
        }

        return departures;
    }
}
