namespace EvCharging.Cli;

/// <summary>
/// Runs a scenario so that an interrupted sweep need not wait for work that heeds no request, such as reading.
/// That is safe until the scenario starts a solver or a file, and from then on it is waited for.
/// </summary>
internal sealed class ScenarioThread(CancellationToken cancellationToken)
{
    private readonly Lock _gate = new();
    private bool _isAwaited;

    /// <summary>From here on the scenario is waited for.</summary>
    /// <exception cref="OperationCanceledException">It is interrupted, and may have been left already.</exception>
    public void AwaitResult()
    {
        lock (_gate)
        {
            cancellationToken.ThrowIfCancellationRequested();
            _isAwaited = true;
        }
    }

    /// <exception cref="OperationCanceledException">It was interrupted before it was awaited.</exception>
    public void Run(Action scenario)
    {
        var running = Task.Factory.StartNew(scenario, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        WaitHandle.WaitAny([((IAsyncResult)running).AsyncWaitHandle, cancellationToken.WaitHandle]);
        lock (_gate)
        {
            if (!_isAwaited)
                cancellationToken.ThrowIfCancellationRequested();
        }

        running.GetAwaiter().GetResult();
    }
}
