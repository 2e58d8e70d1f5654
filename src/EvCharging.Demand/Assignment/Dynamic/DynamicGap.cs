namespace EvCharging.Demand;

/// <summary>
/// Measures how far a loading is from equilibrium, by a search for each vehicle from its own departure, on the times that the
/// simulation recorded. It knows nothing of how the routes were chosen.
/// </summary>
internal static class DynamicGap
{
    private const int Block = 256;

    // Less than this is rounding: the searches add the same times in another order.
    private const double LeastSaving = 1e-3;

    /// <summary>The total travel time ÷ that on the quickest routes − 1, over a number of the vehicles, taken evenly through the day.</summary>
    /// <returns>Null if the time ran out first.</returns>
    public static MeasuredGap? Of(Loading loading, VehicleSearches searches, int sample, TimeAllowance? time)
    {
        var (queues, fleet, count) = (loading.Queues, loading.Fleet, Math.Min(sample, loading.Fleet.Count));
        var blocks = new (double Excess, double Least)[(count + Block - 1) / Block];
        var isCutShort = false;
        searches.ForEach(count, Block, (search, index) =>
        {
            if (isCutShort || time is { IsOver: true })
            {
                isCutShort = true;
                return;
            }

            var vehicle = count == fleet.Count ? index : Math.Min((int)((index + EvenSequence.At(index)) * fleet.Count / count), fleet.Count - 1);
            var (departure, arrival, weight) = (fleet.Departures[vehicle], loading.SecondsOf(vehicle)[^1], fleet.Weights[vehicle]);

            // A search does not count a vehicle's own wait for room, so it flatters every route. Another must beat this one on equal terms.
            var toBeat = Math.Min(arrival, queues.Arrival(loading.Passages, fleet.Routes[vehicle], departure)) - LeastSaving;
            var earliest = searches.Beat(search, loading.Passages, fleet.Routes[vehicle], departure, toBeat);
            earliest = earliest < toBeat ? earliest : arrival;
            blocks[index / Block].Excess += weight * (arrival - earliest);
            blocks[index / Block].Least += weight * (earliest - departure);
        });

        var excess = blocks.Sum(block => block.Excess);
        return isCutShort ? null : new(excess == 0 ? 0 : excess / Math.Max(blocks.Sum(block => block.Least), LeastSaving), count);
    }
}
