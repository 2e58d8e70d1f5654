using System.Globalization;
using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>Reads a day's trips that need a fast charge.</summary>
public static class ChargingTripFile
{
    /// <inheritdoc cref="Read(string, ZoneSkims, ReadOptions)"/>
    public static ChargingTrips Read(string path, ZoneSkims skims) => Read(path, skims, ReadOptions.Default);

    /// <summary>
    /// Reads a row for each vehicle, in the file's order: <c>origin,destination,departure,initial_soc,desired_soc</c>.
    /// Without an <c>id</c> column, trips are numbered from 1.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, a zone is unknown, a trip has no skim, or a charge lies outside 0 to 1.</exception>
    public static ChargingTrips Read(string path, ZoneSkims skims, ReadOptions options) => MemoryGuard.Run(path, () => ReadTrips(path, skims, options));

    private static ChargingTrips ReadTrips(string path, ZoneSkims skims, ReadOptions options)
    {
        var (builder, zones, clock, count) = (new ChargingTripsBuilder(skims), new KnownZones(skims.Zones), new ClockColumn(), 0);
        string? day = null;
        foreach (var table in TableFile.ReadInParts(path, options))
        {
            var (id, origin, destination) = (table.Optional(UrbanRoles.TripId), table.Require(Roles.Origin), table.Require(Roles.Destination));
            var (initial, desired) = (ProportionColumn.Require(table, UrbanRoles.InitialCharge), ProportionColumn.Require(table, UrbanRoles.DesiredCharge));
            var (departure, days) = (table.Require(SuccessRoles.Departure), table.Optional(SuccessRoles.Day));
            table.RequireRows("trips");
            if ((table.Find(SuccessRoles.TripWeight) ?? table.Find(SuccessRoles.FleetCount) ?? table.Find("trips")) is { } weight)
                table.Warn($"The column {Wording.Quote(weight.Name)} is not used. Each row is one vehicle's trip.");
            if (table.Columns.FirstOrDefault(column => SuccessRoles.Battery.Fits(column.Header)) is { } battery)
                table.Warn($"The column {Wording.Quote(battery.Name)} is not used. Every vehicle has the study's battery, which --battery sets.");

            for (var row = 0; row < table.RowCount; row++)
            {
                if (days?.IsBlank(row) == false && !days.Span(row).SequenceEqual(day ??= days[row]))
                    throw ClockColumn.OtherDay(days, row, day);

                var trip = new ChargingTrip
                {
                    Id = id?.Text(row) ?? (++count).ToString(CultureInfo.InvariantCulture),
                    Origin = zones.Read(origin, row),
                    Destination = zones.Read(destination, row),
                    Departure = clock.Read(departure, row),
                    InitialCharge = initial.Read(row),
                    DesiredCharge = desired.Read(row),
                };
                table.Check(row, () => builder.Add(trip));
            }
        }

        clock.RefuseFractionsOfADay();
        return builder.Build();
    }
}
