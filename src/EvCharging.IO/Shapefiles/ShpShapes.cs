using System.Buffers.Binary;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>
/// Decodes the shapes of a .shp file, as Esri's Shapefile Technical Description lays them out. NetTopologySuite's reader will not do:
/// it gives each hole to the outline before it, though the format allows any order.
/// </summary>
internal static class ShpShapes
{
    public const int HeaderSize = 100;

    private const int FileCode = 9994;
    private const int RecordHeaderSize = 8;
    private const int NullShape = 0;
    private const int RingStarts = 44;
    private const int PointSize = 16;

    /// <summary>Each record's shape, which may be empty or invalid. Heights and measures are left out.</summary>
    public static List<Geometry> Read(string path, Stream file)
    {
        Span<byte> bytes = stackalloc byte[HeaderSize];
        if (file.ReadAtLeast(bytes, HeaderSize, throwOnEndOfStream: false) < HeaderSize || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            throw InputFile.Fault(path, "This is not a shapefile, or its header is damaged. Export the layer again.");
        if (KindOf(bytes) is null && Int(bytes, 32) != NullShape)
            throw InputFile.Fault(path, "The shapes are not points, lines or polygons. Export the layer as one of those.");

        var claimed = 2L * BinaryPrimitives.ReadUInt32BigEndian(bytes[24..]);
        if (claimed > file.Length || claimed < HeaderSize)
            throw ShapefileParts.Damaged(path, $"it has {file.Length} bytes, but its header says {claimed}");

        var (shapes, record) = (new List<Geometry>(), new byte[1 << 10]);
        InputException Unreadable() => ShapefileParts.Damaged(path, $"the shape of record {shapes.Count + 1} cannot be read");
        for (var rest = claimed - HeaderSize; rest > 0;)
        {
            file.ReadExactly(rest >= RecordHeaderSize ? record.AsSpan(0, RecordHeaderSize) : throw Unreadable());
            var size = 2L * BinaryPrimitives.ReadUInt32BigEndian(record.AsSpan(4));
            if (size < 4 || (rest -= RecordHeaderSize + size) < 0)
                throw Unreadable();

            record = record.Length < size ? new byte[Math.Min(2 * size, size + rest)] : record;
            file.ReadExactly(record, 0, (int)size);
            shapes.Add(Shape(record.AsSpan(0, (int)size), KindOf(bytes)) ?? throw Unreadable());
        }

        return shapes;
    }

    /// <summary>The kind of shape that a file's header states.</summary>
    public static Dimension? KindOf(ReadOnlySpan<byte> header) => Int(header, 32) switch
    {
        1 or 11 or 21 or 8 or 18 or 28 => Dimension.Point,
        3 or 13 or 23 => Dimension.Curve,
        5 or 15 or 25 => Dimension.Surface,
        _ => null,
    };

    // Null for a damaged record. Its counts are held against its size before anything is allocated.
    private static Geometry? Shape(ReadOnlySpan<byte> record, Dimension? kind) => (Int(record, 0), kind) switch
    {
        (NullShape, _) => Geometries.None,
        (1 or 11 or 21, Dimension.Point) when record.Length >= 4 + PointSize => Dots(record.Slice(4, PointSize)),
        (8 or 18 or 28, Dimension.Point) when record.Length >= 40 && Int(record, 36) is var count and >= 0 && count <= (record.Length - 40) / PointSize =>
            Dots(record.Slice(40, count * PointSize)),
        (3 or 13 or 23, Dimension.Curve) when Rings(record) is { } lines => Geometries.Collect(lines.Select(Geometries.Line)),
        (5 or 15 or 25, Dimension.Surface) when Rings(record) is { } rings => RingNesting.Assemble(rings),
        _ => null,
    };

    private static Geometry? Dots(ReadOnlySpan<byte> bytes) => Points(bytes) is { } points ? Geometries.Collect(points.Select(Geometries.Factory.CreatePoint)) : null;

    // Lines are laid out as rings are.
    private static List<Coordinate[]>? Rings(ReadOnlySpan<byte> record)
    {
        if (record.Length < RingStarts)
            return null;

        var (ringCount, pointCount) = (Int(record, 36), Int(record, 40));
        if (ringCount < 0 || pointCount < 0 || RingStarts + (4L * ringCount) + ((long)PointSize * pointCount) > record.Length)
            return null;

        var rings = new List<Coordinate[]>(ringCount);
        var points = record[(RingStarts + (4 * ringCount))..];
        for (var ring = 0; ring < ringCount; ring++)
        {
            var start = Int(record, RingStarts + (4 * ring));
            var end = ring + 1 < ringCount ? Int(record, RingStarts + (4 * ring) + 4) : pointCount;
            if ((ring == 0 && start != 0) || end < start || end > pointCount || Points(points[(PointSize * start)..(PointSize * end)]) is not { } read)
                return null;

            rings.Add(read);
        }

        return rings;
    }

    private static Coordinate[]? Points(ReadOnlySpan<byte> bytes)
    {
        var points = new Coordinate[bytes.Length / PointSize];
        for (var index = 0; index < points.Length; index++, bytes = bytes[PointSize..])
        {
            var (x, y) = (BinaryPrimitives.ReadDoubleLittleEndian(bytes), BinaryPrimitives.ReadDoubleLittleEndian(bytes[8..]));
            if (Geometries.At(x, y) is not { } point)
                return null;

            points[index] = point;
        }

        return points;
    }

    private static int Int(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadInt32LittleEndian(bytes[offset..]);
}
