using EvCharging.Demand;

namespace EvCharging.Cli.Tests;

public sealed class DisplayTests
{
    [Fact]
    public void A_log_gets_whole_lines_with_the_latest_state()
    {
        var (clock, error) = (new ManualClock(), new StringWriter { NewLine = "\n" });
        using (var progress = new ProgressDisplay(new(TextWriter.Null, error, null), TimeSpan.FromMinutes(5), clock))
        {
            clock.Tick(2);
            progress.Report(new SearchProgress { Objective = 50_000, Bound = 0 });
            clock.Tick(10);
            progress.Report(new SearchProgress { Objective = 45_000, Bound = 30_000 });
            progress.Report(new SearchProgress { Objective = 40_000, Bound = 39_000 });
            clock.Tick(60);
            progress.Report(new AssignmentProgress { Iteration = 7, RelativeGap = 3.21e-9 });
            clock.Tick(10);
        }

        clock.Tick(10);

        Assert.Equal(
            "0:02 of 5:00  searching\n0:12 of 5:00  best 50,000, no bound yet\n1:12 of 5:00  best 40,000, gap 2.5%\n1:22 of 5:00  iteration 7, relative gap 3.2e-9\n",
            error.ToString());
    }

    [Fact]
    public void A_screen_gets_one_bar_that_never_wraps_and_is_erased()
    {
        var (clock, screen) = (new ManualClock(), new StringWriter { NewLine = "\n" });
        var terminal = new Terminal(screen, screen, () => 50);
        using (var progress = new ProgressDisplay(terminal, TimeSpan.FromSeconds(40), clock))
        {
            progress.Report(new SearchProgress { Objective = 40_000, Bound = 39_000 });
            clock.Tick(10);
            Assert.Equal(["[#####---------------] 0:10 of 0:40  best 40,000,"], Shown(screen));
            terminal.Note("warning");
            clock.Tick(100);
        }

        terminal.Print("result");

        Assert.Equal(["warning", "result", ""], Shown(screen));
    }

    [Theory]
    [InlineData("Zürich → 東京", "Zürich → 東京")]
    [InlineData("a\tb\n\u009b\u202e", @"a\u0009b\u000A\u009B\u202E")]
    public void Only_characters_that_act_are_spelt_out(string text, string shown) => Assert.Equal(shown, Words.Printable(text));

    [Theory]
    [InlineData(999.99, "999.99")]
    [InlineData(999.9999, "1,000")]
    public void An_amount_that_rounds_to_a_thousand_reads_as_one(double amount, string shown) => Assert.Equal(shown, Words.Amount(amount));

    [Theory]
    [InlineData(0.999999, "99.99%")]
    [InlineData(1, "100.00%")]
    public void Nearly_everything_does_not_read_as_everything(double share, string shown) => Assert.Equal(shown, Words.Share(share));

    // What a screen would show, where a carriage return writes over its line.
    private static IEnumerable<string> Shown(StringWriter screen) => screen.ToString().Split('\n')
        .Select(line => line.Split('\r').Aggregate((under, over) => over + under[Math.Min(under.Length, over.Length)..]).TrimEnd());

    private sealed class ManualClock : TimeProvider
    {
        private TimerCallback? _callback;
        private long _seconds;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => _seconds;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            _callback = callback;
            return System.CreateTimer(_ => { }, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        public void Tick(int by)
        {
            _seconds += by;
            _callback!(null);
        }
    }
}
