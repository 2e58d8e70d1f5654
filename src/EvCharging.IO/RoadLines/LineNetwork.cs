using EvCharging.Networks;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace EvCharging.IO;

/// <summary>Makes a network of a layer of lines, whose attributes are read as a table of links is.</summary>
internal static class LineNetwork
{
    public static RoadNetworkBuilder Read(Layer layer, NodeTable? nodes)
    {
        layer.RequireAll(Dimension.Curve);
        var frame = nodes?.Frame ?? layer.ChooseFrame();
        var ends = EndColumns(layer.Table);
        var lines = Lines(layer, new(layer, frame, isOwnFrame: nodes is null), oneForEachRow: ends is not null);
        if (ends is { } named)
            NamedEnds.Assign(lines, named, nodes);
        else if (nodes is not null)
            LineEnds.Match(lines, nodes, layer);
        else
            LineEnds.Number(lines = SharedVertices.Split(layer, lines));

        var (links, unit) = Links(layer.Table, lines, ends?.To);
        LooseLines.Warn(layer, lines);
        var builder = new RoadNetworkBuilder { Frame = frame, SourceLengthUnit = unit };
        void Add(string id, PlanarPoint at)
        {
            if (!builder.HasNode(id))
                builder.AddNode(new() { Id = id, Location = nodes?.Find(id) ?? at });
        }

        foreach (var line in lines)
        {
            Add(line.From, line.Points[0]);
            Add(line.To, line.Points[^1]);
        }

        foreach (var id in nodes?.Ids ?? [])
            Add(id, nodes!.Find(id));

        var directed = LineDirections.Links(layer.Table, lines, links);
        if (directed.Select(link => link.Id).OfType<string>().CountBy(id => id).FirstOrDefault(uses => uses.Value > 1).Key is { } twice)
            throw layer.Table.Fault($"{Wording.Quote(twice)} is a road's id, and also that of another's part or way back. Rename it.");
        foreach (var link in directed)
            builder.AddLink(link);

        return builder;
    }

    // A lone "source" is where the data came from, and no node.
    private static (Column From, Column To)? EndColumns(Table table) => (table.Optional(Roles.FromNode), table.Optional(Roles.ToNode)) switch
    {
        ({ } from, { } to) => (from, to),
        ({ } from, null) when table.IsChosen(Roles.FromNode) || Roles.FromNode.Fits(from.Header) => throw table.Missing(Roles.ToNode),
        (null, { } to) when table.IsChosen(Roles.ToNode) || Roles.ToNode.Fits(to.Header) => throw table.Missing(Roles.FromNode),
        _ => null,
    };

    private static List<RoadLine> Lines(Layer layer, LayerProjection projection, bool oneForEachRow)
    {
        var lines = new List<RoadLine>(layer.Shapes.Length);
        foreach (var (row, drawn) in layer.Shapes.Index())
        {
            var shape = drawn;
            if (oneForEachRow && shape.NumGeometries > 1)
            {
                var merger = new LineMerger();
                merger.Add(shape);
                shape = merger.GetMergedLineStrings() is [var whole] ? whole
                    : throw layer.Fault(row, "The parts of the shape do not make one line between its two nodes. Join them, or give each a row.");
            }

            for (var part = 0; part < shape.NumGeometries; part++)
            {
                var corners = shape.GetGeometryN(part).Coordinates;
                var points = new PlanarPoint[corners.Length];
                for (var at = 0; at < points.Length; at++)
                    points[at] = projection.ToMap(corners[at], layer.Table[row]);

                lines.Add(new(row, points));
            }
        }

        return lines;
    }

    // The parts of a row stand together, and share its length, time and toll in proportion.
    private static (RoadLink[] Links, Distance? Unit) Links(Table table, List<RoadLine> lines, Column? to)
    {
        var (parts, drawn) = (new (int First, int Count)[table.RowCount], new double[table.RowCount]);
        foreach (var (index, line) in lines.Index())
        {
            parts[line.Row] = (index - parts[line.Row].Count, parts[line.Row].Count + 1);
            drawn[line.Row] += line.Meters;
        }

        var (meters, unit) = LineLengths.Read(table, drawn);
        var roads = LinkTable.ReadLinks(table, null, to, row => (lines[parts[row].First].From, lines[parts[row].First].To, Distance.FromMeters(meters[row])));
        RoadLink Link(RoadLine line, int index)
        {
            var (road, (first, count)) = (roads[line.Row], parts[line.Row]);
            var share = drawn[line.Row] > 0 ? line.Meters / drawn[line.Row] : 1.0 / count;
            return road with
            {
                Id = count > 1 && road.Id is { } id ? $"{id}-{index - first + 1}" : road.Id,
                From = line.From,
                To = line.To,
                Shape = line.Points,
                Length = road.Length * share,
                FreeFlowTime = road.FreeFlowTime * share,
                Toll = road.Toll * share,
            };
        }

        return ([.. lines.Select(Link)], unit);
    }
}
