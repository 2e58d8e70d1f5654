using EvCharging.Flow;
using EvCharging.Queueing;

namespace EvCharging.Planning;

/// <summary>Who charges where, and how long they may wait: (10) to (14) of Abdalrahman and Zhuang. The defaults are the paper's.</summary>
public sealed record MultimodalSizing
{
    /// <summary>The share of all vehicles that are electric, from 0 to 1. The default is 0.2.</summary>
    public double EvShare { get; init => field = Guard.Share(value, nameof(EvShare)); } = 0.2;

    /// <summary>The share of their drivers who prefer to charge at the destination, from 0 to 1. The default is 0.6.</summary>
    public double ParkingShare { get; init => field = Guard.Share(value, nameof(ParkingShare)); } = 0.6;

    /// <summary>The share of the others who charge on wireless lanes and not at fast stations, from 0 to 1. The default is 0.3.</summary>
    public double WirelessShare { get; init => field = Guard.Share(value, nameof(WirelessShare)); } = 0.3;

    /// <summary>Wireless lanes. By default a charge takes 10 minutes, and the mean wait is at most 5.</summary>
    public FacilityService Wireless { get; init => field = Guard.NotNull(value, nameof(Wireless)); } = InMinutes(10, 5);

    /// <summary>Fast stations. By default a charge takes 20 minutes, and the mean wait is at most 15.</summary>
    public FacilityService Fast { get; init => field = Guard.NotNull(value, nameof(Fast)); } = InMinutes(20, 15);

    /// <summary>Car parks. By default a charge takes 200 minutes, which is the paper's rate of 0.3 an hour, and the mean wait is at most 60.</summary>
    public FacilityService Parking { get; init => field = Guard.NotNull(value, nameof(Parking)); } = InMinutes(200, 60);

    /// <summary>The grid whose hosting capacity caps each facility's chargers, beside any other cap; null, the default, for none.</summary>
    public GridSupply? Grid { get; init; }

    /// <summary>The same with one cap on the chargers of every facility, or with none for null.</summary>
    public MultimodalSizing WithCap(ChargerCap? cap) =>
        this with { Wireless = Wireless with { Cap = cap }, Fast = Fast with { Cap = cap }, Parking = Parking with { Cap = cap } };

    internal FacilityService ServiceOf(StationKind kind) => kind switch
    {
        StationKind.Wireless => Wireless,
        StationKind.Fast => Fast,
        _ => Parking,
    };

    internal SizedFacility Size(MultimodalFacility facility, HourlyFlows flows, ChargerCap? gridCap)
    {
        var share = facility.Kind switch
        {
            StationKind.Wireless => (1 - ParkingShare) * WirelessShare,
            StationKind.Fast => (1 - ParkingShare) * (1 - WirelessShare),
            _ => ParkingShare,
        };
        var (hour, vehicles) = flows.Sum(facility.Routes).Index().MaxBy(period => period.Item);
        try
        {
            return new(facility, vehicles > 0 ? hour : null, vehicles, ServiceOf(facility.Kind).Size(EvShare * share * vehicles, gridCap));
        }
        catch (InputException error)
        {
            throw new InputException(error.Place, $"{facility.Name}: {error.Problem}", error);
        }
    }

    private static FacilityService InMinutes(int service, int wait) =>
        new() { MeanService = TimeSpan.FromMinutes(service), Target = WaitTarget.Mean(TimeSpan.FromMinutes(wait)) };
}
