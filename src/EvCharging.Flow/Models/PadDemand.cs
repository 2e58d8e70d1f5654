namespace EvCharging.Flow;

/// <summary>
/// Flows of which some meet pads, and have rows that are not listed. A plan is judged by the energy that each route takes.
/// The tuned search adds rows as it needs them, and the compact model has <see cref="WindowModel"/>'s.
/// </summary>
internal sealed class PadDemand : CountedDemand, ILazyRows
{
    private const int FewFlows = 500;
    private const int FewSteps = 200_000;

    private readonly FlowDemand _demand;
    private readonly int[] _flows;
    private readonly int _threads;
    private FlowRows _rows;

    public PadDemand(FlowDemand demand, FlowRows rows, int threads)
        : this(demand, rows, threads, [.. Enumerable.Range(0, demand.Routes.Count).Where(flow => rows.GroupOf(flow) >= 0 && demand.WeightOf(flow) > 0)])
    {
    }

    private PadDemand(FlowDemand demand, FlowRows rows, int threads, int[] flows)
        : base(Array.ConvertAll(flows, demand.WeightOf)) => (_demand, _rows, _flows, _threads) = (demand, rows, flows, threads);

    public override ILazyRows LazyRows => this;

    public CoverRows Current => _rows.Cover;

    public bool HasSmallCompactModel => _flows.Length <= FewFlows && !new RouteWindows(_demand).SpanOver(_flows, FewSteps);

    public bool Tighten(double[] levels, CancellationToken cancellationToken)
    {
        var tighter = _rows.Tighten(levels, new(_threads, cancellationToken));
        _rows = tighter ?? _rows;
        return tighter is not null;
    }

    public override double Credit(int item, bool[] open)
    {
        var (layout, limits) = (_demand.Layout, _demand.Limits);
        var (hasStation, hasPad) = (AnyOpen(layout.SitesAt(_demand.Routes.Origins[_flows[item]]), open), false);
        var spent = hasStation ? 0 : limits.SpentAtStart;
        foreach (var link in _demand.Routes.LinksOf(_flows[item]))
        {
            var isFree = AnyOpen(layout.PadsOn(link), open);
            hasPad |= isFree;
            foreach (var step in layout.StepsAlong(link))
            {
                spent += isFree ? 0 : step.Meters;
                if (spent > limits.BetweenStations)
                    return 0;
                if (step.Site >= 0 && open[step.Site])
                    (spent, hasStation) = (0, true);
            }
        }

        return (hasStation ? spent <= limits.FromLastStation : hasPad && spent <= limits.SpentAtStart + limits.WithoutStation) ? 1 : 0;
    }

    public override IEnumerable<int> SitesOf(int item)
    {
        List<int> facilities = [.. _demand.Layout.SitesAt(_demand.Routes.Origins[_flows[item]])];
        foreach (var link in _demand.Routes.LinksOf(_flows[item]))
        {
            facilities.AddRange(_demand.Layout.PadsOn(link));
            foreach (var step in _demand.Layout.StepsAlong(link))
            {
                if (step.Site >= 0)
                    facilities.Add(step.Site);
            }
        }

        return facilities;
    }

    public override IEnumerable<ItemTerms> AddTo(CompactModel compact)
    {
        var windows = new WindowModel(_demand, compact, _flows);
        return _flows.Select((flow, item) =>
        {
            var meetsPads = windows.Load(flow);
            var whole = compact.AddWhole(item, Weights[item], mustBeInteger: meetsPads, open => Credit(item, open) == 1);

            // The listed rows are all that a route with no pads needs. For the others, they tighten the relaxation.
            foreach (var (place, set) in _rows.Groups.SitesOf(_rows.GroupOf(flow)).ToArray().Index())
                compact.Model.Add($"cover_{item + 1}_{place + 1}", whole <= compact.Count(_rows.Sets.SitesOf(set).ToArray()));
            if (meetsPads)
            {
                compact.Model.Add($"pass_{item + 1}", whole <= compact.Count(SitesOf(item).Distinct()));
                windows.AddRows($"window_{item + 1}", whole);
            }

            return new ItemTerms(whole, whole);
        });
    }
}
