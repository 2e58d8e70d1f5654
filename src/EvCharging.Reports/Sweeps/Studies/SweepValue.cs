namespace EvCharging.Reports;

/// <summary>What one scenario has for one option.</summary>
public sealed class SweepValue
{
    internal SweepValue(InputPlace place, IReadOnlyList<string> texts, bool isFlag) => (Place, Texts, IsFlag) = (place, texts, isFlag);

    /// <summary>Where the file has it.</summary>
    public InputPlace Place { get; }

    /// <summary>The texts as they would be typed: several for an option that repeats, <c>true</c> for a flag, and none to leave the option out.</summary>
    public IReadOnlyList<string> Texts { get; }

    /// <summary>Whether the file has <c>true</c> or <c>false</c>.</summary>
    public bool IsFlag { get; }

    /// <summary>The value as the table of results shows it.</summary>
    public override string ToString() => IsFlag && Texts.Count == 0 ? "false" : string.Join("; ", Texts);
}
