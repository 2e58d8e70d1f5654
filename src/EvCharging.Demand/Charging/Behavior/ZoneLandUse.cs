namespace EvCharging.Demand;

/// <summary>How one zone's area is used, in three shares that add up to 1, and how its people are housed.</summary>
public sealed record ZoneLandUse
{
    /// <summary>The zone's id, which is that of the node where its trips start and end.</summary>
    public required string Zone { get; init => field = Guard.NotBlank(value, nameof(Zone)); }

    /// <summary>The share of the area that is homes.</summary>
    public required double Residential { get; init => field = Guard.Share(value, nameof(Residential)); }

    /// <summary>The share of the area that is businesses.</summary>
    public required double Commercial { get; init => field = Guard.Share(value, nameof(Commercial)); }

    /// <summary>The share of the area in any other use.</summary>
    public required double Other { get; init => field = Guard.Share(value, nameof(Other)); }

    /// <summary>The share of its homes that are single-family houses, where charging overnight is easier. The default of 0.6 is an assumption.</summary>
    public double SingleFamily { get; init => field = Guard.Share(value, nameof(SingleFamily)); } = 0.6;

    /// <summary>Checks the shares, as <see cref="LandUse"/> does.</summary>
    /// <exception cref="InputException">They miss 1 by more than 0.01.</exception>
    public void Validate() => WholeShares.Require($"The land-use shares of zone \"{Zone}\"", [Residential, Commercial, Other]);

    internal double ShareOf(int kind) => (LandUseKind)kind switch
    {
        LandUseKind.Residential => Residential,
        LandUseKind.Commercial => Commercial,
        _ => Other,
    };
}
