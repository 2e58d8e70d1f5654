using System.Diagnostics;

namespace EvCharging.Solvers.Siting;

/// <summary>Greedy plans for searches that ran out of time before they had one. All those past a limit share one moment.</summary>
internal sealed class FirstPlans
{
    public static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.2);

    private TimeAllowance? _moment;
    private TimeSpan _lastTook;

    /// <summary>Notes that a search has time, so that the limit is still ahead.</summary>
    public void Renew() => _moment = null;

    /// <summary>A plan that may still break a rule; null if too little of the moment is left, or the demand has no rows.</summary>
    public bool[]? Make(Formulation formulation)
    {
        if (_moment?.Left <= _lastTook || (formulation.Demand.ExactRows ?? formulation.Demand.LazyRows?.Current) is not { } rows)
            return null;

        var started = Stopwatch.GetTimestamp();
        var problem = formulation.ToCoverProblem(rows);
        var plan = new WorkingPlan(problem, new bool[problem.SiteCount]);
        using var stop = (_moment ??= new(Moment, CancellationToken.None)).StartTimer();
        Greedy.Complete(plan, null, stop.Token);
        _lastTook = Stopwatch.GetElapsedTime(started);
        return formulation.PlanOf(problem.ToPlan(plan.Open));
    }
}
