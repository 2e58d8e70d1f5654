using System.Text;

namespace EvCharging.IO;

/// <summary>Decodes a PBF block of nodes, ways and relations. The field numbers are those of the format's osmformat.proto.</summary>
internal sealed class PbfBlock(OsmExtract extract, PbfEnding ending)
{
    private const int MaxTexts = 2_000_000;

    private readonly OsmTags _tags = new();
    private readonly OsmTags _noTags = new();
    private readonly List<(Range Bytes, string? Text)> _texts = [];
    private readonly List<long> _ids = [];
    private (long Step, long North, long East) _grid;

    public void Read(ReadOnlySpan<byte> bytes)
    {
        // The grid and the texts may follow the groups that use them.
        var table = ReadSettings(bytes);
        ending.StartBlock();
        var block = new ProtoReader(bytes);
        while (block.NextField() is var field and > 0)
        {
            if (field == 2)
                ReadGroup(new(block.Bytes()), table);
            else
                block.Skip();
        }
    }

    private ReadOnlySpan<byte> ReadSettings(ReadOnlySpan<byte> bytes)
    {
        var block = new ProtoReader(bytes);
        var table = ReadOnlySpan<byte>.Empty;
        _grid = (100, 0, 0);
        while (block.NextField() is var field and > 0)
        {
            switch (field)
            {
                case 1: table = block.Bytes(); break;
                case 17: _grid.Step = block.Number(); break;
                case 19: _grid.North = block.Number(); break;
                case 20: _grid.East = block.Number(); break;
                default: block.Skip(); break;
            }
        }

        _texts.Clear();
        for (var list = new ProtoReader(table); list.NextField() > 0;)
        {
            var length = _texts.Count < MaxTexts ? list.Bytes().Length : throw new InvalidDataException($"a block is over the limit of {Wording.Number(MaxTexts)} texts");
            _texts.Add(((list.Position - length)..list.Position, null));
        }

        return _grid.Step > 0 ? table : throw new InvalidDataException("a block's coordinates have no unit");
    }

    private void ReadGroup(ProtoReader group, ReadOnlySpan<byte> table)
    {
        while (group.NextField() is var field and > 0)
        {
            if (field == 2)
                ReadDenseNodes(new(group.Bytes()), table);
            else if (field is 1 or 3 or 4)
                ReadElement(new(group.Bytes()), field == 1 ? OsmType.Node : field == 3 ? OsmType.Way : OsmType.Relation, table);
            else
                group.Skip();
        }
    }

    private void ReadDenseNodes(ProtoReader dense, ReadOnlySpan<byte> table)
    {
        ProtoReader idSteps = default, northSteps = default, eastSteps = default, pairs = default;
        while (dense.NextField() is var field and > 0)
        {
            switch (field)
            {
                case 1: Take(ref idSteps, dense.Bytes()); break;
                case 8: Take(ref northSteps, dense.Bytes()); break;
                case 9: Take(ref eastSteps, dense.Bytes()); break;
                case 10: Take(ref pairs, dense.Bytes()); break;
                default: dense.Skip(); break;
            }
        }

        for (long id = 0, north = 0, east = 0; !(idSteps.IsAtEnd && northSteps.IsAtEnd && eastSteps.IsAtEnd);)
        {
            _tags.Clear();
            var isBare = true;
            for (; !pairs.IsAtEnd && pairs.Number() is var key and not 0; isBare = false)
                AddTag(key, pairs.Number(), table);

            AddNode(id += idSteps.Signed(), north += northSteps.Signed(), east += eastSteps.Signed());
            ending.Add(OsmType.Node, id, isBare);
        }
    }

    private void ReadElement(ProtoReader element, OsmType type, ReadOnlySpan<byte> table)
    {
        ProtoReader keys = default, values = default, eighth = default, ninth = default, tenth = default;
        long? id = null, north = null, east = null;
        while (element.NextField() is var field and > 0)
        {
            switch (field, type)
            {
                case (1, _): id = type == OsmType.Node ? element.Signed() : element.Number(); break;
                case (2, _): Take(ref keys, element.Bytes()); break;
                case (3, _): Take(ref values, element.Bytes()); break;
                case (8, OsmType.Node): north = element.Signed(); break;
                case (9, OsmType.Node): east = element.Signed(); break;
                case (8, _): Take(ref eighth, element.Bytes()); break;
                case (9, _): Take(ref ninth, element.Bytes()); break;
                case (10, not OsmType.Node): Take(ref tenth, element.Bytes()); break;
                default: element.Skip(); break;
            }
        }

        _tags.Clear();
        ending.Add(type, Required(id), isBare: keys.IsAtEnd);
        while (!(keys.IsAtEnd && values.IsAtEnd))
            AddTag(keys.Number(), values.Number(), table);

        if (type == OsmType.Node)
            AddNode(Required(id), Required(north), Required(east));
        else if (type == OsmType.Way)
            extract.AddWay(Required(id), Nodes(eighth, ninth, tenth), _tags);
        else
            extract.AddRelation(Required(id), OuterWays(eighth, ninth, tenth, table), _tags);
    }

    private List<long> Nodes(ProtoReader steps, ProtoReader northSteps, ProtoReader eastSteps)
    {
        _ids.Clear();
        for (var id = 0L; !steps.IsAtEnd;)
            extract.AddMember(_ids, id += steps.Signed());

        // "osmium add-locations-to-ways" keeps the nodes' places here, and puts those that it lacks off the Earth.
        for (var (index, north, east) = (0, 0L, 0L); index < _ids.Count && !northSteps.IsAtEnd; index++)
        {
            if (Degrees(north += northSteps.Signed(), east += eastSteps.Signed()) is (var longitude and <= 180, var latitude))
                extract.AddNode(_ids[index], longitude, latitude, _noTags);
        }

        return _ids;
    }

    private List<long> OuterWays(ProtoReader roles, ProtoReader steps, ProtoReader types, ReadOnlySpan<byte> table)
    {
        _ids.Clear();
        for (var id = 0L; !steps.IsAtEnd;)
        {
            id += steps.Signed();
            if ((types.Number(), Text(roles.Number(), table)) is ((long)OsmType.Way, not "inner"))
                extract.AddMember(_ids, id);
        }

        return _ids;
    }

    private void AddNode(long id, long north, long east)
    {
        var (longitude, latitude) = Degrees(north, east);
        extract.AddNode(id, longitude, latitude, _tags);
    }

    private (double Longitude, double Latitude) Degrees(long north, long east) =>
        ((_grid.East + ((double)_grid.Step * east)) / 1e9, (_grid.North + ((double)_grid.Step * north)) / 1e9);

    private void AddTag(long key, long value, ReadOnlySpan<byte> table)
    {
        if (Text(key, table) is var name && OsmTags.Matters(name))
            _tags.Add(name, Text(value, table));
    }

    private string Text(long index, ReadOnlySpan<byte> table)
    {
        var (bytes, text) = (ulong)index < (ulong)_texts.Count ? _texts[(int)index] : throw new InvalidDataException("a tag names a text that its block lacks");
        if (text is null)
            _texts[(int)index] = (bytes, text = Encoding.UTF8.GetString(table[bytes]));

        return text;
    }

    // Protocol Buffers lets a list come in parts. No writer of this format does so, and keeping only one part would misread it.
    private static void Take(ref ProtoReader list, ReadOnlySpan<byte> bytes) => list = list.IsAtEnd ? new(bytes) : throw new InvalidDataException("a list comes twice");

    private static long Required(long? value) => value ?? throw new InvalidDataException("an element lacks its id or place");
}
