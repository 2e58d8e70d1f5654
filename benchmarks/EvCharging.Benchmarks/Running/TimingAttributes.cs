using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace EvCharging.Benchmarks.Running;

/// <summary>How a class is timed. Every benchmark runs in this process, which saves a build for each.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal abstract class TimingAttribute(Job job) : Attribute, IConfigSource
{
    public IConfig Config { get; } = ManualConfig.CreateEmpty()
        .AddJob(job.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: true)).WithUnrollFactor(1).WithEvaluateOverhead(false))
        .WithSummaryStyle(SummaryStyle.Default.WithRatioStyle(RatioStyle.Trend));
}

/// <summary>For short work: an iteration holds as many calls as fill a fifth of a second. The warm-up lets the JIT finish with the baselines too.</summary>
internal sealed class RepeatedCallsAttribute()
    : TimingAttribute(Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(200)).WithMinInvokeCount(1).WithWarmupCount(6).WithIterationCount(8));

/// <summary>One short turn of a method, in a class of <see cref="Rounds"/>.</summary>
internal sealed class TurnsAttribute()
    : TimingAttribute(Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(120)).WithMinInvokeCount(1).WithWarmupCount(1).WithIterationCount(4));

/// <summary>For work long enough to be timed one call at a time.</summary>
internal sealed class SingleCallsAttribute(int warmups, int iterations)
    : TimingAttribute(Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(warmups).WithIterationCount(iterations));

/// <summary>For work that needs no warm-up, such as starting the tool.</summary>
internal sealed class ColdCallsAttribute(int iterations) : TimingAttribute(Job.Dry.WithIterationCount(iterations));
