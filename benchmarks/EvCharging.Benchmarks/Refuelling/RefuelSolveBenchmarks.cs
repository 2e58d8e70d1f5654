using BenchmarkDotNet.Attributes;
using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Benchmarks.Refuelling;

/// <summary>The refuelling cases through the library, in a warm process: from routes to a proven and rechecked plan.</summary>
[SingleCalls(warmups: 2, iterations: 5)]
[Table<RatioTable>]
public class RefuelSolveBenchmarks
{
    private readonly RefuelPlanner _planner = new(new OrToolsSolver());
    private TripRoutes _routes = null!;

    public static IEnumerable<RefuelCase> Cases => RefuelCase.All;

    [ParamsSource(nameof(Cases))]
    public RefuelCase Case { get; set; } = RefuelCase.All[0];

    [GlobalSetup]
    public void Read() => _routes = Case.ReadRoutes();

    [Benchmark(Baseline = true)]
    public RefuelPlan Compact() => Solve(SolveMethod.Compact);

    [Benchmark]
    public RefuelPlan Auto() => Solve(SolveMethod.Auto);

    private RefuelPlan Solve(SolveMethod method)
    {
        var plan = _planner.Solve(Case.DemandOn(_routes), RefuelGoal.WithStations(Case.Stations), new() { Method = method });
        return plan.Status == PlanStatus.Optimal && Math.Abs(plan.CoveredDemand - Case.Trips) <= 1e-4 * Case.Trips
            ? plan
            : throw new InvalidOperationException($"{method} did not prove the known optimum of {Case}.");
    }
}
