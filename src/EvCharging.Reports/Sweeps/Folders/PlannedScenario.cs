namespace EvCharging.Reports;

/// <summary>A scenario with its inputs and its key, and what this run has made of it.</summary>
internal sealed class PlannedScenario
{
    public PlannedScenario(SweepStudy study, SweepScenario scenario, string? version, IReadOnlyList<WatchedInput> inputs)
    {
        (Scenario, Inputs) = (scenario, inputs);
        Options = new SortedDictionary<string, IReadOnlyList<string>>(
            scenario.Values.Where(value => value.Value.Texts.Count > 0).ToDictionary(value => value.Key, value => value.Value.Texts), StringComparer.Ordinal);
        Key = ScenarioKey.Of(study.Command, version, Options, inputs.SelectMany(input => input.Records));
    }

    public SweepScenario Scenario { get; }

    public IReadOnlyList<WatchedInput> Inputs { get; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>> Options { get; }

    public string Key { get; }

    /// <summary>Its checked result, or its failure in this run; null until it has either.</summary>
    public Receipt? Receipt { get; set; }

    /// <summary>Whether this run made the receipt.</summary>
    public bool WasRun { get; set; }

    public string? InputProblem() => Inputs.Select(input => input.Problem()).OfType<string>().FirstOrDefault();
}
