using System.Collections.Concurrent;
using System.Numerics;

namespace EvCharging.Grid;

/// <summary>
/// Tries sets of stations against a grid's limits by AC power flow, over a day or in one snapshot. Make one and ask it many times:
/// it keeps the ordering, its workspaces and each hour's solution without stations. Threads may share it, and no answer depends on an earlier question.
/// </summary>
public sealed class GridCheck
{
    private readonly LoadModel _loads;
    private readonly LimitTable _limits;
    private readonly ConcurrentQueue<Trial> _idle = new();
    private readonly Lazy<Complex[]?>[] _withoutStations;
    private readonly Lazy<Period[]> _deciding;

    /// <summary>Checks one snapshot against the limits of the grid's own buses and branches.</summary>
    public GridCheck(PowerGrid grid)
        : this(grid, new(), new())
    {
    }

    /// <summary>Checks a grid that carries the given demand.</summary>
    /// <exception cref="InputException">A fleet has no hours or no buses to charge at, or the limits contradict each other or need a kV that is missing.</exception>
    public GridCheck(PowerGrid grid, GridDemand demand, GridLimits limits)
    {
        (Grid, Demand, Limits) = (Guard.NotNull(grid), Guard.NotNull(demand), Guard.NotNull(limits));
        (_loads, _limits) = (new(grid, demand), new(grid.Circuit, limits));
        _withoutStations = Array.ConvertAll(_loads.Usual, period => new Lazy<Complex[]?>(() => With(trial =>
        {
            trial.Passes(period, [], null);
            return trial.Converged ? trial.Solver.Voltages.ToArray() : null;
        })));
        _deciding = new(FindDecidingPeriods);
    }

    /// <summary>The grid.</summary>
    public PowerGrid Grid { get; }

    /// <summary>What it carries besides the stations.</summary>
    public GridDemand Demand { get; }

    /// <summary>The limits that replace the grid's own.</summary>
    public GridLimits Limits { get; }

    /// <summary>Whether any bus, branch or substation has a limit. Without one, whatever converges passes.</summary>
    public bool HasLimits => _limits.Count > 0;

    /// <summary>
    /// The quick check: null if every hour converges and keeps every limit, or else the worst violation of the first hour that is found to fail.
    /// The heaviest hours are tried first.
    /// </summary>
    /// <exception cref="InputException">A station's bus is unknown or out of service, or it has neither a power nor a fleet to serve.</exception>
    public GridViolation? FindViolation(IEnumerable<StationLoad> stations)
    {
        var draws = _loads.Resolve(stations);
        return With(trial => Array.Exists(PeriodsFor(draws), period => !trial.Passes(period, draws, Near(period))) ? trial.Worst() : null);
    }

    /// <summary>
    /// Whether stations that fail in this way are sure to fail with any others beside them, provided that all draw their own power.
    /// That holds for a low voltage or an overload on a radial grid with loads alone: no generator, shunt, line charging or negative load.
    /// </summary>
    public bool PersistsWithMoreLoad(ViolationKind kind) =>
        Guard.Defined(kind) is not (ViolationKind.NotConverged or ViolationKind.HighVoltage) && Grid is { IsRadial: true, HasLoadsAlone: true };

    /// <inheritdoc cref="Solve(IEnumerable{StationLoad}, CancellationToken)"/>
    public GridResult Solve(IEnumerable<StationLoad> stations) => Solve(stations, CancellationToken.None);

    /// <summary>Solves every hour, and gives every voltage, flow and violation. Stations with hours make it a day even without a profile.</summary>
    /// <exception cref="InputException">A station's bus is unknown or out of service, or it has neither a power nor a fleet to serve.</exception>
    public GridResult Solve(IEnumerable<StationLoad> stations, CancellationToken cancellationToken)
    {
        var draws = _loads.Resolve(stations);
        return With(trial => new GridResult(Array.ConvertAll(LoadModel.AreHourly(draws) ? _loads.Day : _loads.Usual, period =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            trial.Passes(period, draws, draws is [] ? null : Near(period));
            return new PowerFlow(period, Grid.Circuit, _limits, trial.Solver, trial.Violations());
        })));
    }

    /// <summary>The hosting capacity of one bus, with no stations in place.</summary>
    /// <exception cref="InputException">The bus is unknown or out of service.</exception>
    public HostingCapacity HostingCapacity(string bus) => HostingCapacities([Guard.NotNull(bus)], [], null, CancellationToken.None)[0];

    /// <summary>The hosting capacity of each of some buses, taken one at a time, on top of the given stations.</summary>
    /// <param name="buses">The ids of the buses.</param>
    /// <param name="stations">The stations that are in place.</param>
    /// <param name="progress">Is told how many buses are done, on any thread.</param>
    /// <param name="cancellationToken">Stops the search with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">A bus is unknown or out of service.</exception>
    public IReadOnlyList<HostingCapacity> HostingCapacities(IEnumerable<string> buses, IEnumerable<StationLoad> stations, IProgress<int>? progress, CancellationToken cancellationToken)
    {
        var ids = Guard.NotNull(buses).ToArray();
        var (nodes, draws, periods) = (Array.ConvertAll(ids, Grid.NodeOf), _loads.Resolve(stations), new List<Headroom>());
        var first = NewTrial();
        foreach (var period in PeriodsFor(draws))
        {
            if (!first.Passes(period, draws, Near(period)))
                return [.. ids.Select(id => new HostingCapacity(id) { Power = default(Power), LimitedBy = first.Worst() })];

            periods.Add(new(period, [.. first.Solver.Voltages], [.. first.Excesses]));
        }

        var (capacities, done) = (new HostingCapacity[ids.Length], 0);
        Parallel.For(0, ids.Length, new() { CancellationToken = cancellationToken }, index =>
        {
            var (power, limitedBy) = With(trial => new HostingSearch(trial, draws, nodes[index], cancellationToken).Run(periods));
            capacities[index] = new(ids[index]) { Power = power, LimitedBy = limitedBy };
            progress?.Report(Interlocked.Increment(ref done));
        });
        return capacities;
    }

    private Complex[]? Near(Period period) => _withoutStations[_withoutStations.Length == 1 ? 0 : period.Hour.GetValueOrDefault()].Value;

    private Period[] PeriodsFor(Draw[] draws) =>
        LoadModel.AreHourly(draws) ? [.. _loads.Day.OrderByDescending(period => _loads.Weight(period) + draws.Sum(draw => draw.KilowattsIn(period)))] : _deciding.Value;

    /// <summary>The periods that decide a check, heaviest first. Where load only ever harms, one that is in no way heavier than another cannot fail alone.</summary>
    private Period[] FindDecidingPeriods()
    {
        var loadOnlyHarms = Grid is { IsRadial: true, HasLoadsAlone: true } && _limits.AllowUnloadedVoltages;
        var kept = new List<Period>();
        foreach (var period in _loads.Usual.OrderByDescending(_loads.Weight))
        {
            if (!kept.Exists(other => other.IsAtLeast(period) && (loadOnlyHarms || period.IsAtLeast(other))))
                kept.Add(period);
        }

        return [.. kept];
    }

    private Trial NewTrial() => new(new(Grid.Circuit, Limits.EnforceReactiveLimits), _loads, _limits);

    private T With<T>(Func<Trial, T> work)
    {
        var trial = _idle.TryDequeue(out var free) ? free : NewTrial();
        var result = work(trial);
        _idle.Enqueue(trial);
        return result;
    }
}
