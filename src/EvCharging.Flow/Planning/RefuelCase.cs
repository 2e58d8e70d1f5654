namespace EvCharging.Flow;

/// <summary>Puts flows in the form that a model and a method need.</summary>
internal static class RefuelCase
{
    /// <exception cref="InputException">The model would be too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SitingCase Of(PlanMeasure measure, SolveMethod method, int threads, CancellationToken cancellationToken) =>
        Of(measure, measure.Model switch
        {
            FlowModel.Capturing => new RowDemand(FlowRows.ForCapturing(measure.Demand, new(threads, cancellationToken)).Cover),
            FlowModel.Combinations => ByCombinations(measure, cancellationToken),
            _ => ByRows(measure.Demand, method, threads, cancellationToken),
        });

    /// <summary>The case with the rule that no station stands on a pad (Chang et al., equation 5).</summary>
    public static SitingCase Of(PlanMeasure measure, CountedDemand counted)
    {
        var conflicts = measure.Rules.WithNewSite(measure.Demand.Layout.Conflicts());
        return new(measure.Rules, counted, measure.Demand.Total, conflicts.Length == 0
            ? []
            : [new("the rule that no station stands on a pad", [.. LimitRule.Exclusions(measure.Rules, "apart", conflicts)])]);
    }

    private static CountedDemand ByRows(FlowDemand demand, SolveMethod method, int threads, CancellationToken cancellationToken)
    {
        // The compact model states a route's pads by their lengths, so that its size stays polynomial.
        var work = new OrderedWork(threads, cancellationToken);
        var rows = method == SolveMethod.Compact ? FlowRows.ForRefueling(demand, work, mostRows: -1) : FlowRows.ForRefueling(demand, work);
        if (rows.IsComplete)
            return new RowDemand(rows.Cover);

        // Even a first plan needs the rows laid out, and until there is one a stop can still drop the work.
        if (method == SolveMethod.Auto)
            _ = rows.Cover;

        var counted = new PadDemand(demand, rows, threads);
        cancellationToken.ThrowIfCancellationRequested();
        return counted;
    }

    private static CombinationDemand ByCombinations(PlanMeasure measure, CancellationToken cancellationToken)
    {
        var (demand, rules) = (measure.Demand, measure.Rules);
        foreach (var (site, pad) in demand.Layout.Conflicts())
        {
            if (rules.IsExisting(site) && rules.IsExisting(pad))
            {
                throw new InputException(
                    $"The existing station \"{rules.Sites[site].Id}\" stands on the existing pad \"{rules.Sites[pad].Id}\", which no eligible combination allows. Use the default refuelling model.");
            }
        }

        return CombinationDemand.Of(demand, EligibleCombinations.FindAll(demand, cancellationToken));
    }
}
