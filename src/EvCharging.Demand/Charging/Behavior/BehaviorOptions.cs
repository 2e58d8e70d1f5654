namespace EvCharging.Demand;

/// <summary>Who drives an electric vehicle, why, and with how much charge.</summary>
public sealed record BehaviorOptions
{
    /// <summary>The share of vehicles that are electric, from 0 to 1. The default is 0.06.</summary>
    public double EvShare { get; init => field = Guard.Share(value, nameof(EvShare)); } = 0.06;

    /// <summary>Their battery and efficiency.</summary>
    public ElectricVehicle Vehicle { get; init => field = Guard.NotNull(value, nameof(Vehicle)); } = new();

    /// <summary>Why people travel in each hour. The default is <see cref="TripPurposes.Default"/>.</summary>
    public TripPurposes Purposes { get; init => field = Guard.NotNull(value, nameof(Purposes)); } = TripPurposes.Default;

    /// <summary>The charges that trips start and end with; null for <see cref="ChargeLevels.For"/> the vehicle's battery.</summary>
    public ChargeLevels? Levels { get; init; }

    /// <summary>The seed of the random numbers. The default is 0.</summary>
    public int Seed { get; init => field = Guard.AtLeast(value, 0, nameof(Seed)); }

    /// <summary>The most threads to use, which does not change the result. The default is one for each processor.</summary>
    public int Threads { get; init => field = Guard.AtLeast(value, 1, nameof(Threads)); } = Environment.ProcessorCount;

    /// <summary>Receives the share of the trajectories that are done, from 0 to 1, on any of the threads.</summary>
    public IProgress<double>? Progress { get; init; }
}
