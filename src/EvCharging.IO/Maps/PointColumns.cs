using EvCharging.Networks;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>A table's pair of coordinate columns: x and y in the study's system, or longitude and latitude.</summary>
internal sealed class PointColumns : IRowPoints
{
    private readonly Column _x;
    private readonly Column _y;
    private readonly bool _areDegrees;
    private readonly double? _statedMeters;

    private PointColumns((Column X, Column Y) pair, bool areDegrees)
    {
        (_x, _y, _areDegrees) = (pair.X, pair.Y, areDegrees);
        var (xUnit, yUnit) = areDegrees ? (_x.UnitSize(Roles.Longitude), _y.UnitSize(Roles.Latitude)) : (_x.UnitSize(Roles.X), _y.UnitSize(Roles.Y));
        _statedMeters = areDegrees ? null : xUnit;
        if (!areDegrees && xUnit != yUnit)
            throw _y.Fault($"The unit differs from that of {Wording.Quote(_x.Name)}. State one unit in both headers.");
    }

    private Table Table => _x.Table;

    private Crs? Given => field ??= CrsText.Given(Table.Options);

    /// <summary>The table's pair, or null. Where it has both kinds, the user's choice of columns decides, and then the caller's.</summary>
    public static PointColumns? Find(Table table, bool preferDegrees)
    {
        PointColumns? Degrees() => table.FindPair(Roles.Longitude, Roles.Latitude) is { } pair ? new(pair, areDegrees: true) : null;
        PointColumns? Plane() => table.FindPair(Roles.X, Roles.Y) is { } pair ? new(pair, areDegrees: false) : null;
        return table.IsChosen(Roles.Longitude) || (preferDegrees && !table.IsChosen(Roles.X)) ? Degrees() ?? Plane() : Plane() ?? Degrees();
    }

    public static bool IsOnEarth(MapFrame? frame) => frame is not (null or ScaledFrame { IsOnEarth: false });

    public bool IsGiven(int row) => !_x.IsBlank(row) || !_y.IsBlank(row);

    /// <summary>The map for a study whose first layer this table is.</summary>
    public FileFrame ChooseFrame()
    {
        var extent = new Envelope();
        (double East, double North)[] points = [.. Enumerable.Range(0, Table.RowCount).Select(row => (Coordinate(_x, row, 180), Coordinate(_y, row, 90)))];
        foreach (var (east, north) in points)
            extent.ExpandToInclude(east, north);
        if (_areDegrees)
            SwappedRows.Refuse(Table, points);

        return Frames.Choose(Table.File, extent, _areDegrees ? Crs.Wgs84 : null, _statedMeters, Table.Options);
    }

    /// <summary>The row's point on a map. Layers that were built in memory have no frame, and are in metres.</summary>
    public PlanarPoint Read(int row, MapFrame? frame)
    {
        var (east, north) = (Coordinate(_x, row, 180), Coordinate(_y, row, 90));
        if (_areDegrees)
        {
            return IsOnEarth(frame)
                ? frame!.FromGeographic(new(east, north)) ?? throw Table.Fault(row, FileFrame.Outside(frame, east, north))
                : throw _x.Fault(row, $"The network or zones have no coordinate system, so degrees cannot be placed. Give theirs with {Wording.CrsOption}, or use x and y.");
        }

        // Beside a network in degrees, lengths can only be in the system that the user gave.
        if (frame is ProjectedFrame { MetersPerUnit: null } && (Math.Abs(east) > 180 || Math.Abs(north) > 90) && Given is { MetersPerUnit: { } size } system)
        {
            var stretch = _statedMeters is { } stated && Math.Abs((stated / size) - 1) > 1e-5 ? stated / size : 1;
            return (system.ToEarth(east * stretch, north * stretch) is { } point ? frame.FromGeographic(point) : null)
                ?? throw Table.Fault(row, $"The point {Wording.Pair(east, north)} in {system.Name} lies far from the study. Check {Wording.CrsOption}, and that the coordinates are not swapped.");
        }

        var scale = _statedMeters is not { } meters ? 1
            : frame is null ? meters
            : meters / (frame as FileFrame)?.MetersPerUnit ?? throw _x.Fault($"The header states a length, but x and y must be in {frame.Name}. Correct it, or give longitude and latitude.");

        // "ft" means the system's own foot, which in state-plane systems is two millionths longer.
        if (Math.Abs(scale - 1) > 1e-5)
            (east, north) = (east * scale, north * scale);

        return frame is FileFrame own ? own.TryFromSource(east, north) ?? throw Table.Fault(row, FileFrame.Outside(own, east, north))
            : frame?.FromSource(east, north) ?? new(east, north);
    }

    private double Coordinate(Column column, int row, int mostDegrees) => _areDegrees ? DegreeText.Read(column, row, mostDegrees) : column.Number(row);
}
