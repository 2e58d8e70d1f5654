namespace EvCharging.Demand;

/// <summary>How often, why, when and how far vehicles travel (Alhazmi et al., section 3.1). It is immutable and may be shared between threads.</summary>
public sealed class TravelPattern
{
    internal TravelPattern(IReadOnlyList<double> dayShares, IReadOnlyList<TripGroup> groups, IReadOnlyList<string> warnings) =>
        (DayShares, Groups, Warnings) = ([.. dayShares], groups, [.. warnings]);

    /// <summary>The paper's trip lengths and classes, with round figures of our own for trips a day, purposes and hours.</summary>
    public static TravelPattern Default { get; } = Of(TripSuccessModel.For(TripClass.City), TripSuccessModel.For(TripClass.Highway));

    /// <summary>The share of a vehicle's days with no trip, one trip, two and so on.</summary>
    public IReadOnlyList<double> DayShares { get; }

    /// <summary>The mean number of trips in a vehicle's day.</summary>
    public double TripsPerDay => DayShares.Select((share, trips) => share * trips).Sum();

    /// <summary>Each class, followed by its hours, then by each purpose with its hours. Groups with no trips are left out.</summary>
    public IReadOnlyList<TripGroup> Groups { get; }

    /// <summary>What the user should know about the survey.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The default days, purposes and hours with the trip lengths of two models. The classes share the trips as their trips a day do.</summary>
    /// <exception cref="InputException">Neither class has trips.</exception>
    public static TravelPattern Of(TripSuccessModel city, TripSuccessModel highway) =>
        (Guard.NotNull(city).TripClass, Guard.NotNull(highway).TripClass) is (TripClass.City, TripClass.Highway)
            ? UsualTravel.With([city, highway])
            : throw new ArgumentException("The first model must be of city trips, and the second of highway trips.");

    /// <inheritdoc cref="Fit(IEnumerable{SurveyTrip}, SurveyOptions, CancellationToken)"/>
    public static TravelPattern Fit(IEnumerable<SurveyTrip> trips) => Fit(trips, new(), CancellationToken.None);

    /// <summary>Counts a survey's days, purposes and hours, and fits the lengths of its trips by class, purpose and hour.</summary>
    /// <exception cref="InputException">No trip has a length and a weight, or a vehicle's day has more than 200 trips.</exception>
    public static TravelPattern Fit(IEnumerable<SurveyTrip> trips, SurveyOptions options, CancellationToken cancellationToken) =>
        new SurveyFitting(Guard.NotNull(options), cancellationToken).Fit([.. Guard.NotNull(trips).Select(trip => Guard.NotNull(trip))]);

    /// <summary>All the trips of a class; null if there are none.</summary>
    public TripGroup? GroupOf(TripClass tripClass) => Groups.FirstOrDefault(group => group.Key == new GroupKey(tripClass, null, null));

    /// <summary>The model with this pattern's trips a day for its class, and with their lengths if those were fitted.</summary>
    public TripSuccessModel ApplyTo(TripSuccessModel model)
    {
        var group = GroupOf(Guard.NotNull(model).TripClass);
        return model with { TripKilometers = group?.Fit?.Distribution ?? model.TripKilometers, TripsPerDay = TripsPerDay * (group?.Share ?? 0) };
    }
}
