using EvCharging.Solvers;

namespace EvCharging.Reports;

/// <summary>A linear model as a file that other solvers read.</summary>
public static class ModelFile
{
    /// <summary>Writes the model whole or not at all, as MPS or as CPLEX LP text, by the path's extension.</summary>
    /// <exception cref="InputException">The path ends in neither .mps nor .lp, or the file cannot be written.</exception>
    public static void Write(string path, LinearModel model) => Write(path, model, CancellationToken.None);

    /// <inheritdoc cref="Write(string, LinearModel)"/>
    /// <exception cref="OperationCanceledException">The token was cancelled. Any earlier file is as it was.</exception>
    public static void Write(string path, LinearModel model, CancellationToken cancellationToken)
    {
        Guard.NotNull(model);
        Action<TextWriter> write = Path.GetExtension(Guard.NotBlank(path)).ToUpperInvariant() switch
        {
            ".MPS" => model.WriteMps,
            ".LP" => model.WriteLp,
            _ => throw new InputException(new() { File = path }, "The name does not tell the model's format. End it in .mps or .lp."),
        };
        OutputFile.Write(path, file =>
        {
            using var output = new CancellableStream(file, cancellationToken);
            OutputFile.Text(write)(output);
        });
    }
}
