namespace EvCharging.Grid;

/// <summary>The most charging power that one bus can add in every hour, while no other bus adds any.</summary>
public sealed record HostingCapacity
{
    internal HostingCapacity(string bus) => Bus = bus;

    /// <summary>The bus's id.</summary>
    public string Bus { get; }

    /// <summary>The power, rounded down to 0.01 kW. It is zero if the grid fails without it, and null if nothing limits it, as at a slack bus with no limit.</summary>
    public Power? Power { get; internal init; }

    /// <summary>What breaks with 0.01 kW more, or is already broken.</summary>
    public GridViolation? LimitedBy { get; internal init; }
}
