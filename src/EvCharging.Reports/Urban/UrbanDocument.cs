using System.Text.Json.Serialization;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>
/// The result of <c>urban</c>. Its status, objective, bound and gap concern the whole cost of a day, with chargers and queues.
/// The keys that begin with <c>location</c> concern the choice of sites alone, which counts stations, detours and charging time.
/// </summary>
public sealed record UrbanDocument : PlanDocument
{
    internal const string CommandName = "urban";

    /// <summary>What is known about the choice of sites by <see cref="LocationObjective"/>.</summary>
    public required PlanStatus LocationStatus { get; init; }

    /// <summary>What stations, detours and charging time cost a day (Kavianipour et al., equation 32); null without a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? LocationObjective { get; init; }

    /// <summary>The location objective that no plan can beat; null if none is known.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? LocationBound { get; init; }

    /// <summary>The relative gap between those two; null if either is unknown.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? LocationGap { get; init; }

    /// <summary>Whether an evaluated plan keeps the limit on stations that was given with it; null in any other case.</summary>
    public bool? MeetsGoal { get; init; }

    /// <summary>The capacity of a battery, in kWh.</summary>
    public required double BatteryKwh { get; init; }

    /// <summary>The power of a charger, in kW.</summary>
    public required double PowerKw { get; init; }

    /// <summary>The number of zones.</summary>
    public required int ZoneCount { get; init; }

    /// <summary>The number of sites, existing stations among them.</summary>
    public required int SiteCount { get; init; }

    /// <summary>The relative gap of the dynamic assignment; null unless trips were assigned.</summary>
    public double? AssignmentGap { get; init; }

    /// <summary>The day's trips by electric vehicles; null if those that need a charge were given.</summary>
    public long? EvTrips { get; init; }

    /// <summary>The number of trips that need a charge, served or not.</summary>
    public required int ChargingTrips { get; init; }

    /// <summary>The pairs of a trip and a site where it could stop.</summary>
    public required long PossibleStops { get; init; }

    /// <summary>The number of trips in <see cref="Unserved"/>. They add nothing to any cost.</summary>
    public required int UnservedTrips { get; init; }

    /// <summary>The chargers of all stations; null without a plan, as are the costs and times that follow.</summary>
    public int? Chargers { get; init; }

    /// <summary>The price of all chargers.</summary>
    public double? ChargerCost { get; init; }

    /// <summary>The price of the new stations and of all chargers.</summary>
    public double? InfrastructureCost { get; init; }

    /// <summary>The parts of the objective.</summary>
    public DailyCostRecord? DailyCosts { get; init; }

    /// <summary>What a stop adds to a served trip's driving, in minutes.</summary>
    public double? MeanDetourMinutes { get; init; }

    /// <summary>A served trip's time at a charger, in minutes.</summary>
    public double? MeanChargingMinutes { get; init; }

    /// <summary>A served trip's wait for a charger by the queueing model, in minutes.</summary>
    public double? MeanWaitMinutes { get; init; }

    /// <summary>The charging time and the wait together, in minutes: the last row of the paper's Table 4.</summary>
    public double? MeanDelayMinutes { get; init; }

    /// <summary>The waits and the load when the day is played out stop by stop.</summary>
    public ReplayRecord? Replay { get; init; }

    /// <summary>What the last pass changed; null unless it ran.</summary>
    public LastPassRecord? LastPass { get; init; }

    /// <summary>The plan beside the best combination of chargers; null unless they were enumerated.</summary>
    public EnumerationRecord? Enumeration { get; init; }

    /// <summary>The plan of each seed; null unless stability was asked for.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<UrbanRunRecord>? Seeds { get; init; }

    /// <summary>How often those plans choose each site, most often first.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<SiteChoiceRecord>? Stability { get; init; }

    /// <summary>The plan of each battery and power; null unless scenarios were asked for.</summary>
    [JsonPropertyOrder(2)]
    public IReadOnlyList<UrbanRunRecord>? Scenarios { get; init; }

    /// <summary>Every trip that needs a charge and has no possible stop, by its id, with the reason.</summary>
    [JsonPropertyOrder(2)]
    public required IReadOnlyList<UnservedRecord> Unserved { get; init; }

    /// <summary>The rows of stops.csv, which are too many for the JSON; null with no plan, and in a document that was read.</summary>
    internal IEnumerable<StopRecord>? Stops { get; init; }

    /// <summary>The document of a study's result. <see cref="PlanFolder"/> also saves each stop of such a document.</summary>
    public static UrbanDocument From(UrbanResult result) => From(result, new Dictionary<string, string>());

    /// <summary>The same with the bus that feeds each site, by the site's id, so that the saved loads fit a grid.</summary>
    public static UrbanDocument From(UrbanResult result, IReadOnlyDictionary<string, string> buses) =>
        UrbanRecords.Document(Guard.NotNull(result), Guard.NotNull(buses));
}
