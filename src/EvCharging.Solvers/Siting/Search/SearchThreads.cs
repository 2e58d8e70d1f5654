using System.Runtime.ExceptionServices;

namespace EvCharging.Solvers.Siting;

/// <summary>Runs a search on threads of its own. On the pool, a long one would hold up the timer that has to end it.</summary>
internal static class SearchThreads
{
    public static void Run(int count, CancellationTokenSource stop, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var others = Enumerable.Range(1, count - 1).Select(index => new Thread(() => Guarded(index)) { IsBackground = true }).ToList();
        others.ForEach(thread => thread.Start());
        Guarded(0);
        others.ForEach(thread => thread.Join());
        failure?.Throw();

        void Guarded(int index)
        {
            try
            {
                work(index);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }

            // A thread ends only when the search is done or broken, so the others' neighbourhoods are of no more use.
            stop.Cancel();
        }
    }
}
