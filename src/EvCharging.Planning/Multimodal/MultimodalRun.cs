using System.Globalization;
using EvCharging.Clustering;
using EvCharging.Demand;
using EvCharging.Flow;

namespace EvCharging.Planning;

/// <summary>One call of a study: the stages before and after the search, and the clock that they all share.</summary>
internal sealed class MultimodalRun
{
    // What the search gets if it starts with no time left, or after a cancellation, so that the earlier stages are not lost.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.3);

    private readonly TimeAllowance _time;
    private readonly MultimodalStudy _study;
    private readonly GridSizing? _grid;
    private readonly DynamicEquilibrium? _assignment;
    private readonly HourlyFlows? _flows;
    private readonly PeakPeriods? _peak;
    private readonly List<string> _warnings = [];
    private readonly (TimeSpan Assign, TimeSpan Cluster, TimeSpan Prepare) _times;
    private readonly bool _wasCancelled;
    private TimeSpan _lapStart;

    public MultimodalRun(MultimodalStudy study, CancellationToken cancellationToken)
    {
        (_study, _time) = (study, new(study.Options.TimeLimit, cancellationToken));
        RequireHoursWhereNeeded(study);
        if (study.Sizing is { Grid: { } supply } sizing)
            _grid = new(sizing, supply, new(study.Sites ?? CandidateSites.AtNodes(study.Traffic.Roads), study.RoundTrip));

        _assignment = study.Traffic.Trips is var (table, options) ? StudyStages.Assign(table, options, _time, study.Options.Threads, _warnings) : null;
        _times.Assign = Lap();

        var vehicles = _assignment?.Trajectories ?? study.Traffic.Trajectories;
        _flows = vehicles is null ? study.Traffic.Flows : new DrivenFlows(vehicles);
        _peak = _flows is null ? null : study.Peak ?? PeakPeriods.Find(_flows.Means(), new() { Seed = study.Options.Seed });
        _warnings.AddRange([.. vehicles?.Warnings ?? [], .. _peak?.Warnings ?? []]);
        if (_flows is not null && study.Peak is null && _peak?.Periods.Count > HourlyFlows.HoursOfDay / 2)
            _warnings.Add(LongPeak(_flows.Means(), _peak));
        _times.Cluster = Lap();

        Demand = Weigh();
        _times.Prepare = Lap();
        study.OnPrepared?.Invoke(Demand);
        Lap();

        _wasCancelled = cancellationToken.IsCancellationRequested;
        SearchToken = _wasCancelled ? CancellationToken.None : cancellationToken;
    }

    public MultimodalDemand Demand { get; }

    public CancellationToken SearchToken { get; }

    /// <summary>The options for a search that may use this share of the time left.</summary>
    public SitingOptions Search(double share)
    {
        // The recheck and the sizing go over the same routes as the weighing did.
        var left = _wasCancelled ? TimeSpan.Zero : _time.ForSearch(afterwards: _times.Prepare);
        return _study.Options with { TimeLimit = (left > Grace ? left : Grace) * share };
    }

    /// <summary>Sizes a plan, and gathers what every stage found.</summary>
    public MultimodalResult Finish(MultimodalPlan plan)
    {
        var (solveTime, sizing) = (Lap(), _study.Sizing ?? new());
        IReadOnlyList<SizedFacility>? sizes = _flows is null
            ? null
            : [.. _grid?.Size(plan.Facilities, _flows, _warnings) ?? plan.Facilities.Select(facility => sizing.Size(facility, _flows, null))];
        var shortfalls = (sizes ?? []).Where(sized => sized.Size.Reason is not null).Select(sized => $"{sized.Facility.Name}: {sized.Size.Reason}");
        return new(_study, plan)
        {
            Assignment = _assignment,
            Peak = _peak,
            Sizes = sizes,
            Warnings = [.. _warnings.Concat(plan.Warnings).Concat(shortfalls).Distinct()],
            AssignTime = _times.Assign,
            ClusterTime = _times.Cluster,
            PrepareTime = _times.Prepare,
            SolveTime = solveTime,
            SizeTime = Lap(),
        };
    }

    private static void RequireHoursWhereNeeded(MultimodalStudy study)
    {
        var needless = study.Sizing is not null ? "sizing" : study.Peak is not null ? "peak hours" : study.MinMax ? "min-max scaling" : null;
        if (needless is not null && !study.Traffic.HasHours)
            throw new InputException($"Weighted routes are used as given and have no hours, so {needless} cannot apply. Leave that out, or give trips or vehicles.");
    }

    // Where nights are quiet, the mixture parts day from night, and not the rush hours from the rest.
    private static string LongPeak(double[] flows, PeakPeriods peak) => string.Create(
        CultureInfo.InvariantCulture,
        $"The peak that was found holds most of the day: {peak.Periods.Count} hours, with {flows.Zip(peak.Memberships, (flow, share) => flow * share).Sum() / flows.Sum():0%} "
        + $"of the traffic. Fast stations can capture only the rest. To count just the rush hours, name them with --peak-hours (MultimodalStudy.Peak).");

    private MultimodalDemand Weigh()
    {
        var options = new MultimodalDemandOptions { RoundTrip = _study.RoundTrip, Sites = _study.Sites, Threads = _study.Options.Threads };
        if (_flows is null || _peak is null)
            return new(_study.Traffic.Roads, _study.Traffic.WeightedRoutes ?? [], _study.Range, options);

        var weights = RouteWeights.Of(_flows, _peak);
        return _flows.ToDemand(_study.MinMax ? weights.Scaled() : weights, _study.Range, options);
    }

    private TimeSpan Lap()
    {
        var start = _lapStart;
        _lapStart = _time.Elapsed;
        return _lapStart - start;
    }
}
