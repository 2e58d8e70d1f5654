namespace EvCharging.Solvers.Siting;

/// <summary>A search gains nothing by closing a station that is free or within the budget, so its plan may hold some that serve no purpose.</summary>
internal static class IdleStations
{
    /// <summary>Closes, dearest first, each station that adds no coverage and that no rule needs.</summary>
    public static bool[] Drop(Formulation formulation, bool[] plan) => DropEach(formulation, plan, _ => true);

    /// <summary>The same for a plan that a screen accepts, and must still accept.</summary>
    public static bool[] Drop(Formulation formulation, bool[] plan, Func<bool[], bool> accepts) =>
        Drop(formulation, plan) is var least && accepts(least) ? least : DropEach(formulation, plan, accepts);

    private static bool[] DropEach(Formulation formulation, bool[] plan, Func<bool[], bool> accepts)
    {
        var open = plan.ToArray();
        var minimums = Array.FindAll(formulation.Limits, limit => limit.Uses.Any(use => use < 0));
        var usesOf = SiteLimit.UsesOfSites(minimums, open.Length);
        var watches = new CreditWatches(formulation.Demand, open);
        var optional = Enumerable.Range(0, open.Length).Where(site => plan[site] && formulation.Choices[site] == Choice.Free);
        foreach (var site in optional.Reverse().OrderByDescending(site => formulation.Costs[site]))
        {
            open[site] = false;
            open[site] = watches.IsCreditLostWithout(site)
                || Array.Exists(usesOf[site], entry => !minimums[entry.Limit].Allows(open))
                || !accepts(open);
            if (!open[site])
                watches.MoveFrom(site);
        }

        return open;
    }
}
