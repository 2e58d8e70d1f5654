using EvCharging.Demand;

namespace EvCharging.Planning;

/// <summary>Who drives an electric vehicle, why, and with how much charge. The study adds the vehicle and the seed.</summary>
public sealed record UrbanDrivers
{
    /// <summary>The share of vehicles that are electric, from 0 to 1. The default is 0.06.</summary>
    public double EvShare { get; init => field = Guard.Share(value, nameof(EvShare)); } = new BehaviorOptions().EvShare;

    /// <summary>Why people travel in each hour. The default is <see cref="TripPurposes.Default"/>.</summary>
    public TripPurposes Purposes { get; init => field = Guard.NotNull(value, nameof(Purposes)); } = TripPurposes.Default;

    /// <summary>The charges that trips start and end with, for the battery of each scenario. The default is <see cref="ChargeLevels.For"/>.</summary>
    public Func<Energy, ChargeLevels> Levels { get; init => field = Guard.NotNull(value, nameof(Levels)); } = ChargeLevels.For;
}
