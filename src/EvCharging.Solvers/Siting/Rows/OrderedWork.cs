using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace EvCharging.Solvers.Siting;

/// <summary>
/// Computes numbered blocks on several threads and collects them strictly in order, so sums round alike on any number of threads.
/// Only the calling thread collects, which keeps what it collects into in one core's cache. It computes when it has nothing to collect.
/// If several blocks fail, the error is that of the first.
/// </summary>
internal sealed class OrderedWork(int mostThreads, CancellationToken cancellationToken)
{
    // The results that a thread may have waiting to be collected. With fewer, one slow block leaves the other threads idle.
    private const int ResultsPerThread = 4;

    public static OrderedWork Default => new(Environment.ProcessorCount, CancellationToken.None);

    /// <summary>As the other overload, where the working memory also holds the result.</summary>
    public void Run<TWorker>(int blockCount, Func<TWorker> newWorker, Action<TWorker, int> compute, Action<TWorker, int> collect) =>
        Run(blockCount, newWorker, () => compute, collect);

    /// <param name="blockCount">The number of blocks.</param>
    /// <param name="newResult">Makes room for a block's result. It is used again once that is collected.</param>
    /// <param name="newCompute">Makes one thread's way to compute a block's result, with any working memory.</param>
    /// <param name="collect">Takes that result.</param>
    public void Run<TResult>(int blockCount, Func<TResult> newResult, Func<Action<TResult, int>> newCompute, Action<TResult, int> collect)
    {
        var progress = new Progress(cancellationToken);
        var (results, isComputed) = (new TResult[blockCount], new bool[blockCount]);
        var collected = 0;
        OnThreads(blockCount, progress, collects =>
        {
            // This thread's results, oldest first, each with its block.
            var (own, compute, pause) = (new Queue<(TResult Result, int Block)>(), newCompute(), default(SpinWait));
            while (progress.GoesOn && (collects ? collected : progress.Claimed) < blockCount)
            {
                var next = Volatile.Read(ref collected);
                var reuses = own.TryPeek(out var oldest) && oldest.Block < next;
                if (collects && Volatile.Read(ref isComputed[next]))
                {
                    progress.Try(collect, results[next], next);
                    Volatile.Write(ref collected, next + 1);
                }
                else if ((reuses || own.Count < ResultsPerThread) && progress.Claim(blockCount) is { } block)
                {
                    own.Enqueue((results[block] = reuses ? own.Dequeue().Result : newResult(), block));
                    Volatile.Write(ref isComputed[block], progress.Try(compute, results[block], block));
                }
                else
                {
                    // Most waits are shorter than it takes to wake a thread, so it sleeps only after many turns.
                    pause.SpinOnce(sleep1Threshold: 2000);
                    continue;
                }

                pause.Reset();
            }
        });
    }

    /// <summary>Does blocks that share no output, in any order.</summary>
    public void ForEach(int blockCount, Action<int> compute) => ForEach(blockCount, () => compute, static (action, block) => action(block));

    /// <summary>The same with working memory for each thread, which it returns.</summary>
    public IEnumerable<TWorker> ForEach<TWorker>(int blockCount, Func<TWorker> newWorker, Action<TWorker, int> compute)
    {
        var (progress, workers) = (new Progress(cancellationToken), new ConcurrentQueue<TWorker>());
        OnThreads(blockCount, progress, _ =>
        {
            var worker = newWorker();
            workers.Enqueue(worker);
            while (progress.GoesOn && progress.Claim(blockCount) is { } block)
                progress.Try(compute, worker, block);
        });
        return workers;
    }

    /// <summary>Cuts the numbers below a count into runs of some length, and does each from its start to before its end, in any order.</summary>
    public void ForRuns(int count, int length, Action<int, int> compute) =>
        ForEach((count + length - 1) / length, run => compute(run * length, Math.Min(count, (run + 1) * length)));

    private void OnThreads(int blockCount, Progress progress, Action<bool> work)
    {
        var others = new SpareThread[Math.Max(0, Math.Min(Math.Min(mostThreads, Environment.ProcessorCount), blockCount) - 1)];
        for (var index = 0; index < others.Length; index++)
            others[index] = SpareThread.Start(() => Work(isCaller: false));
        Work(isCaller: true);
        Array.ForEach(others, thread => thread.Join());
        progress.ThrowIfStopped();

        void Work(bool isCaller) => progress.Try((action, _) => action(isCaller), work, int.MaxValue);
    }

    // Blocks are claimed in order and then finished, so the first that can fail always does.
    private sealed class Progress(CancellationToken cancellationToken)
    {
        private readonly Lock _gate = new();
        private volatile ExceptionDispatchInfo? _failure;
        private int _failedBlock;
        private int _claimed;

        public int Claimed => Volatile.Read(ref _claimed);

        public bool GoesOn => _failure is null && !cancellationToken.IsCancellationRequested;

        public int? Claim(int blockCount) => Claimed < blockCount && Interlocked.Increment(ref _claimed) - 1 is var block && block < blockCount ? block : null;

        public bool Try<T>(Action<T, int> step, T worker, int block)
        {
            try
            {
                step(worker, block);
                return true;
            }
            catch (Exception exception)
            {
                lock (_gate)
                {
                    if (_failure is null || block < _failedBlock)
                        (_failure, _failedBlock) = (ExceptionDispatchInfo.Capture(exception), block);
                }

                return false;
            }
        }

        public void ThrowIfStopped()
        {
            _failure?.Throw();
            cancellationToken.ThrowIfCancellationRequested();
        }
    }
}
