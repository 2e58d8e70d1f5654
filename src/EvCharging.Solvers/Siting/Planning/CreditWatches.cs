namespace EvCharging.Solvers.Siting;

/// <summary>
/// Finds the items that lose credit as stations close. Each item watches only a few stations that are enough for it, and moves on
/// when one of them closes. With thousands of stations open, that spares listing every item under every station that reaches it.
/// </summary>
internal sealed class CreditWatches
{
    private readonly CountedDemand _demand;
    private readonly bool[] _open;
    private readonly double[] _credits;
    private readonly List<int>[] _itemsOf;
    private readonly List<int> _support = [];

    // Whether an item watches only some of its stations, and the last closed station that it moved from.
    private readonly bool[] _moves;
    private readonly int[] _movedFrom;

    /// <param name="demand">The items.</param>
    /// <param name="open">The plan, in which the caller closes stations.</param>
    public CreditWatches(CountedDemand demand, bool[] open)
    {
        var count = demand.Weights.Length;
        (_demand, _open, _credits, _moves, _movedFrom) = (demand, open, new double[count], new bool[count], new int[count]);
        _itemsOf = Array.ConvertAll(open, _ => new List<int>());
        Array.Fill(_movedFrom, -1);
        for (var item = 0; item < count; item++)
        {
            // Only an item with credit has any to lose.
            if ((_credits[item] = demand.Credit(item, open)) > 0)
                Watch(item);
        }
    }

    /// <summary>Whether the plan, in which this site has just been closed, gives some item less than at first.</summary>
    public bool IsCreditLostWithout(int site) => _itemsOf[site].Exists(item => _demand.Credit(item, _open) < _credits[item]);

    /// <summary>Notes that the site stays closed.</summary>
    public void MoveFrom(int site)
    {
        foreach (var item in _itemsOf[site])
        {
            if (_moves[item] && _movedFrom[item] != site)
                Watch(item);

            _movedFrom[item] = site;
        }
    }

    private void Watch(int item)
    {
        _support.Clear();
        _moves[item] = _demand.AddSupport(item, _open, _support);
        foreach (var site in _support)
            _itemsOf[site].Add(item);
    }
}
