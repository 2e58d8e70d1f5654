namespace EvCharging.Demand;

/// <summary>A plausible weekday, for want of a survey. The paper gives only its mean of three trips; its histograms have no figures.</summary>
internal static class UsualTravel
{
    private static readonly double[] DayShares = [0, 0.15, 0.33, 0.19, 0.16, 0.09, 0.04, 0.03, 0.01];

    // Each purpose has its share of the trips, and their percentage in each hour from midnight.
    private static readonly (string Name, double Share, int[] Hours)[] Purposes =
    [
        ("work", 0.27, [0, 0, 0, 0, 1, 4, 10, 16, 10, 4, 2, 2, 3, 3, 3, 7, 11, 13, 5, 2, 1, 1, 1, 1]),
        ("school", 0.05, [0, 0, 0, 0, 0, 0, 3, 22, 17, 4, 2, 3, 5, 3, 10, 14, 6, 4, 3, 2, 1, 1, 0, 0]),
        ("errands", 0.45, [0, 0, 0, 0, 0, 0, 1, 3, 5, 7, 9, 10, 10, 9, 9, 9, 8, 7, 5, 4, 2, 1, 1, 0]),
        ("leisure", 0.23, [1, 0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 6, 7, 6, 5, 6, 7, 10, 12, 10, 8, 6, 3, 2]),
    ];

    public static TravelPattern With(TripSuccessModel[] classes)
    {
        var total = classes.Sum(model => model.TripsPerDay);
        if (total == 0)
            throw new InputException("Neither city nor highway trips are made. Give one class some trips a day.");

        var groups = from model in classes
                     from purpose in Purposes
                     from hour in Enumerable.Range(0, HourlyProfile.Hours)
                     let share = model.TripsPerDay / total * purpose.Share * purpose.Hours[hour] / purpose.Hours.Sum()
                     where share > 0
                     from key in SurveyFitting.KeysOf(model.TripClass, purpose.Name, hour)
                     group share by (Key: key, model.TripKilometers) into shares
                     select new TripGroup(shares.Key.Key, shares.Sum(), shares.Key.TripKilometers, null);
        return new(DayShares, SurveyFitting.InOrder(groups), []);
    }
}
