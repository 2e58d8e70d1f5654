using System.Diagnostics;

namespace EvCharging;

/// <summary>A span of time that began when this was made, and that cancellation ends early.</summary>
internal sealed class TimeAllowance(TimeSpan limit, CancellationToken cancellationToken)
{
    private static readonly TimeSpan LeastToPrepare = TimeSpan.FromSeconds(0.5);

    private readonly long _start = Stopwatch.GetTimestamp();

    public TimeSpan Limit => limit;

    public CancellationToken Token => cancellationToken;

    /// <summary>The time left, and at least a tick, since options take no limit of zero.</summary>
    public TimeSpan Left => TimeSpan.FromTicks(Math.Max(1, (limit - Elapsed).Ticks));

    public bool IsOver => cancellationToken.IsCancellationRequested || Elapsed >= limit;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>One of several equal parts of the time left.</summary>
    public TimeAllowance OneOf(int parts) => AtMost(TimeSpan.FromTicks(Left.Ticks / parts));

    public TimeAllowance AtMost(TimeSpan span) => new(span < Left ? span : Left, cancellationToken);

    /// <summary>Does the work without which there is no plan at all, which gets half a second however little time is left.</summary>
    /// <returns>Null if the time ran out first.</returns>
    public T? Prepare<T>(Func<CancellationToken, T> work)
        where T : class => (Left > LeastToPrepare ? this : new(LeastToPrepare, cancellationToken)).Attempt(work);

    /// <summary>Does work that is of no use unless it ends in time.</summary>
    /// <returns>Null if the time ran out first.</returns>
    public T? Attempt<T>(Func<CancellationToken, T?> work)
        where T : class
    {
        using var stop = StartTimer();
        try
        {
            return work(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>A source that is cancelled when the time is over.</summary>
    public CancellationTokenSource StartTimer()
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);

        // The timer is coarse, and must not fire while the clock still shows time left.
        if (Left.TotalMilliseconds < int.MaxValue)
            source.CancelAfter(Left + TimeSpan.FromMilliseconds(20));

        return source;
    }
}
