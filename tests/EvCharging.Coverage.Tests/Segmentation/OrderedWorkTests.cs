namespace EvCharging.Coverage.Tests.Segmentation;

public class OrderedWorkTests
{
    [Theory]
    [InlineData(1, 500)]
    [InlineData(2, 500)]
    [InlineData(64, 3)]
    [InlineData(2, 0)]
    public void Collects_each_block_once_and_in_order(int threads, int blocks)
    {
        var collected = new List<int>();
        new OrderedWork(threads, CancellationToken.None)
            .Run(blocks, () => new int[1], (worker, block) => worker[0] = block, (worker, _) => collected.Add(worker[0]));

        Assert.Equal(Enumerable.Range(0, blocks), collected);
    }

    [Fact]
    public void A_failure_stops_the_other_threads_and_comes_back_as_it_was_thrown()
    {
        var (failure, collected) = (new InputException("Too much."), new List<int>());
        var thrown = Assert.Throws<InputException>(() => OrderedWork.Default.Run(
            1000, () => new int[1], (worker, block) => worker[0] = block == 10 ? throw failure : block, (worker, _) => collected.Add(worker[0])));

        Assert.Same(failure, thrown);
        Assert.All(collected, block => Assert.InRange(block, 0, 9));
    }

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(2, 1001)]
    [InlineData(2, 0)]
    public void Runs_hold_each_number_once(int threads, int count)
    {
        var visits = new int[count];
        new OrderedWork(threads, CancellationToken.None).ForRuns(count, 10, (first, end) =>
        {
            for (var number = first; number < end; number++)
                Interlocked.Increment(ref visits[number]);
        });

        Assert.Equal(Enumerable.Repeat(1, count), visits);
    }

    [Fact]
    public void Of_several_failures_that_of_the_first_block_comes_back()
    {
        var thrown = Assert.Throws<InputException>(() => OrderedWork.Default.ForEach(100, block =>
        {
            // Gives a later block the chance to fail sooner.
            Thread.Sleep(block == 0 ? 20 : 0);
            throw new InputException($"Block {block}.");
        }));

        Assert.Equal("Block 0.", thrown.Message);
    }

    [Fact]
    public void Work_within_work_and_from_several_callers_shares_no_thread()
    {
        var sums = new int[8];
        Parallel.For(0, sums.Length, caller =>
        {
            for (var repeat = 0; repeat < 50; repeat++)
                OrderedWork.Default.ForEach(4, outer => OrderedWork.Default.ForEach(3, inner => Interlocked.Add(ref sums[caller], (3 * outer) + inner)));
        });

        Assert.All(sums, sum => Assert.Equal(50 * 66, sum));
    }

    [Fact]
    public void A_spare_thread_works_in_each_callers_context_and_starts_again_after_it_has_ended()
    {
        var (local, seen) = (new AsyncLocal<int>(), new List<int>());
        foreach (var pause in (int[])[1, 5, 1200])
        {
            Thread.Sleep(local.Value = pause);
            SpareThread.Start(() => seen.Add(local.Value)).Join();
        }

        Assert.Equal([1, 5, 1200], seen);
    }

    [Fact]
    public void Cancelling_stops_the_work()
    {
        using var cancellation = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            new OrderedWork(2, cancellation.Token).Run(1000, () => 0, (_, _) => cancellation.Cancel(), (_, _) => { }));
    }

    [Fact]
    public void Fewer_than_one_thread_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>("Threads", () => new SegmentationOptions { Threads = 0 });
}
