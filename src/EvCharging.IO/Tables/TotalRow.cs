namespace EvCharging.IO;

/// <summary>Recognises the row of sums that ends many spreadsheets.</summary>
internal static class TotalRow
{
    public static bool IsLabel(string cell) => Header.KeyOf(cell) is "total" or "totals" or "grandtotal" or "sum";

    /// <summary>Whether the last row is one. Its label is not enough, since a filling station may be called Total.</summary>
    public static bool Ends(IEnumerable<RowBuffer> rows, RowBuffer last, int width) =>
        IsLabel(last.ToArray().First(cell => cell.Length > 0)) && (HasSum(rows, last, width, '.') || HasSum(rows, last, width, ','));

    private static bool HasSum(IEnumerable<RowBuffer> rows, RowBuffer last, int width, char decimalMark)
    {
        double Number(RowBuffer row, int column) => NumberText.Parse(row[column].TrimEnd('%').ToString(), row.HoldsNumber(column) ? '.' : decimalMark) ?? 0;
        var (sums, terms) = (new double[width], new int[width]);
        foreach (var row in rows.TakeWhile(row => row.Number < last.Number))
        {
            for (var column = 0; column < width; column++)
            {
                if (last[column].Length > 0 && Number(row, column) is not 0 and var term)
                    (sums[column], terms[column]) = (sums[column] + term, terms[column] + 1);
            }
        }

        return Enumerable.Range(0, width).Any(column => terms[column] > 1 && Math.Abs(sums[column] - Number(last, column)) < 1e-6 * Math.Abs(sums[column]));
    }
}
