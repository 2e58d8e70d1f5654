using EvCharging.Demand;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Reads zones' attributes from a table, and generates the trips that <see cref="Gravity"/> distributes.</summary>
public static class TripEndFile
{
    /// <summary>Reads a table with a <c>node</c> and the rates' columns. Each zone attracts as many trips as it produces.</summary>
    /// <exception cref="InputException">The file is missing or faulty, lacks a rate's column, names an unknown node, or gives no trips.</exception>
    public static IReadOnlyList<TripEnds> Read(string path, RoadNetwork roads, TripRates rates) => Read(path, roads, rates, rates, ReadOptions.Default);

    /// <summary>Reads the zones that have trips, in the file's order.</summary>
    /// <param name="path">A table with a row for each zone: the id of its <c>node</c>, and the columns that the rates name.</param>
    /// <param name="roads">The network.</param>
    /// <param name="productions">The rates of the trips that start in a zone.</param>
    /// <param name="attractions">The rates of the trips that end in a zone.</param>
    /// <param name="options">What the file does not say.</param>
    /// <exception cref="InputException">The file is missing or faulty, lacks a rate's column, names an unknown node, or gives no trips.</exception>
    public static IReadOnlyList<TripEnds> Read(string path, RoadNetwork roads, TripRates productions, TripRates attractions, ReadOptions options)
    {
        Guard.NotNull(roads);
        var table = TableFile.Read(path, options);
        var node = table.Require(Roles.ZoneNode);
        table.RequireRows("zones");
        var (rows, nodes) = (Enumerable.Range(0, node.UniqueIds().Length), new ZoneNodes(roads, node));
        var (produced, attracted) = (ZoneWeights.Trips(table, Guard.NotNull(productions), rows), ZoneWeights.Trips(table, Guard.NotNull(attractions), rows));
        return
        [
            .. rows.Where(row => produced[row] + attracted[row] > 0)
                .Select(row => new TripEnds { Node = nodes.IdOf(node, row), Productions = produced[row], Attractions = attracted[row] }),
        ];
    }
}
