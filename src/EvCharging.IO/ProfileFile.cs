using EvCharging.Demand;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Reads when trips leave from a table with <c>hour,share</c>, and with <c>origin,destination</c> where pairs have their own shares.</summary>
public static class ProfileFile
{
    /// <inheritdoc cref="Read(string, RoadNetwork, ReadOptions)"/>
    public static HourlyProfile Read(string path, RoadNetwork roads) => Read(path, roads, ReadOptions.Default);

    /// <summary>
    /// Reads a row for each hour, named by its start: 7, 07:00 or 7:00 AM. Hours that are left out get no trips.
    /// Shares may be fractions, percentages or counts, and are scaled to add up to 1. Rows that name no pair make the overall profile.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing or faulty, names an unknown node, has steps other than the hours 0 to 23, or has a set of shares that are all zero.
    /// </exception>
    public static HourlyProfile Read(string path, RoadNetwork roads, ReadOptions options)
    {
        Guard.NotNull(roads);
        var (builder, warnings) = (new HourlyProfileBuilder(), new List<string>());
        var table = TableFile.Read(path, Guard.NotNull(options).Keeping(warnings));
        var (hourColumn, shareColumn) = (table.Require(Roles.Hour), table.Require(Roles.HourShare));
        var ends = table.FindPair(Roles.Origin, Roles.Destination);
        table.RequireRows("hours");
        var (hours, shares) = (new HourColumn(hourColumn), new ShareColumn(shareColumn));
        var nodes = ends is var (origins, _) ? new ZoneNodes(roads, origins) : null;
        var sets = Enumerable.Range(0, table.RowCount).GroupBy(row => PairOf(ends, row, nodes)).Select(set => (Pair: set.Key, Rows: set.ToArray())).ToList();
        foreach (var (pair, rows) in sets)
        {
            hours.RefuseRepeats(rows);
            shares.RefuseAllZero(rows);
            foreach (var row in rows)
            {
                if (pair is var (origin, destination))
                    builder.Add(origin, destination, hours[row], shares[row]);
                else
                    builder.Add(hours[row], shares[row]);
            }
        }

        hours.WarnOfOddSteps();
        shares.WarnOfOddSums(sets.Select(set => set.Rows));
        foreach (var warning in warnings)
            builder.AddWarning(warning);

        return builder.Build();
    }

    private static (string Origin, string Destination)? PairOf((Column, Column)? ends, int row, ZoneNodes? nodes) =>
        ends is var (origin, destination) && !(origin.IsBlank(row) && destination.IsBlank(row))
            ? (nodes!.IdOf(origin, row), nodes.IdOf(destination, row))
            : null;
}
