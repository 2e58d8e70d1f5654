using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EvCharging.Cli;

/// <summary>
/// The tool's process. Ctrl-C, or a scheduler's SIGTERM, becomes a request to stop with the best plan, and a second one ends the process at once.
/// Work that heeds no request, such as reading, is not waited for while there is no result to lose.
/// </summary>
internal sealed class Lifetime : IDisposable
{
    public const string NoResult = "Interrupted before there was a result. Nothing was saved.";

    // Wrappers such as timeout pass one signal on twice: to the process, and to its group.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.4);

    private readonly CancellationTokenSource _source = new();
    private readonly Lock _gate = new();
    private readonly Terminal _terminal;
    private readonly PosixSignalRegistration[] _registrations;
    private long _firstSignal;
    private bool _isAwaited;

    public Lifetime(long started, Terminal terminal)
    {
        (Started, _terminal) = (started, terminal);
        _registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)];
    }

    /// <summary>The timestamp of the program's first line.</summary>
    public long Started { get; }

    public CancellationToken Token => _source.Token;

    /// <summary>From here on there is a result to save or a file in the making, so an interruption waits for the command to end.</summary>
    public void AwaitResult()
    {
        lock (_gate)
            _isAwaited = true;
    }

    // The source is left to the collector, since a handler may still be about to cancel it.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void OnSignal(PosixSignalContext context)
    {
        if (Interlocked.CompareExchange(ref _firstSignal, Stopwatch.GetTimestamp(), 0) == 0)
            new Thread(LeaveUnlessAwaited) { IsBackground = true }.Start();

        context.Cancel = Stopwatch.GetElapsedTime(_firstSignal) < Echo;
        _source.Cancel();
    }

    private void LeaveUnlessAwaited()
    {
        Thread.Sleep(Patience);
        lock (_gate)
        {
            if (_isAwaited)
                return;

            _terminal.Note(NoResult);
            Environment.Exit((int)ExitStatus.Interrupted);
        }
    }
}
