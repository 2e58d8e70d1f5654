using static System.FormattableString;

namespace EvCharging.Demand;

/// <summary>Why people travel in each hour of the day. It is immutable and may be shared between threads.</summary>
public sealed class TripPurposes
{
    private const int HoursADay = 24;

    /// <summary>Takes the shares of the 24 hours, from the one that starts at midnight.</summary>
    /// <exception cref="InputException">There are not 24 hours, or the shares of one miss 1 by more than 0.01.</exception>
    public TripPurposes(IEnumerable<PurposeShares> hours)
    {
        Hours = [.. Guard.NotNull(hours)];
        if (Hours.Count != HoursADay)
            throw new InputException(Invariant($"Trip purposes are given for {Hours.Count} hours. Give them for each of the 24."));
        for (var hour = 0; hour < HoursADay; hour++)
            Guard.NotNull(Hours[hour], nameof(hours)).Validate(Invariant($"The purposes' shares of hour {hour}"));
    }

    /// <summary>A weekday with two commuting peaks. These are round assumptions and no survey's figures: replace them with a local survey's.</summary>
    public static TripPurposes Default { get; } = new(
    [
        .. Band(0, 5, 0.30, 0.55, 0.05, 0.10),
        .. Band(5, 7, 0.60, 0.30, 0.05, 0.05),
        .. Band(7, 9, 0.35, 0.45, 0.10, 0.10),
        .. Band(9, 12, 0.10, 0.50, 0.10, 0.30),
        .. Band(12, 15, 0.10, 0.40, 0.15, 0.35),
        .. Band(15, 18, 0.25, 0.45, 0.10, 0.20),
        .. Band(18, 21, 0.10, 0.65, 0.05, 0.20),
        .. Band(21, 24, 0.15, 0.70, 0.05, 0.10),
    ]);

    /// <summary>The shares of each hour, from the one that starts at midnight.</summary>
    public IReadOnlyList<PurposeShares> Hours { get; }

    private static IEnumerable<PurposeShares> Band(int start, int end, double homeWork, double homeOther, double workOther, double otherOther) =>
        Enumerable.Repeat(new PurposeShares { HomeWork = homeWork, HomeOther = homeOther, WorkOther = workOther, OtherOther = otherOther }, end - start);
}
