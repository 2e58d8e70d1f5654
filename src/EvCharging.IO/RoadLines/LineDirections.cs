using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Turns each line into a link for each way that it may be driven.</summary>
internal static class LineDirections
{
    /// <param name="table">The layer's attributes.</param>
    /// <param name="lines">The lines.</param>
    /// <param name="links">Each line as a link in its own direction.</param>
    public static List<RoadLink> Links(Table table, List<RoadLine> lines, RoadLink[] links)
    {
        var oneWay = OneWayColumn.Find(table);
        if (oneWay is null && !table.Options.Columns.ContainsKey(OneWayColumn.Role.Name))
            WarnOfUnread(table);

        (bool Along, bool Against) WaysOf(RoadLine line) => oneWay?[line.Row] ?? (true, true);

        // The last line between each two nodes, and for each line the one before it.
        var (last, before) = (new Dictionary<(string, string), int>(lines.Count), new int[lines.Count]);
        foreach (var (index, line) in lines.Index())
            (before[index], last[(line.From, line.To)]) = (last.GetValueOrDefault((line.From, line.To), -1), index);

        bool HasMirror(RoadLine line)
        {
            for (var other = last.GetValueOrDefault((line.To, line.From), -1); other >= 0; other = before[other])
            {
                if (lines[other] != line && WaysOf(lines[other]).Along && AreMirrored(line, lines[other]))
                    return true;
            }

            return false;
        }

        var (directed, paired, doubled, closed) = (new List<RoadLink>(2 * lines.Count), 0, 0, 0);
        foreach (var (line, link) in lines.Zip(links))
        {
            var (along, against) = WaysOf(line);

            // Models and OSMnx export a line for each direction, and the way back must not come twice.
            var hasTwin = along && against && HasMirror(line);
            if (along)
                directed.Add(link);
            if (against && !hasTwin)
                directed.Add(link with { Id = along && link.Id is { } id ? $"{id}-back" : link.Id, From = link.To, To = link.From, Shape = Reversed(line.Points) });

            paired += hasTwin ? 1 : 0;
            doubled += along && against && !hasTwin ? 1 : 0;
            closed += along || against ? 0 : 1;
        }

        if (oneWay is null && paired > doubled && doubled > 0)
            table.Warn($"Most roads have a line for each direction, but {Wording.Count(doubled, "line")} with none back counted as two-way. If each line is one direction, add a column \"oneway\" of yes.");
        if (closed > 0)
            table.Warn($"Beside FT and TF, the one-way code N means closed, which leaves out {Wording.Count(closed, "line")}.");

        return directed.Count > 0 ? directed : throw table.Fault("Every road is closed. Correct the one-way column.");
    }

    private static void WarnOfUnread(Table table)
    {
        if (table.Find("other_tags") is { } tags && Enumerable.Range(0, table.RowCount).Any(row => tags.Span(row).Contains("\"oneway\"", StringComparison.Ordinal)))
            table.Warn("One-way rules in \"other_tags\" are not read, so every road is two-way. Give the OpenStreetMap extract itself as the network.");
        if (table.Columns.FirstOrDefault(other => other.Header.Key is "dir" or "direction") is { } unread)
            table.Warn($"{Wording.Quote(unread.Name)} is not read, so every road is two-way. If it marks one-way roads, name it with {Wording.ColumnOption(OneWayColumn.Role)}.");
    }

    private static PlanarPoint[] Reversed(PlanarPoint[] points)
    {
        PlanarPoint[] copy = [.. points];
        Array.Reverse(copy);
        return copy;
    }

    private static bool AreMirrored(RoadLine one, RoadLine other) =>
        one.Points.Length == other.Points.Length && one.Points.Index().All(point => point.Item.DistanceTo(other.Points[^(point.Index + 1)]).Meters < 0.1);
}
