using EvCharging.IO;

namespace EvCharging.Reports;

/// <summary>A scenario to run, with what the sweep lends it.</summary>
public sealed record ScenarioJob
{
    /// <summary>The values of its options.</summary>
    public required SweepScenario Scenario { get; init; }

    /// <summary>An empty folder for its files. It moves to its lasting place once the scenario is finished.</summary>
    public required string Folder { get; init; }

    /// <summary>Its share of the threads.</summary>
    public required int Threads { get; init; }

    /// <summary>What the scenarios have read, for <see cref="ReadOptions.Cache"/>.</summary>
    public required ReadCache Cache { get; init; }

    /// <summary>Its input files, hashed already, for <see cref="ResultDocument.Inputs"/>.</summary>
    public required IReadOnlyList<InputRecord> Inputs { get; init; }

    /// <summary>Stops it. What it returns after that is not kept.</summary>
    public CancellationToken CancellationToken { get; init; }
}
