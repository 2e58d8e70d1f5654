using EvCharging.Coverage;
using EvCharging.Demand;

namespace EvCharging.Planning;

/// <summary>
/// What does a shorter service range cost, and how many trips does it save (Alhazmi et al., Figure 14)? A study is solved once for each range,
/// all within its one time limit. At that limit, or when cancelled, the ranges not yet begun have the status unknown.
/// </summary>
public sealed record TradeOffStudy
{
    /// <summary>The vehicles and their trips.</summary>
    public required TripSuccessModel Trips { get; init => field = Guard.NotNull(value, nameof(Trips)); }

    /// <summary>The radii or longest gaps to try. They are kept in ascending order, each once.</summary>
    public required IReadOnlyList<Distance> ServiceRanges { get; init => field = [.. Guard.NotNull(value, nameof(ServiceRanges)).Distinct().Order()]; }

    /// <summary>The count bounds for a range; null for none. A range at which they leave no count is infeasible.</summary>
    public Func<Distance, CountBounds>? CountBounds { get; init; }

    /// <summary>The cheapest plan of a corridor with each range as its longest gap.</summary>
    /// <exception cref="InputException">A range is zero, or the rules name an unknown site or contradict themselves.</exception>
    public TradeOff Run(CorridorStudy study, CancellationToken cancellationToken) => Run(
        Guard.NotNull(study).Options,
        study.Corridor,
        (range, options) => TradeOffPoint.Of((study with { MaxGap = range, Options = options }).Solve(cancellationToken), Trips),
        cancellationToken);

    /// <summary>The best plan for a goal with each range as the radius. The least spacing stays as it is.</summary>
    /// <exception cref="InputException">A range is zero, there is no demand, or the rules name an unknown site or contradict themselves.</exception>
    public TradeOff Run(PointStudy study, CoverageGoal goal, CancellationToken cancellationToken) => Run(
        Guard.NotNull(study).Options,
        study.Sites,
        (range, options) => TradeOffPoint.Of((study with { Radius = range, Options = options }).Solve(goal, cancellationToken), Trips),
        cancellationToken);

    private TradeOff Run(SitingOptions options, IReadOnlyList<Site> sites, Func<Distance, SitingOptions, TradeOffPoint> solve, CancellationToken cancellationToken)
    {
        var (time, points) = (new TimeAllowance(options.TimeLimit, cancellationToken), new List<TradeOffPoint>());
        foreach (var range in ServiceRanges)
        {
            var part = Math.Max(1, time.Left.Ticks / (ServiceRanges.Count - points.Count));
            try
            {
                cancellationToken.ThrowIfCancellationRequested();
                points.Add(
                    RulesAt(range, options.Rules, sites) is not { } rules ? new(range, PlanStatus.Infeasible)
                    : time.Elapsed >= options.TimeLimit ? new(range, PlanStatus.Unknown)
                    : solve(range, options with { Rules = rules, TimeLimit = TimeSpan.FromTicks(part) }));
            }
            catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
            {
                points.Add(new(range, PlanStatus.Unknown));
            }
        }

        return new(points.AsReadOnly());
    }

    private SiteRules? RulesAt(Distance range, SiteRules rules, IReadOnlyList<Site> sites)
    {
        try
        {
            return CountBounds?.Invoke(range).AddTo(rules, sites) ?? rules;
        }
        catch (InputException) when (range.Meters > 0)
        {
            return null;
        }
    }
}
