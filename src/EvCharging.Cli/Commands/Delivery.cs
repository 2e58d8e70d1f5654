using EvCharging.IO;
using EvCharging.Reports;
using EvCharging.Solvers;

namespace EvCharging.Cli;

/// <summary>Where a command's result goes: to standard output as a summary or as JSON, and into the folder of <c>--out</c>.</summary>
internal sealed class Delivery
{
    public static readonly Setting Json = new("--json", null, "Print the result document, and nothing else, on standard output.");
    public static readonly Setting<string> Out = new("--out", "DIR", Values.Text, "Save the result document in this folder, with its tables and a report.html to open in a browser.");

    public static readonly Setting<string> ExportModel = new(
        "--export-model", "FILE", Values.FileEndingIn(".mps", ".lp"), "Save the compact model as .mps or .lp, then go on to solve it.");

    private readonly Invocation _call;
    private readonly WriteFailures _failures;
    private readonly InputRecord[] _inputs = [];

    /// <summary>Settles, once the inputs are read and before the search, that no output harms an input. It warns of a folder that cannot be written.</summary>
    public Delivery(Invocation call, IReadOnlyList<string> folderFiles, params IEnumerable<Setting> otherOutputs)
    {
        (_call, _failures, call.ReadTime) = (call, new(call), call.Elapsed);
        var (arguments, path) = (call.Arguments, call.Arguments.Find(Out));
        var sources = arguments.InForce
            .Where(option => option.Setting.NamesInput(option.Texts[0]))
            .Select(option => (option.Setting, Text: option.Texts[0], Path: OpenStreetMap.FileOf(option.Texts[0])))
            .ToArray();
        var files = sources.Where(source => source.Path is not null).Select(source => (source.Setting, Path: source.Path!)).ToArray();
        if (Array.Exists(sources, source => source.Path != source.Text))
            call.Attribution ??= OpenStreetMap.Attribution;

        Collisions.Refuse(files,
        [
            .. (path is null ? [] : folderFiles).Select(name => (Out, Path.Combine(path!, name))),
            .. otherOutputs.Where(arguments.Has).Select(setting => (setting, arguments.TextOf(setting))),
        ]);
        // A sweep has just made the folder, and clears it away if it leaves the scenario behind.
        if (call.Job is null)
            Check(Out, folder => PlanFolder.Open(folder, folderFiles));

        if (path is not null)
            _inputs = [.. files.SelectMany(file => call.Job?.Inputs.Where(input => input.Role == file.Setting.Key) ?? InputRecord.Of(file.Setting.Key, file.Path))];
    }

    /// <summary>Checks the file that an option names, if it is given. One that the system will not let be written gives only a warning.</summary>
    public void Check(Setting<string> output, Action<string> check)
    {
        if (_call.Arguments.Find(output) is { } path)
            _failures.Foresee(() => check(path));
    }

    /// <summary>Writes the file that an option names, if it is given, ahead of the search. If it cannot be written, the search goes on.</summary>
    public void WriteBefore(Setting<string> output, Action<string, CancellationToken> write)
    {
        if (_call.Arguments.Find(output) is not { } path)
            return;

        _call.AwaitResult();
        try
        {
            _failures.TryEarly(() => write(path, _call.CancellationToken));
        }
        catch (OperationCanceledException)
        {
            WarnOfUnwritten(path);
        }
    }

    /// <summary>The last step before a search: saves the model if <c>--export-model</c> asks for it. Making the model heeds no interruption, and is not waited for.</summary>
    public void BeginSearch(Func<LinearModel> modelOf)
    {
        if (_call.Arguments.Find(ExportModel) is { } path)
        {
            if (!_call.CancellationToken.IsCancellationRequested && modelOf() is var model && !_call.CancellationToken.IsCancellationRequested)
                WriteBefore(ExportModel, (file, token) => ModelFile.Write(file, model, token));
            else
                WarnOfUnwritten(path);
        }

        _call.AwaitResult();
    }

    /// <summary>Saves the result and prints it. A failure of one does not lose the other.</summary>
    public void Deliver(ResultDocument document, Func<IEnumerable<string>> summary)
    {
        _call.AwaitResult();
        _call.Warn(document.Warnings);
        if (_call.CancellationToken.IsCancellationRequested)
            _call.Warn(Words.Interrupted);

        _call.Result = document = document with
        {
            Warnings = [.. _call.Warnings],
            Attribution = _call.Attribution,
            Seconds = document.Seconds with { Read = _call.ReadTime.TotalSeconds, Total = _call.Elapsed.TotalSeconds },
        };
        var isSaved = false;
        using var hurry = _call.StartFinalTimer();
        try
        {
            isSaved = _call.Arguments.Find(Out) is { } path && _failures.Try(() => _call.Warn(PlanFolder.Open(path, []).Write(WithOrigin(document), hurry.Token).Warnings));
        }
        finally
        {
            _failures.Try(() => Print(document, summary, isSaved));
        }
    }

    /// <summary>Writes the file that an option names, if it is given. That can take longer than the search, so it waits until the result is safe.</summary>
    public void WriteAfter(Setting<string> output, Action<string, CancellationToken> write)
    {
        if (_call.Arguments.Find(output) is not { } path)
            return;

        try
        {
            _failures.Try(() => write(path, _call.CancellationToken));
        }
        catch (OperationCanceledException)
        {
            WarnOfUnwritten(path);
        }
    }

    /// <summary>Ends the command, once all is written that can be.</summary>
    /// <exception cref="InputException">An output could not be written.</exception>
    public ExitStatus Finish(ResultDocument document)
    {
        _failures.Raise();
        return _call.CancellationToken.IsCancellationRequested ? ExitStatus.Interrupted : document.Status switch
        {
            PlanStatus.Infeasible => ExitStatus.Infeasible,
            PlanStatus.Unknown => ExitStatus.NoPlan,
            _ => ExitStatus.Result,
        };
    }

    private void Print(ResultDocument document, Func<IEnumerable<string>> summary, bool isSaved)
    {
        if (_call.Arguments.Has(Json))
        {
            _call.Terminal.PrintJson(PlanFile.ToJson(document with { Warnings = _call.Warnings }));
            return;
        }

        _call.Terminal.Print(_call.Attribution is { } credit ? [.. summary(), "", $"Data {credit}"] : summary());
        if (isSaved)
            _call.Terminal.Print("", $"Saved in {_call.Arguments.Get(Out)}");
    }

    private void WarnOfUnwritten(string path) => _call.Warn($"{path} was not written, because the run was interrupted.");

    private ResultDocument WithOrigin(ResultDocument document) => document with
    {
        Seed = document is PlanDocument ? _call.Arguments.Get(SearchSettings.Seed) : document.Seed,
        Options = _call.Arguments.InForce.Where(option => option.Setting != Json && option.Setting != Out)
            .ToDictionary(option => option.Setting.Key, option => (IReadOnlyList<string>)option.Texts),
        Inputs = _inputs,
    };
}
