using System.Runtime.CompilerServices;
using EvCharging.Networks;

namespace EvCharging.Demand;

/// <summary>The routes that each pair knows.</summary>
internal sealed class RouteSets(TripTable table, OriginSearches searches)
{
    /// <summary>Each pair's routes, led by the cheapest at the last search; none if its destination cannot be reached.</summary>
    public RouteFlow[][] ByPair { get; } = new RouteFlow[table.Count][];

    /// <summary>Puts all the trips of each pair on its cheapest route.</summary>
    public void Start(double[] linkCosts) => searches.Visit(linkCosts, (search, pairs) =>
    {
        foreach (var pair in pairs)
            ByPair[pair] = search.LinksTo(table.Destinations[pair]) is { IsEmpty: false } links ? [new(links.ToArray()) { Trips = table.Trips[pair] }] : [];
        return pairs;
    });

    /// <summary>Adds each pair's cheapest route, and forgets its other routes that have no trips.</summary>
    /// <returns>What the trips would save on the cheapest routes, and what they would cost there. After a cancellation, that is of some pairs only.</returns>
    public (double Excess, double LeastCost) Renew(double[] linkCosts, CancellationToken cancellationToken)
    {
        var origins = searches.Visit(linkCosts, (search, pairs) => Renew(search, pairs, linkCosts), cancellationToken);
        return (origins.Sum(origin => origin.Excess), origins.Sum(origin => origin.LeastCost));
    }

    public TripRoutes ToTripRoutes()
    {
        var flows = new List<PairFlow>(table.Count);
        for (var pair = 0; pair < table.Count; pair++)
        {
            if (ByPair[pair].Length == 0)
                flows.Add(new(pair, table.Trips[pair], default));
            foreach (var route in ByPair[pair])
            {
                if (route.Trips > 0)
                    flows.Add(new(pair, route.Trips, route.Links));
            }
        }

        return new(table, flows, []);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Excess, double LeastCost) Renew(LeastCostSearch search, int[] pairs, double[] linkCosts)
    {
        var (excess, leastCost, kept) = (0.0, 0.0, new List<RouteFlow>());
        foreach (var pair in pairs)
        {
            var (routes, destination) = (ByPair[pair], table.Destinations[pair]);
            if (routes.Length == 0)
                continue;

            var least = search.Costs[destination];
            leastCost += table.Trips[pair] * least;
            RouteFlow? cheapest = null;
            kept.Clear();
            foreach (var route in routes)
            {
                var extra = LinkSums.Along(route.Links, linkCosts) - least;
                excess += route.Trips * extra;
                if (extra <= 0 && cheapest is null)
                    cheapest = route;
                else if (route.Trips > 0)
                    kept.Add(route);
            }

            if (routes.Length > 1 || cheapest is null)
                ByPair[pair] = [cheapest ?? new(search.LinksTo(destination).ToArray()), .. kept];
        }

        return (excess, leastCost);
    }
}
