namespace EvCharging.IO;

/// <summary>One way to split a file into rows: a sheet's own, or text's at one separator. The rows can be gone through more than once.</summary>
/// <param name="Separator">What separates the cells, as <see cref="Table.Separator"/> has it.</param>
/// <param name="Rows">The rows that are not empty.</param>
/// <param name="Preview">The same, but with misplaced quotes let pass, for trying out separators.</param>
internal sealed record RowSource(char Separator, IEnumerable<RowBuffer> Rows, IEnumerable<RowBuffer> Preview)
{
    public const string Separators = ",;\t|";

    /// <summary>Whether cells have fixed places, so that none can have been shifted by a stray separator.</summary>
    public bool IsSheet { get; init; }

    /// <summary>No fewer than the cells in all rows, known without splitting them.</summary>
    public long MostCells { get; init; }

    public static List<RowSource> OfText(string path, TextFile text) =>
    [
        .. Separators.Where(separator => separator == ',' || text.Count(separator) > 0).Select(separator =>
        {
            var blocks = TextBlocks.Of(text, separator);
            return new RowSource(separator, CsvRows.Read(path, blocks, separator, lenient: false), CsvRows.Read(path, blocks, separator, lenient: true))
            {
                MostCells = text.Count(separator) + text.MostLines - 1,
            };
        }),
    ];
}
