using System.Text.Json;

namespace EvCharging.IO;

/// <summary>Gathers features' properties into a table. Each name that any feature has is a column.</summary>
internal sealed class GeoJsonProperties(string path)
{
    private readonly OrderedDictionary<string, int> _lastRowOf = [];
    private readonly RowStore _rows = new(path);
    private readonly RowBuffer _row = new();
    private readonly List<string> _featureIds = [];
    private readonly List<string> _cells = [];

    public void Add(JsonElement feature)
    {
        _cells.Clear();
        var properties = feature.Member("properties");
        if (properties.ValueKind == JsonValueKind.Object)
        {
            foreach (var property in properties.EnumerateObject())
                Set(property.Name, Cell(property.Value));
        }
        else if (properties.ValueKind is not (JsonValueKind.Null or JsonValueKind.Undefined))
        {
            throw new FormatException("its properties are not an object");
        }

        _rows.Add(_row.Start(_rows.Count + 1).AddAll(_cells));
        _featureIds.Add(Cell(feature.Member("id")));
        LayerLimits.CheckTable(path, _rows.Count, _lastRowOf.Count);
    }

    public Table ToTable(ReadOptions options)
    {
        // Servers number their features too, which must not compete with the publisher's own key.
        Role[] keys = [Roles.SiteId, Roles.PointId];
        var hasIds = _featureIds.Exists(id => id.Length > 0) && !_lastRowOf.Keys.Any(name => Array.Exists(keys, key => key.Fits(new(name))));
        string[] names = hasIds ? [.. _lastRowOf.Keys, "id"] : [.. _lastRowOf.Keys];
        return new(path, names, hasIds ? RowStore.Of(path, _rows.Rows().Select((row, index) => row.SetWidth(names.Length - 1).Add(_featureIds[index]))) : _rows, options);
    }

    private static string Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null or JsonValueKind.Undefined => "",
        JsonValueKind.String => value.GetString()!.Trim(),

        // A whole number in a column of reals must still match as an id.
        JsonValueKind.Number => value.GetRawText() is var text && text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text,
        JsonValueKind.Array => string.Join('|', value.EnumerateArray().Select(Cell)),
        _ => value.GetRawText(),
    };

    private void Set(string name, string cell)
    {
        if (_lastRowOf.TryAdd(name, -1, out var column))
            LayerLimits.CheckTable(path, _rows.Count, _lastRowOf.Count);
        if (_lastRowOf.GetAt(column).Value == _rows.Count)
            throw new FormatException($"it has the property {Wording.Quote(name)} twice");

        _lastRowOf.SetAt(column, _rows.Count);
        while (_cells.Count <= column)
            _cells.Add("");

        _cells[column] = cell;
    }
}
