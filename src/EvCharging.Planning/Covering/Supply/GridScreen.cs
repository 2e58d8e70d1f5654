using EvCharging.Coverage;
using EvCharging.Grid;

namespace EvCharging.Planning;

/// <summary>
/// Accepts the plans that pass the AC power flow. A rejection rules out more than the plan itself only where more load cannot help:
/// for stations with their own power, on a radial grid with loads alone, that cause a low voltage or an overload.
/// </summary>
internal sealed class GridScreen
{
    private readonly GridCheck _check;
    private readonly SiteLoads _loads;
    private readonly IReadOnlyList<string> _existing;
    private readonly FeederLimits? _feeder;

    // A fault that the grid has before anything is built, and that no station can cure.
    private readonly GridViolation? _hopeless;

    /// <exception cref="InputException">A site that may be built has no bus, or a load's site, bus or power is unknown.</exception>
    public GridScreen(SitingGrid supply, CoverageDemand demand, SiteRules rules)
    {
        (_check, _loads, _existing) = (supply.Check, new(supply, demand, rules), rules.Existing);
        StationLoad[] standing = [.. _loads.Fixed.Where(site => _existing.Contains(site.Key)).Select(site => site.Value)];
        var before = _check.Solve(standing).Violations;
        _hopeless = before.FirstOrDefault(violation => _check.PersistsWithMoreLoad(violation.Kind) || IsAtHeldVoltage(violation));
        if (before is [var fault, ..])
            _loads.Warnings.Add($"The grid fails before any station is added: {_hopeless ?? fault}.");
        if (_check.PersistsWithMoreLoad(ViolationKind.LowVoltage))
            _feeder = new(_check, standing, _loads.Fixed.ExceptBy(_existing, site => site.Key).ToDictionary());
    }

    public IReadOnlyList<string> Warnings => _loads.Warnings;

    public Rejection? Screen(IReadOnlyList<string> plan)
    {
        if (_hopeless is not null)
            return new() { Reason = $"Even with no new station, {_hopeless}.", Conflict = [] };
        if (ViolationOf(plan)?.ToString() is not { } clause)
            return null;

        var rejection = new Rejection { Reason = $"{char.ToUpperInvariant(clause[0])}{clause[1..]}." };
        return _feeder?.Widen(rejection, plan) ?? rejection;
    }

    /// <summary>Refuses a given plan with a new station that has no bus, as a forbidden site may.</summary>
    public void RefuseUnconnected(IEnumerable<string> plan) => _loads.RefuseUnconnected(plan.Except(_existing));

    public GridVerdict Judge(CoveragePlan plan)
    {
        var loads = _loads.Of([.. plan.Stations.Select(station => station.Id)]);
        return new(loads.AsReadOnly(), plan.HasPlan ? _check.Solve(loads.Values) : null, plan.TurnedDown is { } better ? ViolationOf(better.SiteIds) : null);
    }

    private GridViolation? ViolationOf(IReadOnlyList<string> plan) => _hopeless ?? _check.FindViolation(_loads.Of(plan).Values);

    private bool IsAtHeldVoltage(GridViolation violation) =>
        violation is { Kind: ViolationKind.LowVoltage or ViolationKind.HighVoltage, Bus: { } bus }
        && _check.Grid.FindBus(bus)?.Kind is var kind
        && (kind == BusKind.Slack || (kind == BusKind.Generator && !_check.Limits.EnforceReactiveLimits));
}
