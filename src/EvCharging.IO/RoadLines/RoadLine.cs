namespace EvCharging.IO;

/// <summary>One unbroken line of a layer of roads, on the map, and the nodes at its ends.</summary>
internal sealed class RoadLine(int row, PlanarPoint[] points)
{
    public int Row => row;

    public PlanarPoint[] Points => points;

    public double Meters { get; } = LengthOf(points);

    public string From { get; set; } = "";

    public string To { get; set; } = "";

    private static double LengthOf(PlanarPoint[] points)
    {
        var meters = 0.0;
        for (var at = 1; at < points.Length; at++)
            meters += points[at - 1].DistanceTo(points[at]).Meters;

        return meters;
    }
}
