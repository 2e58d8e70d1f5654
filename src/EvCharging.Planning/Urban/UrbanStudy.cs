using EvCharging.Demand;
using EvCharging.Flow;
using EvCharging.Queueing;
using EvCharging.Solvers;
using EvCharging.Solvers.OrTools;

namespace EvCharging.Planning;

/// <summary>
/// Which fast stations, with how many chargers, cost a city and its drivers least? Each call assigns the trips, finds those that need
/// a charge, chooses stations, sizes them and replays the day, within one time limit (Kavianipour et al.).
/// Cancelled in a search, it returns its best plan so far; cancelled before the first, it throws <see cref="OperationCanceledException"/>.
/// </summary>
public sealed record UrbanStudy
{
    private static readonly StopOptions Usual = new();

    /// <summary>The trips and land use, or the user's own vehicles or charging trips.</summary>
    public required UrbanTraffic Traffic { get; init => field = Guard.NotNull(value, nameof(Traffic)); }

    /// <summary>Where stations may stand; null for one site in each zone, with the zone's id.</summary>
    public ZoneSites? Sites { get; init; }

    /// <summary>The battery and its efficiency.</summary>
    public ElectricVehicle Vehicle { get; init => field = Guard.NotNull(value, nameof(Vehicle)); } = Usual.Vehicle;

    /// <summary>The charging behaviour to simulate; null for the defaults. Given charging trips need none.</summary>
    public UrbanDrivers? Drivers { get; init; }

    /// <inheritdoc cref="StopOptions.Power"/>
    public Power Power { get; init => field = Power.FromKilowatts(Guard.Positive(value.Kilowatts, nameof(Power))); } = Usual.Power;

    /// <inheritdoc cref="StopOptions.LossFactor"/>
    public double LossFactor { get; init => field = Guard.Positive(value, nameof(LossFactor)); } = Usual.LossFactor;

    /// <inheritdoc cref="StopOptions.MinCharge"/>
    public double MinCharge { get; init => field = Guard.Share(value, nameof(MinCharge)); } = Usual.MinCharge;

    /// <inheritdoc cref="StopOptions.MaxCharge"/>
    public double MaxCharge { get; init => field = Guard.Share(value, nameof(MaxCharge)); } = Usual.MaxCharge;

    /// <summary>What stations, chargers and time cost.</summary>
    public UrbanPrices Prices { get; init => field = Guard.NotNull(value, nameof(Prices)); } = new();

    /// <summary>The limit on new stations. By default there is none.</summary>
    public LocationGoal Goal { get; init => field = Guard.NotNull(value, nameof(Goal)); } = new();

    /// <summary>The schedule by which the paper's simulated annealing chooses the sites; null for the method of <see cref="Options"/>.</summary>
    public AnnealingSchedule? Annealing { get; init; }

    /// <summary>Whether a <see cref="WholeCostPass"/> follows each search for sites. It is off by default, since the paper has none.</summary>
    public bool LastPass { get; init; }

    /// <summary>
    /// The site rules and the limits of the search. The time limit is for the whole call, and the assignment gets half at most.
    /// The seed also draws the drivers.
    /// </summary>
    public SitingOptions Options { get; init => field = Unscreened.Options(value); } = new();

    /// <summary>The solver of integer programs. The default is SCIP, embedded through OR-Tools.</summary>
    public ISolver Solver { get; init => field = Guard.NotNull(value, nameof(Solver)); } = new OrToolsSolver();

    /// <summary>Receives the priced stops before each search: the moment to export their model.</summary>
    public Action<ChargingStops>? OnPrepared { get; init; }

    internal StopOptions StopOptions => new()
    {
        Vehicle = Vehicle,
        Power = Power,
        LossFactor = LossFactor,
        MinCharge = MinCharge,
        MaxCharge = MaxCharge,
        ValueOfTimePerHour = Prices.ValueOfTimePerHour,
        StationCost = Prices.StationAt(Power),
        Days = Prices.Days,
        Threads = Options.Threads,
    };

    internal DailySizingOptions SizingOptions => new() { ChargerCostPerDay = Prices.ChargerAt(Power) / Prices.Days, ValueOfTimePerHour = Prices.ValueOfTimePerHour };

    /// <inheritdoc cref="Solve(CancellationToken)"/>
    public UrbanResult Solve() => Solve(CancellationToken.None);

    /// <summary>The best stations that are found, sized. Rules that no plan can meet give the status infeasible and a reason.</summary>
    /// <exception cref="InputException">The traffic, sites or rules are faulty, or given charging trips come with <see cref="Drivers"/>.</exception>
    /// <exception cref="SolverException">The solver is missing or fails.</exception>
    public UrbanResult Solve(CancellationToken cancellationToken) => new UrbanRun(this, cancellationToken).Solve(this, 1);

    /// <inheritdoc cref="Evaluate(IEnumerable{string}, CancellationToken)"/>
    public UrbanResult Evaluate(IEnumerable<string> siteIds) => Evaluate(siteIds, CancellationToken.None);

    /// <summary>Scores and sizes these stations, together with the existing ones. Each rule that they break becomes a warning.</summary>
    /// <exception cref="InputException">The traffic, sites or rules are faulty, or an id is unknown.</exception>
    public UrbanResult Evaluate(IEnumerable<string> siteIds, CancellationToken cancellationToken)
    {
        Guard.NotNull(siteIds);
        return new UrbanRun(this, cancellationToken).Evaluate(siteIds);
    }

    /// <summary>The plan of a small case, beside the best that <see cref="ChargerEnumeration"/> finds (the paper's Table 2).</summary>
    /// <exception cref="InputException">The traffic, sites or rules are faulty, or the case is too large.</exception>
    /// <exception cref="SolverException">The solver is missing or fails.</exception>
    public UrbanResult Enumerate(CancellationToken cancellationToken) => new UrbanRun(this, cancellationToken).Enumerate();

    /// <summary>
    /// A plan for each of a number of seeds, counted up from the study's own, and how often each site is chosen (the paper's Figure 8).
    /// The result's own plan is that of the first.
    /// </summary>
    /// <inheritdoc cref="Solve(CancellationToken)" path="/exception"/>
    public UrbanResult Stability(int seeds, CancellationToken cancellationToken) => UrbanSeries.OverSeeds(this, Guard.AtLeast(seeds, 1), cancellationToken);

    /// <summary>A plan for each battery and power, such as <see cref="UrbanScenario.Paper"/>, on the same traffic. The result's own plan is that of the first.</summary>
    /// <inheritdoc cref="Solve(CancellationToken)" path="/exception"/>
    public UrbanResult Scenarios(IEnumerable<UrbanScenario> scenarios, CancellationToken cancellationToken) =>
        Guard.NotNull(scenarios).Select(scenario => Guard.NotNull(scenario, nameof(scenarios))).ToArray() is [_, ..] all
            ? UrbanSeries.OverScenarios(this, all, cancellationToken)
            : throw new ArgumentException("There must be a scenario.", nameof(scenarios));
}
