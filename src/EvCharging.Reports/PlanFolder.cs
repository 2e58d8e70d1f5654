namespace EvCharging.Reports;

/// <summary>
/// A folder that takes a plan's files: plan.json, stations.csv, stations.geojson, and the tables that its model adds.
/// An assignment's files are traffic.json, volumes.csv and, for traffic through the day, period-volumes.csv. The size of a station is size.json.
/// Each comes with the report.html of <see cref="ReportFile"/>.
/// </summary>
public sealed class PlanFolder
{
    private readonly string _path;

    private PlanFolder(string path) => _path = path;

    /// <summary>The names of the files that <see cref="Write{TDocument}(TDocument)"/> may replace, so that a caller can keep them apart from its inputs.</summary>
    /// <typeparam name="TDocument">The kind of result. A base type, such as <see cref="PlanDocument"/>, stands for all of its kinds.</typeparam>
    public static IReadOnlyList<string> FileNamesOf<TDocument>()
        where TDocument : ResultDocument => ResultFiles.NamesOf(typeof(TDocument));

    /// <summary>Makes the folder if need be, and proves that the files of any plan can be written. Call it before a long search.</summary>
    /// <exception cref="InputException">The files cannot be written there.</exception>
    public static PlanFolder Open(string path) => Open(path, FileNamesOf<PlanDocument>());

    /// <summary>Makes the folder if need be, and proves that files of these names can be written, such as those of <see cref="FileNamesOf"/>.</summary>
    /// <exception cref="InputException">The files cannot be written there.</exception>
    public static PlanFolder Open(string path, IEnumerable<string> fileNames)
    {
        if (File.Exists(Guard.NotBlank(path)))
            throw new InputException(new() { File = path }, "This is a file. Name a folder for the plan's files.");

        OutputFile.CheckWritable(Guard.NotNull(fileNames).Select(name => Path.Combine(path, name)));
        return new(path);
    }

    /// <summary>Writes the files, each whole or not at all. No older file is replaced until all the new ones are on the disk.</summary>
    /// <typeparam name="TDocument">The kind of result.</typeparam>
    /// <returns>The document as it was saved, with the product's version and any warning about the files.</returns>
    /// <exception cref="InputException">A file cannot be written.</exception>
    public TDocument Write<TDocument>(TDocument document)
        where TDocument : ResultDocument => Write(document, CancellationToken.None);

    /// <inheritdoc cref="Write{TDocument}(TDocument)"/>
    /// <remarks>Cancellation loses no file. It only leaves a map that takes long to draw out of the report.</remarks>
    public TDocument Write<TDocument>(TDocument document, CancellationToken cancellationToken)
        where TDocument : ResultDocument
    {
        var (plan, map) = (Guard.NotNull(document) as PlanDocument, new PendingMap(document));
        var (documentName, tables) = ResultFiles.Of(document);
        var unwritten = tables.Where(table => table.Write is null).Select(table => table.Name);
        var saved = document with
        {
            ProductVersion = document.ProductVersion ?? PlanFile.ProductVersion,
            Warnings = [.. document.Warnings.Union(WarningsFor(plan, unwritten))],
        };

        var drafts = new List<OutputFile>();
        try
        {
            foreach (var (name, write) in tables.Where(table => table.Write is not null))
                Draft(name, write!);

            var json = PlanFile.ToJson(saved);
            if (document is not InspectDocument)
                Draft(ResultFiles.Report, ReportFile.WriterOf(saved, () => map.Await(cancellationToken)));

            // Last, so that whoever finds a new document finds the rest too.
            Draft(documentName, OutputFile.Text(writer => writer.WriteLine(json)));
            OutputFile.CommitTogether(drafts, Path.Combine(_path, $"incomplete-{Path.GetFileNameWithoutExtension(documentName)}.txt"));
            return saved;
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }

        void Draft(string name, Action<Stream> write) => drafts.Add(OutputFile.Draft(Path.Combine(_path, name), write, isFirst: drafts.Count == 0));
    }

    private IEnumerable<string> WarningsFor(PlanDocument? plan, IEnumerable<string> unwritten)
    {
        // A run that records no input, as a demo does, has no file to add coordinates to.
        var stations = plan is { Inputs: null or [_, ..] } ? plan.Stations : [];
        if (stations.Count(station => ResultFiles.ShapeOf(station) is null) is > 0 and var count)
        {
            yield return $"{ResultFiles.StationMap} has no geometry for {count} of {stations.Count} stations, because their location or its coordinate system "
                + "is unknown. " + (plan is CorridorDocument or UrbanDocument
                    ? "Give the sites columns longitude and latitude."
                    : "Give the system with --crs, and a network's node coordinates with --nodes.");
        }

        foreach (var name in unwritten.Where(name => File.Exists(Path.Combine(_path, name))))
            yield return $"{name} in {_path} is left from an earlier run, and is no part of this result.";
    }
}
