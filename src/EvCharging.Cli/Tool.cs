using EvCharging.Reports;
using EvCharging.Solvers;

namespace EvCharging.Cli;

/// <summary>Finds the command, runs it, and turns each way of failing into a message and an exit status.</summary>
internal static class Tool
{
    public static IReadOnlyList<ToolCommand> Commands { get; } =
    [
        new DemoCommand(), new InspectCommand(), new AssignCommand(),
        new CoverRoadsCommand(), new CoverZonesCommand(), new CoverPointsCommand(), new CorridorCommand(), new TripSuccessCommand(),
        new RefuelCommand(), new MultimodalCommand(), new UrbanCommand(), new SizeCommand(), new GridCommand(), new SweepCommand(),
    ];

    public static ExitStatus Run(string[] words, Terminal terminal, Lifetime? process, CancellationToken cancellationToken)
    {
        try
        {
            return Dispatch(words, terminal, process, cancellationToken);
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            process?.AwaitResult();
            terminal.Note(Lifetime.NoResult);
            return ExitStatus.Interrupted;
        }
        catch (Exception error) when (error is InputException or SolverException)
        {
            terminal.Note($"error: {LibraryNames.RemoveFrom(error.Message)}");
            return ExitStatus.BadInput;
        }
        catch (Exception error) when (error is IOException or OutOfMemoryException)
        {
            terminal.Note($"error: {(error is IOException ? error.Message : "There is not enough memory. Cut the inputs down to the study area, or allow the process more.")}");
            return ExitStatus.Failure;
        }
        catch (Exception error)
        {
            terminal.Note(["error: evcharging failed. Please report this, with the command that you ran.", .. error.ToString().Split(Environment.NewLine)]);
            return ExitStatus.Failure;
        }
    }

    private static ExitStatus Dispatch(string[] words, Terminal terminal, Lifetime? process, CancellationToken cancellationToken)
    {
        switch (words)
        {
            case []:
                terminal.Note(Help.OfTool(Commands));
                return ExitStatus.BadInput;
            case ["--version"]:
                terminal.Print(PlanFile.ProductVersion);
                return ExitStatus.Result;
            case ["help" or "--help" or "-h", .. var rest]:
                terminal.Print(rest is [_, ..] ? Help.Of(Find(rest)) : Help.OfTool(Commands));
                return ExitStatus.Result;
            case [_, .. var rest] when rest.Any(word => word is "--help" or "-h"):
                terminal.Print(Help.Of(Find(words)));
                return ExitStatus.Result;
            default:
                var command = Find(words);
                var arguments = CommandParser.Parse(command, words[command.Name.Split(' ').Length..]);
                if (process is not null && arguments.Has(Delivery.Out) && arguments.Takes(SearchSettings.TimeLimit.Name))
                    Rehearsal.Start();

                return command.Execute(new(arguments, terminal, cancellationToken) { Process = process });
        }
    }

    public static ToolCommand Find(string[] words)
    {
        var (name, names) = (words[0], Commands.Select(command => command.Name));
        var found = Commands.FirstOrDefault(command => command.Name == name)
            ?? throw new InputException($"\"{name}\" is not a command. {Spelling.Suggest(name, names) ?? $"Begin with {Phrases.Join(names, "or")}."}");
        return found.Variants.FirstOrDefault(variant => variant.Name.Equals(string.Join(' ', words.Take(2)), StringComparison.OrdinalIgnoreCase)) ?? found;
    }
}
