namespace EvCharging.Reports;

/// <summary>Writes the files that compare a sweep's scenarios, from all the results that its folder has by now.</summary>
/// <param name="study">The study.</param>
/// <param name="root">The sweep's folder.</param>
/// <param name="claims">The folder of claims and drafts.</param>
/// <param name="store">The results.</param>
/// <param name="all">Every scenario of the study.</param>
/// <param name="own">Those of this shard.</param>
internal sealed class SweepTables(SweepStudy study, string root, string claims, ResultStore store, PlannedScenario[] all, PlannedScenario[] own)
{
    public const string ClaimName = "table";

    // Whoever writes last must have seen every result. The claim ensures that, and where there are no locks, looking again does.
    public SweepDocument Write()
    {
        while (true)
        {
            using var claim = Claim.Wait(claims, ClaimName, CancellationToken.None);
            try
            {
                var comparison = new Comparison(study, Receipts());
                var document = Counted(comparison);
                Save(claim.Draft, document, comparison);
                if (!claim.IsLost && Receipts().Select(receipt => receipt?.Checksum).SequenceEqual(comparison.Receipts.Select(receipt => receipt?.Checksum)))
                    return document;
            }
            catch (Exception error) when (error is IOException or InputException && claim.IsLost)
            {
                // Another run took the draft for an abandoned one.
            }
        }
    }

    /// <summary>Writes the files in a draft folder first, so that a kill leaves nothing half written among them.</summary>
    private void Save(string draft, SweepDocument document, Comparison comparison)
    {
        OutputFile.Write(Path.Combine(draft, ResultsTable.FileName), ResultsTable.Of(document));
        OutputFile.Write(Path.Combine(draft, ResultFiles.Report), OutputFile.Text(writer => writer.Write(new SweepPage(document, comparison.Receipts).ToHtml())));
        OutputFile.Write(Path.Combine(draft, SweepDocument.FileName), OutputFile.Text(writer => writer.WriteLine(document.ToJson())));
        foreach (var name in SweepFolder.FileNames)
            File.Move(Path.Combine(draft, name), Path.Combine(root, name), overwrite: true);
    }

    // Each shard checks its own results byte by byte. Were it to check the others' too, a hundred shards would read everything a hundred times.
    private Receipt?[] Receipts()
    {
        var problems = all.SelectMany(scenario => scenario.Inputs).Distinct().ToDictionary(input => input, input => input.Problem());
        var (present, mine) = (store.Keys(), own.ToHashSet());
        return Array.ConvertAll(all, scenario =>
        {
            var receipt = scenario.Receipt is { Error: null } ? scenario.Receipt
                : !present.Contains(scenario.Key) ? scenario.Receipt
                : mine.Contains(scenario) ? store.Finished(scenario.Key) ?? scenario.Receipt
                : store.Glance(scenario.Key);
            return receipt is { Error: null } && scenario.Inputs.Select(input => problems[input]).OfType<string>().FirstOrDefault() is { } problem ? Receipt.OfFailure(problem) : receipt;
        });
    }

    private SweepDocument Counted(Comparison comparison)
    {
        var document = comparison.ToDocument();
        var ended = own.Select(scenario => (scenario.WasRun, Receipt: comparison.Receipts[scenario.Scenario.Number - 1])).Where(scenario => scenario.Receipt is not null).ToArray();
        var older = ClearOlderFailures();
        return document with
        {
            Ran = ended.Count(scenario => scenario is { WasRun: true, Receipt.Error: null }),
            Reused = ended.Count(scenario => scenario is { WasRun: false, Receipt.Error: null }),
            Failed = ended.Count(scenario => scenario.Receipt!.Error is not null),
            Warnings = older == 0 ? document.Warnings :
            [
                .. document.Warnings,
                $"The folder {ResultStore.FolderName} also keeps {older} {(older == 1 ? "result" : "results")} of other inputs, options or releases, which the table leaves out.",
            ],
        };
    }

    /// <returns>The number of older results that are left. They may have taken hours, so they are the user's to delete.</returns>
    private int ClearOlderFailures()
    {
        var older = store.Keys().Except(all.Select(scenario => scenario.Key)).ToLookup(key => store.Glance(key) is { Error: not null });
        foreach (var key in older[true])
        {
            using var claim = Claim.TryTake(claims, key);
            if (claim is not null && store.Glance(key) is { Error: not null })
                store.Remove(claim, key);
        }

        return older[false].Count();
    }
}
