using EvCharging.Networks;

namespace EvCharging.Demand;

/// <summary>Searches once from each origin of a table, several origins at a time.</summary>
internal sealed class OriginSearches(TripTable table, int threads)
{
    private readonly int[][] _pairsByOrigin = [.. Enumerable.Range(0, table.Count).GroupBy(pair => table.Origins[pair]).Select(pairs => pairs.ToArray())];

    /// <summary>Hands each origin's search and pairs to a visitor, which may change only what belongs to those pairs.</summary>
    /// <returns>The visitor's answers, in an order that does not depend on the threads.</returns>
    public T[] Visit<T>(double[] linkCosts, Func<LeastCostSearch, int[], T> visitor) => Visit(linkCosts, visitor, CancellationToken.None);

    /// <summary>The same, except that cancelling leaves out the origins that are not yet begun.</summary>
    public T[] Visit<T>(double[] linkCosts, Func<LeastCostSearch, int[], T> visitor, CancellationToken cancellationToken)
    {
        var (answers, taken) = (new T[_pairsByOrigin.Length], -1);
        Parallel.For(0, Math.Min(Math.Min(threads, Environment.ProcessorCount), answers.Length), _ =>
        {
            var search = new LeastCostSearch(table.Roads, linkCosts);
            while (!cancellationToken.IsCancellationRequested && Interlocked.Increment(ref taken) is var next && next < answers.Length)
            {
                search.Run(table.Origins[_pairsByOrigin[next][0]]);
                answers[next] = visitor(search, _pairsByOrigin[next]);
            }
        });
        return answers;
    }
}
