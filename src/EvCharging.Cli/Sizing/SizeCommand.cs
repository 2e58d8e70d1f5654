using EvCharging.Grid;
using EvCharging.IO;
using EvCharging.Queueing;
using EvCharging.Reports;

namespace EvCharging.Cli;

internal sealed class SizeCommand : ToolCommand
{
    private static readonly Setting<TimeSpan> MaxWait = new("--max-wait", "TIME", QueueValues.Wait, "Find the least chargers whose mean wait is at most this.");

    private static readonly Setting<double> Percentile = new(
        "--percentile", "SHARE", QueueValues.Percentile, "Limit and report the wait that this share of drivers do not exceed, in place of the mean.");

    private static readonly Setting<int> Chargers = new(
        "--chargers", "N", Values.Whole(1, int.MaxValue), "Score this many chargers. A --max-wait beside it is checked, not searched for.");

    private static readonly Setting<int> MaxChargers = new("--max-chargers", "N", QueueValues.Chargers, "At most this many chargers.");
    private static readonly Setting<Power> GridPower = new("--grid-power", "POWER", Power.Parse, "At most as many as this power feeds at once, such as 600kW.");
    private static readonly Setting<Power> ChargerPower = new("--power", "POWER", Values.AboveZero(Power.Parse), "The power of one charger, for --grid-power or --grid.");
    private static readonly Setting<string> Bus = new("--bus", "ID", Values.Text, "At most as many chargers as this bus of --grid can host.");

    public override string Name => "size";

    public override string Summary => "Find the chargers that one station needs to keep waits short.";

    public override string Usage => "--arrivals RATE --service TIME --max-wait TIME [options]";

    public override string Example => """
        evcharging size --arrivals 40/h --service 20min --max-wait 15min
        evcharging size --arrivals 40/h --service 20min --service-cv 0.53 --max-wait 10min \
          --percentile 95% --grid-power 1MW --power 50kW
        evcharging size --arrivals 40/h --service 20min --chargers 16
        evcharging size --log charges.xlsx --growth-factor 5 --max-wait 5min
        evcharging size --arrivals 40/h --service 20min --max-wait 15min \
          --grid feeder.m --bus 25 --power 50kW
        """;

    public override IReadOnlyList<SettingGroup> Groups =>
    [
        StationDemand.Group,
        new("Goal", MaxWait, Percentile, Chargers),
        new("Cap", MaxChargers, GridPower, ChargerPower),
        new("Cap by hosting capacity", [GridSettings.Grid, GridSettings.Branches, Bus, GridSettings.Loads, .. GridSettings.Limits, .. GridSettings.Demand]),
        new(ReadSettings.Group.Title, ReadSettings.Tables),
        new("Output", Delivery.Json, Delivery.Out),
    ];

    public override ExitStatus Execute(Invocation call)
    {
        RefuseContradictions(call.Arguments);
        var ((demand, log), hosting) = ReadSettings.OptionsOf(call).ReadTogether(options => (StationDemand.Read(call.Arguments, options), HostingOf(call, options)));
        var (delivery, started) = (new Delivery(call, PlanFolder.FileNamesOf<SizeDocument>()), call.Elapsed);
        var document = Answer(call, demand, hosting?.Invoke()) with { Log = log, Seconds = new() { Solve = (call.Elapsed - started).TotalSeconds } };

        delivery.Deliver(document, () => SizeSummary.Lines(document, call.Elapsed));
        return delivery.Finish(document);
    }

    private static SizeDocument Answer(Invocation call, SteadyDemand demand, HostingCapacity? hosting)
    {
        var arguments = call.Arguments;
        var percentile = arguments.Find(Percentile);
        var target = arguments.Find(MaxWait) is { } wait ? QueueValues.Target(wait, percentile) : null;
        if (arguments.Find(Chargers) is not { } chargers)
        {
            var supply = new[] { arguments.Find(GridPower), hosting?.Power }.Min();
            var cap = QueueValues.Cap(arguments.Find(MaxChargers), supply, hosting is not null && supply is null ? null : arguments.Find(ChargerPower), "");
            var size = ChargerSizing.Size(demand, target!, new() { Cap = cap });
            return hosting is null ? SizeDocument.From(size) : SizeDocument.From(size, hosting);
        }

        var queue = SteadyState.Of(demand, chargers);
        var document = target is not null ? SizeDocument.From(queue, target) : percentile is { } share ? SizeDocument.From(queue, share) : SizeDocument.From(queue);
        if (!queue.IsStable)
            call.Warn($"The queue grows without end: the arrivals alone keep {Words.Amount(demand.OfferedLoad)} {(demand.OfferedLoad == 1 ? "charger" : "chargers")} busy.");
        if (document is { MeetsGoal: false, ChargersNeeded: { } needed })
            call.Warn($"The given chargers do not meet the goal, which needs {Words.Amount(needed)}.");

        return document;
    }

    /// <summary>Reads the grid, and gives the search for its capacity, which is timed as solving.</summary>
    private static Func<HostingCapacity>? HostingOf(Invocation call, ReadOptions options)
    {
        if (GridSettings.Read(call, options) is not { } check)
            return null;

        GridSettings.WarnOfUnratedLines(call, check);
        var stations = GridSettings.ReadLoads(call, check, options);
        if (check.FindViolation(stations) is { } violation)
            call.Warn($"The grid can host nothing, since it fails without the station: {violation}.");

        return () => check.HostingCapacities([call.Arguments.Get(Bus)], stations, null, call.CancellationToken)[0];
    }

    private static void RefuseContradictions(Arguments arguments)
    {
        StationDemand.Check(arguments);
        GridSettings.Check(arguments, arguments.Has(StationDemand.Log) ? [Bus, GridSettings.Loads] : [Bus, GridSettings.Loads, .. ReadSettings.Tables]);
        if (arguments.Given(MaxWait, Chargers) is [])
            throw new InputException($"There is no goal. Give one such as {MaxWait.Name} 15min, or {Chargers.Usage} to score a station.");
        if (arguments.Has(Chargers) && arguments.Given(MaxChargers, GridPower, GridSettings.Grid, ChargerPower) is [var cap, ..])
            throw new InputException($"{cap} caps a search, and {Chargers.Name} gives the count. Keep one.");
        if (arguments.Has(GridSettings.Grid) && arguments.Given(Bus, ChargerPower) is not [_, _])
            throw new InputException($"{GridSettings.Grid.Name} needs the station's bus and the power of one charger, such as {Bus.Name} 18 {ChargerPower.Name} 50kW.");
    }
}
