using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>Splits lines that run on through their junctions, as those exported from OpenStreetMap do.</summary>
internal static class SharedVertices
{
    /// <summary>
    /// The sign of such a layer is a line that ends on a vertex inside another. Without that sign the layer has been split already,
    /// and lines that share a vertex may be a bridge and the road below.
    /// </summary>
    public static List<RoadLine> Split(Layer layer, List<RoadLine> lines)
    {
        var vertices = new Dictionary<PlanarPoint, (int Lines, int LastLine, bool IsEnd)>(lines.Sum(line => line.Points.Length));
        foreach (var (index, line) in lines.Index())
        {
            for (var at = 0; at < line.Points.Length; at++)
            {
                ref var vertex = ref CollectionsMarshal.GetValueRefOrAddDefault(vertices, line.Points[at], out var isKnown);
                vertex = (vertex.Lines + (isKnown && vertex.LastLine == index ? 0 : 1), index, vertex.IsEnd || at == 0 || at == line.Points.Length - 1);
            }
        }

        bool IsJunction(PlanarPoint[] points, int at) => vertices[points[at]].Lines > 1 && points[at] != points[at - 1] && points[at] != points[^1];
        if (!lines.Exists(line => Enumerable.Range(1, line.Points.Length - 2).Any(at => IsJunction(line.Points, at) && vertices[line.Points[at]].IsEnd)))
            return lines;

        var pieces = new List<RoadLine>();
        foreach (var line in lines)
        {
            for (var (start, end) = (0, 1); end < line.Points.Length; end++)
            {
                if (end < line.Points.Length - 1 && !IsJunction(line.Points, end))
                    continue;

                pieces.Add(start == 0 && end == line.Points.Length - 1 ? line : new(line.Row, line.Points[start..(end + 1)]));
                start = end;
            }
        }

        layer.Table.Options.Warn(layer.File, $"Some lines end in the middle of others, so lines were joined wherever they share a vertex, which split {Wording.Count(lines.Count, "line")} into {Wording.Number(pieces.Count)}.");
        return pieces;
    }
}
