using EvCharging.Flow;
using EvCharging.Queueing;

namespace EvCharging.Planning;

/// <summary>
/// Improves a location plan by its whole cost. The decomposition of Kavianipour et al. chooses stations before it knows their chargers
/// and queues; this pass opens, closes and swaps stations with both counted. Each trip still takes its cheapest open stop.
/// </summary>
public static class WholeCostPass
{
    /// <inheritdoc cref="Run(ChargingStops, LocationPlan, WholeCostOptions, CancellationToken)"/>
    public static WholeCostResult Run(ChargingStops stops, LocationPlan plan, WholeCostOptions options) => Run(stops, plan, options, CancellationToken.None);

    /// <summary>
    /// Makes moves that keep the rules, lower the whole cost, and do not raise it when the waits are replayed, until none is left.
    /// At the time limit, or when cancelled, it returns its plan so far.
    /// </summary>
    /// <exception cref="ArgumentException">The plan is not one of the stops' problem, or has no stations.</exception>
    /// <exception cref="InputException">The plan breaks a rule, or leaves out trips that other sites can serve.</exception>
    public static WholeCostResult Run(ChargingStops stops, LocationPlan plan, WholeCostOptions options, CancellationToken cancellationToken)
    {
        var time = new TimeAllowance(Guard.NotNull(options).TimeLimit, cancellationToken);
        var study = new CheckCase(Guard.NotNull(stops), options);
        var start = study.LayoutOf(plan);
        var before = Measure(start);

        var layout = new SizedLayout(study, start);
        var isSettled = new WholeCostSearch(layout, study, time, options.ReporterOn(time)).Run();

        var after = Measure(layout.Open);
        if (after.Breaches > 0 || after.Cost > before.Cost)
            throw new InvalidOperationException("The last pass's plan failed its recheck.");

        var concluded = plan.Bound is { } bound ? LocationMeasure.Conclude(after.Plan, bound, gap: 0) : after.Plan with { Status = PlanStatus.Feasible };
        return new(before.Plan.Stations.Count == plan.Stations.Count && start.SequenceEqual(layout.Open) ? plan : concluded)
        {
            CostBefore = before.Cost,
            CostAfter = after.Cost,
            ReplayedGain = before.Replayed - after.Replayed,
            Opened = Ids(site => layout.Open[site] && !start[site]),
            Closed = Ids(site => start[site] && !layout.Open[site]),
            IsSettled = isSettled,
            Elapsed = time.Elapsed,
        };

        IReadOnlyList<string> Ids(Func<int, bool> isMeant) => [.. study.Sites.Where(isMeant).Select(study.IdOf)];

        // From the inputs, with none of the search's running sums.
        (LocationPlan Plan, int Breaches, double Cost, double Replayed) Measure(bool[] open)
        {
            var (measured, breaches) = study.Evaluate(open);
            var visits = stops.Visits(measured).ToLookup(visit => visit.SiteId, visit => new StationVisit(visit.Arrival, visit.ChargingTime));
            var (modeled, replayed) = (measured.Objective!.Value, measured.Objective.Value);
            foreach (var day in measured.Stations.Select(station => visits[station.Id]))
            {
                var size = DailySizing.Size(DailyDemand.Of(day), options.Sizing);
                (modeled, replayed) = (modeled + size.Cost, replayed + study.ReplayedCost(day, size.Chargers));
            }

            return (measured, breaches.Length, modeled, replayed);
        }
    }
}
