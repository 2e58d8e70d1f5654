using EvCharging.Reports;

namespace EvCharging.Cli;

/// <summary>
/// Most of the time that saving takes goes to loading and compiling its code. So while a command reads its inputs on one thread,
/// another writes a small result to nowhere. The real one is then saved sooner, which counts most after Ctrl-C.
/// </summary>
internal static class Rehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static void Run()
    {
        StationRecord[] stations = [.. Enumerable.Range(1, 3).Select(StationOf)];
        var document = new CoverageDocument
        {
            Command = "cover-roads",
            Status = PlanStatus.Feasible,
            Objective = 6,
            Bound = 5,
            Gap = 1 / 6.0,
            Cost = 6,
            TotalDemand = 10,
            DemandUnit = "km",
            CoverableShare = 1,
            CoveredShare = 0.6,
            Stations = stations,
            Unserved = [new() { Name = "a", Demand = 4 }],
            Warnings = [],
            Seconds = new(),
        };
        PlanFile.ToJson(document);
        ReportFile.ToHtml(document);
    }

    private static StationRecord StationOf(int number) =>
        new() { Id = new('s', number), Kind = StationKind.Fast, Cost = number, Load = number, Existing = false, Longitude = number, Latitude = number };
}
