namespace EvCharging.Demand;

/// <summary>How the trips that start in one hour divide among four purposes, each in either direction. The shares add up to 1.</summary>
public sealed record PurposeShares
{
    private const int Kinds = 3;

    // The purpose of each pair of land uses, by origin and then destination, in the order of the properties.
    private static ReadOnlySpan<byte> PurposeOf => [1, 0, 1, 0, 2, 2, 1, 2, 3];

    /// <summary>Home-based work: between residential and commercial land.</summary>
    public required double HomeWork { get; init => field = Guard.Share(value, nameof(HomeWork)); }

    /// <summary>Home-based, not work: between residential land and residential or other land.</summary>
    public required double HomeOther { get; init => field = Guard.Share(value, nameof(HomeOther)); }

    /// <summary>Work, not home-based: between commercial land and commercial or other land.</summary>
    public required double WorkOther { get; init => field = Guard.Share(value, nameof(WorkOther)); }

    /// <summary>Neither home nor work: from other land to other land.</summary>
    public required double OtherOther { get; init => field = Guard.Share(value, nameof(OtherOther)); }

    /// <summary>Checks the shares, as <see cref="TripPurposes"/> does.</summary>
    /// <exception cref="InputException">They miss 1 by more than 0.01.</exception>
    public void Validate() => Validate("The purposes' shares");

    /// <summary>
    /// The probability that a trip between two zones starts on one kind of land and ends on another (Kavianipour et al., equations 1 and 2).
    /// A purpose that the zones have no land for gives its share to the others, in proportion.
    /// </summary>
    /// <exception cref="InputException">The shares of the purposes, or of a zone, do not add up to 1.</exception>
    public double Probability(ZoneLandUse origin, LandUseKind start, ZoneLandUse destination, LandUseKind end)
    {
        Validate();
        Guard.NotNull(origin).Validate();
        Guard.NotNull(destination).Validate();
        Span<double> pairs = stackalloc double[Kinds * Kinds];
        Weigh(origin, destination, pairs);
        return pairs[((int)Guard.Defined(start) * Kinds) + (int)Guard.Defined(end)];
    }

    internal void Validate(string what) => WholeShares.Require(what, [HomeWork, HomeOther, WorkOther, OtherOther]);

    /// <summary>The probabilities that a trip starts at home and at work.</summary>
    internal (double Home, double Work) Starts(ZoneLandUse origin, ZoneLandUse destination)
    {
        Span<double> pairs = stackalloc double[Kinds * Kinds];
        Weigh(origin, destination, pairs);
        return (pairs[0] + pairs[1] + pairs[2], pairs[3] + pairs[4] + pairs[5]);
    }

    private void Weigh(ZoneLandUse origin, ZoneLandUse destination, Span<double> pairs)
    {
        ReadOnlySpan<double> shares = [HomeWork, HomeOther, WorkOther, OtherOther];
        Span<double> land = [0, 0, 0, 0];
        for (var pair = 0; pair < pairs.Length; pair++)
            land[PurposeOf[pair]] += pairs[pair] = origin.ShareOf(pair / Kinds) * destination.ShareOf(pair % Kinds);

        var (possible, allLand) = (0.0, 0.0);
        for (var purpose = 0; purpose < land.Length; purpose++)
            (possible, allLand) = (possible + (land[purpose] > 0 ? shares[purpose] : 0), allLand + land[purpose]);

        // Where the hour has none of the purposes that the land allows, the land alone decides.
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            if (pairs[pair] > 0)
                pairs[pair] = possible > 0 ? pairs[pair] / land[PurposeOf[pair]] * (shares[PurposeOf[pair]] / possible) : pairs[pair] / allLand;
        }
    }
}
