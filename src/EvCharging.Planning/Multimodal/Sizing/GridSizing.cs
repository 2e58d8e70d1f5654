using EvCharging.Flow;
using EvCharging.Queueing;

namespace EvCharging.Planning;

/// <summary>
/// Sizes facilities that share a grid. Hosting capacities do not add up, so the facilities take turns, those that exist and then the busiest first,
/// and each is capped by what its bus can host beside the chargers before it.
/// </summary>
internal sealed class GridSizing
{
    private readonly MultimodalSizing _sizing;
    private readonly GridSupply _supply;
    private readonly Dictionary<string, string> _buses = new(StringComparer.Ordinal);

    /// <summary>Finds the facility of each bus, and refuses what would otherwise fail only after the search.</summary>
    public GridSizing(MultimodalSizing sizing, GridSupply supply, FacilityList facilities)
    {
        (_sizing, _supply) = (sizing, supply);
        var names = new FacilityNames(facilities);
        foreach (var (given, bus) in supply.Buses)
        {
            var facility = names.Find(given, "The list of buses");
            var name = names.NameOf(facility);
            if (sizing.ServiceOf(facilities.KindOf(facility)).ChargerPower is null)
                throw new InputException($"{given} has a bus, but its chargers have no power. Give one with --power {name.Split(':')[0]}=50kW (FacilityService.ChargerPower).");
            if (supply.Check.Grid.FindBus(bus) is not { InService: true })
                throw new InputException($"{given}: Bus \"{bus}\" is unknown or out of service. Choose another bus.");

            // Either link names a two-way lane. If both have a bus, the one that the plan shows wins.
            if (!_buses.TryAdd(name, bus) && given == name)
                _buses[name] = bus;
        }
    }

    public SizedFacility[] Size(IReadOnlyList<MultimodalFacility> facilities, HourlyFlows flows, List<string> warnings)
    {
        var (sizes, loads) = (new SizedFacility[facilities.Count], _supply.Loads.ToList());
        foreach (var (index, facility) in facilities.Index().OrderByDescending(each => (each.Item.Existing, each.Item.Trips)))
        {
            if (!_buses.TryGetValue(facility.Name, out var bus))
            {
                warnings.Add($"{facility.Name} has no bus, so the grid neither caps its chargers nor carries their load.");
                sizes[index] = _sizing.Size(facility, flows, null);
                continue;
            }

            var charger = _sizing.ServiceOf(facility.Kind).ChargerPower!.Value;
            var hosting = _supply.Check.HostingCapacities([bus], loads, null, CancellationToken.None)[0];
            sizes[index] = _sizing.Size(facility, flows, hosting.Power is { } power ? ChargerCap.FromPower(power, charger) : null).FedBy(hosting);
            loads.Add(new() { Bus = bus, Power = charger * sizes[index].Size.Chargers });
        }

        if (_supply.Check.FindViolation(loads) is { } violation)
            warnings.Add($"The grid is not within its limits: {violation}.");

        return sizes;
    }
}
