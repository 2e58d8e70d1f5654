using System.Diagnostics;

namespace EvCharging.Solvers.External;

/// <summary>
/// Solves models by running a solver program on an MPS file. Each solve starts one process, with no shell,
/// in a private temporary folder that it removes afterwards. Nothing reaches the console.
/// </summary>
public sealed class ExternalSolver : ISolver
{
    /// <summary>A solver that finds the program on the PATH by its usual name: <c>cbc</c>, <c>gurobi_cl</c> or <c>cplex</c>.</summary>
    public ExternalSolver(SolverProgram program)
        : this(program, UsualName(Guard.Defined(program)))
    {
    }

    /// <summary>A solver that runs the given executable: a path, or a bare name to find on the PATH.</summary>
    public ExternalSolver(SolverProgram program, string executable) => (Program, Executable) = (Guard.Defined(program), Guard.NotBlank(executable));

    /// <summary>The program whose commands and answers are used.</summary>
    public SolverProgram Program { get; }

    /// <summary>The path or name of the file that is run.</summary>
    public string Executable { get; }

    /// <inheritdoc/>
    public Solution Solve(LinearModel model, SolverOptions options, CancellationToken cancellationToken) =>
        Adapter.Solve(model, options, Run, cancellationToken);

    private Answer Run(LinearModel model, SolverOptions options, TimeAllowance time)
    {
        var executable = ExecutableSearch.Find(Executable);
        if (time.IsOver)
            return Answer.Nothing;

        try
        {
            using var folder = new WorkFolder();
            var dialect = CreateDialect(model, options, folder);
            dialect.WriteInput();
            if (time.IsOver)
                return Answer.Nothing;

            var run = ChildProcess.Run(executable, dialect.Arguments(time.Left), folder.Root, time);
            return Interpret(run, dialect, time);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SolverException($"The files for {Executable} could not be kept in {Path.GetTempPath()}: {error.Message}", error);
        }
    }

    private Answer Interpret(FinishedRun run, Dialect dialect, TimeAllowance time)
    {
        // Its files may be half written.
        if (run.WasStopped && run.ExitCode != 0)
            return Answer.Nothing;

        if (run.ExitCode != 0)
            throw new SolverException($"{Executable} failed with exit status {run.ExitCode}. {run.LastWords}");

        try
        {
            // A solver that is cut short in presolve may mistake that for a proof.
            var answer = dialect.ReadAnswer(run.Log);
            return answer.HasNoOptimum && time.IsOver ? Answer.Nothing : answer;
        }
        catch (InvalidDataException error)
        {
            return run.WasStopped ? Answer.Nothing : throw new SolverException($"{Executable} failed: {error.Message} {run.LastWords}", error);
        }
    }

    private Dialect CreateDialect(LinearModel model, SolverOptions options, WorkFolder folder) => Program switch
    {
        SolverProgram.Cbc => new CbcDialect(model, options, folder),
        SolverProgram.Gurobi => new GurobiDialect(model, options, folder),
        SolverProgram.Cplex => new CplexDialect(model, options, folder),
        _ => throw new UnreachableException(),
    };

    private static string UsualName(SolverProgram program) => program switch
    {
        SolverProgram.Cbc => "cbc",
        SolverProgram.Gurobi => "gurobi_cl",
        SolverProgram.Cplex => "cplex",
        _ => throw new UnreachableException(),
    };
}
