using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>
/// Reads a road network from a TNTP <c>_net</c> file, from a CSV table with a row for each direction of each road,
/// from a layer of lines in a shapefile, GeoJSON or GeoPackage, from the folder of a GMNS network,
/// or from SUMO's <c>.net.xml</c> or <c>.net.xml.gz</c>, which holds its own units and coordinates.
/// So does an OpenStreetMap extract: <c>.osm.pbf</c>, <c>.osm</c> or <c>.osm.gz</c>.
/// </summary>
public static class NetworkFile
{
    /// <summary>Reads a network whose file states its unit of length, as the header <c>from_node,to_node,km</c> does.</summary>
    /// <exception cref="InputException">The file is missing or faulty.</exception>
    public static RoadNetwork Read(string path) => Read(path, ReadOptions.Default);

    /// <summary>Reads a network that has no file of nodes. Links keep the file's order.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or the unit of length is not known.</exception>
    public static RoadNetwork Read(string path, ReadOptions options) => Read(path, null, options);

    /// <summary>Reads a network and its nodes' coordinates. Links keep the file's order.</summary>
    /// <param name="path">The file of links.</param>
    /// <param name="nodesPath">A TNTP <c>_node</c> file, a layer of points, or a table with <c>id,x,y</c> or <c>id,longitude,latitude</c>; null for none.</param>
    /// <param name="options">What the files do not say.</param>
    /// <exception cref="InputException">A file is missing or faulty, or a unit is not known.</exception>
    public static RoadNetwork Read(string path, string? nodesPath, ReadOptions options) =>
        Guard.NotNull(options).WithLedger(shared => shared.Ledger!.Roads = MemoryGuard.Run(path, () => ReadFiles(path, nodesPath, shared)), isWholeStudy: false);

    private static RoadNetwork ReadFiles(string path, string? nodesPath, ReadOptions options)
    {
        if (OsmFile.Recognizes(path))
            return nodesPath is null ? OsmNetwork.Read(path, options) : throw InputFile.Fault(nodesPath, "An OpenStreetMap extract holds its own coordinates. Leave this file of nodes out.");

        var warnings = new List<string>();
        options = options.Keeping(warnings);
        var gmns = GmnsFolder.Recognizes(path) ? new GmnsNetwork(new(path, options), nodesPath, options) : null;
        var builder = gmns is not null ? gmns.Build()
            : !SumoNetwork.Recognizes(path) ? ReadTables(path, nodesPath, options)
            : nodesPath is null ? SumoNetwork.Read(path, options)
            : throw InputFile.Fault(nodesPath, "A SUMO network holds its own coordinates. Leave this file of nodes out.");
        foreach (var warning in warnings)
            builder.AddWarning(warning);

        var roads = builder.Build();
        if (gmns is not null)
            GmnsZones.Keep(roads, gmns.Nodes);

        return roads;
    }

    private static RoadNetworkBuilder ReadTables(string path, string? nodesPath, ReadOptions options)
    {
        var (table, tntp) = TableFile.Read(path, TntpLayout.Network, options);
        if (table.Layer is { } lines)
            return LineNetwork.Read(lines, nodesPath is null ? null : new NodeTable(nodesPath, options));

        var links = new LinkTable(table, tntp);
        var places = nodesPath is null ? null : new NodeTable(nodesPath, options);
        places?.Check(links);
        IslandWarnings.OfLinks(table, links.Links);

        var builder = new RoadNetworkBuilder { Frame = places?.Frame, SourceLengthUnit = links.LengthUnit };
        foreach (var id in links.NodeIds.Union(places?.Ids ?? []))
            builder.AddNode(new() { Id = id, Location = places?.Find(id), IsCentroid = links.IsCentroid(id) });
        foreach (var link in links.Links)
            builder.AddLink(link);

        return builder;
    }
}
