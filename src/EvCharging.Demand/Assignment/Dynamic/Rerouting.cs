using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Demand;

/// <summary>
/// Offers vehicles their quickest route, in the order of their departure. Each change goes into the forecast at once, so that later
/// drivers see it and do not all crowd onto the same detour. The searches of a few seconds' departures run in parallel, on a forecast
/// that stands still, so threads cannot change the result.
/// </summary>
internal sealed class Rerouting(RoadQueues queues, VehicleSearches searches, RoutePool pool, StoppingRule stopping)
{
    private const int LargestBatch = 2048;
    private const double FirstForecastSecondsAfterLastDeparture = 4 * 3600;

    // Less than this is the chance of who meets whom at a junction, and no reason to change.
    private const double LeastSecondsSaved = 3;

    private readonly List<int> _batch = [];
    private readonly List<int>[] _offers = [.. Enumerable.Range(0, LargestBatch).Select(_ => new List<int>())];
    private long _turn;

    /// <summary>First routes: each driver avoids the queues of those who left before.</summary>
    public Fleet Start(Fleet fleet) =>
        fleet.Count == 0 ? fleet : Sweep(fleet, new(queues, fleet.Departures[0], fleet.Departures[^1] + FirstForecastSecondsAfterLastDeparture), null, 1);

    /// <summary>Better routes for a share of the vehicles of a loading.</summary>
    public Fleet Improve(Loading loading, double share) => Sweep(loading.Fleet, QueueForecast.From(queues, loading, searches), loading, share);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Fleet Sweep(Fleet fleet, QueueForecast forecast, Loading? last, double share)
    {
        int[][] routes = [.. fleet.Routes];
        Action<QuickestSearch, int> search = (search, index) => FindOffer(search, forecast, routes[_batch[index]], fleet.Departures[_batch[index]], _offers[index]);
        for (var next = 0; next < fleet.Count && stopping.HasTime();)
        {
            next = FillBatch(fleet, next, forecast.BinSeconds, share);
            searches.ForEach(_batch.Count, 64, search);
            for (var index = 0; index < _batch.Count; index++)
            {
                var vehicle = _batch[index];
                var (departure, weight, route) = (fleet.Departures[vehicle], fleet.Weights[vehicle], routes[vehicle]);

                // Those ahead in the batch may have spoilt the offer.
                var offer = CollectionsMarshal.AsSpan(_offers[index]);
                if (!offer.IsEmpty && queues.Arrival(forecast, offer, departure) < queues.Arrival(forecast, route, departure) - LeastSecondsSaved)
                {
                    routes[vehicle] = pool.Share(offer);
                    if (last is not null)
                        forecast.Cancel(route, last.SecondsOf(vehicle), weight);
                }

                if (last is null || routes[vehicle] != route)
                    forecast.Book(routes[vehicle], departure, weight);
            }
        }

        return fleet.On(routes);
    }

    private int FillBatch(Fleet fleet, int next, double seconds, double share)
    {
        _batch.Clear();
        for (var end = fleet.Departures[next] + seconds; next < fleet.Count && fleet.Departures[next] < end && _batch.Count < LargestBatch; next++)
        {
            if (EvenSequence.At(_turn++) < share)
                _batch.Add(next);
        }

        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindOffer(QuickestSearch search, in QueueForecast forecast, int[] route, double departure, List<int> offer)
    {
        offer.Clear();
        var before = queues.Arrival(forecast, route, departure) - LeastSecondsSaved;
        if (searches.Beat(search, forecast, route, departure, before) < before)
            offer.AddRange(search.LinksTo(queues.Roads.Heads[route[^1]]));
    }
}
