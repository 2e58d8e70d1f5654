using NetTopologySuite.Geometries;

namespace EvCharging.Networks;

/// <summary>A link's line on the map, addressed by fractions of its length.</summary>
internal sealed class Polyline
{
    private readonly IReadOnlyList<PlanarPoint> _points;
    private readonly double[] _along;

    public Polyline(IReadOnlyList<PlanarPoint> points)
    {
        _points = points;
        _along = new double[points.Count];
        for (var i = 1; i < _along.Length; i++)
            _along[i] = _along[i - 1] + points[i - 1].DistanceTo(points[i]).Meters;
    }

    public Envelope Bounds() => new(_points.Select(ToCoordinate));

    public PlanarPoint PointAt(double fraction)
    {
        var meters = fraction * _along[^1];
        var end = FirstBeyond(meters);
        if (end == _along.Length)
            return _points[^1];

        var (a, b) = (_points[end - 1], _points[end]);
        var t = (meters - _along[end - 1]) / (_along[end] - _along[end - 1]);
        return new(a.X + t * (b.X - a.X), a.Y + t * (b.Y - a.Y));
    }

    public LineString Between(double start, double end)
    {
        var (first, bends) = (FirstBeyond(start * _along[^1]), 0);
        while (first + bends < _along.Length && _along[first + bends] < end * _along[^1])
            bends++;

        var line = new Coordinate[bends + 2];
        (line[0], line[^1]) = (ToCoordinate(PointAt(start)), ToCoordinate(PointAt(end)));
        for (var bend = 0; bend < bends; bend++)
            line[bend + 1] = ToCoordinate(_points[first + bend]);

        return new(line);
    }

    /// <summary>The place on the line that is nearest to a point, and how far away it is.</summary>
    public (double Fraction, double Meters) Project(PlanarPoint point)
    {
        var (bestAlong, bestMeters) = (0.0, double.PositiveInfinity);
        for (var i = 1; i < _along.Length; i++)
        {
            var (dx, dy) = (_points[i].X - _points[i - 1].X, _points[i].Y - _points[i - 1].Y);
            var (px, py) = (point.X - _points[i - 1].X, point.Y - _points[i - 1].Y);
            var squared = dx * dx + dy * dy;
            var t = squared > 0 ? Math.Clamp((px * dx + py * dy) / squared, 0, 1) : 0;
            var meters = double.Hypot(px - t * dx, py - t * dy);
            if (meters < bestMeters)
                (bestAlong, bestMeters) = (t == 1 ? _along[i] : _along[i - 1] + t * (_along[i] - _along[i - 1]), meters);
        }

        return (_along[^1] > 0 ? Math.Min(1, bestAlong / _along[^1]) : 0, bestMeters);
    }

    private int FirstBeyond(double meters)
    {
        var point = 0;
        while (point < _along.Length && _along[point] <= meters)
            point++;

        return point;
    }

    private static Coordinate ToCoordinate(PlanarPoint point) => new(point.X, point.Y);
}
