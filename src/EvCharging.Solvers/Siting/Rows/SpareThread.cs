using System.Collections.Concurrent;
using System.Diagnostics;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// A thread that stays for a moment after its job, since the next step of the same work usually follows at once. Starting a thread
/// for each step costs a small case a tenth of its time. The pool will not do: long work there holds up the timers that end a run.
/// </summary>
internal sealed class SpareThread
{
    private static readonly ConcurrentStack<SpareThread> Idle = new();

    // Waking a thread takes about as long as the pause between two steps, so it stays awake for that long.
    private static readonly TimeSpan Awake = TimeSpan.FromMilliseconds(0.5);
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(1);

    private readonly object _gate = new();
    private volatile Action? _job;
    private bool _isRunning;

    /// <summary>Begins a job that throws nothing. <see cref="Join"/> must follow.</summary>
    public static SpareThread Start(Action job)
    {
        var spare = Idle.TryPop(out var idle) ? idle : new();
        var context = ExecutionContext.Capture();
        lock (spare._gate)
        {
            spare._job = context is null ? job : () => ExecutionContext.Run(context, _ => job(), null);
            if (!spare._isRunning)
                new Thread(spare.Serve) { IsBackground = true }.UnsafeStart();

            spare._isRunning = true;
            Monitor.PulseAll(spare._gate);
        }

        return spare;
    }

    public void Join()
    {
        StayAwake(whileBusy: true);
        lock (_gate)
        {
            while (_job is not null)
                Monitor.Wait(_gate);
        }

        Idle.Push(this);
    }

    private void Serve()
    {
        while (HasJob())
        {
            _job!();
            lock (_gate)
            {
                _job = null;
                Monitor.PulseAll(_gate);
            }

            StayAwake(whileBusy: false);
        }
    }

    private bool HasJob()
    {
        lock (_gate)
        {
            if (_job is null)
                Monitor.Wait(_gate, Lifetime);

            return _isRunning = _job is not null;
        }
    }

    private void StayAwake(bool whileBusy)
    {
        var (start, pause) = (Stopwatch.GetTimestamp(), default(SpinWait));
        while (_job is not null == whileBusy && Stopwatch.GetElapsedTime(start) < Awake)
            pause.SpinOnce(sleep1Threshold: -1);
    }
}
