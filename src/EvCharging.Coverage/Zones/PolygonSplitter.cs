using System.Runtime.InteropServices;

namespace EvCharging.Coverage;

/// <summary>
/// Finds how much of a polygon each set of sites covers, without building a piece. By Green's theorem a piece's area is a sum over its
/// boundary, so each stretch of edge or arc adds its term to the set on its left and takes it from the set on its right. One for each thread.
/// </summary>
internal sealed class PolygonSplitter(Circles circles, CancellationToken cancellationToken)
{
    private readonly CircleClipper _clipper = new(circles);
    private readonly ArcSweep _arcSweep = new(circles, cancellationToken);
    private readonly CoveringSet _coveringAll = new(circles.SiteCount);
    private readonly CoveringSet _covering = new(circles.SiteCount);
    private readonly List<int> _nearby = [];

    /// <summary>Fills a table with square metres by set of sites. Sets that exist only by rounding have next to none, of either sign.</summary>
    public void Split(ZonePolygon polygon, RowTable areas)
    {
        areas.Clear();
        _clipper.Clear();
        _coveringAll.Clear();
        circles.FindNear(polygon.Bounds, circles.Radius, _nearby);
        foreach (var circle in _nearby)
        {
            if (_clipper.Clip(polygon, circle))
                circles.Cross(circle, _coveringAll);
        }

        SweepEdges(polygon, areas);
        _arcSweep.Run(_clipper.Cutting, CollectionsMarshal.AsSpan(_clipper.Arcs), polygon.Origin, _coveringAll, areas);
    }

    private void SweepEdges(ZonePolygon polygon, RowTable areas)
    {
        var crossings = CollectionsMarshal.AsSpan(_clipper.Crossings);
        crossings.Sort();
        for (var ring = 0; ring < polygon.Rings.Length; ring++)
        {
            var count = 0;
            while (count < crossings.Length && crossings[count].Ring == ring)
                count++;
            SweepRing(polygon.Rings[ring].Points, polygon.Origin, crossings[..count], areas);
            crossings = crossings[count..];
        }
    }

    private void SweepRing(Vec[] points, Vec origin, ReadOnlySpan<EdgeCrossing> crossings, RowTable areas)
    {
        var next = 0;
        _covering.CopyFrom(_coveringAll);
        for (; next < crossings.Length && crossings[next].Edge == EdgeCrossing.BeforeStart; next++)
            circles.Cross(crossings[next].Circle, _covering);

        var area = 0.0;
        for (var edge = 0; edge < points.Length - 1; edge++)
        {
            var (term, done) = ((points[edge] - origin).AreaTo(points[edge + 1] - origin), 0.0);
            for (; next < crossings.Length && crossings[next].Edge == edge; next++)
            {
                areas.Add(_covering, area + (crossings[next].Fraction - done) * term);
                circles.Cross(crossings[next].Circle, _covering);
                (area, done) = (0, crossings[next].Fraction);
            }

            area += (1 - done) * term;
        }

        areas.Add(_covering, area);
    }
}
