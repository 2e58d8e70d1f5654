using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Flow;

/// <summary>Algorithm 1 for one thread, on round trips if it has no drive one way. It allocates only the arrays of each block of routes.</summary>
internal sealed class CandidateFinder(RouteList routes, Distance range, OneWayDrive? oneWay)
{
    // How many routes ahead of the drive their links are fetched.
    private const int Lead = 24;

    private readonly RangeLimits _limits = new(range);
    private int[] _nodes = [];
    private int[] _links = [];
    private bool[] _isStop = [];

    /// <summary>The links that are candidates of any route so far. Flags that threads shared would keep passing between their caches.</summary>
    public bool[] IsLink { get; } = new bool[routes.Roads.LinkCount];

    /// <summary>The same for nodes, on round trips only.</summary>
    public bool[] IsNode { get; } = new bool[oneWay is null ? routes.Roads.NodeCount : 0];

    public CandidateBlock Find(int first, int count) => oneWay is null ? FindRoundTrips(first, count) : FindOneWay(oneWay, first, count, IsLink);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CandidateBlock FindOneWay(OneWayDrive drive, int first, int count, bool[] isCandidate)
    {
        var (servable, starts, end) = (new bool[count], new int[count + 1], 0);
        var fetched = count > Lead && AreScattered(first) ? count - Lead : 0;
        for (var route = 0; route < count; route++)
        {
            if (route < fetched)
                Fetch(routes.LinksOf(first + route + Lead));

            var path = routes.LinksOf(first + route);
            var stops = drive.Drive(path, Reserve(ref _links, end + path.Length).AsSpan(end));
            servable[route] = stops >= 0;

            // Math.Max would branch on whether the route has a stop, which cannot be predicted.
            starts[route + 1] = end += stops & ~(stops >> 31);
        }

        var (found, nodes) = (GC.AllocateUninitializedArray<int>(end), GC.AllocateUninitializedArray<int>(end));
        var links = _links.AsSpan(0, found.Length);
        var tails = routes.Roads.Tails;
        for (var stop = 0; stop < links.Length; stop++)
        {
            var link = links[stop];
            (found[stop], nodes[stop], isCandidate[link]) = (link, tails[link], true);
        }

        return new(servable, starts, nodes, starts, found);
    }

    // The routes from one origin lie end to end, and the processor fetches those by itself.
    private bool AreScattered(int first) => !Unsafe.AreSame(
        ref Unsafe.Add(ref MemoryMarshal.GetReference(routes.LinksOf(first)), routes.LinksOf(first).Length), ref MemoryMarshal.GetReference(routes.LinksOf(first + 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fetch(ReadOnlySpan<int> path)
    {
        if (path.IsEmpty)
            return;

        Prefetch.Around(in path[0]);
        Prefetch.Around(in path[path.Length >> 1]);
        Prefetch.Around(in path[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CandidateBlock FindRoundTrips(int first, int count)
    {
        var (servable, nodeStarts, linkStarts) = (new bool[count], new int[count + 1], new int[count + 1]);
        var (nodeEnd, linkEnd) = (0, 0);
        for (var route = 0; route < count; route++)
        {
            var trip = new Itinerary(routes.Roads, routes.LinksOf(first + route), roundTrip: true);
            var (nodes, links) = (Reserve(ref _nodes, nodeEnd + trip.Places), Reserve(ref _links, linkEnd + trip.Places));
            servable[route] = MarkStops(trip);
            for (var place = 0; servable[route] && place < trip.Places; place++)
            {
                if (!_isStop[place])
                    continue;

                // The origin and the node after it share the first link.
                IsNode[nodes[nodeEnd++] = trip.NodeAt(place)] = true;
                if (place != 1 || !_isStop[0])
                    IsLink[links[linkEnd++] = trip.LaneAt(place)] = true;
            }

            (nodeStarts[route + 1], linkStarts[route + 1]) = (nodeEnd, linkEnd);
        }

        return new(servable, nodeStarts, _nodes[..nodeEnd], linkStarts, _links[..linkEnd]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MarkStops(Itinerary trip)
    {
        Array.Clear(Reserve(ref _isStop, trip.Places), 0, trip.Places);
        var charge = _limits.SpentAtStart - _limits.Tolerance;
        for (var leg = 0; leg < trip.Legs; leg++)
        {
            var meters = trip.MetersOf(leg);
            if (meters > _limits.BetweenStations)
                return false;

            charge -= meters;
            if (charge <= 0)
                (_isStop[trip.StartOf(leg)], charge) = (true, range.Meters - _limits.Tolerance - meters);
        }

        return trip.Legs > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T[] Reserve<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
            Array.Resize(ref buffer, 2 * length);
        return buffer;
    }
}
