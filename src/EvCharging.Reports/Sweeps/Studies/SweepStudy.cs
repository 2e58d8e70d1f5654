using System.Collections.Immutable;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>A study file: a command, the options that all scenarios share, and those that vary. Every later release opens it.</summary>
public sealed class SweepStudy
{
    internal SweepStudy(string path, string command, InputPlace commandPlace, IReadOnlyList<SweepSetting> options)
    {
        (Path, Command, CommandPlace, Settings) = (path, command, commandPlace, options);
        var grid = options.Aggregate(
            new ScenarioGrid<ImmutableDictionary<string, SweepValue>>([]),
            (grid, option) => grid.Vary(option.Values, (values, value) => values.Add(option.Name, value)));
        Scenarios = [.. grid.Select((values, index) => new SweepScenario(index + 1, values))];
    }

    /// <summary>The file's path, as it was given.</summary>
    public string Path { get; }

    /// <summary>The command that each scenario runs, such as <c>corridor</c>.</summary>
    public string Command { get; }

    /// <summary>Where the file names the command.</summary>
    public InputPlace CommandPlace { get; }

    /// <summary>The fixed options and then the varied ones, each in the file's order.</summary>
    public IReadOnlyList<SweepSetting> Settings { get; }

    /// <summary>Every combination of the values. The last varied option changes fastest.</summary>
    public IReadOnlyList<SweepScenario> Scenarios { get; }

    /// <summary>Reads a study. Whether its command takes its options is for whoever runs it to say.</summary>
    /// <exception cref="InputException">The file is missing or faulty, has a newer format, or has over 10,000 scenarios.</exception>
    public static SweepStudy Read(string path) => new StudyReader(Guard.NotBlank(path)).Read();

    /// <summary>The path by which to open a file that the study names, since its paths start from its own folder.</summary>
    public string PathOf(string text) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", Guard.NotNull(text));
}
