namespace EvCharging.Demand;

/// <summary>A share of the battery that varies between drivers: a normal distribution, truncated to the range from 0 to 1.</summary>
public sealed record ChargeLevel
{
    /// <summary>The mean before truncation, from 0 to 1.</summary>
    public required double Mean { get; init => field = Guard.Share(value, nameof(Mean)); }

    /// <summary>The standard deviation before truncation, from 0 to 1. At the default of 0, all drivers are alike.</summary>
    public double StandardDeviation { get; init => field = Guard.Share(value, nameof(StandardDeviation)); }

    // A mean stays at empty, so that a narrow distribution keeps values to draw.
    internal Distribution Lowered(double drop) => StandardDeviation > 0
        ? Distribution.Normal(Math.Max(0, Mean - drop), StandardDeviation).Between(0, 1)
        : Distribution.Fixed(Math.Max(0, Mean - drop));
}
