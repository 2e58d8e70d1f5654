namespace EvCharging.Cli.Tests;

public sealed class ScenarioThreadTests
{
    [Fact]
    public async Task A_scenario_that_is_still_reading_is_left_behind_and_may_not_go_on_to_its_files()
    {
        using var stop = new CancellationTokenSource();
        var (thread, isRead, refusal) = (new ScenarioThread(stop.Token), new TaskCompletionSource(), new TaskCompletionSource<Exception?>());

        Assert.Throws<OperationCanceledException>(() => thread.Run(() =>
        {
            stop.Cancel();
            isRead.Task.Wait();
            refusal.SetResult(Record.Exception(thread.AwaitResult));
        }));

        isRead.SetResult();
        Assert.IsType<OperationCanceledException>(await refusal.Task);
    }

    [Fact]
    public void One_that_has_begun_its_search_is_waited_for()
    {
        using var stop = new CancellationTokenSource();
        var thread = new ScenarioThread(stop.Token);

        Assert.Throws<InputException>(() => thread.Run(() =>
        {
            thread.AwaitResult();
            stop.Cancel();
            throw new InputException("Its own end.");
        }));
    }
}
