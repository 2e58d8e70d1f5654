using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>Reads a travel survey from a table with <c>vehicle,departure,km</c>, and perhaps <c>purpose</c>, <c>weight</c>, <c>day</c> and <c>class</c>.</summary>
public static class SurveyFile
{
    private const int LongestKilometers = 20_000;

    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static IReadOnlyList<SurveyTrip> Read(string path) => Read(path, ReadOptions.Default);

    /// <summary>Reads a row for each trip. It departs at a time such as 07:30, 7:30 AM or 7.5, which a date may precede.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or the unit of its lengths is unknown.</exception>
    public static IReadOnlyList<SurveyTrip> Read(string path, ReadOptions options)
    {
        var table = TableFile.Read(path, options);
        var (vehicles, departureColumn, lengths) = (table.Require(SuccessRoles.Vehicle), table.Require(SuccessRoles.Departure), table.Require(Roles.Length));
        var (purposes, weights) = (table.Optional(SuccessRoles.Purpose), table.Optional(SuccessRoles.TripWeight));
        var (days, classes) = (table.Optional(SuccessRoles.Day), table.Optional(SuccessRoles.Class));
        table.RequireRows("trips");
        var departures = new DepartureColumn();
        var unit = lengths.UnitSize(Roles.Length) ?? HeaderUnits.Meters(options.LengthUnit)
            ?? throw lengths.Fault($"The header states no unit. Call the column km or miles, or give {Wording.LengthUnitOption}.");

        var trips = new SurveyTrip[table.RowCount];
        for (var row = 0; row < trips.Length; row++)
        {
            var (date, time) = departures.Read(departureColumn, row);
            var length = Distance.FromMeters(lengths.NotNegative(row) * unit);
            if (length.Kilometers > LongestKilometers)
                throw lengths.Refuse(row, $"is more than {Wording.Number(LongestKilometers)} km. Correct it or its unit, or remove the row.");

            var trip = new SurveyTrip { Vehicle = vehicles.Text(row), Day = days?.Text(row) ?? date, Departure = time, Length = length, Weight = weights?.NotNegative(row) ?? 1 };
            trip = purposes is null ? trip : trip with { Purpose = purposes.Text(row) };
            trips[row] = classes is null ? trip : trip with { TripClass = classes.ClassOf(row) };
        }

        departures.RefuseFractionsOfADay();
        table.WarnOfLookalikes(trips.Select(trip => trip.Purpose).Distinct(), "purposes");
        return trips;
    }
}
