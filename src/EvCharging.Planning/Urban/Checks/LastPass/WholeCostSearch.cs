namespace EvCharging.Planning;

/// <summary>Takes each move that gains, in a fixed order. The many swaps between sites that share no trips wait until the others are spent.</summary>
internal sealed class WholeCostSearch(SizedLayout layout, CheckCase study, TimeAllowance time, Action<double> report)
{
    // Smaller gains could be rounding, and could go round in circles.
    private const double LeastGain = 1e-9;

    /// <summary>Whether the search ended because no move gains.</summary>
    public bool Run()
    {
        report(layout.Cost);
        while (!time.IsOver && (OpenAndClose() || Swap(layout.DrawnFrom) || Swap(_ => study.Sites)))
        {
        }

        return !time.IsOver;
    }

    private bool OpenAndClose()
    {
        var gained = false;
        foreach (var site in study.Sites)
            gained |= Try([site]);

        return gained;
    }

    private bool Swap(Func<int, IEnumerable<int>> rivalsOf)
    {
        var gained = false;
        foreach (var opened in study.Sites.Where(site => !layout.Open[site] && !time.IsOver))
            gained |= rivalsOf(opened).Any(closed => layout.Open[closed] && Try([opened, closed]));

        return gained;
    }

    private bool Try(ReadOnlySpan<int> sites)
    {
        if (time.IsOver || !layout.TryFlip(sites, LeastGain * Math.Max(1, Math.Abs(layout.Cost))))
            return false;

        report(layout.Cost);
        return true;
    }
}
