namespace EvCharging.Reports;

/// <summary>How often the plans of a sweep build at a site. Stations that exist already are not counted.</summary>
public sealed record SweepSiteRecord
{
    /// <summary>The id of the site, or of a wireless lane's link.</summary>
    public required string Id { get; init; }

    /// <summary>The kind of facility.</summary>
    public required StationKind Kind { get; init; }

    /// <summary>The number of plans that build it.</summary>
    public required int Plans { get; init; }

    /// <summary>Their share of the scenarios that have a plan: 1 for a site that is chosen throughout.</summary>
    public required double Share { get; init; }

    /// <summary>Degrees east, in WGS 84; null where it is unknown.</summary>
    public double? Longitude { get; init; }

    /// <summary>Degrees north, in WGS 84; null where it is unknown.</summary>
    public double? Latitude { get; init; }
}
