using EvCharging.Grid;

namespace EvCharging.Planning;

/// <summary>The grid that must carry a plan's stations, and what a station would draw at each site.</summary>
public sealed record SitingGrid
{
    /// <summary>The grid, its other loads and its limits.</summary>
    public required GridCheck Check { get; init => field = Guard.NotNull(value, nameof(Check)); }

    /// <summary>
    /// Each site's bus and power, by site id. Stations without a power share the fleet's fast charging, each by the demand that it serves
    /// times its weight. Every site that may be built needs an entry. An existing station without one is taken to be in the grid's own loads.
    /// </summary>
    public required IReadOnlyDictionary<string, StationLoad> Loads
    {
        get;
        init => field = Guard.NotNull(value, nameof(Loads)).ToDictionary(site => site.Key, site => Guard.NotNull(site.Value, nameof(Loads)), StringComparer.Ordinal).AsReadOnly();
    }
}
