namespace EvCharging.Grid;

/// <summary>A branch in a solved power flow.</summary>
public sealed record BranchFlow
{
    internal BranchFlow(GridBranch branch) => Branch = branch;

    /// <summary>The branch.</summary>
    public GridBranch Branch { get; }

    /// <summary>The kW that enter at the from end.</summary>
    public double Kilowatts { get; internal init; }

    /// <summary>The kvar that enter at the from end.</summary>
    public double Kilovars { get; internal init; }

    /// <summary>The kW that it loses.</summary>
    public double LossKilowatts { get; internal init; }

    /// <summary>The amperes at whichever end has more; null unless both ends have one known voltage level.</summary>
    public double? Amperes { get; internal init; }

    /// <summary>Its current as a share of its limit; null if it has none.</summary>
    public double? Loading { get; internal init; }
}
