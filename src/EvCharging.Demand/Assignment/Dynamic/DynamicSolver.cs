using EvCharging.Networks;

namespace EvCharging.Demand;

/// <summary>Alternates between choosing routes on a forecast of the queues, and simulating the day on those routes.</summary>
internal sealed class DynamicSolver(TripTable table, DynamicOptions options, CancellationToken cancellationToken)
{
    private const int Sample = 20_000;
    private const int LeastSample = 4_000;
    private const int MostIdleIterations = 15;

    private readonly StoppingRule _stopping = new(new(options.TimeLimit, cancellationToken));
    private readonly List<double> _gaps = [];
    private double _share = 0.25;
    private double _totalSeconds = double.PositiveInfinity;

    public DynamicEquilibrium Solve()
    {
        var warnings = LinkChecks.ForAssignment(table.Roads);
        var (queues, pool) = (new RoadQueues(table.Roads), new RoutePool());
        var freeFlow = TripRoutes.Find(table, new() { Choice = RouteChoice.Time, Threads = options.Threads }, CancellationToken.None);
        var searches = new VehicleSearches(queues, table, options.Threads);
        var rerouting = new Rerouting(queues, searches, pool, _stopping);

        // Until the first simulation ends there is no traffic to return, so it always does, and the first routes leave it time.
        _stopping.KeptBack = _stopping.MostKeptBack;
        var loading = new QueueSimulation(queues, rerouting.Start(Departures.Of(freeFlow, options.Profile, pool)), null).Run();
        _stopping.KeptBack = TimeSpan.Zero;
        var (best, bestGap, bestIndex, spare) = (loading, default(MeasuredGap), 0, default(Loading));
        while (true)
        {
            var hasSettled = HasSettled(loading);
            if (Measure(loading, searches, hasSettled) is not { } gap)
                break;

            // The best loading keeps its memory, so that the run can stop at any moment.
            var isDone = hasSettled && gap.Value <= options.Gap;
            if (isDone || _gaps.Count == 1 || gap.Value < bestGap.Value)
                (spare, best, bestGap, bestIndex) = (best == loading ? null : best, loading, gap, _gaps.Count - 1);
            else
                spare = loading;
            if (isDone || _gaps.Count == options.MaxIterations || _gaps.Count - bestIndex > MostIdleIterations || !_stopping.HasTime())
                break;

            var fleet = rerouting.Improve(loading, NextShare());
            if (!_stopping.HasTime() || new QueueSimulation(queues, fleet, spare).Run(_stopping.HasTime) is not { } next)
                break;

            loading = next;
        }

        if (bestGap.Vehicles < best.Fleet.Count)
            bestGap = DynamicGap.Of(best, searches, int.MaxValue, _stopping.Time) ?? Stopped(bestGap);

        _gaps[bestIndex] = bestGap.Value;
        var cause = _stopping.Cause ?? (_gaps.Count == options.MaxIterations ? "the iterations ran out. Allow more, or a larger gap" : "it has stopped falling. Allow a larger gap");
        return new(best, freeFlow, bestGap, [.. _gaps], options.Gap, cause, [.. warnings, .. Departures.Warnings(table, options.Profile)]);
    }

    // A queue that spills back over a fork delays all routes alike, so the gap hardly shows it, though a few changes may clear it.
    private bool HasSettled(Loading loading)
    {
        var before = _totalSeconds;
        _totalSeconds = loading.TotalSeconds;
        return !loading.HasSpiltBack || before - _totalSeconds <= options.Gap * _totalSeconds;
    }

    // The forecast leaves out spillback, so the more drivers change at once, the more it errs. A gap that rises says that they were too many.
    private double NextShare() => _share = _gaps is [.., var before, var last] ? Math.Clamp(_share * (last < before ? 1.1 : 0.55), 0.02, 0.5) : _share;

    // A sample is enough to steer by, but only all vehicles can show that the gap is reached.
    private MeasuredGap? Measure(Loading loading, VehicleSearches searches, bool mayEnd)
    {
        var started = _stopping.Time.Elapsed;
        var sampled = DynamicGap.Of(loading, searches, Sample, _stopping.Time) ?? Stopped(_gaps is [] ? DynamicGap.Of(loading, searches, LeastSample, null) : null);
        if (sampled is not { } gap)
            return null;

        if (gap.Vehicles < loading.Fleet.Count)
        {
            // A gap of all vehicles is worth some iterations, but not most of them.
            var forAll = (_stopping.Time.Elapsed - started) * loading.Fleet.Count / gap.Vehicles;
            _stopping.KeptBack = forAll < _stopping.MostKeptBack ? forAll : TimeSpan.Zero;
            if (mayEnd && gap.Value <= options.Gap)
                gap = DynamicGap.Of(loading, searches, int.MaxValue, _stopping.Time) ?? Stopped(gap);
        }

        _gaps.Add(gap.Value);
        options.Progress?.Report(new() { Elapsed = _stopping.Time.Elapsed, Iteration = _gaps.Count, RelativeGap = gap.Value });
        return gap;
    }

    // Has the rule note why a measurement was dropped, and passes on what stands in for it.
    private T Stopped<T>(T standIn)
    {
        _stopping.HasTime();
        return standIn;
    }
}
