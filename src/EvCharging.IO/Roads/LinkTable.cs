using System.Globalization;
using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>The links of a table, and the nodes that they name.</summary>
internal sealed class LinkTable
{
    // A link's object, and its entries in the network's arrays.
    private const int LeastLinkBytes = 200;

    // What R, pandas, databases and people write for no value.
    private static readonly HashSet<string> Placeholders = new(["NA", "<NA>", "N/A", "NaN", "inf", "None", "null", "\\N", "-", "?"], StringComparer.OrdinalIgnoreCase);

    private readonly long _firstThruNode;

    public LinkTable(Table table, TntpFile? tntp)
    {
        (From, To) = (table.Require(Roles.FromNode), table.Require(Roles.ToNode));
        var length = table.Require(Roles.Length);
        table.RequireRows("links");
        if (table.Find("departure") is { } departure)
            throw departure.Fault("Links have no departure, so this looks like skims by period. Keep the rows of one period and remove the column, or give the network itself.");

        LengthUnit = Distance.FromMeters(LinkUnits.Meters(length, tntp));
        var known = new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        var mentioned = new List<string>();

        // All the links of a node share one string.
        string Node(Column column, int row)
        {
            if (!known.TryGetValue(column.Span(row), out var id) && known.Set.Add(id = column.Text(row)))
                mentioned.Add(id);

            return id;
        }

        Links = ReadLinks(table, tntp, To, row => (Node(From, row), Node(To, row), LengthUnit * length.NotNegative(row)));
        if (tntp is null)
        {
            Links = TwoWayRows.Complete(table, Links);
            NodeIds = [.. mentioned];
            table.WarnOfLookalikes(NodeIds, "nodes");
            if (Array.Find(NodeIds, Placeholders.Contains) is { } placeholder)
                table.Warn($"{Wording.Quote(placeholder)} was read as a node's id, so all links that name it meet there. If it stands for a missing id, fill that in.");

            WarnIfAllOneWay(table);
            return;
        }

        NodeIds = NumberedNodes(table.RowCount);
        if (tntp.Count("FIRST THRU NODE") is { } first)
            _firstThruNode = first;
        else
            table.Warn("There is no <FIRST THRU NODE>, so no node was read as a centroid.");
    }

    public Column From { get; }

    public Column To { get; }

    public Distance LengthUnit { get; }

    public RoadLink[] Links { get; }

    /// <summary>TNTP's nodes by number, and a table's by first mention.</summary>
    public string[] NodeIds { get; }

    public bool IsCentroid(string id) => _firstThruNode > 1 && NumberOf(id) < _firstThruNode;

    private static long? NumberOf(string id) => long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A link for each row, with the ends and length that the caller finds for it.</summary>
    public static RoadLink[] ReadLinks(Table table, TntpFile? tntp, Column? to, Func<int, (string From, string To, Distance Length)> roadOf)
    {
        MemoryGuard.Require(table.File, table.RowCount, "link", LeastLinkBytes);
        var (time, minutes) = LinkUnits.Time(table, tntp);
        var ids = table.Find(Roles.LinkId)?.UniqueIds();
        var (capacity, (bprB, power), toll) = (table.Optional(Roles.Capacity), BprColumns.Find(table, to), table.Optional(Roles.Toll));
        var (lanes, names) = (table.Optional(Roles.Lanes), new NameColumn(table, NameColumn.OfRoads));
        var perHour = capacity?.UnitSize(Roles.Capacity) ?? 1;
        var links = new RoadLink[table.RowCount];
        for (var row = 0; row < links.Length; row++)
        {
            var road = roadOf(row);
            links[row] = new()
            {
                Id = ids?[row],
                Name = names.Of(row, ids?[row]),
                From = road.From,
                To = road.To,
                Length = road.Length,
                FreeFlowTime = LinkTimes.Read(time, minutes, row),
                Capacity = capacity?.NotNegativeOrBlank(row) * perHour,

                // Planning models give their zones' connectors no lanes.
                Lanes = lanes?.NotNegativeOrBlank(row) is > 0 and var count ? count : null,
                BprB = bprB?.NotNegativeOrBlank(row),
                BprPower = power?.NotNegativeOrBlank(row),
                Toll = toll?.NotNegativeOrBlank(row),
            };
        }

        if (time is not null && time.UnitSize(Roles.Minutes) is null)
            LinkTimes.WarnOfOddSpeeds(table, links);
        LinkTimes.FillIn(table, links);
        return links;
    }

    private string[] NumberedNodes(int rows)
    {
        var ids = new Dictionary<long, string>();
        for (var row = 0; row < rows; row++)
        {
            Add(From, row);
            Add(To, row);
        }

        var (numbers, sorted) = (ids.Keys.ToArray(), ids.Values.ToArray());
        Array.Sort(numbers, sorted);
        return sorted;

        void Add(Column column, int row)
        {
            var number = NumberOf(column[row]) ?? throw column.Refuse(row, "is not a node's number. Write a whole number.");
            if (!ids.TryAdd(number, column[row]) && ids[number] != column[row])
                throw column.Refuse(row, $"is written {Wording.Quote(ids[number])} above. Write each node in one way.");
        }
    }

    private void WarnIfAllOneWay(Table table)
    {
        var pairs = Links.Select(link => (link.From, link.To)).ToHashSet();
        if (!Array.Exists(Links, link => pairs.Contains((link.To, link.From))))
            table.Warn("Every road is one-way, since each row is one direction. For a two-way road, add a row for the way back.");
    }
}
