using EvCharging.Networks;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>Puts a table's rows on a road network. Each row uses the first that it gives of a link, a node and coordinates.</summary>
internal sealed class RoadPlaces
{
    private readonly Table _table;
    private readonly RoadNetwork _roads;
    private readonly (Column From, Column To)? _ends;
    private readonly Column? _link;
    private readonly Column? _fraction;
    private readonly double _fractionUnit;
    private readonly Column? _node;
    private readonly IslandCheck _islands;
    private readonly IRowPoints? _points;
    private readonly List<int> _onParallelLinks = [];

    public RoadPlaces(Table table, RoadNetwork roads)
    {
        (_table, _roads, _islands) = (table, roads, new(roads));
        _ends = MayNameEnds(table) ? table.FindPair(Roles.FromNode, Roles.ToNode) : null;
        _link = _ends is null || roads.HasLinkIds() ? table.Find(Roles.Link) : null;
        _fraction = _ends is null && _link is null ? null : table.Require(Roles.Fraction);
        _fractionUnit = _fraction?.UnitSize(Roles.Fraction) ?? 1;
        _node = table.Find(Roles.Node);
        _points = IRowPoints.Find(table, PointColumns.IsOnEarth(roads.Frame));
    }

    /// <summary>What messages call a row.</summary>
    public string Noun { get; init; } = "site";

    public bool IsGiven(int row) => NamesLink(row) || NamesNode(row) || _points?.IsGiven(row) == true;

    /// <summary>Whether the row could mean the same place as a site. Coordinates say nothing about a network that has none.</summary>
    public bool IsAt(int row, RoadPosition position, PlanarPoint? location)
    {
        if (!NamesLink(row) && !NamesNode(row) && !_roads.HasGeometry)
            return true;

        var (own, point) = Read(row);
        if ((point ?? _roads.PointAt(own), location) is ({ } here, { } there))
            return StudyArea.AreOnePlace(here, there);
        if (_roads.NodeAt(own) is { } at)
            return at == _roads.NodeAt(position);

        var on = own.Link.GetValueOrDefault();
        var apart = position.Link == on ? position.Fraction - own.Fraction
            : position.Link is { } other && other == _roads.TwinOf(on) ? 1 - position.Fraction - own.Fraction
            : double.NaN;
        return Math.Abs(apart) * _roads.LinkMeters[on] <= StudyArea.SamePlaceMeters;
    }

    public RoadSites Place(List<SiteRow> rows)
    {
        var places = rows.ConvertAll(row => Read(row.Row));
        var placed = rows.Zip(places, (row, place) => row with { Site = row.Site with { Location = place.Point } }).ToList();
        if (placed.Exists(row => row.Site.Location is not null))
            StudyArea.Check(_table, placed, Extent(), "network", Noun);
        _islands.Warn(_table, rows, Noun);
        if (_onParallelLinks.Count > 0)
        {
            _table.Warn($"Parallel links join the nodes of row {Phrases.Some(_onParallelLinks.Select(row => $"{_table[row].Number}"))}, so the shortest was taken. "
                + "To choose another, give the links ids and name one in a column \"link\".");
        }

        return new(_roads, placed.Select((row, index) => (row.Site, places[index].Position)));
    }

    // With no fraction beside it, a vague header such as "source" or "start" means something else.
    private static bool MayNameEnds(Table table) => new[] { Roles.FromNode, Roles.ToNode, Roles.Fraction }
        .Any(role => table.Options.Columns.ContainsKey(role.Name) || table.Columns.Any(column => role.Fits(column.Header)));

    private bool NamesLink(int row) => _link?.IsBlank(row) == false || (_ends is var (from, to) && !(from.IsBlank(row) && to.IsBlank(row)));

    private bool NamesNode(int row) => _node?.IsBlank(row) == false;

    private (RoadPosition Position, PlanarPoint? Point) Read(int row)
    {
        if (NamesLink(row))
            return (_islands.Note(row, RoadPosition.OnLink(LinkOf(row), FractionOf(row))), null);
        if (NamesNode(row))
            return (_islands.Note(row, RoadPosition.AtNode(_roads.Node(_node!, row))), null);
        if (!IsGiven(row))
            throw NoPlace(row);
        if (!_roads.HasGeometry)
            throw _table.Fault(row, $"The {Noun} is given by coordinates, but the network has none. Give a file of its nodes' coordinates, or place the {Noun} by node or link.");

        var point = _points!.Read(row, _roads.Frame);
        return (_islands.Snap(row, point), point);
    }

    private int LinkOf(int row)
    {
        if (_link?.IsBlank(row) == false)
            return _roads.Link(_link, _ends, row);

        var links = _roads.Between(_ends.GetValueOrDefault(), row);
        if (links.Count == 1)
            return links[0];

        _onParallelLinks.Add(row);
        return links.MinBy(index => _roads.LinkMeters[index]);
    }

    private double FractionOf(int row) => _fraction!.Number(row) * _fractionUnit is var share and >= 0 and <= 1
        ? share
        : throw _fraction.Refuse(row, "is not between 0 and 1. Give the share of the link's length from its start.");

    private InputException NoPlace(int row)
    {
        const string Ways = "from_node, to_node and fraction; or node; or x and y; or longitude and latitude";
        return _fraction is null && _node is null && _points is null
            ? _table.Fault($"No columns say where the {Noun}s are. {_table.ListColumns()} Add {Ways}. Other names need {Wording.ColumnOption(Roles.Node)} and the like.")
            : _table.Fault(row, $"The {Noun} has no place. Fill in {Ways}.");
    }

    private Envelope Extent()
    {
        var extent = new Envelope();
        foreach (var point in _roads.Nodes.Select(at => at.Location).OfType<PlanarPoint>().Concat(_roads.Links.SelectMany(road => road.Shape ?? [])))
            extent.ExpandToInclude(point.X, point.Y);

        return extent;
    }
}
