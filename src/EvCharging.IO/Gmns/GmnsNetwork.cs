using EvCharging.Networks;

namespace EvCharging.IO;

/// <summary>Reads the roads of a GMNS network: link.csv and node.csv, with config.csv and geometry.csv where there are such.</summary>
internal sealed class GmnsNetwork
{
    private readonly Table _table;
    private readonly NodeTable _nodes;
    private readonly GmnsShapes _shapes;
    private readonly string[] _ids;
    private readonly Column _from;
    private readonly Column _to;
    private readonly Column? _length;
    private readonly Column? _speed;
    private readonly Column? _capacity;
    private readonly Column? _lanes;
    private readonly Column? _toll;
    private readonly (Column? Column, double Minutes) _times;
    private readonly (Column? B, Column? Power) _bpr;
    private readonly NameColumn _names;
    private readonly Distance _lengthUnit;
    private readonly double _speedUnit;

    public GmnsNetwork(GmnsFolder folder, string? nodesPath, ReadOptions options)
    {
        _table = TableFile.Read(folder.Links, options);
        (_from, _to, _ids) = (_table.Require(Roles.FromNode), _table.Require(Roles.ToNode), _table.Require(Roles.LinkId).UniqueIds());
        _table.RequireRows("links");
        (_length, _speed) = (Filled(_table.Optional(Roles.Length)), Filled(_table.Find("free_speed")));
        (_capacity, _lanes, _toll) = (_table.Optional(Roles.Capacity), _table.Optional(Roles.Lanes), _table.Optional(Roles.Toll));
        _names = new(_table, NameColumn.OfRoads);
        _lengthUnit = Distance.FromMeters(_length is null ? 1 : folder.LengthUnit(_length));
        _speedUnit = _speed is null ? 0 : folder.SpeedUnit(_speed) ?? 0;
        if (_speed is not null && _speedUnit == 0)
            _table.Warn($"Column {Wording.Quote(_speed.Name)} was not read, since no config.csv gives its unit. Add one whose column \"speed\" holds mph or kph.");

        // A capacity for a day, say, is refused.
        _capacity?.UnitSize(Roles.Capacity);
        (_times, _bpr) = (FindTimes(), BprColumns.Find(_table, _to));
        _nodes = new(nodesPath ?? folder.Nodes, folder.ForNodes(options));
        _shapes = new(_table, folder, _nodes.Frame);
    }

    public Table Nodes => _nodes.Table;

    public RoadNetworkBuilder Build()
    {
        RoadLink[] links = [.. Enumerable.Range(0, _table.RowCount).Select(LinkOf)];
        _nodes.CheckLengths(links, _lengthUnit);
        if (_times.Column is { } time && time.UnitSize(Roles.Minutes) is null)
            LinkTimes.WarnOfOddSpeeds(_table, links);
        LinkTimes.FillIn(_table, links);

        var builder = new RoadNetworkBuilder { Frame = _nodes.Frame, SourceLengthUnit = _length is null ? null : _lengthUnit };
        var isCentroid = GmnsZones.Centroids(_nodes.Table);
        foreach (var (row, id) in _nodes.Ids.Index())
            builder.AddNode(new() { Id = id, Location = _nodes.Find(id), IsCentroid = isCentroid(row) });
        var driven = GmnsDirections.Driven(_table, links);
        foreach (var link in driven)
            builder.AddLink(link);

        IslandWarnings.OfLinks(_table, driven);
        return builder;
    }

    private static Column? Filled(Column? column) => column is not null && !Enumerable.Range(0, column.Table.RowCount).All(column.IsBlank) ? column : null;

    // The specification has only speeds, and a time beside them may be a congested one.
    private (Column? Column, double Minutes) FindTimes()
    {
        if (_speedUnit == 0 || _table.Options.Columns.ContainsKey(Roles.Minutes.Name))
            return LinkUnits.Time(_table, null);
        if (_table.Columns.FirstOrDefault(column => (Roles.Minutes.Fits(column.Header) || Roles.Minutes.Fallbacks.Contains(column.Header.Key)) && Filled(column) is not null) is { } unread)
            _table.Warn($"Column {Wording.Quote(unread.Name)} was not read, since {Wording.Quote(_speed!.Name)} gives the free-flow times. To use it, name it with {Wording.ColumnOption(Roles.Minutes)}.");

        return default;
    }

    private TimeSpan? TimeOf(int row, double meters) => LinkTimes.Read(_times.Column, _times.Minutes, row)
        ?? (_speed?.NotNegativeOrBlank(row) * _speedUnit is not (> 0 and { } kilometersPerHour) ? null
            : 0.06 * meters / kilometersPerHour is <= LinkTimes.MostMinutes and var minutes ? LinkTimes.FromMinutes(minutes)
            : throw _table.Fault(row, "The link is too long to drive at its speed. Correct its length, or the speed."));

    private RoadLink LinkOf(int row)
    {
        var (start, end) = (_nodes.End(_from, row), _nodes.End(_to, row));
        var shape = _shapes.Of(row, start, end);
        var meters = _length?.NotNegativeOrBlank(row) * _lengthUnit.Meters ?? DrawnLength.Meters(shape ?? [start, end]);
        double? laneCount = _lanes?.NotNegativeOrBlank(row) is > 0 and var count ? count : null;
        return new()
        {
            Id = _ids[row],
            Name = _names.Of(row, _ids[row]),
            From = _from[row],
            To = _to[row],
            Length = Distance.FromMeters(meters),
            Shape = shape,
            FreeFlowTime = TimeOf(row, meters),

            // GMNS gives the capacity of one lane.
            Capacity = _capacity?.NotNegativeOrBlank(row) * (laneCount ?? 1),
            Lanes = laneCount,
            BprB = _bpr.B?.NotNegativeOrBlank(row),
            BprPower = _bpr.Power?.NotNegativeOrBlank(row),
            Toll = _toll?.NotNegativeOrBlank(row),
        };
    }
}
