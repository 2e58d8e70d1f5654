namespace EvCharging.IO;

/// <summary>The sizes past which a table is refused, before memory is spent on it.</summary>
internal static class TableLimits
{
    public const int MaxTitleRows = 30;
    public const int MaxColumns = 16_384;
    public const int MaxRowLength = 1 << 20;

    /// <summary>Of a table that is read as a whole.</summary>
    public const int MaxCells = 20_000_000;

    // A workbook may name one long text in many cells.
    private const int MaxCharacters = 500_000_000;

    public static void CheckCharacters(string path, long characters)
    {
        if (characters > MaxCharacters)
            throw InputFile.Fault(path, $"The cells are over the limit of {Wording.Count(MaxCharacters, "character")}. Remove the columns that the study does not need.");
    }

    public static InputException TooManyCells(string path) =>
        InputFile.Fault(path, $"The table is over the limit of {Wording.Count(MaxCells, "cell")}. Remove the rows and columns that the study does not need.");
}
