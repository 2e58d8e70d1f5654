namespace EvCharging.Solvers.Tests;

public sealed class IdleStationsTests
{
    [Fact]
    public void The_stations_that_close_are_those_that_measuring_the_whole_plan_for_each_would_close()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var formulation = Draw(new(seed));
            var (covered, expected) = (formulation.Demand.Covered(formulation.Most), formulation.Most);
            foreach (var site in Enumerable.Range(0, expected.Length).Reverse().OrderByDescending(site => formulation.Costs[site]))
            {
                expected[site] = false;
                expected[site] = formulation.Demand.Covered(expected) < covered;
            }

            Assert.Equal(expected, IdleStations.Drop(formulation, formulation.Most));
        }
    }

    // Rows that share sites, and trips that each need several of those rows.
    private static Formulation Draw(Random random)
    {
        const int Sites = 14, Rows = 10;
        var (rows, trips) = (Subsets(Rows, Sites), Subsets(4, Rows));
        var demand = new CoverRows(Sites, [.. rows.Select(_ => (double)random.Next(3))], StartsOf(rows), [.. rows.SelectMany(row => row)])
        {
            Bundles = new([.. trips.Select(_ => 1.0)], StartsOf(trips), [.. trips.SelectMany(trip => trip)]),
        };
        return new(new RowDemand(demand), [.. Enumerable.Range(0, Sites).Select(_ => (double)random.Next(4))], [], new Choice[Sites], null, 0);

        int[][] Subsets(int count, int of) => [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, of).Where(_ => random.Next(3) == 0).DefaultIfEmpty().ToArray())];

        static int[] StartsOf(int[][] lists) => [.. Enumerable.Range(0, lists.Length + 1).Select(count => lists.Take(count).Sum(list => list.Length))];
    }
}
