namespace EvCharging.Grid;

/// <summary>
/// A balanced AC network, radial or meshed. It is checked and ordered for elimination once, when it is made, and threads may share it.
/// </summary>
public sealed class PowerGrid
{
    private readonly Dictionary<string, GridBus> _byId;

    /// <summary>Joins buses by branches whose impedances are per unit on the given base.</summary>
    /// <exception cref="InputException">
    /// An id repeats or is unknown, a branch joins a bus to itself, or a bus in service has no path to a slack bus.
    /// </exception>
    public PowerGrid(double baseKilovoltAmperes, IEnumerable<GridBus> buses, IEnumerable<GridBranch> branches)
    {
        BaseKilovoltAmperes = Guard.Positive(baseKilovoltAmperes);
        Buses = [.. Guard.NotNull(buses)];
        Branches = [.. Guard.NotNull(branches)];
        _byId = new(Buses.Count);
        foreach (var bus in Buses)
        {
            GridRules.Check(Guard.NotNull(bus, nameof(buses)));
            if (!_byId.TryAdd(bus.Id, bus))
                throw new InputException($"Two buses are called \"{bus.Id}\". Give each its own id.");
        }

        var (ids, closed) = (new HashSet<string>(Branches.Count), new List<GridBranch>(Branches.Count));
        foreach (var branch in Branches)
        {
            if (!ids.Add(Guard.NotNull(branch, nameof(branches)).Id))
                throw new InputException($"Two branches are called \"{branch.Id}\". Give each its own id.");
            if (EndOf(branch, branch.From).InService & EndOf(branch, branch.To).InService && branch.InService)
                closed.Add(GridRules.Check(branch));
        }

        Circuit = new(baseKilovoltAmperes, [.. Buses.Where(bus => bus.InService)], [.. closed]);
        IsRadial = closed.Count == Circuit.Buses.Length - Circuit.Slacks.Length;
        HasLoadsAlone = Array.TrueForAll(Circuit.Buses, OnlyDraws) && closed.TrueForAll(branch => branch is { Resistance: >= 0, Reactance: >= 0, Charging: 0 });
    }

    /// <summary>The kVA that 1 per unit of power stands for.</summary>
    public double BaseKilovoltAmperes { get; }

    /// <summary>The buses as they were given, in service or not.</summary>
    public IReadOnlyList<GridBus> Buses { get; }

    /// <summary>The branches as they were given, in service or not.</summary>
    public IReadOnlyList<GridBranch> Branches { get; }

    /// <summary>Whether each bus in service has just one path to a slack bus.</summary>
    public bool IsRadial { get; }

    /// <summary>Whether only slack buses supply power, active or reactive: there is no generator, shunt, line charging or negative load.</summary>
    internal bool HasLoadsAlone { get; }

    internal Circuit Circuit { get; }

    /// <summary>The bus of that id, or null.</summary>
    public GridBus? FindBus(string id) => _byId.GetValueOrDefault(Guard.NotNull(id));

    /// <summary>The circuit's number for a bus that is to take a load.</summary>
    internal int NodeOf(string bus) => Circuit.Nodes.TryGetValue(bus, out var node)
        ? node
        : throw new InputException(_byId.ContainsKey(bus)
            ? $"Bus \"{bus}\" is isolated: it is out of service, and can supply nothing. Choose another bus."
            : $"The grid has no bus \"{bus}\". Its ids look like \"{Buses[Buses.Count / 2].Id}\".");

    // Shunts that draw are left out too: what they draw falls with the voltage, so more load elsewhere relieves their branch.
    private static bool OnlyDraws(GridBus bus) =>
        bus is { Kind: not BusKind.Generator, LoadKilowatts: >= 0, LoadKilovars: >= 0, ShuntKilowatts: 0, ShuntKilovars: 0 }
        and ({ Kind: BusKind.Slack } or { GenerationKilowatts: 0, GenerationKilovars: 0 });

    private GridBus EndOf(GridBranch branch, string id) =>
        FindBus(id) ?? throw new InputException($"Branch \"{branch.Id}\" ends at the unknown bus \"{id}\". Add the bus, or correct the branch.");
}
