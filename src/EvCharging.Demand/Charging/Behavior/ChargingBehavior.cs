namespace EvCharging.Demand;

/// <summary>Finds the trips in a city's traffic that need a fast charge (Kavianipour et al., section 3.1).</summary>
public static class ChargingBehavior
{
    /// <inheritdoc cref="Simulate(Trajectories, LandUse, ZoneSkims, BehaviorOptions, CancellationToken)"/>
    public static ChargingDemand Simulate(Trajectories traffic, LandUse landUse, ZoneSkims skims) => Simulate(traffic, landUse, skims, new(), CancellationToken.None);

    /// <summary>
    /// Draws which vehicles are electric, where each starts and with what charge, and keeps those that their route would leave below
    /// the charge that they want. A seed picks the same vehicles for any battery, and a higher share adds to those of a lower one.
    /// </summary>
    /// <exception cref="InputException">A trajectory starts or ends outside the zones of the land use or the skims, or there are over 20 million electric trips.</exception>
    public static ChargingDemand Simulate(Trajectories traffic, LandUse landUse, ZoneSkims skims, BehaviorOptions options, CancellationToken cancellationToken) =>
        new BehaviorSimulation(Guard.NotNull(traffic), Guard.NotNull(landUse), Guard.NotNull(skims), Guard.NotNull(options)).Run(cancellationToken);
}
