using System.Runtime.CompilerServices;

namespace EvCharging.Coverage;

/// <summary>The errors and warnings that roads and zones share.</summary>
internal static class SegmentationChecks
{
    private const int EntriesPerRun = 1 << 15;

    public static void RequireSitesAndRadius(IReadOnlyList<Site> sites, Distance radius)
    {
        if (sites.Count == 0)
            throw new InputException("There are no candidate sites. Give at least one.");
        if (radius.Meters == 0)
            throw new InputException("The radius is zero, so no site covers anything. Give a radius such as 500m or 10km.");
    }

    public static void RequireDemand(double[] placeDemand, string reason)
    {
        var total = placeDemand.Sum();
        if (total == 0)
            throw new InputException($"There is no demand to cover: {reason}");
        if (!double.IsFinite(total))
            throw new InputException("The demand is too large to add up. Give it in a larger unit.");
    }

    public static IEnumerable<string> WarnOfIdleSites(IReadOnlyList<Site> sites, CoverRows rows, OrderedWork work)
    {
        var covers = new bool[sites.Count];
        work.ForRuns(rows.Sites.Length, EntriesPerRun, (start, end) => Mark(covers, rows.Sites.AsSpan(start..end)));
        return WarnOfSites([.. sites.Where((_, site) => !covers[site])], "covers no demand", "cover no demand");
    }

    /// <summary>One warning that counts some sites and names the first few; none if there are none.</summary>
    public static IEnumerable<string> WarnOfSites(IReadOnlyList<Site> sites, string ofOne, string ofMany) => sites.Count switch
    {
        0 => [],
        1 => [$"Site {sites[0].Id} {ofOne}."],
        _ => [Phrases.Sentence($"{sites.Count} sites {ofMany}: {Phrases.Some(sites.Select(site => site.Id))}")],
    };

    // Writing only once keeps threads from taking the cache line from each other.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Mark(bool[] marks, ReadOnlySpan<int> sites)
    {
        foreach (var site in sites)
        {
            if (!marks[site])
                marks[site] = true;
        }
    }
}
