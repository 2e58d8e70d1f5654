using System.Diagnostics;

namespace EvCharging.Reports;

/// <summary>A map that is drawn on another thread while the tables are written. A large one takes seconds, which a run in a hurry does not wait for.</summary>
internal sealed class PendingMap(ResultDocument document)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.15);

    private readonly long _started = Stopwatch.GetTimestamp();

    // A thread of its own, since the pool may be full of a sweep's scenarios.
    private readonly Task<Markup?> _drawing = Task.Factory.StartNew(
        () => MapFigure.Of(document), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The figure, or after a cancellation perhaps a note in its place.</summary>
    public Markup? Await(CancellationToken cancellationToken)
    {
        var done = ((IAsyncResult)_drawing).AsyncWaitHandle;
        WaitHandle.WaitAny([done, cancellationToken.WaitHandle]);
        var left = Patience - Stopwatch.GetElapsedTime(_started);
        return document is not (PlanDocument or AssignmentDocument) || done.WaitOne(left > TimeSpan.Zero ? left : TimeSpan.Zero)
            ? _drawing.GetAwaiter().GetResult()
            : MapDrawing.Of(MapScene.Missing("The run was interrupted, or ran out of time, before the map was drawn."), document);
    }
}
