using EvCharging.Grid;

namespace EvCharging.Planning;

/// <summary>Finds what else a failing plan rules out on a radial grid with loads alone, from its stations that draw their own power.</summary>
/// <param name="check">The grid and its limits.</param>
/// <param name="standing">The loads that every plan has.</param>
/// <param name="candidates">The sites that would draw their own power, by id.</param>
internal sealed class FeederLimits(GridCheck check, StationLoad[] standing, Dictionary<string, StationLoad> candidates)
{
    private const int Bisections = 8;

    // Far above the power flow's own tolerance, so that rounding rules out no plan that passes.
    private const double Margin = 1e-6;

    private readonly FeederSlopes _slopes = new(check.Grid, check.Demand.PowerFactor);

    /// <summary>The same rejection, with limits that the plan breaks, or else with the fewest stations that fail together.</summary>
    public Rejection Widen(Rejection rejection, IReadOnlyList<string> plan)
    {
        var built = plan.Where(candidates.ContainsKey).ToList();
        if (!IsOverloaded(built, 1))
            return rejection;

        // A tangent is tightest where a limit is just reached. Past the point of collapse there is none.
        var (passing, failing) = (0.0, 1.0);
        for (var step = 0; step < Bisections; step++)
        {
            var middle = (passing + failing) / 2;
            (passing, failing) = IsOverloaded(built, middle) ? (passing, middle) : (middle, failing);
        }

        LinearLimit[] limits = [.. Tangents(built, failing)];
        return Array.Exists(limits, limit => built.Sum(id => limit.Uses[id]) > limit.Capacity)
            ? rejection with { Limits = limits }
            : rejection with { Conflict = Conflict(built) };
    }

    // One for the worst violation of each kind.
    private IEnumerable<LinearLimit> Tangents(List<string> built, double scale)
    {
        var result = check.Solve(LoadsOf(built, scale));
        foreach (var violation in result.Violations.Where(violation => check.PersistsWithMoreLoad(violation.Kind)).DistinctBy(violation => violation.Kind))
        {
            if (_slopes.Of(result.Flows.First(flow => flow.Hour == violation.Hour), violation) is not var (perKilowatt, room))
                continue;

            var uses = candidates.ToDictionary(
                site => site.Key, site => (site.Value.Hour ?? violation.Hour) == violation.Hour ? perKilowatt[site.Value.Bus] * Kilowatts(site.Value) : 0);
            yield return new() { Uses = uses, Capacity = room + Margin + (scale * built.Sum(id => uses[id])) };
        }
    }

    // Leaves out, smallest first, each station without which the rest still fail for good. Not converging proves nothing of the kind.
    private List<string>? Conflict(List<string> built)
    {
        if (!Persists(built))
            return null;

        foreach (var id in built.OrderBy(id => Kilowatts(candidates[id])).ToArray())
            built = built.FindAll(other => other != id) is var rest && Persists(rest) ? rest : built;

        return built;

        bool Persists(List<string> ids) => check.FindViolation(LoadsOf(ids, 1)) is { } violation && check.PersistsWithMoreLoad(violation.Kind);
    }

    private static double Kilowatts(StationLoad load) => load.Power.GetValueOrDefault().Kilowatts;

    private bool IsOverloaded(List<string> built, double scale) => check.FindViolation(LoadsOf(built, scale)) is { Kind: not ViolationKind.HighVoltage };

    private IEnumerable<StationLoad> LoadsOf(List<string> built, double scale) =>
        standing.Concat(built.Select(id => candidates[id] with { Power = Power.FromKilowatts(scale * Kilowatts(candidates[id])) }));
}
