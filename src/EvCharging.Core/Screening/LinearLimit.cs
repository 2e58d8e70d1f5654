namespace EvCharging;

/// <summary>A capacity that the open sites share, existing stations among them: their uses add up to no more than it.</summary>
public sealed record LinearLimit
{
    /// <summary>What each site takes when it is open, by id, in any one unit. A use may be negative, and a site that is not listed takes nothing.</summary>
    public required IReadOnlyDictionary<string, double> Uses
    {
        get;
        init => field = Guard.NotNull(value, nameof(Uses)).ToDictionary(use => use.Key, use => Guard.Finite(use.Value, nameof(Uses)), StringComparer.Ordinal).AsReadOnly();
    }

    /// <summary>The most that they may take together, in the same unit.</summary>
    public required double Capacity { get; init => field = Guard.Finite(value, nameof(Capacity)); }
}
