using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Planning;
using EvCharging.Reports;

namespace EvCharging.Cli;

internal sealed class TripSuccessCommand : ToolCommand
{
    private const int CurvePoints = 20;
    private static readonly double[] UsualConsumptions = [0.14, 0.2, 0.27];
    private static readonly double[] UsualCharges = [0.3, 0.5, 0.7, 0.9];

    private static readonly Setting<Distance> ServiceRange = new("--service-range", "LENGTH", Values.Length, "The farthest that a driver is from a station, such as 25km.");
    private static readonly Setting Curve = new("--curve", null, "The ratio at 20 service ranges, for the fleet and for each battery.");

    private static readonly Setting<Distance[]> CurveRanges = new(
        "--curve-ranges", "LENGTHS", SuccessValues.ListOf(Values.Length), "The curves at these service ranges, such as 10km,25km,50km.");

    private static readonly Setting Sensitivity = new("--sensitivity", null, "Also try 0.14, 0.2 and 0.27 kWh/km, and starting charges of 30%, 50%, 70% and 90%.");

    private static readonly Setting<double[]> Consumptions = new(
        "--consumptions", "RATES", SuccessValues.ListOf(SuccessValues.Consumption), "Also try these, for other weather, such as 0.15kWh/km,0.3kWh/km.");

    private static readonly Setting<double[]> StartCharges = new("--start-charges", "SHARES", SuccessValues.ListOf(Values.Share), "Also try these starting charges, such as 40%,80%.");
    private static readonly Setting<int> Samples = new("--samples", "N", Values.Whole(1, 100_000_000), "The trips of the Monte Carlo estimate.") { Default = "1000000" };
    private static readonly Setting<int> Seed = new("--seed", "N", Values.Whole(0, int.MaxValue), "The seed of the simulated trips and days.") { Default = "0" };

    public override string Name => "trip-success";

    public override string Summary => "Find the share of trips that succeed, and how far apart stations may be.";

    public override string Usage => "[--trip-class city|highway] [--service-range LENGTH | --target SHARE] [options]";

    public override string Example => """
        evcharging trip-success --trip-class highway --service-range 90km
        evcharging trip-success --trip-class city --target 99% --fleet fleet.csv --curve --sensitivity
        evcharging trip-success --survey survey.csv --chains --out fitted
        evcharging trip-success --distributions fitted/distributions.csv --trip-class highway --target 95%
        """;

    public override IReadOnlyList<SettingGroup> Groups =>
    [
        new("Question", ServiceRange, SuccessSettings.Target, Curve, CurveRanges, Sensitivity, Consumptions, StartCharges),
        SuccessSettings.Group,
        TravelSettings.Group,
        new("Simulation", Samples, Seed, SearchSettings.Threads),
        new("Reading", [ReadSettings.Unit, .. ReadSettings.Tables]),
        new("Output", Delivery.Json, Delivery.Out),
    ];

    public override ExitStatus Execute(Invocation call)
    {
        var arguments = call.Arguments;
        if (arguments.Given(ServiceRange, SuccessSettings.Target) is [var one, var other])
            throw new InputException($"{other} finds a service range, and {one} gives one. Keep one.");
        TravelSettings.RefuseContradictions(arguments);

        var (given, trips) = ReadSettings.OptionsOf(call).ReadTogether(reading => (Read(arguments, reading), TravelSettings.ReadSurvey(arguments, reading)));
        var (delivery, read) = (new Delivery(call, PlanFolder.FileNamesOf<SuccessDocument>()), call.Elapsed);

        var sampling = new SamplingOptions { Samples = arguments.Get(Samples), Seed = arguments.Get(Seed), Threads = arguments.Get(SearchSettings.Threads) };
        var travel = TravelSettings.Fit(call, given, trips, sampling);
        var fitted = call.Elapsed;

        var document = travel.AddTo(SuccessDocument.From(StudyOf(arguments, travel.Studied, sampling).Run(call.CancellationToken)));
        document = document with { Seconds = new() { Prepare = (fitted - read).TotalSeconds, Solve = (call.Elapsed - fitted).TotalSeconds } };
        delivery.Deliver(document, () => SuccessSummary.Lines(document, travel, call.Elapsed));
        return delivery.Finish(document);
    }

    private static FittedTravel Read(Arguments arguments, ReadOptions reading)
    {
        var studied = SuccessSettings.FromFiles(arguments, arguments.Find(SuccessSettings.Class) ?? TripClass.City, reading);
        var other = TripSuccessModel.For(studied.TripClass == TripClass.City ? TripClass.Highway : TripClass.City);

        // A file need not describe the class that is not studied.
        return new(studied, arguments.Find(SuccessSettings.Distributions) is { } path ? DistributionFile.Read(path, other, reading with { OnWarning = _ => { } }) : other);
    }

    private static TripSuccessStudy StudyOf(Arguments arguments, TripSuccessModel model, SamplingOptions sampling)
    {
        T[] ListOf<T>(Setting<T[]> setting, Setting flag, IEnumerable<T> usual) => arguments.Has(setting) ? arguments.Get(setting) : arguments.Has(flag) ? [.. usual] : [];
        var step = Distance.FromKilometers(model.TripClass == TripClass.City ? 5 : 10);
        return new()
        {
            Model = model,
            ServiceRange = arguments.Find(ServiceRange),
            Target = arguments.Find(SuccessSettings.Target),
            CurveRanges = ListOf(CurveRanges, Curve, Enumerable.Range(1, CurvePoints).Select(index => step * index)),
            Consumptions = ListOf(Consumptions, Sensitivity, UsualConsumptions),
            StartingCharges = ListOf(StartCharges, Sensitivity, UsualCharges),
            Sampling = sampling,
        };
    }
}
