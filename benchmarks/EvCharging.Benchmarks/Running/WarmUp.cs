using System.Diagnostics;

namespace EvCharging.Benchmarks.Running;

/// <summary>A few calls on a small file end before the JIT has optimised its reader. The small file would seem slow, and growth less than it is.</summary>
internal static class WarmUp
{
    private static readonly TimeSpan Span = TimeSpan.FromSeconds(4);

    public static void Repeat(params Func<object>[] calls)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Span;)
            Array.ForEach(calls, call => call());
    }
}
