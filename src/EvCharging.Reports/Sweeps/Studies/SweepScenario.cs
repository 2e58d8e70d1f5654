namespace EvCharging.Reports;

/// <summary>One combination of a study's values.</summary>
public sealed class SweepScenario
{
    internal SweepScenario(int number, IReadOnlyDictionary<string, SweepValue> values) => (Number, Values) = (number, values);

    /// <summary>Its place in the study, from 1.</summary>
    public int Number { get; }

    /// <summary>Its value of each option, fixed or varied, by name.</summary>
    public IReadOnlyDictionary<string, SweepValue> Values { get; }
}
