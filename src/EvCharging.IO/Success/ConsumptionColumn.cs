using System.Text.RegularExpressions;

namespace EvCharging.IO;

/// <summary>What each type of vehicle uses: energy for a distance, as in <c>kwh_per_100km</c>, or distance for an energy, as in <c>mi_per_kwh</c>.</summary>
internal sealed partial class ConsumptionColumn
{
    private readonly double _unitSize;
    private readonly bool _isDistance;

    private ConsumptionColumn(Column column)
    {
        var unit = UnitOf(column) is { Success: true } match ? match.Groups : throw column.Fault("The header states no unit. Call it kwh_per_km, wh_per_km, kwh_per_100km or kwh_per_mi.");
        var kilometers = (unit["hundred"].Success ? 100 : 1) * (unit["length"].Value == "km" ? 1 : Distance.FromMiles(1).Kilometers);
        (Column, _unitSize, _isDistance) = (column, (unit["energy"].Value == "kwh" ? 1 : 0.001) / kilometers, unit["inverse"].Success);
    }

    public Column Column { get; }

    /// <summary>The column with a usual name, or else the one whose header ends in such a unit; null if there is none.</summary>
    public static ConsumptionColumn? Find(Table table)
    {
        var role = SuccessRoles.Consumption;
        var column = table.Optional(role);
        if (column is not null || table.Options.Columns.ContainsKey(role.Name))
            return column is null ? null : new(column);
        if (table.Columns.Where(other => UnitOf(other).Success).ToArray() is [var only])
            return new(ChosenColumn.Report(role, only)!);
        if (table.Columns.FirstOrDefault(other => UnitOf(other).Success || Hint().IsMatch(other.Header.Key)) is { } unread)
            table.Warn($"Column {Wording.Quote(unread.Name)} was not read, so all types use as much energy. Give each its kwh_per_km, or name such a column with {Wording.ColumnOption(role)}.");

        return null;
    }

    public double KilowattHoursPerKilometer(int row) => _isDistance ? _unitSize / Column.Number(row) : _unitSize * Column.Number(row);

    private static Match UnitOf(Column column) => Unit().Match(Header.KeyOf(column.Name));

    [GeneratedRegex("((?<energy>k?wh)(per)?(?<hundred>100)?(?<length>km|mi|miles?)|(?<inverse>(?<length>km|mi|miles?)(per)?(?<energy>kwh)))$", RegexOptions.ExplicitCapture)]
    private static partial Regex Unit();

    [GeneratedRegex("consumption|efficiency|range|mpge")]
    private static partial Regex Hint();
}
