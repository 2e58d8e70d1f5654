using EvCharging.Demand;

namespace EvCharging.Planning;

/// <summary>The success ratio of a class of trips, for the fleet, for each battery, and in other weather or with other starting charges.</summary>
public sealed record TripSuccessStudy
{
    /// <summary>The vehicles and their trips.</summary>
    public required TripSuccessModel Model { get; init => field = Guard.NotNull(value, nameof(Model)); }

    /// <summary>The farthest that a driver is from a station. With neither this nor a <see cref="Target"/>, there are no stations.</summary>
    public Distance? ServiceRange { get; init; }

    /// <summary>A ratio below 1, whose longest service range is studied in place of a given one.</summary>
    public double? Target
    {
        get;
        init => field = value is null or (>= 0 and < 1) ? value : throw new ArgumentOutOfRangeException(nameof(Target), value, "Must be at least 0 and below 1.");
    }

    /// <summary>The service ranges of the curves. By default there are none.</summary>
    public IReadOnlyList<Distance> CurveRanges { get; init => field = [.. Guard.NotNull(value, nameof(CurveRanges))]; } = [];

    /// <summary>Other mean consumptions to try, in kWh/km.</summary>
    public IReadOnlyList<double> Consumptions { get; init => field = [.. Guard.NotNull(value, nameof(Consumptions))]; } = [];

    /// <summary>Charges to try at the start of every trip, each from 0 to 1.</summary>
    public IReadOnlyList<double> StartingCharges { get; init => field = [.. Guard.NotNull(value, nameof(StartingCharges)).Select(charge => Guard.Share(charge))]; } = [];

    /// <summary>The trips of the Monte Carlo estimate, and the threads of the whole study.</summary>
    public SamplingOptions Sampling { get; init => field = Guard.NotNull(value, nameof(Sampling)); } = new();

    /// <inheritdoc cref="Run(CancellationToken)"/>
    public TripSuccessResult Run() => Run(CancellationToken.None);

    /// <summary>Estimates the fleet's ratios by Monte Carlo, and works out every case by quadrature.</summary>
    /// <exception cref="InputException">Both a service range and a target are given.</exception>
    public TripSuccessResult Run(CancellationToken cancellationToken)
    {
        if (ServiceRange is not null && Target is not null)
            throw new InputException("A target ratio settles the service range, and one is given too. Keep one.");

        var range = Target is { } target ? Model.LongestServiceRange(target) : ServiceRange;
        var simulated = Model.Simulate(range is { } studied ? [.. CurveRanges, studied] : CurveRanges, Sampling, cancellationToken);
        return new(this, range, simulated)
        {
            Fleet = Cases([Model])[0],
            ByVehicle = Cases(Model.Fleet.Types.Select(Model.ForVehicle)),
            ByConsumption = Cases(Consumptions.Select(Model.AtConsumption)),
            ByStartingCharge = Cases(StartingCharges.Select(charge => Model with { StartingCharge = Distribution.Fixed(charge) })),
        };

        IReadOnlyList<SuccessCase> Cases(IEnumerable<TripSuccessModel> of)
        {
            var models = of.ToArray();
            var cases = new SuccessCase[models.Length];
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = Sampling.Threads, CancellationToken = cancellationToken };
            Parallel.For(0, models.Length, parallel, index => cases[index] = new(models[index], range, this));
            return cases.AsReadOnly();
        }
    }
}
