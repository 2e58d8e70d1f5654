using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Trips as a matrix: destinations along the top, origins down the side, and a corner that is blank or holds a caption.</summary>
internal sealed class TripMatrix(string path, RowSource source, int headerAt, int side, string[] labels, RoadNetwork roads, ReadOptions options)
{
    private const int MaxZones = 10_000;

    public char Separator => source.Separator;

    /// <summary>The matrix, if the file is no list of pairs and has a row of nodes near its top.</summary>
    public static TripMatrix? Find(string path, List<RowSource> sources, string[] listHeader, RoadNetwork roads, ReadOptions options)
    {
        bool IsNode(string cell) => cell.Length > 0 && roads.FindNode(cell) is not null;
        bool Has(Role role) => listHeader.Where(name => !IsNode(name)).Select(name => new Header(name)).Any(header =>
            role.Fits(header) || role.Fallbacks.Contains(header.Key) || header.IsCalled(options.Columns.GetValueOrDefault(role.Name) ?? ""));
        if (Has(Roles.Origin) && Has(Roles.Destination) && listHeader.Count(name => name.Length > 0) > 2)
            return null;

        foreach (var source in sources)
        {
            var top = source.Preview.Take(TableLimits.MaxTitleRows + 2).Select(row => (row.FilledWidth, Cells: row.ToArray())).ToList();
            var at = top.FindIndex(row => row.Cells.Count(IsNode) > 1);
            if (at < 0 || at == top.Count - 1)
                continue;

            // R writes no cell at all for the corner.
            var (header, below) = (top[at], top[at + 1]);
            var labels = below.FilledWidth == header.Cells.Length + 1 && IsNode(header.Cells[0]) ? ["", .. header.Cells] : header.Cells.Take(header.FilledWidth).ToArray();
            var side = Array.FindIndex(below.Cells, cell => cell.Length > 0);

            // A list or a matrix with no header starts with a node or a number, and must not lose its first row.
            if (side < labels.Length - 2 && !labels[..(side + 1)].Any(cell => IsNode(cell) || NumberText.Plain(cell) is not null)
                && !labels.AsSpan(side + 1).Contains("") && 2 * labels.Count(IsNode) >= labels.Length - side - 1)
            {
                return new(path, source, at, side, labels, roads, options);
            }
        }

        return null;
    }

    /// <summary>Origin, destination and trips for each cell that is not plainly zero.</summary>
    public IEnumerable<RowBuffer> Rows()
    {
        var number = source.Rows.ElementAt(headerAt).Number;
        var end = IsTotal(labels[^1]) ? labels.Length - 1 : labels.Length;
        var (across, down) = (labels[(side + 1)..end], new List<string>());
        var (seenAcross, seenDown) = (new HashSet<string>(), new HashSet<string>());
        foreach (var label in across)
            Admit(seenAcross, label, number, "column");

        var isTurned = MatrixCorner.HasDestinationsDown(path, number, labels[side], options);
        if (headerAt > 0)
            options.Warn(path, $"Row {number} was read as the header, and what stands above it as a title.");

        var (totals, hasAbove, hasBelow, pair) = ((int?)null, false, false, new RowBuffer());
        foreach (var row in source.Rows.Skip(headerAt + 1))
        {
            if (row.Count < labels.Length || (!source.IsSheet && row.FilledWidth > labels.Length))
                throw HeadedTable.WrongWidth(path, row.Number, row.Count, labels.Length);
            if (row.FilledWidth > labels.Length)
                throw InputFile.Fault(path, row.Number, "A cell stands to the right of the matrix. Give its column a zone, or clear it.");
            if (totals is not null)
                throw InputFile.Fault(path, totals.Value, "A row of totals stands inside the matrix. Remove it.");

            var zone = row[side].ToString();
            if (IsTotal(zone))
            {
                totals = row.Number;
                continue;
            }

            Admit(seenDown, zone, row.Number, "row");
            down.Add(zone);
            for (var column = side + 1; column < end; column++)
            {
                if (row[column] is "" or "0" or "-" or "–")
                    continue;

                (hasAbove, hasBelow) = (hasAbove || column - side > down.Count, hasBelow || column - side < down.Count);
                yield return pair.Start(row.Number).Add(isTurned ? labels[column] : zone).Add(isTurned ? zone : labels[column]).Add(row[column], row.HoldsNumber(column));
            }
        }

        if (totals is not null || end < labels.Length)
            options.Warn(path, "The matrix's totals were left out.");
        if (totals is null && !source.IsSheet && down.Count < across.Length && across.AsSpan().StartsWith([.. down]))
            throw InputFile.Fault(path, $"The matrix has {Wording.Count(across.Length, "column")}, but its rows stop before {Wording.Quote(across[down.Count])}. It may be cut short: get it again, or add rows of zeros.");
        if (hasAbove != hasBelow && down.Count > 2 && across.SequenceEqual(down))
            options.Warn(path, "Only one half of the matrix has trips, and each was read as going one way. If they go both ways, fill in the other half.");
    }

    private bool IsTotal(string label) => TotalRow.IsLabel(label) && roads.FindNode(label) is null;

    private void Admit(HashSet<string> seen, string zone, int row, string line)
    {
        if (zone.Length == 0)
            throw InputFile.Fault(path, row, "The row of the matrix names no zone. Name it, or remove the row.");
        if (!seen.Add(zone))
            throw InputFile.Fault(path, row, $"The matrix has a second {line} for {Wording.Quote(zone)}. Give each zone one.");
        if (seen.Count > MaxZones)
            throw InputFile.Fault(path, row, $"The matrix is over the limit of {Wording.Count(MaxZones, line)}. List the pairs that have trips as origin,destination,trips.");
    }
}
