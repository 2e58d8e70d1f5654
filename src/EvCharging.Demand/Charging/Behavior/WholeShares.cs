using static System.FormattableString;

namespace EvCharging.Demand;

/// <summary>Checks shares that divide a whole.</summary>
internal static class WholeShares
{
    // Shares that were rounded to whole percentages may miss by one.
    private const double Tolerance = 0.0101;

    /// <param name="what">Whose shares they are, as the subject of a sentence.</param>
    /// <param name="shares">The shares.</param>
    public static void Require(string what, double[] shares)
    {
        if (Math.Abs(shares.Sum() - 1) > Tolerance)
            throw new InputException(Invariant($"{what} add up to {shares.Sum():G6}, not 1: {string.Join(" + ", shares.Select(share => Invariant($"{share:G6}")))}. Correct them."));
    }
}
