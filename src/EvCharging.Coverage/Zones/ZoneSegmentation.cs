using EvCharging.Networks;

namespace EvCharging.Coverage;

/// <summary>
/// Splits zones into pieces that each site covers wholly or not at all (Huang et al., section 5.1).
/// A site covers a true circle, and a zone's weight is spread evenly over its area.
/// </summary>
public static class ZoneSegmentation
{
    /// <summary>Demand in the unit of the zones' weights.</summary>
    /// <exception cref="InputException">
    /// There are no sites or no demand, a site has no location or a repeated id, or the radius is zero or too large for this many sites.
    /// </exception>
    public static CoverageDemand Split(ZoneSet zones, IReadOnlyList<Site> sites, Distance radius) =>
        Split(zones, sites, radius, new(), CancellationToken.None);

    /// <inheritdoc cref="Split(ZoneSet, IReadOnlyList{Site}, Distance)"/>
    public static CoverageDemand Split(
        ZoneSet zones, IReadOnlyList<Site> sites, Distance radius, SegmentationOptions options, CancellationToken cancellationToken)
    {
        var work = new OrderedWork(Guard.NotNull(options).Threads, cancellationToken);
        var layout = new ZoneLayout(zones, sites, radius, work);
        var polygons = layout.WeightedPolygons;
        var rows = BlockRows.Merge(work, layout.Sites.Count, polygons.Length, NewSplitter, index => (polygons[index].NegligibleArea, polygons[index].Density));
        return new(layout.Sites, rows, new ZoneDemandSource(layout), [.. zones.Warnings, .. SegmentationChecks.WarnOfIdleSites(layout.Sites, rows, work)]);

        Action<RowTable, int> NewSplitter()
        {
            var splitter = new PolygonSplitter(layout.Circles, cancellationToken);
            return (areas, index) => splitter.Split(polygons[index], areas);
        }
    }

    /// <summary>Every piece, covered or not, zone by zone. Drawing a zone's pieces takes far longer than weighing them.</summary>
    /// <exception cref="InputException">
    /// There are no sites or no demand, a site has no location or a repeated id, or the radius is zero or too large for this many sites.
    /// </exception>
    public static IEnumerable<ZonePiece> Pieces(ZoneSet zones, IReadOnlyList<Site> sites, Distance radius) =>
        Pieces(new ZoneLayout(zones, sites, radius, OrderedWork.Default));

    private static IEnumerable<ZonePiece> Pieces(ZoneLayout layout)
    {
        var (splitter, areas, part) = (new PolygonSplitter(layout.Circles, CancellationToken.None), SegmentationLimits.NewTable(), SegmentationLimits.NewTable());
        foreach (var polygons in layout.Polygons.GroupBy(polygon => polygon.Zone))
        {
            areas.Clear();
            foreach (var polygon in polygons)
            {
                splitter.Split(polygon, part);
                areas.AddRows(part, polygon.NegligibleArea, factor: 1);
            }

            var zone = layout.Zones[polygons.Key];
            var whole = zone.Shape.Area;
            var pieces = Enumerable.Range(0, areas.Count).Select(row => (Sites: areas.SitesOf(row).ToArray(), Area: areas.WeightOf(row))).ToList();
            var covered = pieces.Sum(piece => piece.Area);
            if (covered < whole * ZoneLayout.WholeShare)
                pieces.Add(([], whole - covered));

            var shapes = new PieceShapes(zone.Shape, layout.Circles, pieces.Select(piece => piece.Sites));
            foreach (var (sites, area) in pieces)
                yield return new(zone, zone.Weight * area / whole, [.. sites.Select(site => layout.Sites[site])], shapes.Of(sites));
        }
    }
}
