namespace EvCharging.Planning;

/// <summary>Goes through the combinations of chargers. One that costs too much even if nobody waits is ruled out unseen.</summary>
internal sealed class CombinationSearch
{
    // A count, not a time, so that the status is the same on every machine.
    private const long ProofSteps = 2_000_000;

    // Smaller gains could be rounding.
    private const double Rounding = 1e-9;

    private readonly SmallCase _case;
    private readonly int _most;
    private readonly TimeAllowance _time;
    private readonly Action<double> _report;

    // The sets of open sites that keep the rules and serve everyone, by their cost with no waits and one charger each.
    private readonly (bool[] Open, double Floor)[] _layouts;
    private double _lowest;

    public CombinationSearch(SmallCase small, int most, TimeAllowance time, Action<double> report, Combination start, double cost)
    {
        (_case, _most, _time, _report) = (small, most, time, report);
        _layouts = [.. Enumerable.Range(0, 1 << start.Chargers.Length)
            .Select(bits => small.Study.Sites.Select(site => (bits >> site & 1) == 1).ToArray())
            .Where(small.Study.Allows)
            .Select(open => (Open: open, Floor: small.Study.Location.ValueOf(open) + open.Count(isOpen => isOpen) * small.Prices.ChargerCostPerDay))
            .Where(layout => layout.Floor < cost)
            .OrderBy(layout => layout.Floor)];
        (Best, _lowest) = (start, cost);
        report(cost);
    }

    public Combination Best { get; private set; }

    private double ToBeat => _lowest - Rounding * Math.Max(1, Math.Abs(_lowest));

    /// <summary>Assigns the trips of each combination by local search. False if time ran out.</summary>
    public bool Improve()
    {
        foreach (var (stops, chargers, floor, _) in Contenders())
        {
            if (_time.IsOver)
                return false;

            var assignment = new QueueAwareAssignment(stops, new(chargers, _case.Prices));
            Offer(chargers, assignment.Improve(), floor + assignment.Excess);
        }

        return true;
    }

    /// <summary>Assigns them by branch and bound, for a fixed number of steps. Returns a bound on the combinations left open, or null if none is.</summary>
    public double? Prove()
    {
        var steps = ProofSteps;
        foreach (var (stops, chargers, floor, layoutFloor) in Contenders())
        {
            var exact = new ExactAssignment(stops, new(chargers, _case.Prices), ToBeat - floor, () => steps-- <= 0 || _time.IsOver);
            var isProven = exact.Search();
            if (exact.Sites is { } sites)
                Offer(chargers, sites, floor + exact.Excess);

            // Layouts come by rising floor, so this one's holds for all that are left.
            if (!isProven)
                return Math.Min(layoutFloor, _lowest);
        }

        return null;
    }

    private void Offer(int[] chargers, int[] sites, double cost)
    {
        if (cost >= ToBeat)
            return;

        (Best, _lowest) = (new([.. chargers], sites), cost);
        _report(cost);
    }

    // A combination's floor is its cost with every trip at its cheapest stop and no waits.
    private IEnumerable<(HourlyStop[][] Stops, int[] Chargers, double Floor, double LayoutFloor)> Contenders()
    {
        foreach (var (open, floor) in _layouts.TakeWhile(layout => layout.Floor < ToBeat))
        {
            var (stops, chargers) = (_case.StopsAt(open), Array.ConvertAll(open, isOpen => isOpen ? 1 : 0));
            var fewest = chargers.Sum();
            do
            {
                if (floor + (chargers.Sum() - fewest) * _case.Prices.ChargerCostPerDay is var cost && cost < ToBeat)
                    yield return (stops, chargers, cost, floor);
            }
            while (Advance(chargers));
        }
    }

    // Counts like an odometer over the open sites, from 1 to the most. False once it has gone round.
    private bool Advance(int[] chargers)
    {
        for (var site = 0; site < chargers.Length; site++)
        {
            if (chargers[site] > 0 && (chargers[site] = chargers[site] % _most + 1) > 1)
                return true;
        }

        return false;
    }
}
