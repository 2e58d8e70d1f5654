using EvCharging.Networks;

namespace EvCharging.Coverage;

/// <summary>
/// Splits roads into pieces that each site covers wholly or not at all (Huang et al., section 4.1).
/// A site covers a point if a driver there, going the link's way, reaches it within the radius.
/// </summary>
public static class RoadSegmentation
{
    private const int LinksPerBlock = 128;

    /// <summary>Demand in vehicle-km: volume × length, spread evenly along each link.</summary>
    /// <exception cref="InputException">There are no sites or no demand, or the radius is zero or too large for this many sites.</exception>
    public static CoverageDemand Split(RoadNetwork roads, LinkVolumes volumes, RoadSites sites, Distance radius) =>
        Split(roads, volumes, sites, radius, new(), CancellationToken.None);

    /// <inheritdoc cref="Split(RoadNetwork, LinkVolumes, RoadSites, Distance)"/>
    public static CoverageDemand Split(
        RoadNetwork roads, LinkVolumes volumes, RoadSites sites, Distance radius, SegmentationOptions options, CancellationToken cancellationToken) =>
        Split(new RoadLayout(roads, Guard.NotNull(volumes), sites, radius), new(Guard.NotNull(options).Threads, cancellationToken));

    /// <summary>Demand in km of link, for a network with no volumes. The result carries a warning that says so.</summary>
    /// <exception cref="InputException">There are no sites or no demand, or the radius is zero or too large for this many sites.</exception>
    public static CoverageDemand Split(RoadNetwork roads, RoadSites sites, Distance radius) =>
        Split(roads, sites, radius, new(), CancellationToken.None);

    /// <inheritdoc cref="Split(RoadNetwork, RoadSites, Distance)"/>
    public static CoverageDemand Split(
        RoadNetwork roads, RoadSites sites, Distance radius, SegmentationOptions options, CancellationToken cancellationToken) =>
        Split(new RoadLayout(roads, null, sites, radius), new(Guard.NotNull(options).Threads, cancellationToken));

    /// <summary>Every piece, covered or not, in order along each link that has a length. Demand is in vehicle-km.</summary>
    /// <exception cref="InputException">There are no sites or no demand, or the radius is zero or too large for this many sites.</exception>
    public static IEnumerable<RoadPiece> Pieces(RoadNetwork roads, LinkVolumes volumes, RoadSites sites, Distance radius) =>
        Pieces(new RoadLayout(roads, Guard.NotNull(volumes), sites, radius));

    /// <summary>Every piece, covered or not, in order along each link that has a length. Demand is in km.</summary>
    /// <exception cref="InputException">There are no sites or no demand, or the radius is zero or too large for this many sites.</exception>
    public static IEnumerable<RoadPiece> Pieces(RoadNetwork roads, RoadSites sites, Distance radius) =>
        Pieces(new RoadLayout(roads, null, sites, radius));

    private static CoverageDemand Split(RoadLayout layout, OrderedWork work)
    {
        var reaches = LinkReaches.Find(layout, work);
        var rows = BlockRows.Merge(work, layout.Sites.Count, (layout.Roads.LinkCount + LinksPerBlock - 1) / LinksPerBlock, () =>
        {
            var sweep = new LinkSweep(reaches);
            return (table, block) => SweepBlock(layout.LinkDemand, block, sweep, table);
        });
        return new(layout.Sites, rows, new RoadDemandSource(layout), [.. layout.Warnings(), .. SegmentationChecks.WarnOfIdleSites(layout.Sites, rows, work)]);
    }

    private static void SweepBlock(double[] linkDemand, int block, LinkSweep sweep, RowTable rows)
    {
        rows.Clear();
        for (var link = block * LinksPerBlock; link < Math.Min(linkDemand.Length, (block + 1) * LinksPerBlock); link++)
        {
            if (linkDemand[link] == 0)
                continue;

            for (sweep.Begin(link); sweep.MoveNext();)
                rows.Add(sweep.Covering, (sweep.End - sweep.Start) * linkDemand[link]);
        }
    }

    // Checks and searches happen at the call; the pieces are made as they are read.
    private static IEnumerable<RoadPiece> Pieces(RoadLayout layout)
    {
        var reaches = LinkReaches.Find(layout, OrderedWork.Default);
        return Enumerate();

        IEnumerable<RoadPiece> Enumerate()
        {
            var sweep = new LinkSweep(reaches);
            foreach (var link in Enumerable.Range(0, layout.Roads.LinkCount).Where(link => layout.Roads.LinkMeters[link] > 0))
            {
                for (sweep.Begin(link); sweep.MoveNext();)
                    yield return new(layout, link, sweep.Start, sweep.End, sweep.Covering.Sites.ToArray());
            }
        }
    }
}
