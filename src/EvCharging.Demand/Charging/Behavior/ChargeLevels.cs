namespace EvCharging.Demand;

/// <summary>How full batteries are when trips start, by place and time, and how full drivers want them at the end.</summary>
public sealed record ChargeLevels
{
    /// <summary>Before noon, at a single-family home.</summary>
    public required ChargeLevel SingleFamilyHome { get; init => field = Guard.NotNull(value, nameof(SingleFamilyHome)); }

    /// <summary>Before noon, at a multi-family home.</summary>
    public required ChargeLevel MultiFamilyHome { get; init => field = Guard.NotNull(value, nameof(MultiFamilyHome)); }

    /// <summary>Before noon, at work.</summary>
    public required ChargeLevel Work { get; init => field = Guard.NotNull(value, nameof(Work)); }

    /// <summary>Before noon, anywhere else.</summary>
    public required ChargeLevel Other { get; init => field = Guard.NotNull(value, nameof(Other)); }

    /// <summary>How much lower the means are from noon until 17:00, as a share of the battery. The default is 0.1.</summary>
    public double AfternoonDrop { get; init => field = Guard.Share(value, nameof(AfternoonDrop)); } = 0.1;

    /// <summary>How much lower they are from 17:00 until midnight than before noon. The default is 0.2.</summary>
    public double EveningDrop { get; init => field = Guard.Share(value, nameof(EveningDrop)); } = 0.2;

    /// <summary>What drivers want left at the end. The default has a mean of 0.15 and a standard deviation of 0.1.</summary>
    public ChargeLevel Desired { get; init => field = Guard.NotNull(value, nameof(Desired)); } = new() { Mean = 0.15, StandardDeviation = 0.1 };

    /// <summary>Table 1 of Kavianipour et al., which has batteries of 70 and 100 kWh. One between them is interpolated, and any other takes the nearer.</summary>
    public static ChargeLevels For(Energy battery)
    {
        var way = Math.Clamp((battery.KilowattHours - 70) / 30, 0, 1);
        ChargeLevel Between(double mean70, double spread70, double mean100, double spread100) =>
            new() { Mean = double.Lerp(mean70, mean100, way), StandardDeviation = double.Lerp(spread70, spread100, way) };
        return new()
        {
            SingleFamilyHome = Between(0.75, 0.05, 0.7, 0.05),
            MultiFamilyHome = Between(0.5, 0.2, 0.6, 0.2),
            Work = Between(0.6, 0.2, 0.65, 0.3),
            Other = Between(0.55, 0.3, 0.6, 0.3),
        };
    }

    internal double DropAt(int hour) => hour >= 17 ? EveningDrop : hour >= 12 ? AfternoonDrop : 0;
}
