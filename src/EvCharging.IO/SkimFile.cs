using EvCharging.Demand;

namespace EvCharging.IO;

/// <summary>Reads the distances and times between zones.</summary>
public static class SkimFile
{
    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static ZoneSkims Read(string path) => Read(path, ReadOptions.Default);

    /// <summary>
    /// Reads a row for each pair of zones: <c>origin,destination,km,minutes</c>, or other units that the headers state.
    /// With a <c>departure</c>, each pair has a row for each period that starts then. <c>inf</c> says that no route leads there.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, or a pair is missing or given twice.</exception>
    public static ZoneSkims Read(string path, ReadOptions options) => MemoryGuard.Run(path, () => ReadPairs(path, options));

    private static ZoneSkims ReadPairs(string path, ReadOptions options)
    {
        var (builder, clock) = (new ZoneSkimsBuilder(), new ClockColumn());
        foreach (var table in TableFile.ReadInParts(path, options))
            new SkimRows(table, clock).AddTo(builder);

        clock.RefuseFractionsOfADay();
        try
        {
            var skims = builder.Build();
            foreach (var warning in skims.Warnings)
                options.Warn(path, Wording.Printable(warning));
            return skims;
        }
        catch (InputException error)
        {
            throw InputFile.Fault(path, Wording.Printable(error.Problem));
        }
    }
}
