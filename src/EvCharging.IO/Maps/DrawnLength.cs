namespace EvCharging.IO;

/// <summary>The length of a line on the map.</summary>
internal static class DrawnLength
{
    public static double Meters(ReadOnlySpan<PlanarPoint> points)
    {
        var meters = 0.0;
        for (var at = 1; at < points.Length; at++)
            meters += points[at - 1].DistanceTo(points[at]).Meters;

        return meters;
    }
}
