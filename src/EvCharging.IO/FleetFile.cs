using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>Reads a fleet from a table with <c>battery_kwh,share</c>, and perhaps <c>name</c> and <c>kwh_per_km</c>.</summary>
public static class FleetFile
{
    // Beyond any lorry: such numbers are watt-hours, or are for 100 km.
    private const double LargestBattery = 5000;
    internal const double LargestConsumption = 5;

    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static VehicleFleet Read(string path) => Read(path, ReadOptions.Default);

    /// <summary>Reads a row for each type of vehicle. Shares are fractions or percentages of the whole; a <c>count</c> column may stand in their place.</summary>
    /// <exception cref="InputException">The file is missing or faulty, or the shares do not add up.</exception>
    public static VehicleFleet Read(string path, ReadOptions options)
    {
        var table = TableFile.Read(path, options);
        var (batteries, names, consumptions) = (table.Require(SuccessRoles.Battery), table.Optional(SuccessRoles.VehicleName), ConsumptionColumn.Find(table));
        table.RequireRows("vehicles");
        var (shares, batteryUnit) = (SharesOf(table), batteries.UnitSize(SuccessRoles.Battery) ?? 1);
        var types = shares.Select((share, row) =>
        {
            var type = new VehicleType
            {
                Battery = Energy.FromKilowattHours(Within(batteries, row, batteries.Number(row) * batteryUnit, LargestBattery, "kWh")),
                Share = share,
                KilowattHoursPerKilometer = consumptions?.Column.IsBlank(row) == false
                    ? Within(consumptions.Column, row, consumptions.KilowattHoursPerKilometer(row), LargestConsumption, "kWh/km")
                    : null,
            };
            return names?.IsBlank(row) == false ? type with { Name = names[row] } : type;
        }).ToArray();

        try
        {
            return VehicleFleet.Of(types);
        }
        catch (InputException error)
        {
            throw InputFile.Fault(path, error.Problem, error);
        }
    }

    private static double Within(Column column, int row, double value, double most, string unit) => value > 0 && value <= most
        ? value
        : throw column.Refuse(row, $"is not above 0 and at most {Wording.Number(most)} {unit}. Correct it, or the unit in the header.");

    private static double[] SharesOf(Table table)
    {
        var rows = Enumerable.Range(0, table.RowCount).ToArray();
        if (table.Optional(SuccessRoles.FleetShare) is not { } column)
        {
            var counts = Array.ConvertAll(rows, (table.Optional(SuccessRoles.FleetCount) ?? throw table.Missing(SuccessRoles.FleetShare)).NotNegative);
            return counts.Sum() is > 0 and var total ? Array.ConvertAll(counts, count => count / total) : throw table.Fault("Every count is zero. Give some type its vehicles.");
        }

        // A sum such as 90 is read as 90%, so that the error about it makes sense.
        var shares = new ShareColumn(column);
        var whole = shares.ArePercentages || rows.Sum(row => shares[row]) > 10 ? 100 : 1;
        return Array.ConvertAll(rows, row => shares[row] <= whole
            ? shares[row] / whole
            : throw column.Refuse(row, "is more than the whole fleet. Give shares that add up to 1 or 100%; if these are numbers of vehicles, call the column count."));
    }
}
