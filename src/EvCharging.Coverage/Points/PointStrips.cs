using System.Buffers;
using System.Runtime.CompilerServices;

namespace EvCharging.Coverage;

/// <summary>
/// Points in strips from west to east, as many as there are to be tiles in a strip. Each run of the points is sorted by strip on its own,
/// so that a million points, which outgrow the cache, are only ever read and written in long stretches.
/// </summary>
internal sealed class PointStrips
{
    private const int PointsPerRun = 4096;

    private readonly PointSet _points;
    private readonly Cuts _cuts;
    private readonly int[][] _starts;
    private readonly Member[] _members;

    /// <exception cref="InputException">A point has no location.</exception>
    public PointStrips(PointSet points, int pointsPerTile, OrderedWork work)
    {
        _points = points;
        _cuts = new((int)Math.Ceiling(Math.Sqrt((double)points.Count / pointsPerTile)), points.Count, point => points[point].Location?.X ?? 0);
        (_members, _starts) = (ArrayPool<Member>.Shared.Rent(points.Count), new int[(points.Count + PointsPerRun - 1) / PointsPerRun][]);
        work.ForEach(_starts.Length, () => new Member[Math.Min(PointsPerRun, points.Count)], Divide);
    }

    public int Count => _cuts.Parts;

    /// <summary>A number of points that few strips exceed.</summary>
    public int UsualLength => 2 * (_points.Count / Count);

    /// <summary>Copies a strip's points side by side, in ascending order. It may have none.</summary>
    public void CopyTo(int strip, List<Member> members)
    {
        members.Clear();
        for (var run = 0; run < _starts.Length; run++)
            members.AddRange(_members.AsSpan(run * PointsPerRun)[_starts[run][strip].._starts[run][strip + 1]]);
    }

    /// <summary>Hands the memory on to the next strips, which then need not fault it in. These are of no more use.</summary>
    public void Release() => ArrayPool<Member>.Shared.Return(_members);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(Member[] unsorted, int run)
    {
        var first = run * PointsPerRun;
        var count = Math.Min(PointsPerRun, _points.Count - first);
        Span<int> strips = stackalloc int[count];
        Span<int> order = stackalloc int[count];
        for (var offset = 0; offset < count; offset++)
        {
            var point = _points[first + offset];
            unsorted[offset] = new(first + offset, point.Weight, PointSet.LocationOf(point));
            strips[offset] = _cuts.PartOf(unsorted[offset].At.X);
        }

        _starts[run] = _cuts.Order(strips, order);
        for (var offset = 0; offset < count; offset++)
            _members[first + offset] = unsorted[order[offset]];
    }

    public readonly record struct Member(int Point, double Weight, PlanarPoint At);
}
