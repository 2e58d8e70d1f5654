using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Coverage;

/// <summary>
/// Finds the sites in reach of each point of a strip. The strip is cut into tiles from south to north,
/// and a point tries only the sites in reach of its tile's box. It serves one thread.
/// </summary>
internal sealed class StripScan
{
    private readonly PointStrips _strips;
    private readonly List<PointStrips.Member> _members;
    private readonly List<int> _tileOf;
    private readonly List<int> _order;
    private readonly NearSites _all;
    private readonly NearSites _nearStrip;
    private readonly NearSites _nearTile;

    public StripScan(PointStrips strips, PlanarPoint[] sites, double limit, bool isManhattan)
    {
        (_strips, _members, _tileOf, _order) = (strips, new(strips.UsualLength), new(strips.UsualLength), new(strips.UsualLength));
        (_all, _nearStrip, _nearTile) = (new(sites, limit, isManhattan), new(sites, limit, isManhattan), new(sites, limit, isManhattan));
        _all.Hold([.. Enumerable.Range(0, sites.Length)]);
    }

    public void Scan(int strip, PointDemandSource.Visit visit)
    {
        _strips.CopyTo(strip, _members);
        if (_members.Count == 0)
            return;

        var starts = CutIntoTiles();
        var byTile = CollectionsMarshal.AsSpan(_order);
        _nearStrip.Hold(NearBoxOf(byTile, _all));
        for (var tile = 0; tile < _strips.Count; tile++)
        {
            if (byTile[starts[tile]..starts[tile + 1]] is { IsEmpty: false } points)
                ScanTile(points, visit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] CutIntoTiles()
    {
        var cuts = new Cuts(_strips.Count, _members.Count, member => _members[member].At.Y);
        _tileOf.Clear();
        foreach (var member in CollectionsMarshal.AsSpan(_members))
            _tileOf.Add(cuts.PartOf(member.At.Y));

        CollectionsMarshal.SetCount(_order, _members.Count);
        return cuts.Order(CollectionsMarshal.AsSpan(_tileOf), CollectionsMarshal.AsSpan(_order));
    }

    private void ScanTile(ReadOnlySpan<int> tile, PointDemandSource.Visit visit)
    {
        _nearTile.Hold(NearBoxOf(tile, _nearStrip));
        foreach (var member in tile)
        {
            var (point, weight, at) = _members[member];
            visit(point, weight, _nearTile.InReachOf(at));
        }
    }

    private ReadOnlySpan<int> NearBoxOf(ReadOnlySpan<int> points, NearSites candidates)
    {
        var (west, east, south, north) = (double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);
        foreach (var member in points)
        {
            var at = _members[member].At;
            (west, east, south, north) = (double.MinNative(west, at.X), double.MaxNative(east, at.X), double.MinNative(south, at.Y), double.MaxNative(north, at.Y));
        }

        return candidates.InReachOf(west, east, south, north);
    }
}
