namespace EvCharging.IO;

/// <summary>One unbroken line of a layer of roads, on the map, and the nodes at its ends.</summary>
internal sealed class RoadLine(int row, PlanarPoint[] points)
{
    public int Row => row;

    public PlanarPoint[] Points => points;

    public double Meters { get; } = DrawnLength.Meters(points);

    public string From { get; set; } = "";

    public string To { get; set; } = "";
}
