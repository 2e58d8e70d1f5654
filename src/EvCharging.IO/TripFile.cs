using EvCharging.Demand;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>
/// Reads trips between a network's nodes from a TNTP <c>_trips</c> file, a table with <c>origin,destination,trips</c>,
/// or a matrix with a row for each origin and a column for each destination.
/// </summary>
public static class TripFile
{
    /// <inheritdoc cref="Read(string, RoadNetwork, ReadOptions)"/>
    public static TripTable Read(string path, RoadNetwork roads) => Read(path, roads, ReadOptions.Default);

    /// <summary>
    /// Reads the pairs that have trips, in the file's order. Trips within one zone are set aside, and those of a repeated pair
    /// are added up, each with a warning.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing or faulty, names an unknown node, does not add up to the total that it states, or has no trips between two nodes.
    /// </exception>
    public static TripTable Read(string path, RoadNetwork roads, ReadOptions options) => MemoryGuard.Run(path, () => ReadPairs(path, roads, options));

    private static TripTable ReadPairs(string path, RoadNetwork roads, ReadOptions options)
    {
        var (builder, warnings) = (new TripTableBuilder(roads), new List<string>());
        var (parts, tntp) = TableFile.ReadTrips(path, roads, Guard.NotNull(options).Keeping(warnings));
        var (total, trips) = (0.0, (Column?)null);
        ZoneNodes? nodes = null;
        foreach (var table in parts)
        {
            if (table.Find(Roles.Origin) is null && table.Find(Roles.Destination) is null)
                throw table.Fault($"{table.Missing(Roles.Origin).Problem} A matrix needs the ids of the network's nodes along its top and down its side, and none in its corner.");

            (var origin, var destination, trips) = (table.Require(Roles.Origin), table.Require(Roles.Destination), table.Require(Roles.Trips));
            table.RequireRows("trips");
            nodes ??= new(roads, origin);
            for (var row = 0; row < table.RowCount; row++)
            {
                // A full matrix lists zones that have no trips, and perhaps no roads either.
                if (trips.NotNegative(row) is not (> 0 and var amount))
                    continue;

                builder.Add(nodes.Of(origin, row), nodes.Of(destination, row), amount);
                total += amount;
            }
        }

        tntp?.CheckTotal(total);
        foreach (var warning in warnings)
            builder.AddWarning(warning);

        var result = builder.Build();
        if (result.Count == 0)
            throw trips!.Fault("No trips join two different nodes, so there is no demand. Check the file and the column.");
        foreach (var warning in result.Warnings.Skip(warnings.Count))
            options.Warn(warning);

        return result;
    }
}
