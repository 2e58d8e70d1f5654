namespace EvCharging.Networks;

/// <summary>Finds which links are the two directions of one road.</summary>
internal static class Twins
{
    /// <returns>Each link's twin, or −1.</returns>
    public static int[] Pair(RoadNetwork roads)
    {
        var twins = new int[roads.LinkCount];
        Array.Fill(twins, -1);
        var candidates = new List<(bool ShapesDiffer, double LengthGap, int Link, int Opposite)>();
        for (var node = 0; node < roads.NodeCount; node++)
        {
            candidates.Clear();
            foreach (var link in roads.LinksFrom(node))
                AddOpposites(roads, link, candidates);

            candidates.Sort();
            foreach (var (_, _, link, opposite) in candidates)
            {
                if (twins[link] < 0 && twins[opposite] < 0)
                    (twins[link], twins[opposite]) = (opposite, link);
            }
        }

        return twins;
    }

    // Each pair of nodes is handled once, from the lower of the two.
    private static void AddOpposites(RoadNetwork roads, int link, List<(bool, double, int, int)> candidates)
    {
        var (tail, head) = (roads.Tails[link], roads.Heads[link]);
        if (head < tail)
            return;

        foreach (var opposite in roads.LinksFrom(head))
        {
            if (roads.Heads[opposite] != tail || opposite == link)
                continue;

            var shapesDiffer = !AreMirrored(roads.Links[link].Shape, roads.Links[opposite].Shape);
            var lengthGap = Math.Abs(roads.LinkMeters[link] - roads.LinkMeters[opposite]);
            if (tail != head || (!shapesDiffer && lengthGap == 0))
                candidates.Add((shapesDiffer, lengthGap, link, opposite));
        }
    }

    private static bool AreMirrored(IReadOnlyList<PlanarPoint>? first, IReadOnlyList<PlanarPoint>? second)
    {
        if (first is null || second is null)
            return (first ?? second) is null or { Count: 2 };

        var mirrored = first.Count == second.Count;
        for (var at = 0; mirrored && at < first.Count; at++)
            mirrored = first[at] == second[second.Count - 1 - at];

        return mirrored;
    }
}
