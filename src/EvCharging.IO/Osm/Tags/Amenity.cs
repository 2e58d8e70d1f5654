namespace EvCharging.IO;

/// <summary>What the tags say of a fuel station, a car park or a charging station. One place may be several.</summary>
/// <param name="Uses">Some of <see cref="Names"/>.</param>
/// <param name="IsPrivate">Whether it is closed to the public's cars.</param>
/// <param name="Kind">What it counts as, where it stands for a built station.</param>
internal sealed record Amenity(string[] Uses, bool IsPrivate, StationKind Kind)
{
    public static readonly string[] Names = ["fuel", "parking", "charging_station"];

    private const double LeastFastKilowatts = 43;

    /// <summary>The most that one vehicle can draw; null where no tag says.</summary>
    public double? MostKilowatts { get; init; }

    /// <summary>What people call it; null where no tag says.</summary>
    public string? Title { get; init; }

    public static Amenity? Of(OsmTags tags)
    {
        if (tags["amenity"] is not { } value || Array.FindAll(Names, value.Split(';', StringSplitOptions.TrimEntries).Contains) is not [_, ..] uses)
            return null;

        var kilowatts = OsmTags.Outputs.SelectMany(key => tags[key]?.Split(';') ?? []).Max(Kilowatts);
        var isFast = uses.Contains("fuel") || kilowatts >= LeastFastKilowatts || (kilowatts is null && Array.Exists(OsmTags.FastSockets, socket => tags[socket] is not (null or "no" or "0")));
        return new(uses, CarAccess.Of(tags) == false, isFast ? StationKind.Fast : StationKind.Parking)
        {
            MostKilowatts = kilowatts,
            Title = tags.Text("name") ?? tags.Text("brand") ?? tags.Text("operator"),
        };
    }

    private static double? Kilowatts(string text) => Power.TryParse(text.Trim().Replace(',', '.'), out var power) ? power.Kilowatts : null;
}
