using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>A study as runs of one of the tool's commands. Making one checks every option and value, so it comes before any run.</summary>
internal sealed class StudyCommand
{
    private readonly ToolCommand _command;
    private readonly Setting[] _settings;
    private readonly Dictionary<Setting, string[]> _operand = [];
    private readonly Dictionary<SweepValue, BoundValue> _values = [];

    public StudyCommand(SweepStudy study)
    {
        _command = At(study.CommandPlace, () => Find(study.Command));
        _settings = [.. _command.Groups.SelectMany(group => group.Settings)];
        foreach (var option in study.Settings)
        {
            var setting = At(option.Place, () => SettingOf(option.Name));
            foreach (var value in option.Values)
                _values[value] = At(value.Place, () => BoundValue.Of(setting, value, study));
        }

        // This finds a required option that is missing, or that some scenario leaves out.
        foreach (var scenario in study.Scenarios)
            At(new() { File = study.Path }, () => new Arguments(_settings, Given(scenario)));
    }

    /// <summary>Every file that some scenario reads.</summary>
    public IEnumerable<(Setting Setting, string Path)> Inputs => _values.Values.Where(value => value.File is not null).Select(value => (value.Setting, value.File!));

    /// <summary>The most threads that the study itself gives a scenario; null if it leaves that to the sweep.</summary>
    public int? MostThreads =>
        _values.Values.Where(value => value.Setting == SearchSettings.Threads).SelectMany(value => value.Texts).Max(text => (int?)SearchSettings.Threads.Parse(text));

    public IReadOnlyDictionary<string, string> InputsOf(SweepScenario scenario) =>
        scenario.Values.Values.Select(value => _values[value]).Where(value => value.File is not null).ToDictionary(value => value.Setting.Key, value => value.File!);

    public ResultDocument Run(ScenarioJob job)
    {
        var (given, saves) = (Given(job.Scenario), _settings.Contains(Delivery.Out));
        if (saves)
            given[Delivery.Out] = [job.Folder];

        var arguments = new Arguments(_settings, given) { OtherDefault = (SearchSettings.Threads, FormattableString.Invariant($"{job.Threads}")) };
        var thread = new ScenarioThread(job.CancellationToken);
        var call = new Invocation(arguments, new(TextWriter.Null, TextWriter.Null, null), job.CancellationToken) { Job = job, Scenario = thread };
        try
        {
            thread.Run(() => _command.Execute(call));
        }
        catch (InputException error)
        {
            throw new InputException(LibraryNames.RemoveFrom(error.Message));
        }

        var result = call.Result! with { Warnings = call.Warnings };
        if (!saves)
            PlanFolder.Open(job.Folder, []).Write(result);
        return result;
    }

    private static T At<T>(InputPlace place, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (InputException error)
        {
            throw new InputException(place, error.Message, error);
        }
    }

    private ToolCommand Find(string name)
    {
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = Tool.Find(words);
        switch (words[found.Name.Split(' ').Length..])
        {
            case var _ when found is SweepCommand:
                throw new InputException("A sweep cannot run sweeps. Name the command of its scenarios.");
            case [var word] when found.Operand is { } setting && !word.StartsWith('-'):
                setting.Check(word);
                _operand[setting] = [word];
                break;
            case [var word, ..]:
                throw new InputException($"\"{word}\" is no part of a command's name. Put options in \"options\".");
        }

        return found;
    }

    private Setting SettingOf(string name)
    {
        var options = _settings.Where(setting => setting != _command.Operand).ToArray();
        var setting = Array.Find(options, setting => setting.Key == name) ?? throw new InputException(
            $"{_command.Name} has no option \"{name}\". {Spelling.Suggest(name, options.Select(setting => setting.Key)) ?? $"See evcharging {_command.Name} --help, and leave off the dashes."}");
        var namesOutput = setting.Placeholder is "FILE" or "DIR" && !setting.IsInput && setting != SearchSettings.Program;
        return setting == Delivery.Json || setting == Delivery.Out
            ? throw new InputException($"\"{name}\" is the sweep's own option. Give {setting.Usage} on the command line.")
            : namesOutput ? throw new InputException($"\"{name}\" names an output, which each scenario would overwrite. Remove it, and run the scenario that you want alone.")
            : setting;
    }

    private Dictionary<Setting, string[]> Given(SweepScenario scenario) => new(
        scenario.Values.Values.Select(value => _values[value]).Where(value => value.Texts.Length > 0).Select(value => KeyValuePair.Create(value.Setting, value.Texts)).Concat(_operand));
}
