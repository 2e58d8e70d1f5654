namespace EvCharging.Reports;

/// <summary>An option that a study gives its command.</summary>
public sealed class SweepSetting
{
    internal SweepSetting(string name, InputPlace place, bool isVaried, IReadOnlyList<SweepValue> values) =>
        (Name, Place, IsVaried, Values) = (name, place, isVaried, values);

    /// <summary>The name without its dashes, such as <c>max-gap</c>.</summary>
    public string Name { get; }

    /// <summary>Where the file names it.</summary>
    public InputPlace Place { get; }

    /// <summary>Whether it stands under <c>vary</c>, and so has a column in the table of results.</summary>
    public bool IsVaried { get; }

    /// <summary>Its values, all different. A fixed option has one.</summary>
    public IReadOnlyList<SweepValue> Values { get; }
}
