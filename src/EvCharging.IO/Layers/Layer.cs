using System.Globalization;
using NetTopologySuite.Geometries;

namespace EvCharging.IO;

/// <summary>A table with a shape for each row, in the file's own coordinates, and their system if the file states one.</summary>
internal sealed class Layer
{
    private Dictionary<int, Geometry>? _byNumber;

    public Layer(string file, Table attributes, Geometry[] shapes, Crs? crs)
    {
        (File, Shapes, Crs) = (file, shapes, crs);
        var rows = Enumerable.Range(0, attributes.RowCount);

        // QGIS gives each new layer an id column, which few people fill in.
        var names = attributes.Columns.Select(column => column.Header.Key == "id" && shapes.Length > 0 && rows.All(column.IsBlank) ? "blank id" : column.Name);
        Table = attributes.Of(Array.TrueForAll(shapes, shape => shape.IsEmpty) ? null : this, names);
    }

    public string File { get; }

    public Table Table { get; }

    public Geometry[] Shapes { get; }

    public Crs? Crs { get; }

    /// <summary>The shape of a row of this layer's table, or of a table made of some of its rows.</summary>
    public Geometry ShapeOf(TableRow row) => (_byNumber ??= Shapes.Index().ToDictionary(shape => Table[shape.Index].Number, shape => shape.Item))[row.Number];

    public InputException Fault(int row, string problem) => InputFile.Fault(File, Table[row].Number, problem);

    /// <summary>Refuses a layer unless every shape is of one kind, and takes those out of any mixed collections.</summary>
    public void RequireAll(Dimension kind)
    {
        for (var row = 0; row < Shapes.Length; row++)
        {
            if (Shapes[row].IsEmpty)
                throw Fault(row, "The record has no shape. Draw it, or delete the record.");
            if (Shapes[row].Dimension != kind)
                throw Fault(row, $"The shape is among the {Geometries.NameOf(Shapes[row].Dimension)}, not the {Geometries.NameOf(kind)}. Give a layer of {Geometries.NameOf(kind)} only.");

            Shapes[row] = Geometries.MainParts(Shapes[row]);
        }
    }

    /// <summary>The map for a study whose first layer this is.</summary>
    public FileFrame ChooseFrame() => Frames.Choose(File, Geometries.Extent(Shapes), Crs, null, Table.Options);

    /// <summary>The ids in the column, or else the record numbers.</summary>
    public string[] Ids(Column? column)
    {
        if (column is not null)
            return column.UniqueIds();

        Table.Warn($"There is no id column, so record numbers serve as ids. To use a column, name it with {Wording.ColumnOption(Roles.ZoneId)}.");
        return [.. Enumerable.Range(0, Table.RowCount).Select(row => Table[row].Number.ToString(CultureInfo.InvariantCulture))];
    }
}
