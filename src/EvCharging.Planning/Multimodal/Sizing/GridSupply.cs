using EvCharging.Grid;

namespace EvCharging.Planning;

/// <summary>The grid that feeds a plan's facilities. The hosting capacity of a facility's bus caps its chargers: constraint (12c) of Abdalrahman and Zhuang.</summary>
public sealed record GridSupply
{
    /// <summary>The grid, with its demand and limits.</summary>
    public required GridCheck Check { get; init => field = Guard.NotNull(value, nameof(Check)); }

    /// <summary>
    /// The id of each facility's bus, by names such as <c>fast:4</c>, as in <see cref="SiteRules"/>. The study refuses a name that is unknown or ambiguous.
    /// A facility that is left out is not capped by the grid, with a warning.
    /// </summary>
    public required IReadOnlyDictionary<string, string> Buses { get; init => field = Guard.NotNull(value, nameof(Buses)).ToDictionary().AsReadOnly(); }

    /// <summary>Stations on the grid that are no part of the plan.</summary>
    public IReadOnlyList<StationLoad> Loads { get; init => field = [.. Guard.NotNull(value, nameof(Loads))]; } = [];
}
