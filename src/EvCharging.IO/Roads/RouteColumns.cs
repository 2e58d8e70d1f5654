using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Reads the path that each row of a table lists, by the ids of its links or of its nodes.</summary>
internal static class RouteColumns
{
    // Tried before spaces, so that an id may hold a space.
    private static readonly char[] Separators = ['|', ';', ','];

    public static Route[] Read(Table table, RoadNetwork roads, string things)
    {
        var nodes = table.Find(Roles.RouteNodes);
        var links = nodes is null || roads.HasLinkIds() ? table.Find(Roles.RouteLinks) : null;
        var usual = nodes ?? links ?? throw table.Missing(Roles.RouteNodes);
        table.RequireRows(things);
        var (routes, onParallelLinks) = (new Route[table.RowCount], new List<string>());
        for (var row = 0; row < routes.Length; row++)
        {
            var column = links?.IsBlank(row) == false ? links : usual;
            routes[row] = column == links ? AlongLinks(roads, column, row) : ThroughNodes(roads, column, row);
            if (column == links && nodes?.IsBlank(row) == false && !ThroughNodes(roads, nodes, row).Nodes.SequenceEqual(routes[row].Nodes))
                throw nodes.Refuse(row, "are not the nodes of the row's links. Correct one or the other.");
            if (column != links && routes[row].Links.Any(link => roads.FindLinks(roads.Links[link].From, roads.Links[link].To).Count > 1))
                onParallelLinks.Add($"{table[row].Number}");
        }

        if (onParallelLinks.Count > 0)
        {
            table.Warn($"Parallel links join nodes of row {Phrases.Some(onParallelLinks)}, so the shortest was taken. "
                + "To choose another, give the links ids and list them in a column \"links\".");
        }

        return routes;
    }

    /// <summary>The routes, which must start and end where any columns for the origin and destination say.</summary>
    public static Route[] ReadWithEnds(Table table, RoadNetwork roads)
    {
        var ends = table.FindPair(Roles.Origin, Roles.Destination);
        var routes = Read(table, roads, "routes");
        if (ends is not var (origin, destination))
            return routes;

        var nodes = new ZoneNodes(roads, origin);
        for (var row = 0; row < routes.Length; row++)
        {
            RequireEnd(origin, row, routes[row].Origin, "starts");
            RequireEnd(destination, row, routes[row].Destination, "ends");
        }

        return routes;

        void RequireEnd(Column column, int row, int end, string verb)
        {
            if (nodes.Of(column, row) != end)
                throw column.Refuse(row, $"is not where the route {verb}, which is {Wording.Quote(roads.Nodes[end].Id)}. List the whole route, in driving order.");
        }
    }

    private static Route AlongLinks(RoadNetwork roads, Column column, int row)
    {
        if (!roads.HasLinkIds())
            throw column.Refuse(row, "names links, but the network's links have no ids. List the nodes in a column \"nodes\".");

        var links = Array.ConvertAll(Ids(column, row), id => roads.FindLink(id) ?? throw Unknown(column, row, id, "link", roads.Links.Select(link => link.Id).OfType<string>()));
        return Placed(column, row, () => Route.FromLinks(roads, links));
    }

    private static Route ThroughNodes(RoadNetwork roads, Column column, int row)
    {
        var ids = Ids(column, row);
        return Array.Find(ids, id => roads.FindNode(id) is null) is { } unknown
            ? throw Unknown(column, row, unknown, "node", roads.Nodes.Select(node => node.Id))
            : Placed(column, row, () => Route.FromNodes(roads, ids));
    }

    // With none of the separators, Split falls back on white space.
    private static string[] Ids(Column column, int row) => column.Text(row).Split(
        Separators.Where(separator => column[row].Contains(separator, StringComparison.Ordinal)).Take(1).ToArray(),
        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static InputException Unknown(Column column, int row, string id, string noun, IEnumerable<string> known) => column.Fault(
        row, $"{Wording.Quote(id)} is not a {noun} of the network. Correct it, and separate ids by spaces, or by | if they hold spaces.{Wording.Lookalike(id, known)}");

    private static Route Placed(Column column, int row, Func<Route> make)
    {
        try
        {
            return make();
        }
        catch (InputException error)
        {
            throw column.Fault(row, Wording.Printable(error.Problem));
        }
    }
}
