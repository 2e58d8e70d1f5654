using EvCharging.IO;

namespace EvCharging.Reports;

/// <summary>The result of <c>inspect</c>: what was read. The facts of an input that was not given are null.</summary>
public sealed record InspectDocument : ResultDocument
{
    internal const string CommandName = "inspect";

    /// <summary>A document of no inputs, to which <c>with</c> adds the facts of each.</summary>
    public static InspectDocument Empty { get; } = new() { Command = CommandName, Status = PlanStatus.Evaluated, Warnings = [], Seconds = new() };

    /// <summary>The roads.</summary>
    public NetworkFacts? Network { get; init; }

    /// <summary>The trips.</summary>
    public TripFacts? Trips { get; init; }

    /// <summary>The zones.</summary>
    public LayerFacts? Zones { get; init; }

    /// <summary>The points of demand.</summary>
    public LayerFacts? Points { get; init; }

    /// <summary>The candidate sites.</summary>
    public LayerFacts? Sites { get; init; }

    /// <summary>The rows of charging stations in the file of those already built.</summary>
    public int? Records { get; init; }

    /// <summary>The stations that those rows describe.</summary>
    public IReadOnlyList<BuiltStationRecord>? Stations { get; init; }

    /// <summary>What each other input holds, by the name of its option and then of the figure, as in <c>["grid"]["buses"]</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? Counts { get; init; }

    /// <summary>The columns that were taken for each role, from <see cref="ReadOptions.OnColumn"/>.</summary>
    public IReadOnlyList<ChosenColumn> Columns { get; init; } = [];
}
