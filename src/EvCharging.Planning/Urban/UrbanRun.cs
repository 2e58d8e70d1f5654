using EvCharging.Demand;
using EvCharging.Flow;

namespace EvCharging.Planning;

/// <summary>One call of a study: its stages in order, and the clock that they all share.</summary>
internal sealed class UrbanRun
{
    // The recheck, the sizing and the replay come after the search, and must fit in the limit too.
    private const double SearchShare = 0.96;

    // What a search gets if it starts with no time left, so that the earlier stages are not lost.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(100);

    private readonly TimeAllowance _time;
    private readonly UrbanStudy _study;
    private readonly ZoneSites _sites;
    private readonly UrbanDay _day;
    private TimeSpan _prepareTime;

    public UrbanRun(UrbanStudy study, CancellationToken cancellationToken)
    {
        (_study, _time) = (study, new(study.Options.TimeLimit, cancellationToken));
        if (study is { Annealing: not null, Options.Method: not SolveMethod.Auto })
            throw new InputException("Annealing is a method of its own. Leave Options.Method as it is, or leave Annealing out.");

        _sites = study.Sites ?? ZoneSites.OneInEach(study.Traffic.Zones);
        if (study.Traffic.ChargingTrips is null)
            RequireKnownZones(_sites, study.Traffic.Zones);

        _day = new(study, _time);
        _prepareTime = _time.Elapsed;
    }

    public bool HasTime => _time.Elapsed < _study.Options.TimeLimit;

    /// <summary>Plans the study or a variant of it, in a share of the time that is left.</summary>
    public UrbanResult Solve(UrbanStudy variant, double share)
    {
        var end = EndOf(share);
        return Search(variant, Prepare(variant), end);
    }

    public UrbanResult Evaluate(IEnumerable<string> siteIds)
    {
        var demand = Prepare(_study);
        return Finish(_study, demand, LocationEvaluator.Evaluate(demand.Stops.Problem, siteIds, _study.Goal, _study.Options.Rules));
    }

    public UrbanResult Enumerate()
    {
        var (end, demand) = (EndOf(1), Prepare(_study));
        ChargerEnumeration.RequireSmall(_sites.Count, demand.Stops.Trips.Count);
        var result = Search(_study, demand, Halfway(end));
        if (!result.Plan.HasPlan)
            return result;

        var enumeration = ChargerEnumeration.Compare(demand.Stops, result.Location, CheckOptions(_study, end), _time.Token);
        return result with { Enumeration = enumeration, SolveTime = _time.Elapsed - _prepareTime };
    }

    // The stops would find this too, but only after the assignment.
    private static void RequireKnownZones(ZoneSites sites, IReadOnlyList<string> zones)
    {
        if (sites.Places.ExceptBy(zones, place => place.Zone).FirstOrDefault() is { } stray)
            throw new InputException($"Site \"{stray.Id}\" is in zone \"{stray.Zone}\", which has no land use. Correct the zone, or add it to the land use.");
    }

    private static IEnumerable<string> WarningsOn(UrbanStudy variant, UrbanPlan plan)
    {
        if (variant.Traffic.ChargingTrips is { } given && CountWithEnough(given, variant.Vehicle) is > 0 and var enough)
        {
            yield return FormattableString.Invariant($"With {variant.Vehicle.Battery}, {enough:N0} of the {given.Count:N0} given trips would keep their desired charge without a stop. ")
                + "Each is still made to stop, and may force a station. Give only the trips that need a charge.";
        }

        if (plan.ChargingTrips == 0)
            yield return "No trip needs a charge.";
        if (variant.Prices.Charger is null && !UrbanPrices.AreKnownAt(variant.Power))
            yield return $"Usual prices are known for 50 kW and 150 kW only. Those for {variant.Power} lie on the straight line through them; give your own if you have them.";
        if (plan.Stations.Any(station => station.Existing))
            yield return "Existing stations are free, but the chargers that they need are counted and priced as new.";
    }

    private static int CountWithEnough(ChargingTrips trips, ElectricVehicle vehicle) => Enumerable.Range(0, trips.Count).Count(trip =>
    {
        var kilometers = trips.Skims.KilometersFrom(trips.Skims.PeriodAt(trips.DepartureSeconds[trip]), trips.Origins[trip])[trips.Destinations[trip]];
        return trips.InitialCharges[trip] - (kilometers / vehicle.Range.Kilometers) >= trips.DesiredCharges[trip];
    });

    private Prepared Prepare(UrbanStudy variant)
    {
        var started = _time.Elapsed;
        var (trips, electricTrips) = _day.DemandOf(variant, _time.Token);
        var stops = ChargingStops.Find(trips, _sites, variant.StopOptions, _time.Token);
        variant.OnPrepared?.Invoke(stops);
        _prepareTime += _time.Elapsed - started;
        return new(stops, electricTrips);
    }

    private UrbanResult Search(UrbanStudy variant, Prepared demand, TimeSpan end)
    {
        var (planner, options) = (new LocationPlanner(variant.Solver), variant.Options with { TimeLimit = Until(variant.LastPass ? Halfway(end) : end) });
        var location = variant.Annealing is { } schedule
            ? planner.Anneal(demand.Stops.Problem, variant.Goal, schedule, options, _time.Token)
            : planner.Solve(demand.Stops.Problem, variant.Goal, options, _time.Token);
        var pass = variant.LastPass && location.HasPlan ? WholeCostPass.Run(demand.Stops, location, CheckOptions(variant, end), _time.Token) : null;
        return Finish(variant, demand, pass?.Plan ?? location) with { LastPass = pass };
    }

    private UrbanResult Finish(UrbanStudy variant, Prepared demand, LocationPlan location)
    {
        var plan = new UrbanPlan(variant, demand.Stops, location);
        return new(variant, demand.Stops, location, plan)
        {
            Assignment = _day.Assignment,
            ElectricTrips = demand.ElectricTrips,
            Warnings = [.. _day.Warnings.Concat(location.Warnings).Concat(WarningsOn(variant, plan)).Distinct()],
            PrepareTime = _prepareTime,
            SolveTime = _time.Elapsed - _prepareTime,
        };
    }

    private WholeCostOptions CheckOptions(UrbanStudy variant, TimeSpan end) =>
        new() { Sizing = variant.SizingOptions, Goal = variant.Goal, Rules = variant.Options.Rules, TimeLimit = Until(end), Progress = variant.Options.Progress };

    private TimeSpan EndOf(double share) => _time.Elapsed + (_time.Left * (share * SearchShare));

    private TimeSpan Halfway(TimeSpan end) => (_time.Elapsed / 2) + (end / 2);

    private TimeSpan Until(TimeSpan end) => end - _time.Elapsed is var left && left > Grace ? left : Grace;

    private sealed record Prepared(ChargingStops Stops, int? ElectricTrips);
}
