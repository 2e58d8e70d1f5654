using EvCharging.Grid;
using EvCharging.Reports;

namespace EvCharging.Cli;

internal sealed class GridCommand : ToolCommand
{
    private static readonly Setting<string> Case = new("--case", "FILE", Values.Text, "The grid as a MATPOWER case file.") { IsInput = true };
    private static readonly Setting<string> Buses = new("--buses", "FILE", Values.Text, "In place of --case: a table with bus, type, kv, kw and kvar, beside --branches.") { IsInput = true };
    private static readonly Setting Hosting = new("--hosting-capacity", null, "Find the most charging power that each bus can add, one bus at a time.");
    private static readonly Setting<string> Bus = new("--bus", "ID", Values.Text, "Find it for this bus only.") { Repeats = true };

    public override string Name => "grid";

    public override string Summary => "Check by AC power flow whether a grid can carry charging stations.";

    public override string Usage => "--case FILE [--loads FILE] [options]";

    public override string Example => """
        evcharging grid --case feeder.m --loads loads.csv --min-voltage 0.92 --line-limit 400A
        evcharging grid --buses buses.csv --branches branches.csv --load-profile day.csv --growth 2% \
          --years 10 --grid-vehicles 3000 --penetration 30% --daily-energy 8kWh --hosting-capacity
        """;

    public override IReadOnlyList<SettingGroup> Groups =>
    [
        new("Inputs", Case, Buses, GridSettings.Branches, GridSettings.Loads),
        new("Limits", GridSettings.Limits),
        new("A day's load", GridSettings.Demand),
        new("Hosting capacity", Hosting, Bus),
        new("Output", Delivery.Json, Delivery.Out),
        new("Reading", [.. ReadSettings.Tables]),
    ];

    public override ExitStatus Execute(Invocation call)
    {
        var path = GridPathOf(call.Arguments);
        var (check, stations) = ReadSettings.OptionsOf(call).ReadTogether(options =>
        {
            var read = GridSettings.Read(call, path, options);
            return (read, GridSettings.ReadLoads(call, read, options));
        });
        var delivery = new Delivery(call, PlanFolder.FileNamesOf<GridDocument>());

        var document = Answer(call, check, stations) with { Seconds = new() { Solve = (call.Elapsed - call.ReadTime).TotalSeconds } };
        if (document.Reason is { } reason)
            call.Warn(document.Converged ? $"The grid is not within its limits. {reason}" : reason);

        delivery.Deliver(document, () => GridSummary.Lines(document, check.Grid, call.Elapsed));
        return delivery.Finish(document);
    }

    private static GridDocument Answer(Invocation call, GridCheck check, IReadOnlyList<StationLoad> stations)
    {
        var result = check.Solve(stations, call.CancellationToken);
        if (call.Arguments.Given(Hosting, Bus) is [])
        {
            if (stations.Count == 0 && check.Demand.Fleet is null)
                call.WarnOfIdle("with no stations and no fleet, since the buses keep their own kvar", GridSettings.PowerFactor);

            return GridDocument.From(result);
        }

        GridSettings.WarnOfUnratedLines(call, check);
        string[] buses = [.. call.Arguments.Has(Bus) ? call.Arguments.All(Bus).Distinct() : check.Grid.Buses.Where(bus => bus.InService).Select(bus => bus.Id)];
        return GridDocument.From(result, check.HostingCapacities(buses, stations, new HostingProgress(call, buses.Length), call.CancellationToken));
    }

    private static string GridPathOf(Arguments arguments) => (arguments.Find(Case), arguments.Find(Buses), arguments.Has(GridSettings.Branches)) switch
    {
        ({ } path, null, false) => path,
        (null, { } path, true) => path,
        (null, _, _) => throw new InputException($"There is no whole grid. Give {Case.Usage}, or {Buses.Usage} with {GridSettings.Branches.Usage}."),
        _ => throw new InputException($"{Case.Name} has its own buses and branches. Leave out {Phrases.Join(arguments.Given(Buses, GridSettings.Branches), "and")}."),
    };
}
