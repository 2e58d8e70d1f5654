namespace EvCharging.Demand;

/// <summary>How the lengths of surveyed trips are fitted.</summary>
public sealed record SurveyOptions
{
    /// <inheritdoc cref="FitOptions.Family"/>
    public DistributionFamily? Family { get; init => field = new FitOptions { Family = value }.Family; }

    /// <summary>
    /// Whether each class's distribution is truncated at 20 miles, as its trips are. By default it is not, as in the paper,
    /// so a fitted city trip may be longer than that, and a highway trip shorter.
    /// </summary>
    public bool TruncateAtClassLimit { get; init; }

    /// <summary>The trips that a purpose or an hour needs for a fit of its own. The default is 30.</summary>
    public int MinTrips { get; init => field = Guard.AtLeast(value, 2, nameof(MinTrips)); } = 30;
}
