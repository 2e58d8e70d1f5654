namespace EvCharging.Solvers.OrTools;

/// <summary>CBC, to which OR-Tools passes only the time limit and the gap.</summary>
internal sealed class CbcBackend(LinearModel model, SolverOptions options) : Backend(model, options)
{
    // CBC has overrun its limit by nearly a quarter, and an answer that comes late is lost.
    private const double ShareOfTime = 0.8;

    // Its limit is in whole milliseconds, and processor time moves in ticks.
    private static readonly TimeSpan ClockSlack = TimeSpan.FromMilliseconds(20);

    // CBC parses its commands through global variables.
    private static readonly Lock OneAtATime = new();

    public override string Name => "CBC";

    public override bool CanBeInterrupted => false;

    protected override double Gap => CbcGap.For(Options.Gap);

    public override Answer Solve(NativeModel native, TimeAllowance time)
    {
        while (!OneAtATime.TryEnter(TimeSpan.FromMilliseconds(20)))
        {
            if (time.IsOver)
                return Answer.Nothing;
        }

        try
        {
            var (own, busyBefore) = (new TimeAllowance(time.Left * ShareOfTime, CancellationToken.None), Environment.CpuUsage.TotalTime);
            var answer = time.IsOver ? Answer.Nothing : base.Solve(native, own);

            // CBC says "infeasible" if its time ends in preprocessing. Its clock may be the whole process's processor time, which can run ahead of ours.
            var busy = Environment.CpuUsage.TotalTime - busyBefore;
            return answer.HasNoOptimum && (busy > own.Elapsed ? busy : own.Elapsed) + ClockSlack >= own.Limit ? Answer.Nothing : answer;
        }
        finally
        {
            OneAtATime.Exit();
        }
    }
}
