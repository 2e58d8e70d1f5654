using CsCheck;

namespace EvCharging.Solvers.Tests;

public sealed class TunedSearchTests
{
    [Fact, Trait("Category", Soak.Trait)]
    public void It_finds_and_proves_the_optimum_of_enumeration() => Gen.Int[0, int.MaxValue].ForCases(300, seed =>
    {
        var problem = RandomProblem.Make(seed, 11, 40);
        var least = problem.Plans().Least();
        var reports = new List<(double? Value, double Bound)>();

        var (plan, bound) = TunedSearch.Run(
            problem, new() { Gap = 0, Threads = 1 + (seed & 1) }, null, (value, bound) => reports.Add((value, bound)), CancellationToken.None);

        Assert.Equal(double.IsFinite(least), plan is not null);
        var slack = plan is null ? 0 : 1e-12 * Math.Abs(least);
        Assert.InRange(plan is null ? least : problem.ValueOf(problem.FromPlan(plan)) ?? double.NaN, least, least + (2e3 * slack));
        Assert.InRange(bound, least - (2e3 * slack), least + slack);
        Assert.All(reports, report => Assert.True(report.Bound <= least + slack && !(report.Value < least - slack)));
    });

    [Fact]
    public void A_restriction_keeps_the_value_of_every_plan_that_agrees_with_it() => Gen.Int.ForCases(200, seed =>
    {
        var (problem, random) = (RandomProblem.Unmerged(seed, 10, 30), new Random(seed));
        var choices = Array.ConvertAll(problem.Costs, _ => random.Next(2) == 0 ? Choice.Free : (Choice)random.Next(3));

        var plans = problem.Restrict(choices, CancellationToken.None).Plans();

        var expected = problem.Plans().FindAll(plan => choices.Zip(plan.Open).All(site => site.First != (site.Second ? Choice.Closed : Choice.Open)));
        Assert.Equal(expected.Count, plans.Count);
        Assert.All(expected.Zip(plans), pair => Assert.Equal(pair.First.Value, pair.Second.Value, 1e-6));
    });

    [Fact]
    public void Cancellation_stops_a_restriction() =>
        Assert.Throws<OperationCanceledException>(() => RandomProblem.Unmerged(1, 10, 30).Restrict([Choice.Closed, .. new Choice[9]], new(canceled: true)));

    [Fact, Trait("Category", Soak.Trait)]
    public void Presolve_keeps_a_best_plan() => Gen.Int[0, int.MaxValue].ForCases(200, seed =>
    {
        var problem = RandomProblem.Make(seed, 10, 12);

        var reduced = Presolve.Apply(problem, CancellationToken.None);

        var plans = reduced.Plans();
        Assert.Equal(problem.Plans().Least(), plans.Least(), 1e-6);
        Assert.All(plans, plan => Assert.Equal(plan.Value, problem.ValueOf(problem.FromPlan(reduced.ToPlan(plan.Open))) ?? double.NaN, 1e-6));
    });

    [Fact]
    public void A_working_plan_keeps_each_sites_gain_or_loss() => Gen.Int.ForCases(50, seed =>
    {
        var (problem, random) = (RandomProblem.Make(seed, 12, 50), new Random(seed));
        var plan = new WorkingPlan(problem, [.. problem.Costs.Select(_ => random.Next(3) == 0)]);
        for (var step = 0; step < 20; step++)
            plan.Flip(random.Next(12));

        Assert.Equal(problem.Uncovered(plan.Open), plan.Uncovered, 1e-6);
        var (shut, gains) = (Array.IndexOf(plan.Open, true), new double[12]);
        if (shut >= 0)
            plan.GainsWithout(shut, gains);

        for (var site = 0; site < 12; site++)
        {
            Assert.Equal(Math.Abs(Flipping(site) - Flipping()), plan.Stakes[site], 1e-6);
            if (shut >= 0 && !plan.Open[site])
                Assert.Equal(Flipping(shut) - Flipping(shut, site), gains[site], 1e-6);
        }

        double Flipping(params int[] sites) => problem.Uncovered([.. plan.Open.Select((open, site) => open != sites.Contains(site))]);
    });

    [Fact]
    public void Neighborhoods_improve_greedy_plans_and_keep_them_feasible()
    {
        var improved = 0;
        for (var seed = 0; seed < 8; seed++)
        {
            var problem = RandomProblem.Make(seed, 400, 1500);
            var (relaxation, incumbent) = (problem.Relax(), new Incumbent(problem, 0));
            incumbent.Offer(problem, Array.ConvertAll(relaxation.Levels, level => level == 1));
            for (var round = 0; round < 20; round++)
                relaxation.Improve();

            var context = new SearchContext(relaxation.Subproblem, incumbent, new(problem), null, CancellationToken.None);
            var search = new NeighborhoodSearch(context, relaxation.Save(), seed);
            improved += Math.Min(1, Enumerable.Range(0, 5).Count(_ => search.Run(relaxation.Levels)));

            if (incumbent.Plan is { } plan)
                Assert.Equal(incumbent.Value, problem.ValueOf(problem.FromPlan(plan)) ?? double.NaN, 1e-9 * Math.Abs(incumbent.Value));
        }

        Assert.InRange(improved, 5, 8);
    }

    [Fact]
    public void A_full_queue_turns_depth_first_and_still_knows_its_bound()
    {
        // Each node is charged for 100 MB, so the first two fit.
        var start = RandomProblem.Make(0, 10, 10).Relax().Save() with { RowPrices = new float[25 << 20] };
        var queue = new NodeQueue<Node>(1);
        foreach (var bound in (double[])[5, 3, 2, 9])
            queue.Add(new Node(start with { CostPrice = bound }, bound));

        var taken = new List<(double Node, double All)>();
        while (queue.Take(0, CancellationToken.None) is { } node)
            taken.Add((node.Bound, queue.Bound));

        Assert.Equal([(9, 2), (2, 2), (3, 3), (5, 5)], taken);
        Assert.Equal(double.PositiveInfinity, queue.Bound);
    }

    [Fact]
    public void A_failure_in_a_report_reaches_the_caller() => Assert.Throws<TimeoutException>(() => TunedSearch.Run(
        RandomProblem.Make(1, 400, 1500), new() { Gap = 0 }, null, (_, _) => throw new TimeoutException(), CancellationToken.None));
}
