using System.Numerics;
using EvCharging.Demand;

namespace EvCharging.Flow;

/// <summary>
/// Where each route needs a charge (Abdalrahman and Zhuang, Algorithm 1). A vehicle starts with half its range, and fills up
/// before any link that would use all that it has left. The result is immutable and may be shared between threads.
/// </summary>
public sealed class RouteCandidates
{
    private readonly CandidateBlock[] _blocks;

    // A block has 2 to this power routes. A small list has blocks enough to share out evenly.
    // A large list's are so long that their arrays go on the large object heap, where the collector does not move them.
    private readonly int _blockBits;

    internal RouteCandidates(RouteList routes, Distance range, RouteCandidateOptions options, CancellationToken cancellationToken)
    {
        if (range.Meters == 0)
            throw new InputException("The range is zero, so no trip can be driven. Give a range such as 100km.");

        (Count, _blockBits) = (routes.Count, Math.Clamp(BitOperations.Log2((uint)routes.Count) - 4, 10, 15));
        _blocks = new CandidateBlock[(Count + BlockLength - 1) / BlockLength];
        var oneWay = options.RoundTrip ? null : new OneWayDrive(routes.Roads, range);
        var finders = new OrderedWork(options.Threads, cancellationToken).ForEach(
            _blocks.Length,
            () => new CandidateFinder(routes, range, oneWay),
            (finder, block) => _blocks[block] = finder.Find(block * BlockLength, Math.Min(BlockLength, Count - (block * BlockLength))));

        var (isNode, isLink) = (new bool[routes.Roads.NodeCount], new bool[routes.Roads.LinkCount]);
        foreach (var finder in finders)
        {
            Include(isNode, finder.IsNode);
            Include(isLink, finder.IsLink);
        }

        // One way, the nodes are those that the links leave.
        Links = Formulation.SitesOf(isLink).AsReadOnly();
        foreach (var link in oneWay is null ? [] : Links)
            isNode[routes.Roads.Tails[link]] = true;
        Nodes = Formulation.SitesOf(isNode).AsReadOnly();
    }

    /// <summary>The number of routes.</summary>
    public int Count { get; }

    /// <summary>The indices of the nodes that are candidates of any route, ascending: the paper's K.</summary>
    public IReadOnlyList<int> Nodes { get; }

    /// <summary>The indices of the links that are candidates of any route, ascending: the paper's W.</summary>
    public IReadOnlyList<int> Links { get; }

    private int BlockLength => 1 << _blockBits;

    /// <summary>The candidates of flows that are driven one way.</summary>
    /// <exception cref="InputException">The range is zero.</exception>
    public static RouteCandidates Find(TripRoutes routes, Distance range) => Find(routes, range, new(), CancellationToken.None);

    /// <summary>The candidates of flows, in time linear in their links.</summary>
    /// <exception cref="InputException">The range is zero.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RouteCandidates Find(TripRoutes routes, Distance range, RouteCandidateOptions options, CancellationToken cancellationToken) =>
        new(new(Guard.NotNull(routes)), range, Guard.NotNull(options), cancellationToken);

    /// <summary>Whether a route has links, and none is longer than the range. If not, it has no candidates.</summary>
    public bool IsServable(int route) => _blocks[route >> _blockBits].IsServable[route & (BlockLength - 1)];

    /// <summary>The indices of the nodes at which a route charges, from its origin on; none if it needs no charge.</summary>
    public ReadOnlySpan<int> NodesOf(int route) => _blocks[route >> _blockBits].NodesOf(route & (BlockLength - 1));

    /// <summary>
    /// The indices of the links whose lanes could take the place of those nodes. One way, each is the link that leaves its node.
    /// On a round trip it is the one that leads to it, or the first link for the origin, as in the paper's Figure 1.
    /// </summary>
    public ReadOnlySpan<int> LinksOf(int route) => _blocks[route >> _blockBits].LinksOf(route & (BlockLength - 1));

    private static void Include(bool[] marks, bool[] more)
    {
        for (var item = 0; item < more.Length; item++)
            marks[item] |= more[item];
    }
}
