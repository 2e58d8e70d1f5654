using System.Text.Json;

namespace EvCharging.Reports;

/// <summary>A sweep's scenarios side by side: what the tool prints with <c>--json</c>, and stores as sweep.json.</summary>
public sealed record SweepDocument
{
    internal const string FileName = "sweep.json";
    internal const string CommandName = "sweep";

    /// <summary>The version of the format. It rises only when an older reader would misread a document.</summary>
    public int SchemaVersion { get; } = PlanFile.SchemaVersion;

    /// <summary>Always <c>sweep</c>.</summary>
    public string Command { get; } = CommandName;

    /// <summary>The command that each scenario runs.</summary>
    public required string ScenarioCommand { get; init; }

    /// <summary>The scenarios that this run finished itself.</summary>
    public required int Ran { get; init; }

    /// <summary>The scenarios of this run's shard that another run had finished.</summary>
    public required int Reused { get; init; }

    /// <summary>The scenarios of this run's shard that failed.</summary>
    public required int Failed { get; init; }

    /// <summary>The scenarios of the whole study that have not been run yet.</summary>
    public required int Pending { get; init; }

    /// <summary>The options that all scenarios share, by name, as the study has them.</summary>
    public required IReadOnlyDictionary<string, string> Options { get; init; }

    /// <summary>The names of the options that vary.</summary>
    public required IReadOnlyList<string> Varied { get; init; }

    /// <summary>Every scenario of the study, in order.</summary>
    public required IReadOnlyList<ScenarioRecord> Scenarios { get; init; }

    /// <summary>The scenarios that have a plan.</summary>
    public required int Plans { get; init; }

    /// <summary>Each site at which some plan builds, the most often chosen first.</summary>
    public required IReadOnlyList<SweepSiteRecord> Sites { get; init; }

    /// <summary>What the user should know. A warning that not all scenarios share names those that have it.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The credit that the licence of an input asks for; null if there is none.</summary>
    public string? Attribution { get; init; }

    /// <summary>The release that made the results.</summary>
    public required string ProductVersion { get; init; }

    /// <summary>Opens a sweep.json of this or any earlier release. Keys that this release does not know are passed over.</summary>
    /// <exception cref="InputException">The file cannot be read, is not a sweep's, is damaged, or has a newer format.</exception>
    public static SweepDocument Read(string path) =>
        new StoredDocument(Guard.NotBlank(path), CommandName, FileName).ReadOf(CommandName, "the result of a sweep", SweepJson.Format.SweepDocument);

    /// <summary>The document as indented JSON, with every number at its full precision.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, SweepJson.Format.SweepDocument);
}
