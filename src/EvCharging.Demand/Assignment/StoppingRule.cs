namespace EvCharging.Demand;

/// <summary>Tells an assignment when to stop iterating, and why it did.</summary>
internal sealed class StoppingRule(TimeAllowance time)
{
    public TimeAllowance Time => time;

    public TimeSpan MostKeptBack => time.Limit / 4;

    /// <summary>Why <see cref="HasTime"/> said no, with the cure; null if it never did.</summary>
    public string? Cause { get; private set; }

    /// <summary>Time that <see cref="HasTime"/> keeps back for the work after the last iteration.</summary>
    public TimeSpan KeptBack { get; set; }

    /// <summary>Keeps back this much, or the most that may be.</summary>
    public void KeepBack(TimeSpan span) => KeptBack = span < MostKeptBack ? span : MostKeptBack;

    public bool HasTime()
    {
        Cause ??= time.Token.IsCancellationRequested ? "the run was cancelled"
            : time.Elapsed + KeptBack >= time.Limit ? "the time limit came first. Allow more time, or a larger gap"
            : null;
        return Cause is null;
    }
}
