namespace EvCharging.Demand;

/// <summary>Turns surveyed trips into a travel pattern.</summary>
internal sealed class SurveyFitting(SurveyOptions options, CancellationToken cancellationToken)
{
    private const int MostTripsADay = 200;
    private const int SuspectTripsADay = 12;
    private const int LeastTripsOfClass = 5;

    private readonly List<string> _warnings = [];

    /// <summary>The groups that a trip belongs to, the narrowest first.</summary>
    public static GroupKey[] KeysOf(TripClass tripClass, string? purpose, int? hour) =>
        [new(tripClass, purpose, hour), new(tripClass, purpose, null), new(tripClass, null, hour), new(tripClass, null, null)];

    public static IReadOnlyList<TripGroup> InOrder(IEnumerable<TripGroup> groups) =>
        [.. groups.OrderBy(group => group.TripClass).ThenBy(group => group.Purpose, StringComparer.Ordinal).ThenBy(group => group.Hour)];

    public TravelPattern Fit(SurveyTrip[] surveyed)
    {
        var trips = Usable(surveyed);
        var (dayShares, total) = (DaySharesOf(trips), trips.Sum(trip => trip.Weight));
        var members = trips.SelectMany(trip => KeysOf(trip.TripClass, trip.Purpose, trip.Departure.Hours), (trip, key) => (Key: key, Trip: trip)).ToLookup(pair => pair.Key, pair => pair.Trip);
        var fits = members.ToDictionary(group => group.Key, group => FitOf(group.Key, [.. group]));

        // A group too small for a fit borrows that of the narrowest group around it.
        Distribution LengthsOf(GroupKey key) =>
            (KeysOf(key.Class, key.Purpose, key.Hour).Select(wider => fits[wider]).FirstOrDefault(fit => fit is not null)?.Distribution ?? TripSuccessModel.For(key.Class).TripKilometers)
            .Between(0, double.PositiveInfinity);

        var groups = InOrder(members.Select(group => new TripGroup(group.Key, group.Sum(trip => trip.Weight) / total, LengthsOf(group.Key), fits[group.Key])));
        return new(dayShares, groups, _warnings);
    }

    private SurveyTrip[] Usable(SurveyTrip[] surveyed)
    {
        var trips = Array.FindAll(surveyed, trip => trip.Weight > 0 && trip.Length.Meters > 0);
        if (trips.Length == 0)
            throw new InputException("The survey has no trip with a length and a weight above zero. Add some.");
        if (trips.Length < surveyed.Length)
            _warnings.Add($"{TripText.Number(surveyed.Length - trips.Length)} of the survey's {TripText.Number(surveyed.Length)} trips have a length or a weight of zero, and were left out.");
        if (options.TruncateAtClassLimit && Array.Find(trips, trip => trip.TripClass != trip.ClassByLength) is { } stray)
            throw new InputException($"Vehicle {stray.Vehicle} has a trip of {stray.Length} whose class is on the other side of 20 miles. Fit without truncation, or give no classes.");

        return trips;
    }

    private double[] DaySharesOf(SurveyTrip[] trips)
    {
        var days = trips.GroupBy(trip => (trip.Vehicle, trip.Day), (key, day) => (key.Vehicle, Trips: day.Count(), Weight: day.Average(trip => trip.Weight))).ToArray();
        var (busiest, total) = (days.MaxBy(day => day.Trips), days.Sum(day => day.Weight));
        const string Cure = "If the survey spans several days, give each trip its day.";
        if (busiest.Trips > MostTripsADay)
            throw new InputException($"Vehicle {busiest.Vehicle} makes {TripText.Number(busiest.Trips)} trips in a day, and the limit is {MostTripsADay}. {Cure}");
        if (trips.Length > SuspectTripsADay * days.Length)
            _warnings.Add($"The surveyed vehicles make {TripText.Number((double)trips.Length / days.Length)} trips a day on average. {Cure}");

        var shares = new double[busiest.Trips + 1];
        foreach (var day in days)
            shares[day.Trips] += day.Weight / total;
        return shares;
    }

    private DistributionFit? FitOf(GroupKey key, SurveyTrip[] trips)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var (isClass, limit) = (key is { Purpose: null, Hour: null }, options.TruncateAtClassLimit ? SurveyTrip.ShortestHighwayTrip.Kilometers : (double?)null);
        var fitting = key.Class == TripClass.City
            ? new FitOptions { Family = options.Family, Minimum = limit * 0, Maximum = limit }
            : new FitOptions { Family = options.Family, Minimum = limit };
        var fit = trips.Length >= (isClass ? Math.Min(LeastTripsOfClass, options.MinTrips) : options.MinTrips)
            ? DistributionFit.Of(new(Array.ConvertAll(trips, trip => (trip.Length.Kilometers, trip.Weight)), trips.Length), fitting)
            : null;

        var name = key.Class.ToString().ToLowerInvariant();
        if (isClass && fit is null)
            _warnings.Add($"The survey's {name} trips ({TripText.Number(trips.Length)}) are too few or too alike for a fit, so their lengths are not taken from it.");
        else if (isClass && trips.Length < options.MinTrips)
            _warnings.Add($"The lengths of {name} trips were fitted to only {trips.Length} trips.");

        return fit;
    }
}
