namespace EvCharging.IO;

/// <summary>
/// PBF has no mark at its end, so a cut between two blocks leaves a file of sound form. Two signs show it: the last block is full,
/// and nodes with no tags, which are there only to give ways their shape, belong to no way.
/// </summary>
internal sealed class PbfEnding
{
    // What osmium and Osmosis put in a block.
    private const int FullBlock = 8000;
    private const int MostSampled = 8192;

    // Filters that drop ways may leave their nodes, and the edge of an extract leaves a few.
    private const int FewestStrays = 100;
    private const double LeastStrayShare = 0.1;

    private readonly List<long> _sample = [];
    private int _stride = 1;
    private int _bareNodes;
    private int _inLastBlock;
    private bool _hasRelations;

    public void StartBlock() => _inLastBlock = 0;

    public void Add(OsmType type, long id, bool isBare)
    {
        _inLastBlock++;
        _hasRelations |= type == OsmType.Relation;
        if (type != OsmType.Node || !isBare || (_bareNodes++ & (_stride - 1)) != 0)
            return;

        _sample.Add(id);
        if (_sample.Count < MostSampled)
            return;

        for (var index = 0; index < MostSampled / 2; index++)
            _sample[index] = _sample[2 * index];
        _sample.RemoveRange(MostSampled / 2, MostSampled / 2);
        _stride *= 2;
    }

    public void Judge(OsmExtract extract)
    {
        // Relations come last, so a file that has any has all its ways.
        var strays = _hasRelations ? 0 : Strays(extract.Log);
        if (_inLastBlock == FullBlock && strays > 0)
        {
            throw extract.Fault("The file is cut short: it stops after a full block, and lacks the ways of some of its nodes. "
                + "Download or copy it again. If it is whole, convert it: osmium cat FILE -o new.osm.gz");
        }

        if (_inLastBlock == FullBlock)
            extract.Doubt = "The file stops after a full block, as a whole one seldom does. It may be cut short: check its size against the original's.";
        else if (strays >= Math.Max(FewestStrays, LeastStrayShare * _sample.Count))
            extract.Doubt = $"About {100 * strays / _sample.Count}% of the nodes with no tags belong to no way. Unless a filter removed their ways, the file is cut short and roads are missing.";
    }

    private int Strays(ElementLog log)
    {
        var strays = _sample.ToHashSet();
        log.ForEachWay((_, nodes) =>
        {
            foreach (var node in nodes)
                strays.Remove(node);
        });
        return strays.Count;
    }
}
