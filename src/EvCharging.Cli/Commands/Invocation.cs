using System.Diagnostics;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>One run of a command: what it was given, and what it has noticed so far.</summary>
internal sealed class Invocation(Arguments arguments, Terminal terminal, CancellationToken cancellationToken)
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly List<string> _warnings = [];
    private TimeSpan? _limit;

    public Arguments Arguments => arguments;

    public Terminal Terminal => terminal;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>The process, if this run has one to itself.</summary>
    public Lifetime? Process { get; init; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Process?.Started ?? _started);

    /// <summary>How long it took to read the inputs, once they are read.</summary>
    public TimeSpan ReadTime { get; set; }

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The credit that the licence of an input asks for.</summary>
    public string? Attribution { get; set; }

    /// <summary>Its part in a sweep; null if it runs alone.</summary>
    public ScenarioJob? Job { get; init; }

    /// <summary>What runs that part.</summary>
    public ScenarioThread? Scenario { get; init; }

    /// <summary>The result, once it is delivered.</summary>
    public ResultDocument? Result { get; set; }

    /// <summary>What is left of the whole command's limit, less the time to deliver the result.</summary>
    public TimeSpan TimeLeft(TimeSpan limit)
    {
        _limit = limit;
        return TimeBudget.Left(limit, Elapsed, arguments.Has(Delivery.Out) ? ReadTime : null);
    }

    /// <summary>A source that an interruption cancels, and so does the last moment at which the process can still keep its limit.</summary>
    public CancellationTokenSource StartFinalTimer()
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (Process is not null && _limit is { } limit)
            source.CancelAfter(TimeBudget.LeftToSave(limit, Elapsed));

        return source;
    }

    /// <summary>A display whose clock is that of the whole command.</summary>
    public ProgressDisplay ShowProgress(TimeSpan limit, string opening) => new(terminal, limit, TimeProvider.System) { Opening = opening, Before = Elapsed };

    /// <inheritdoc cref="Lifetime.AwaitResult"/>
    public void AwaitResult()
    {
        Process?.AwaitResult();
        Scenario?.AwaitResult();
    }

    /// <summary>Shows each warning at once, ahead of a long search, and keeps it for the result. A repeat is dropped.</summary>
    public void Warn(params IEnumerable<string> texts)
    {
        foreach (var text in texts.Select(LibraryNames.RemoveFrom).Except(_warnings).ToArray())
        {
            _warnings.Add(text);
            terminal.Note($"warning: {text}");
        }
    }

    /// <summary>Warns of those of these options that the user gave.</summary>
    public void WarnOfIdle(string because, params IEnumerable<Setting> settings)
    {
        if (arguments.Given(settings) is [_, ..] idle)
            Warn($"{Phrases.Join(idle, "and")} {(idle.Length == 1 ? "has" : "have")} no effect {because}.");
    }
}
