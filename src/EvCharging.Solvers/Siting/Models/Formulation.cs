namespace EvCharging.Solvers.Siting;

/// <summary>A goal and rules as mathematics, for any way of counting demand. Its value is minimised, like a <see cref="CoverProblem"/>'s.</summary>
/// <param name="Demand">What is to be covered.</param>
/// <param name="Costs">The cost of each site.</param>
/// <param name="Limits">The rows on sites alone.</param>
/// <param name="Choices">What is decided about each site before any search.</param>
/// <param name="Allowance">The most weight that may stay uncovered; null when covered demand is the objective.</param>
/// <param name="Offset">The value, less the cost or the uncovered weight.</param>
internal sealed record Formulation(CountedDemand Demand, double[] Costs, SiteLimit[] Limits, Choice[] Choices, double? Allowance, double Offset)
{
    /// <summary>The plan with only the sites that must be open.</summary>
    public bool[] Fewest => Array.ConvertAll(Choices, choice => choice == Choice.Open);

    /// <summary>The plan with every site that may be open.</summary>
    public bool[] Most => Array.ConvertAll(Choices, choice => choice != Choice.Closed);

    /// <summary>The bound that needs no search. It is infinite if a limit or the share is plainly out of reach.</summary>
    public double PlainBound
    {
        get
        {
            var lost = Demand.Uncovered(Most);
            return lost > Allowance || Limits.Any(limit => limit.Room(Choices) < 0)
                ? double.PositiveInfinity
                : Offset + (Allowance is null ? lost : CostOf(Fewest));
        }
    }

    public static int[] SitesOf(bool[] plan) => [.. Enumerable.Range(0, plan.Length).Where(site => plan[site])];

    public static Formulation From(CoverProblem problem) =>
        new(new RowDemand(problem.Rows), problem.Costs, problem.Limits, new Choice[problem.SiteCount], problem.Allowance, problem.Offset);

    /// <summary>The problem over the undecided sites, with rows that have all of the demand's weight.</summary>
    public CoverProblem ToCoverProblem(CoverRows rows) => ToCoverProblem(rows, CancellationToken.None);

    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CoverProblem ToCoverProblem(CoverRows rows, CancellationToken cancellationToken) => new CoverProblem
    {
        Rows = rows,
        Costs = Costs,
        Limits = Limits,
        Allowance = Allowance,
        Offset = Offset,
        Origins = [.. Enumerable.Range(0, Costs.Length)],
        Opened = [],
    }.Restrict(Choices, cancellationToken);

    /// <summary>The plan with the given sites, which are in ascending order.</summary>
    public bool[] PlanOf(int[] sites) => [.. Enumerable.Range(0, Costs.Length).Select(site => Array.BinarySearch(sites, site) >= 0)];

    /// <summary>The value of a plan, or null if it misses the share or breaks a limit.</summary>
    public double? ValueOf(bool[] open)
    {
        if (!Limits.All(limit => limit.Allows(open)))
            return null;

        var uncovered = Demand.Uncovered(open);
        return uncovered > Allowance ? null : Offset + (Allowance is null ? uncovered : CostOf(open));
    }

    private double CostOf(bool[] open) => Costs.Where((_, site) => open[site]).Sum();
}
