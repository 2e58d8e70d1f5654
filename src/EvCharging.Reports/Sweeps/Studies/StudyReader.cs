using System.Globalization;
using System.Text.Json;
using static System.FormattableString;

namespace EvCharging.Reports;

/// <summary>Reads a study file strictly, since a key that is passed over would cost hours of wrong scenarios.</summary>
internal sealed class StudyReader(string path)
{
    private const int MostScenarios = 10_000;
    private const int FormatVersion = 1;
    private const int MostBytes = 4 << 20;
    private const string Example = """{ "command": "corridor", "options": { "sites": "sites.csv", "length": "800km" }, "vary": { "max-gap": ["70km", "90km"] } }""";
    private static readonly string[] Keys = ["schemaVersion", "command", "options", "vary"];

    public SweepStudy Read()
    {
        var root = Parse();
        var members = MembersOf(root, $"A study is an object, such as {Example}").ToDictionary(member => member.Name);
        if (members.TryGetValue("schemaVersion", out var version))
            RequireKnownFormat(version);
        if (root.Children.FirstOrDefault(member => !Keys.Contains(member.Name)) is { } stray)
            throw Fault(stray, $"\"{stray.Name}\" is not a key of a study. Those are command, options, vary and schemaVersion.");

        var command = members.GetValueOrDefault("command");
        if (command is not { Kind: JsonTokenType.String } || string.IsNullOrWhiteSpace(command.Text))
            throw Fault(command ?? root, "\"command\" must name a command, such as \"corridor\".");

        SweepSetting[] options = [.. OptionsIn("options").Select(Fixed), .. OptionsIn("vary").Select(Varied)];
        if (options.GroupBy(option => option.Name).FirstOrDefault(same => same.Count() > 1) is { } both)
            throw new InputException(both.Last().Place, $"\"{both.Key}\" is both fixed in \"options\" and varied in \"vary\". Keep one.");
        if (options.Aggregate(1.0, (product, option) => product * option.Values.Count) is var count && count > MostScenarios)
        {
            var sizes = string.Join(" × ", options.Where(option => option.IsVaried).Select(option => Invariant($"{option.Values.Count:N0} {option.Name}")));
            throw Fault(members["vary"], Invariant($"\"vary\" makes {count:N0} scenarios ({sizes}), and the limit is {MostScenarios:N0}. Split the study."));
        }

        return new(path, command.Text, PlaceOf(command), options);

        IReadOnlyList<PlacedJson> OptionsIn(string key) =>
            members.TryGetValue(key, out var group) ? MembersOf(group, $"\"{key}\" must be an object with options' names as keys, as in {Example}") : [];
    }

    private PlacedJson Parse()
    {
        var bytes = StoredFile.Open(path, () =>
        {
            using var file = File.OpenRead(path);
            var buffer = new byte[MostBytes + 1];
            return buffer[..file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        });
        if (bytes.Length > MostBytes)
            throw new InputException(new() { File = path }, $"The file is larger than the limit of {MostBytes >> 20} MB for a study. Check the path.");

        try
        {
            return PlacedJson.Parse(bytes);
        }
        catch (JsonException error)
        {
            throw new InputException(
                new() { File = path, Row = (int?)error.LineNumber + 1 },
                Invariant($"This is not well-formed JSON, at byte {error.BytePositionInLine + 1} of the row. Check its quotes, commas and brackets, and write / in paths."),
                error);
        }
        catch (InvalidOperationException error)
        {
            throw new InputException(new() { File = path }, "Some of the text is not Unicode. Save the file as UTF-8.", error);
        }
    }

    private void RequireKnownFormat(PlacedJson key)
    {
        if (key.Kind != JsonTokenType.Number || !int.TryParse(key.Text, CultureInfo.InvariantCulture, out var version) || version < 1)
            throw Fault(key, $"\"schemaVersion\" must be a whole number from 1. Write {FormatVersion}, or leave it out.");
        if (version > FormatVersion)
            throw Fault(key, $"The study has format version {version}, and release {PlanFile.ProductVersion} reads up to {FormatVersion}. Update EvCharging.");
    }

    private IReadOnlyList<PlacedJson> MembersOf(PlacedJson json, string ifNoObject)
    {
        var names = new HashSet<string>();
        return json.Kind != JsonTokenType.StartObject ? throw Fault(json, ifNoObject)
            : json.Children.FirstOrDefault(member => !names.Add(member.Name)) is { } repeat ? throw Fault(repeat, $"\"{repeat.Name}\" is given twice. Keep one.")
            : json.Children;
    }

    private SweepSetting Fixed(PlacedJson option) => option.Kind == JsonTokenType.Null
        ? throw Fault(option, $"\"{option.Name}\" is null. Give it a value, or remove it.")
        : new(option.Name, PlaceOf(option), isVaried: false, [ValueOf(option.Name, option)]);

    private SweepSetting Varied(PlacedJson option)
    {
        if (option is not { Kind: JsonTokenType.StartArray, Children.Count: > 0 })
            throw Fault(option, $"\"{option.Name}\" in \"vary\" needs a list that is not empty. List its values, or move it to \"options\".");

        var (values, seen) = (option.Children.Select(value => ValueOf(option.Name, value)).ToArray(), new HashSet<string>());
        return Array.Find(values, value => !seen.Add(string.Concat(value.Texts.Select(text => text + '\0')))) is { } repeat
            ? throw new InputException(repeat.Place, $"\"{option.Name}\" has the value \"{repeat}\" twice. Keep one.")
            : new(option.Name, PlaceOf(option), isVaried: true, values);
    }

    private SweepValue ValueOf(string name, PlacedJson value) => value switch
    {
        { Kind: JsonTokenType.Null } => new(PlaceOf(value), [], isFlag: false),
        { Kind: JsonTokenType.True } => new(PlaceOf(value), [value.Text], isFlag: true),
        { Kind: JsonTokenType.False } => new(PlaceOf(value), [], isFlag: true),
        { Kind: JsonTokenType.StartArray, Children: [] } => throw Fault(value, $"\"{name}\" has an empty list. Fill it, or in \"vary\" write null to leave the option out."),
        { Kind: JsonTokenType.StartArray } => new(PlaceOf(value), [.. value.Children.Select(item => TextOf(name, item))], isFlag: false),
        _ => new(PlaceOf(value), [TextOf(name, value)], isFlag: false),
    };

    private string TextOf(string name, PlacedJson value) =>
        value.Kind is not (JsonTokenType.String or JsonTokenType.Number) ? throw Fault(value, $"A value of \"{name}\" must be text, a number, true, false, or a list of texts and numbers.")
        : value.Text.Any(char.IsControl)
            ? throw Fault(value, $"A value of \"{name}\" has a control character. Write / in paths, since \\ starts an escape in JSON.")
        : value.Text;

    private InputPlace PlaceOf(PlacedJson json) => new() { File = path, Row = json.Line };

    private InputException Fault(PlacedJson json, string problem) => new(PlaceOf(json), problem);
}
