using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EvCharging.Coverage;

/// <summary>Some of the sites, laid out so that four at a time are tried for being in reach, with no branch. It serves one thread.</summary>
/// <param name="places">Where all the sites are.</param>
/// <param name="limit">The reach, in metres.</param>
/// <param name="isManhattan">Whether distance goes along the axes.</param>
internal sealed class NearSites(PlanarPoint[] places, double limit, bool isManhattan)
{
    private const int Lanes = 4;

    // For each set of lanes, the shuffle that moves them to the front.
    private static readonly Vector128<int>[] Packings =
    [
        .. Enumerable.Range(0, 1 << Lanes).Select(set => Vector128.Create([.. Enumerable.Range(0, Lanes).OrderBy(lane => ~set >> lane & 1)])),
    ];

    private readonly int[] _found = new int[places.Length + Lanes];

    // The size of an offset is its length, or for a straight line the square of that.
    private readonly double _mostSize = isManhattan ? limit : limit * limit;
    private Four[] _fours = [];
    private int _count;

    /// <summary>Takes these sites in place of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Hold(ReadOnlySpan<int> sites)
    {
        _count = (sites.Length + Lanes - 1) / Lanes;
        if (_fours.Length < _count)
            _fours = new Four[2 * _count];

        Span<int> ids = stackalloc int[Lanes];
        Span<double> east = stackalloc double[Lanes];
        Span<double> north = stackalloc double[Lanes];
        for (var four = 0; four < _count; four++)
        {
            // A lane past the end is nowhere, so it is never in reach.
            for (var (lane, at) = (0, four * Lanes); lane < Lanes; lane++, at++)
                (ids[lane], east[lane], north[lane]) = at < sites.Length ? (sites[at], places[sites[at]].X, places[sites[at]].Y) : (0, double.NaN, 0);

            _fours[four] = new(Vector256.Create<double>(east), Vector256.Create<double>(north), Vector128.Create<int>(ids));
        }
    }

    /// <summary>Those in reach of some place in a box, in their order. The next call overwrites them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> InReachOf(double west, double east, double south, double north)
    {
        var count = 0;
        foreach (ref var four in _fours.AsSpan(0, _count))
        {
            var across = four.X - Vector256.ClampNative(four.X, Vector256.Create(west), Vector256.Create(east));
            var up = four.Y - Vector256.ClampNative(four.Y, Vector256.Create(south), Vector256.Create(north));
            count += Keep(four.Sites, across, up, count);
        }

        return _found.AsSpan(0, count);
    }

    /// <summary>The same for a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> InReachOf(PlanarPoint point)
    {
        var (count, x, y) = (0, Vector256.Create(point.X), Vector256.Create(point.Y));
        foreach (ref var four in _fours.AsSpan(0, _count))
            count += Keep(four.Sites, four.X - x, four.Y - y, count);

        return _found.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Keep(Vector128<int> sites, Vector256<double> across, Vector256<double> up, int count)
    {
        var sizes = isManhattan ? Vector256.Abs(across) + Vector256.Abs(up) : across * across + up * up;
        var inReach = Vector256.LessThanOrEqual(sizes, Vector256.Create(_mostSize)).ExtractMostSignificantBits();
        Vector128.ShuffleNative(sites, Packings[inReach]).CopyTo(_found, count);
        return BitOperations.PopCount(inReach);
    }

    private readonly record struct Four(Vector256<double> X, Vector256<double> Y, Vector128<int> Sites);
}
