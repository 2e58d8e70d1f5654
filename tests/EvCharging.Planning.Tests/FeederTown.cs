using EvCharging.Coverage;
using EvCharging.Grid;

namespace EvCharging.Planning.Tests;

/// <summary>Random points and sites on a random feeder with taps, small enough to try every plan, and with limits that some plans break.</summary>
public sealed class FeederTown
{
    private const int SiteCount = 8;
    private const int BusCount = 9;

    private readonly Random _random;

    internal FeederTown(int seed, Kind kind)
    {
        _random = new(seed);
        var (grid, demand) = (DrawGrid(kind), DrawDemand(kind));

        // Now and then a station is large enough for the voltage to collapse.
        var size = _random.Next(6) == 0 ? 4000 : 300;
        var loads = Enumerable.Range(0, SiteCount).ToDictionary(site => $"s{site}", _ => new StationLoad
        {
            Bus = $"b{_random.Next(BusCount)}",
            Power = kind == Kind.Fleet && _random.Next(4) > 0 ? null : Power.FromKilowatts(size * _random.NextDouble()),
        });
        Study = new()
        {
            Points = new(Enumerable.Range(0, 40).Select(point => new DemandPoint { Id = $"p{point}", Weight = _random.Next(1, 50), Location = DrawPlace() })),
            Sites = [.. loads.Keys.Select(id => new Site { Id = id, Cost = _random.Next(1, 9), Location = DrawPlace() })],
            Radius = Distance.FromMeters(300),
            Options = new() { Rules = new() { Existing = _random.Next(3) == 0 ? ["s0"] : [] }, Threads = 1 },
        };
        Demand = Study.Evaluate([]).Demand;
        Study = Study with { Grid = new() { Check = new(grid, demand, DrawLimits(new(grid, demand, new()))), Loads = loads } };
    }

    public enum Kind
    {
        Radial,
        Meshed,
        Generating,
        Fleet,
    }

    internal PointStudy Study { get; }

    internal CoverageDemand Demand { get; }

    internal IEnumerable<CoveragePlan> Plans() => Enumerable.Range(0, 1 << SiteCount)
        .Select(bits => CoverageEvaluator.Evaluate(Demand, Study.Sites.Where((_, site) => (bits >> site & 1) == 1).Select(site => site.Id), Study.Options.Rules));

    internal bool Passes(CoveragePlan plan)
    {
        var loads = plan.Stations.Select(station => Study.Grid!.Loads[station.Id] with { Weight = station.Load }).ToArray();
        var servesNone = loads.All(load => load.Power is not null || load.Weight == 0);
        return Study.Grid!.Check.FindViolation(loads.Select(load => servesNone ? load with { Weight = 1 } : load)) is null;
    }

    private PlanarPoint DrawPlace() => new(1000 * _random.NextDouble(), 1000 * _random.NextDouble());

    private PowerGrid DrawGrid(Kind kind)
    {
        var buses = Enumerable.Range(0, BusCount).Select(bus => new GridBus
        {
            Id = $"b{bus}",
            Kind = bus == 0 ? BusKind.Slack : BusKind.Load,
            LoadKilowatts = 20 + (100 * _random.NextDouble()),
            LoadKilovars = 60 * _random.NextDouble(),
            GenerationKilowatts = kind == Kind.Generating && bus == BusCount - 1 ? 900 : 0,
        });
        var ends = Enumerable.Range(1, BusCount - 1).Select(bus => (_random.Next(Math.Max(0, bus - 3), bus), bus)).Concat(kind == Kind.Meshed ? [(1, BusCount - 1)] : []);
        return new(1000, buses, ends.Select(pair => _random.Next(2) == 0 ? pair : (pair.Item2, pair.Item1)).Select((pair, number) => new GridBranch
        {
            Id = $"l{number}",
            From = $"b{pair.Item1}",
            To = $"b{pair.Item2}",
            Resistance = 0.03 * _random.NextDouble(),
            Reactance = 0.002 + (0.03 * _random.NextDouble()),
            Tap = _random.Next(4) == 0 ? 0.95 + (0.1 * _random.NextDouble()) : 1,
        }));
    }

    private GridDemand DrawDemand(Kind kind) => new()
    {
        PowerFactor = _random.Next(2) == 0 ? 1 : 0.9,
        Profile = kind == Kind.Fleet || _random.Next(3) == 0 ? new() { Load = DrawDay(), Home = DrawDay(), Fast = DrawDay() } : null,
        Fleet = kind == Kind.Fleet ? new() { Vehicles = 700, DailyEnergy = Energy.FromKilowattHours(10), FastShare = 0.7 } : null,
    };

    private double[] DrawDay() => [.. Enumerable.Range(0, 24).Select(_ => 0.3 + (0.7 * _random.NextDouble()))];

    // Each limit lies a little beyond the state with no stations. With a generator, the highest voltage is one that only more load keeps.
    private GridLimits DrawLimits(GridCheck free)
    {
        var flows = free.Solve([]).Flows;
        var supply = flows.Max(flow => double.Hypot(flow.SubstationKilowatts!.Value, flow.SubstationKilovars!.Value));
        return new()
        {
            MinVoltage = _random.Next(3) > 0 ? flows.Min(flow => flow.Lowest!.Voltage) - (0.03 * _random.NextDouble()) : null,
            MaxVoltage = free.Grid.Buses.All(bus => bus.GenerationKilowatts == 0) ? null : Math.Max(1, flows.Max(flow => flow.Highest!.Voltage) - 0.002),
            LineKilovoltAmperes = _random.Next(2) == 0 ? supply + (800 * _random.NextDouble()) : null,
            SubstationKilovoltAmperes = _random.Next(2) == 0 ? supply + (800 * _random.NextDouble()) : null,
        };
    }
}
