using EvCharging.Networks;

namespace EvCharging.Benchmarks.Segmentation;

/// <summary>Several copies of a road case in one network, with no road between them.</summary>
internal static class RoadCopies
{
    public static (RoadNetwork Roads, LinkVolumes Volumes, RoadSites Sites) Of(LinkVolumes volumes, RoadSites sites, int count)
    {
        var (original, copies, builder) = (sites.Roads, Enumerable.Range(0, count), new RoadNetworkBuilder());
        foreach (var copy in copies)
        {
            foreach (var node in original.Nodes)
                builder.AddNode(node with { Id = $"{node.Id}+{copy}" });
            foreach (var link in original.Links)
                builder.AddLink(link with { Id = null, From = $"{link.From}+{copy}", To = $"{link.To}+{copy}" });
        }

        var roads = builder.Build();
        var placed =
            from copy in copies
            from pair in sites.Zip(sites.Positions, (site, at) => (Site: site, At: at))
            let moved = pair.At.Link is { } link
                ? RoadPosition.OnLink(link + (copy * original.LinkCount), pair.At.Fraction)
                : RoadPosition.AtNode(pair.At.Node!.Value + (copy * original.NodeCount))
            select (pair.Site with { Id = $"{pair.Site.Id}+{copy}" }, moved with { Offset = pair.At.Offset });
        return (roads, new(roads, copies.SelectMany(_ => volumes)), new(roads, placed));
    }
}
