using System.Diagnostics;

namespace EvCharging.Solvers.OrTools;

/// <summary>
/// Runs a back end on a thread of its own, so that the caller can leave on time even when the back end does not.
/// That thread frees the native model, whether or not anyone still waits for it.
/// </summary>
internal sealed class NativeRun(Backend backend, NativeModel native, TimeAllowance time)
{
    // Native solvers recurse deeply, and expect the stack of a main thread.
    private const int StackBytes = 16 << 20;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.3);

    private readonly TaskCompletionSource<Answer> _answer = new();

    public static Answer Solve(Backend backend, TimeAllowance time)
    {
        if (time.IsOver)
            return Answer.Nothing;

        // Loading stays on the caller's thread, since the caller may change the model once it has left.
        var native = new NativeModel(backend.Name);
        var loaded = false;
        try
        {
            loaded = backend.Load(native, time);
        }
        finally
        {
            if (!loaded)
                native.Dispose();
        }

        return loaded ? new NativeRun(backend, native, time).Wait() : Answer.Nothing;
    }

    private Answer Wait()
    {
        var thread = new Thread(Work, StackBytes) { IsBackground = true, Name = backend.Name };
        thread.Start();

        var overrun = new Stopwatch();
        while (!thread.Join(Poll) && (!overrun.IsRunning || overrun.Elapsed < Patience()))
        {
            if (!time.IsOver)
                continue;

            // Freeing a large model takes long, and the answer need not wait for that.
            if (_answer.Task.IsCompleted)
                break;

            // Asked again and again, because a solver forgets a request that comes before its search begins.
            overrun.Start();
            if (backend.CanBeInterrupted)
                native.Interrupt(backend.Interrupt);
        }

        if (_answer.Task.IsCompleted)
            return _answer.Task.GetAwaiter().GetResult();

        if (backend.CanBeInterrupted)
            new Thread(() => InterruptUntilEnded(thread)) { IsBackground = true }.Start();

        return Answer.Nothing;
    }

    private TimeSpan Patience() => !time.Token.IsCancellationRequested ? Adapter.OverrunOf(time) : backend.CanBeInterrupted ? Grace : TimeSpan.Zero;

    private void InterruptUntilEnded(Thread thread)
    {
        while (!thread.Join(Poll))
            native.Interrupt(backend.Interrupt);
    }

    private void Work()
    {
        using (native)
        {
            try
            {
                _answer.SetResult(backend.Solve(native, time));
            }
            catch (Exception error)
            {
                _answer.SetException(error as SolverException ?? new SolverException($"{backend.Name} failed: {error.Message}", error));
            }
        }
    }
}
