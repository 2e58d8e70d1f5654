using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>What <see cref="SweepFolder.Run"/> does with each scenario, and which of them fall to this run.</summary>
public sealed record SweepWork
{
    /// <summary>The files that a scenario reads, as paths by role. A change in one, or in its side files, makes the result out of date.</summary>
    public required Func<SweepScenario, IReadOnlyDictionary<string, string>> InputsOf { get; init => field = Guard.NotNull(value, nameof(InputsOf)); }

    /// <summary>Answers a scenario, and saves any files in the job's folder. It is called on several threads at once. If it throws, the scenario has failed.</summary>
    public required Func<ScenarioJob, ResultDocument> Run { get; init => field = Guard.NotNull(value, nameof(Run)); }

    /// <summary>The version of the code in <see cref="Run"/>. Results of another version, or of another release of this library, are not reused.</summary>
    public string? Version { get; init; }

    /// <summary>How the machine is shared.</summary>
    public SweepOptions Options { get; init => field = Guard.NotNull(value, nameof(Options)); } = new();

    /// <summary>The number of runs that share the study, taking its scenarios in turn.</summary>
    public int Shards { get; init => field = Guard.AtLeast(value, 1, nameof(Shards)); } = 1;

    /// <summary>Which of them this one is, from 0.</summary>
    public int Shard { get; init => field = Guard.AtLeast(value, 0, nameof(Shard)); }

    /// <summary>Hears of each scenario that was missing, once it has ended. It is called on one thread at a time.</summary>
    public Action<ScenarioRecord>? OnEnded { get; init; }
}
