using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>The roles of columns in fleets, distributions and surveys.</summary>
internal static class SuccessRoles
{
    public static readonly Role VehicleName = new("name", "name model vehicletype") { Fallbacks = ["vehicle", "type", "id"] };
    public static readonly Role Battery = new("battery", "battery batterycapacity batterysize kwh") { Fallbacks = ["capacity", "capacitykwh"], UnitSize = KilowattHours };
    public static readonly Role FleetShare = new("share", "share shares marketshare fraction percent percentage pct %") { UnitSize = HeaderUnits.Share };
    public static readonly Role FleetCount = new("count", "count vehicles sales registrations");
    public static readonly Role Consumption = new("consumption", "consumption kwhperkm kwhkm whperkm whkm kwhper100km kwh100km kwhpermi kwhmi");

    public static readonly Role Class = new("class", "class tripclass");
    public static readonly Role Quantity = new("quantity", "quantity variable");
    public static readonly Role Family = new("family", "family distribution");

    public static readonly Role Vehicle = new("vehicle", "vehicle vehicleid vehid car carid");
    public static readonly Role Day = new("day", "day date travelday traveldate");
    public static readonly Role Departure = new("departure", "departure departuretime depart starttime") { Fallbacks = ["start", "time", "hour"], UnitSize = word => word is "hhmm" or "h" ? 1 : null };
    public static readonly Role Purpose = new("purpose", "purpose trippurpose");
    public static readonly Role TripWeight = new("weight", "weight tripweight expansionfactor");

    public static readonly Role[] All = [VehicleName, Battery, FleetShare, FleetCount, Consumption, Class, Quantity, Family, Vehicle, Day, Departure, Purpose, TripWeight];

    public static TripClass ClassOf(this Column column, int row) => column.Text(row).ToLowerInvariant() switch
    {
        "city" => TripClass.City,
        "highway" => TripClass.Highway,
        _ => throw column.Refuse(row, "is not a class of trip. Write city or highway."),
    };

    private static double? KilowattHours(string word) => word switch
    {
        "kwh" => 1,
        "wh" => 0.001,
        _ => null,
    };
}
