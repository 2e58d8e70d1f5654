using EvCharging.Networks;

namespace EvCharging.Flow;

/// <summary>A link that is longer than the range. Only a pad on it, or stations along it, let a vehicle cross.</summary>
public sealed class LongLink
{
    internal LongLink(int index, RoadLink link, double trips) => (LinkIndex, Link, Trips) = (index, link, trips);

    /// <summary>The link's index in the network.</summary>
    public int LinkIndex { get; }

    /// <summary>The link.</summary>
    public RoadLink Link { get; }

    /// <summary>The trips whose route takes it.</summary>
    public double Trips { get; }

    /// <summary>The ids of its nodes, such as <c>412→413</c>.</summary>
    public override string ToString() => $"{Link.From}→{Link.To}";
}
