using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;
using QuikGraph.Collections;

namespace EvCharging.IO;

/// <summary>Notices a network that falls apart where its lines look joined. In one that holds together, such places are bridges.</summary>
internal static class LooseLines
{
    private const double NearMeters = 5;
    private const int Examples = 3;

    public static void Warn(Layer layer, List<RoadLine> lines)
    {
        var sets = new ForestDisjointSet<string>();
        foreach (var line in lines)
        {
            foreach (var id in (ReadOnlySpan<string>)[line.From, line.To])
            {
                if (!sets.Contains(id))
                    sets.MakeSet(id);
            }

            sets.Union(line.From, line.To);
        }

        if (sets.SetCount == 1)
            return;

        var pairs = Touching(lines, lines.ConvertAll(line => sets.FindSet(line.From)))
            .Select(pair => (One: layer.Table[pair.One.Row].Number, Other: layer.Table[pair.Other.Row].Number))
            .Select(rows => $"{Math.Min(rows.One, rows.Other)} and {Math.Max(rows.One, rows.Other)}")
            .Distinct().Take(Examples + 1).ToList();
        if (pairs.Count > 0)
        {
            layer.Table.Options.Warn(layer.File, $"The roads fall into {Wording.Count(sets.SetCount, "unconnected part")}, whose lines cross or come within {NearMeters} m without joining: "
                + $"rows {Phrases.Some(pairs, Examples)}. If they should join, snap them and split them there.");
        }
    }

    // Only the lines outside the largest part are indexed, since they are mostly few. Each is named once.
    private static IEnumerable<(RoadLine One, RoadLine Other)> Touching(List<RoadLine> lines, List<string> parts)
    {
        var (largest, loose, named) = (parts.CountBy(part => part).MaxBy(part => part.Value).Key, new HPRtree<int>(), new HashSet<int>());
        foreach (var line in Enumerable.Range(0, lines.Count).Where(line => parts[line] != largest))
            loose.Insert(Around(lines[line], 0), line);

        for (var line = 0; line < lines.Count; line++)
        {
            foreach (var near in loose.Query(Around(lines[line], NearMeters)))
            {
                if (parts[near] != parts[line] && !named.Contains(near) && Drawn(lines[near]).IsWithinDistance(Drawn(lines[line]), NearMeters) && named.Add(near))
                    yield return (lines[line], lines[near]);
            }
        }
    }

    private static Envelope Around(RoadLine line, double meters)
    {
        var box = new Envelope();
        foreach (var point in line.Points)
            box.ExpandToInclude(point.X, point.Y);

        box.ExpandBy(meters);
        return box;
    }

    private static LineString Drawn(RoadLine line) => Geometries.Line(Array.ConvertAll(line.Points, at => new Coordinate(at.X, at.Y)));
}
