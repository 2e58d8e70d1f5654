using EvCharging.Demand;
using MathNet.Numerics.Distributions;
using static EvCharging.Demand.LandUseKind;

namespace EvCharging.References;

/// <summary>Kavianipour et al.'s charging behaviour step by step, for 70 kWh and trajectories of at most one vehicle.</summary>
public static class PlainBehavior
{
    private static readonly (LandUseKind Start, LandUseKind End)[][] PairsOfPurpose =
    [
        [(Residential, Commercial), (Commercial, Residential)],
        [(Residential, Residential), (Other, Residential), (Residential, Other)],
        [(Commercial, Commercial), (Commercial, Other), (Other, Commercial)],
        [(Other, Other)],
    ];

    /// <summary>Equations 1 and 2, without the pairs of a purpose that the zones have no land for.</summary>
    public static Dictionary<(LandUseKind Start, LandUseKind End), double> Adjusted(PurposeShares hour, ZoneLandUse origin, ZoneLandUse destination)
    {
        double[] shares = [hour.HomeWork, hour.HomeOther, hour.WorkOther, hour.OtherOther];
        double Unadjusted((LandUseKind Start, LandUseKind End) pair) => Share(origin, pair.Start) * Share(destination, pair.End);
        return PairsOfPurpose
            .SelectMany((pairs, purpose) => pairs.Where(pair => Unadjusted(pair) > 0).Select(pair => (pair, Unadjusted(pair) * shares[purpose] / pairs.Sum(Unadjusted))))
            .ToDictionary();
    }

    public static List<ChargingTrip> Simulate(Trajectories traffic, LandUse landUse, double evShare, int seed)
    {
        var (random, roads, zones, trips) = (new Random(seed), traffic.Roads, landUse.ToDictionary(zone => zone.Zone), new List<ChargingTrip>());
        for (var vehicle = 0; vehicle < traffic.Count; vehicle++)
        {
            if (random.NextDouble() >= evShare * traffic.Weights[vehicle])
                continue;

            var links = traffic.LinksOf(vehicle).ToArray().Select(link => roads.Links[link]).ToList();
            var (origin, destination, departure) = (zones[links[0].From], zones[links[^1].To], TimeSpan.FromSeconds(traffic.DepartureSeconds[vehicle]));
            var pairs = Adjusted(TripPurposes.Default.Hours[departure.Hours], origin, destination).ToArray();
            var (mean, spread) = pairs[Categorical.Sample(random, [.. pairs.Select(pair => pair.Value)])].Key.Start switch
            {
                Residential => random.NextDouble() < origin.SingleFamily ? (0.75, 0.05) : (0.5, 0.2),
                Commercial => (0.6, 0.2),
                _ => (0.55, 0.3),
            };
            var initial = Truncated(random, mean - (departure.Hours >= 12 ? 0.1 : 0) - (departure.Hours >= 17 ? 0.1 : 0), spread);
            var desired = Truncated(random, 0.15, 0.1);
            if (desired - initial + (links.Sum(link => link.Length.Kilometers) / 3.94288 / 70) > 0)
                trips.Add(new() { Id = traffic.IdOf(vehicle), Origin = origin.Zone, Destination = destination.Zone, Departure = departure, InitialCharge = initial, DesiredCharge = desired });
        }

        return trips;
    }

    private static double Truncated(Random random, double mean, double spread) => Normal.Samples(random, mean, spread).First(value => value is >= 0 and <= 1);

    private static double Share(ZoneLandUse zone, LandUseKind kind) => kind == Residential ? zone.Residential : kind == Commercial ? zone.Commercial : zone.Other;
}
