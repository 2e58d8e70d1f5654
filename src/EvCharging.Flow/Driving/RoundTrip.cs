namespace EvCharging.Flow;

/// <summary>How one flow fares with given stations and pads.</summary>
public sealed class RoundTrip
{
    internal RoundTrip(string originId, string destinationId) => (OriginId, DestinationId) = (originId, destinationId);

    /// <summary>The id of the node where the flow starts.</summary>
    public string OriginId { get; }

    /// <summary>The id of the node where the flow turns back.</summary>
    public string DestinationId { get; }

    /// <summary>The flow's trips.</summary>
    public double Trips { get; internal init; }

    /// <summary>The length of its route, one way; null if it has none.</summary>
    public Distance? Length { get; internal init; }

    /// <summary>Whether any station or pad is on its route.</summary>
    public bool IsCaptured { get; internal init; }

    /// <summary>Whether it is captured, and gets there and back.</summary>
    public bool IsRefueled { get; internal init; }

    /// <summary>
    /// Where it charges, in driving order; nowhere unless it is refuelled. A vehicle stops only if it would otherwise not reach
    /// the next station, or its origin at the end, and then fills its battery. A station at the origin is like any other.
    /// </summary>
    public IReadOnlyList<RefuelStop> Stops { get; internal init; } = [];

    /// <summary>The energy that one vehicle takes at stations.</summary>
    public Energy Energy => Energy.FromKilowattHours(Stops.Sum(stop => stop.Energy.KilowattHours));

    /// <summary>The time that one vehicle spends charging at stations. Pads take none.</summary>
    public TimeSpan ChargingTime => TimeSpan.FromTicks(Stops.Sum(stop => stop.Time.Ticks));

    /// <summary>Where it runs out. Null if it is refuelled, has no route, or is short enough to need no charge but passes no facility.</summary>
    public Shortfall? Shortfall { get; internal init; }

    /// <summary>The ids of its ends, such as <c>2→7</c>.</summary>
    public override string ToString() => $"{OriginId}→{DestinationId}";
}
