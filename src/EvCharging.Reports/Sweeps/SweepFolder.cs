namespace EvCharging.Reports;

/// <summary>A folder that takes a sweep: each scenario's files, and results.csv, sweep.json and report.html, which compare them.</summary>
public static class SweepFolder
{
    /// <summary>The names of the files that <see cref="Run"/> replaces.</summary>
    public static IReadOnlyList<string> FileNames { get; } = [ResultsTable.FileName, ResultFiles.Report, SweepDocument.FileName];

    /// <summary>
    /// Runs the scenarios that the folder has no whole result for, with their inputs and options as they are now.
    /// Other processes may do so at the same time. One that is cancelled or killed loses only the scenarios under way.
    /// </summary>
    /// <returns>The document as it was saved, even after cancelling.</returns>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before it had hashed the inputs.</exception>
    public static SweepDocument Run(SweepStudy study, string path, SweepWork work, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(Guard.NotNull(work).Shard, work.Shards, nameof(work));
        if (File.Exists(Guard.NotBlank(path)))
            throw new InputException(new() { File = path }, "This is a file. Name a folder for the sweep's files.");

        try
        {
            return new SweepRun(Guard.NotNull(study), path, work, cancellationToken).Execute(cancellationToken);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new() { File = path }, $"The sweep cannot be saved here. {error.Message.TrimEnd('.')}. Finished scenarios are kept for the next run.", error);
        }
    }
}
