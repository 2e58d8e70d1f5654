namespace EvCharging.Demand;

/// <summary>What a simulation of charging behaviour found. It is immutable and may be shared between threads.</summary>
public sealed class ChargingDemand
{
    internal ChargingDemand(ChargingTrips trips, int electricTrips) => (Trips, ElectricTrips) = (trips, electricTrips);

    /// <summary>
    /// The trips that would end below their desired charge, in the order of the trajectories and with their ids.
    /// Where one trajectory gives several, the later ones have <c>#2</c>, <c>#3</c> and so on added.
    /// </summary>
    public ChargingTrips Trips { get; }

    /// <summary>The number of trips by electric vehicles, whether they need a charge or not.</summary>
    public int ElectricTrips { get; }
}
