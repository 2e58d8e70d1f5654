using EvCharging.IO;
using EvCharging.Planning;
using EvCharging.Solvers;

namespace EvCharging.Reports;

/// <summary>One run of a study, or of a shard of it, in a folder that other runs may be using too.</summary>
internal sealed class SweepRun
{
    private readonly SweepStudy _study;
    private readonly SweepWork _work;
    private readonly SweepTables _tables;
    private readonly string _claims;
    private readonly ResultStore _store;
    private readonly PlannedScenario[] _all;
    private readonly PlannedScenario[] _own;
    private readonly ReadCache _cache = new();
    private readonly Dictionary<string, int> _readersLeft = [];

    public SweepRun(SweepStudy study, string path, SweepWork work, CancellationToken cancellationToken)
    {
        (_study, _work) = (study, work);
        var inputs = new Dictionary<KeyValuePair<string, string>, WatchedInput>();
        _all = [.. study.Scenarios.Select(scenario => new PlannedScenario(study, scenario, work.Version, [.. work.InputsOf(scenario).Select(Watch)]))];
        _own = [.. _all.Where((_, index) => index % work.Shards == work.Shard)];
        var root = Directory.CreateDirectory(path).FullName;
        (_claims, _store) = (Path.Combine(root, ".work"), new(root));
        _tables = new(study, root, _claims, _store, _all, _own);

        WatchedInput Watch(KeyValuePair<string, string> input)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return inputs.TryGetValue(input, out var known) ? known : inputs[input] = new(input.Key, input.Value);
        }
    }

    private IEnumerable<PlannedScenario> Missing => _own.Where(scenario => scenario.Receipt is null);

    public SweepDocument Execute(CancellationToken cancellationToken)
    {
        try
        {
            Each(_own, (scenario, _) => scenario.Receipt = _store.Finished(scenario.Key), cancellationToken);
            foreach (var (path, count) in Missing.SelectMany(scenario => scenario.Inputs).CountBy(input => input.Path))
                _readersLeft[path] = count;

            // If this run is killed, the folder must not go on showing the table of other inputs.
            if (Missing.Any())
                _tables.Write();

            // First what no other run has in hand; then the rest, which that run will have finished, or left to us by dying.
            Each(Missing, (scenario, threads) => Settle(scenario, threads, Claim.TryTake(_claims, scenario.Key), cancellationToken), cancellationToken);
            while (Missing.Any() && !cancellationToken.IsCancellationRequested)
                Each(Missing, (scenario, threads) => Settle(scenario, threads, Claim.Wait(_claims, scenario.Key, cancellationToken), cancellationToken), cancellationToken);

            return _tables.Write();
        }
        finally
        {
            // Without locks, another shard's live draft would look abandoned.
            var others = _all.Except(_own).Select(scenario => scenario.Key).ToHashSet();
            Claim.Tidy(_claims, name => name == SweepTables.ClaimName || (ScenarioKey.IsOne(name) && !others.Contains(name)));
        }
    }

    // A scenario's own faults are in its receipt. One that comes out here is the folder's, such as a full disk.
    private void Each(IEnumerable<PlannedScenario> scenarios, Func<PlannedScenario, int, Receipt?> act, CancellationToken cancellationToken) =>
        Sweep.Run(scenarios, (scenario, threads) =>
        {
            try
            {
                return act(scenario, threads);
            }
            catch (InputException error)
            {
                throw new IOException(error.Message, error);
            }
        }, _work.Options, cancellationToken);

    private Receipt? Settle(PlannedScenario scenario, int threads, Claim? claim, CancellationToken cancellationToken)
    {
        if (claim is null)
            return null;

        using (claim)
        {
            scenario.Receipt = _store.Finished(scenario.Key);
            if (scenario.Receipt is null)
            {
                var receipt = Attempt(scenario, claim.Draft, threads, cancellationToken);

                // An interrupted search has a plan, but not the one that was asked for.
                cancellationToken.ThrowIfCancellationRequested();
                (scenario.Receipt, scenario.WasRun) = (_store.Publish(claim, receipt with { Key = scenario.Key, Options = scenario.Options }), true);
            }
        }

        if (scenario.Receipt is not null)
            End(scenario);
        return scenario.Receipt;
    }

    private Receipt Attempt(PlannedScenario scenario, string folder, int threads, CancellationToken cancellationToken)
    {
        if (scenario.InputProblem() is { } before)
            return Receipt.OfFailure(before);

        Receipt receipt;
        try
        {
            receipt = KeyFigures.Of(_work.Run(new()
            {
                Scenario = scenario.Scenario,
                Folder = folder,
                Threads = threads,
                Cache = _cache,
                Inputs = [.. scenario.Inputs.SelectMany(input => input.Parts)],
                CancellationToken = cancellationToken,
            }));
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            // Even a fault of the program is one scenario's, and must not cost a night's run of the others.
            receipt = Receipt.OfFailure(error is InputException or SolverException or IOException or OutOfMemoryException ? error.Message : error.ToString());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new OperationCanceledException(error.Message, error, cancellationToken);
        }

        return scenario.InputProblem() is { } after ? Receipt.OfFailure(after) : receipt;
    }

    private void End(PlannedScenario scenario)
    {
        lock (_readersLeft)
        {
            foreach (var input in scenario.Inputs.Where(input => --_readersLeft[input.Path] == 0))
                _cache.Forget(input.Path);
            _work.OnEnded?.Invoke(Comparison.RowOf(_study, scenario.Scenario, scenario.Receipt));
        }
    }
}
