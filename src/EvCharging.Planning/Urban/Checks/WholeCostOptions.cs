using EvCharging.Flow;
using EvCharging.Queueing;

namespace EvCharging.Planning;

/// <summary>The prices, rules and limits under which a <see cref="WholeCostPass"/> or a <see cref="ChargerEnumeration"/> seeks a cheaper plan.</summary>
public sealed record WholeCostOptions
{
    /// <summary>What chargers and waits cost, and the cap on each station's chargers.</summary>
    public required DailySizingOptions Sizing { get; init => field = Guard.NotNull(value, nameof(Sizing)); }

    /// <summary>The limit on new stations, if any.</summary>
    public LocationGoal Goal { get; init => field = Guard.NotNull(value, nameof(Goal)); } = new();

    /// <summary>Existing, required and forbidden sites, groups and spacing.</summary>
    public SiteRules Rules { get; init => field = Guard.NotNull(value, nameof(Rules)); } = SiteRules.None;

    /// <summary>When to stop with the best plan so far. The default is five minutes.</summary>
    public TimeSpan TimeLimit { get; init => field = Guard.Positive(value, nameof(TimeLimit)); } = TimeSpan.FromMinutes(5);

    /// <summary>Receives the whole cost each time that it falls.</summary>
    public IProgress<SearchProgress>? Progress { get; init; }

    internal Action<double> ReporterOn(TimeAllowance time) => objective => Progress?.Report(new() { Elapsed = time.Elapsed, Objective = objective });
}
