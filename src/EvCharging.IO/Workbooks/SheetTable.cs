namespace EvCharging.IO;

/// <summary>Chooses a workbook's sheet, and finds the table in it.</summary>
internal static class SheetTable
{
    /// <summary>A sheet's rows, all of one width.</summary>
    public static RowSource Open(string path, ReadOptions options)
    {
        var sheet = WorkbookArchive.Read(path, archive => Choose(new(archive), path, options));
        if (sheet.IsEmpty)
            throw InputFile.Fault(path, $"The sheet {Wording.Quote(sheet.Name)} is empty.");
        if (sheet.HiddenRows.Count > 0)
            options.Warn(path, $"Hidden rows were read like the others: {Phrases.Some(sheet.HiddenRows.Select(row => $"{row}"))}. Delete those that should not count.");

        // Numbers that were typed as text have no more of a hint at their decimal mark than those between tabs.
        return new('\t', sheet.Rows(), sheet.Rows()) { IsSheet = true };
    }

    private static Sheet Choose(Workbook book, string path, ReadOptions options)
    {
        var (file, wanted) = WorkbookPath.Split(path);
        var names = Phrases.Some(book.Sheets.Select(sheet => Wording.Quote(sheet.Name)), 20);
        if (wanted is not null)
        {
            return book.Sheets.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)) is ({ } name, var part, _)
                ? new(book, name, part)
                : throw InputFile.Fault(path, $"There is no sheet {Wording.Quote(wanted)}. The sheets are {names}.");
        }

        // Notes and empty sheets often stand beside the one table.
        var (filled, only, table) = (0, (Sheet?)null, (Sheet?)null);
        InputException Several(Sheet example) =>
            InputFile.Fault(path, $"The workbook has the sheets {names}. Name one after the file, as in \"{Path.GetFileName(file)}#{example.Name}\".");
        foreach (var sheet in book.Sheets.Where(sheet => !sheet.IsHidden).Select(sheet => new Sheet(book, sheet.Name, sheet.Part)).Where(sheet => !sheet.IsEmpty))
        {
            (filled, only) = (filled + 1, sheet);
            if (LooksLikeTable(sheet, options))
                table = table is null ? sheet : throw Several(table);
        }

        if (filled < 2)
            return only ?? throw InputFile.Fault(path, "The workbook has no visible sheet with anything in it.");

        options.Warn(path, $"Of the sheets {names}, only {Wording.Quote((table ?? throw Several(only!)).Name)} looks like a table, so it was read.");
        return table;
    }

    private static bool LooksLikeTable(Sheet sheet, ReadOptions options) =>
        HeaderRow.Find(sheet.Rows(), options).Known > 1 || sheet.Rows().Where(row => Enumerable.Range(0, row.Count).Any(row.HoldsNumber)).Skip(1).Any();
}
