namespace EvCharging.Planning;

/// <summary>Plans several variants of a study on one day's traffic. Each gets an equal share of the time that is left when it starts.</summary>
internal static class UrbanSeries
{
    public static UrbanResult OverSeeds(UrbanStudy study, int count, CancellationToken cancellationToken)
    {
        var seeds = Enumerable.Range(0, count).Select(step => (study.Options.Seed + step) & int.MaxValue);
        var (first, plans) = Solve(study, [.. seeds.Select(seed => study with { Options = study.Options with { Seed = seed } })], cancellationToken);
        var result = first with { Seeds = [.. plans], Stability = [.. SiteChoice.Tally(plans)] };
        return study.Traffic.ChargingTrips is null
            ? result
            : result.WithWarnings("The trips that need a charge are given, so the seeds vary only the search. To vary the drivers too, start from trips and land use.");
    }

    public static UrbanResult OverScenarios(UrbanStudy study, UrbanScenario[] scenarios, CancellationToken cancellationToken)
    {
        var (first, plans) = Solve(study, [.. scenarios.Select(scenario => scenario.ApplyTo(study))], cancellationToken);
        var result = first with { Scenarios = [.. plans] };
        if (study.Traffic.ChargingTrips is not null && scenarios.DistinctBy(scenario => scenario.Battery).Count() > 1)
            result = result.WithWarnings("The trips that need a charge are given, so every battery has the same trips, with the same shares of charge.");
        if (study.Prices.Charger is not null && scenarios.Where(scenario => scenario.ChargerCost is null).DistinctBy(scenario => scenario.Power).Count() > 1)
            result = result.WithWarnings("One price of a charger holds for several powers, which favours the highest. Give each scenario its own.");

        return result;
    }

    // Only the first keeps its priced stops, so memory does not grow with the series.
    private static (UrbanResult First, List<UrbanPlan> Plans) Solve(UrbanStudy study, UrbanStudy[] variants, CancellationToken cancellationToken)
    {
        var run = new UrbanRun(study, cancellationToken);
        var first = run.Solve(variants[0], 1.0 / variants.Length);
        List<UrbanPlan> plans = [first.Plan];
        try
        {
            while (plans.Count < variants.Length && run.HasTime)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var next = run.Solve(variants[plans.Count], 1.0 / (variants.Length - plans.Count));
                plans.Add(next.Plan);

                // Each plan lists its own unserved trips, and a warning for each would bury the rest.
                first = first.WithWarnings(next.Warnings.Except(next.Location.Warnings)) with { PrepareTime = next.PrepareTime, SolveTime = next.SolveTime };
            }
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            return CutShort("the interruption");
        }

        return plans.Count < variants.Length ? CutShort("the time limit") : (first, plans);

        (UrbanResult, List<UrbanPlan>) CutShort(string cause) =>
            (first.WithWarnings(FormattableString.Invariant($"Only {plans.Count} of the {variants.Length} plans were made before {cause}.")), plans);
    }
}
