using EvCharging.Demand;
using EvCharging.Networks;
using static System.FormattableString;

namespace EvCharging.IO;

/// <summary>Reads the land use and housing of a city's zones.</summary>
public static class LandUseFile
{
    private const double Rounding = 0.0101;

    /// <inheritdoc cref="Read(string, RoadNetwork, ReadOptions)"/>
    public static LandUse Read(string path, RoadNetwork roads) => Read(path, roads, ReadOptions.Default);

    /// <summary>
    /// Reads a row for each <c>zone</c>, which is the id of a node: the shares <c>residential,commercial,other</c> of its area,
    /// and the share <c>single_family</c> or <c>multi_family</c> of its homes.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, a zone is unknown or repeated, or its shares do not add up to 1.</exception>
    public static LandUse Read(string path, RoadNetwork roads, ReadOptions options)
    {
        Guard.NotNull(roads);
        var table = TableFile.Read(path, options);
        var zone = table.Require(UrbanRoles.LandZone);
        var (residential, commercial) = (ProportionColumn.Require(table, UrbanRoles.Residential), ProportionColumn.Require(table, UrbanRoles.Commercial));
        var other = ProportionColumn.Require(table, UrbanRoles.OtherUse);
        var (single, multi) = (ProportionColumn.Optional(table, UrbanRoles.SingleFamily), ProportionColumn.Optional(table, UrbanRoles.MultiFamily));
        table.RequireRows("zones");
        var (zones, nodes) = (new ZoneLandUse[zone.UniqueIds().Length], new ZoneNodes(roads, zone));
        for (var row = 0; row < zones.Length; row++)
        {
            var land = new ZoneLandUse { Zone = nodes.IdOf(zone, row), Residential = residential.Read(row), Commercial = commercial.Read(row), Other = other.Read(row) };
            table.Check(row, land.Validate);
            zones[row] = land.Residential > 0 && SingleFamily(table, row, land.Residential, single?.Read(row), multi?.Read(row)) is { } share ? land with { SingleFamily = share } : land;
        }

        if (single is null && multi is null)
        {
            table.Warn(Invariant($"There is no column single_family, so {100 * zones[0].SingleFamily:0}% of homes are taken to be single-family houses. ")
                + $"To use a column, name it with {Wording.ColumnOption(UrbanRoles.SingleFamily)}.");
        }

        return new(zones);
    }

    // Two shares that divide the homes, or the residential area, give the same proportion.
    private static double? SingleFamily(Table table, int row, double residential, double? single, double? multi) => (single + multi) switch
    {
        null => single ?? 1 - multi,
        > 0 and var sum when Math.Abs(sum - 1) < Rounding || Math.Abs(sum - residential) < Rounding => single / sum,
        var sum => throw table.Fault(row, Invariant($"The single-family and multi-family shares add up to {sum:G6}, not 1. Give them as shares of the zone's homes.")),
    };
}
