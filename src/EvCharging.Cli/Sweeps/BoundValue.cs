using EvCharging.IO;
using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>A study's value as its command takes it.</summary>
/// <param name="Setting">The option.</param>
/// <param name="Texts">The texts, with any path made to start from the working folder.</param>
/// <param name="File">The file that a result depends on through it; null if there is none.</param>
internal sealed record BoundValue(Setting Setting, string[] Texts, string? File)
{
    private const string Places = "osm:";

    /// <exception cref="InputException">The option does not take such a value.</exception>
    public static BoundValue Of(Setting setting, SweepValue value, SweepStudy study)
    {
        if (setting.Placeholder is null && !value.IsFlag && value.Texts.Count > 0)
            throw new InputException($"\"{setting.Key}\" is a flag. Write true or false, without quotes.");
        if (setting.Placeholder is not null && value.IsFlag)
            throw new InputException($"\"{setting.Key}\" is not a flag. Give it a value, as for {setting.Usage}.");
        if (value.Texts.Count > 1 && !setting.Repeats)
            throw new InputException($"\"{setting.Key}\" takes one value, not a list. To try each in turn, list them in \"vary\".");

        foreach (var text in value.Texts)
            setting.Check(text);

        return value.Texts switch
        {
            [var text] when setting == SearchSettings.Program => ProgramOf(text, study),
            [var text] when setting.NamesInput(text) && Placed(text, study) is var path => new(setting, [path], OpenStreetMap.FileOf(path)),
            _ => new(setting, [.. value.Texts], null),
        };
    }

    // A bare name is looked for on the PATH, which may differ from node to node.
    private static BoundValue ProgramOf(string text, SweepStudy study) =>
        Path.GetFileName(text) == text ? new(SearchSettings.Program, [text], null) : new(SearchSettings.Program, [study.PathOf(text)], study.PathOf(text));

    private static string Placed(string text, SweepStudy study) =>
        !text.StartsWith(Places, StringComparison.OrdinalIgnoreCase) ? study.PathOf(text)
        : text.Split('@', 2) is [var places, var extract] ? $"{places}@{study.PathOf(extract)}"
        : text;
}
