using static System.FormattableString;

namespace EvCharging.Demand;

/// <summary>Simulates blocks of trajectories in parallel. Each trajectory has its own random stream, so no order of threads changes the result.</summary>
internal sealed class BehaviorSimulation
{
    private const int BlockSize = 1 << 13;
    private const int MostElectricTrips = 20_000_000;

    private readonly Trajectories _traffic;
    private readonly ZoneSkims _skims;
    private readonly BehaviorOptions _options;
    private readonly ChargeDraws _charges;
    private readonly ZoneLandUse?[] _landAt;
    private readonly int?[] _zoneAt;

    public BehaviorSimulation(Trajectories traffic, LandUse landUse, ZoneSkims skims, BehaviorOptions options)
    {
        if (traffic.Vehicles * options.EvShare > MostElectricTrips)
            throw new InputException($"There are more than {TripText.Number(MostElectricTrips)} electric trips, which is the limit. Check the vehicles' weights, or take a smaller area.");

        (_traffic, _skims, _options) = (traffic, skims, options);
        _charges = new(options.Purposes, options.Levels ?? ChargeLevels.For(options.Vehicle.Battery));
        (_landAt, _zoneAt) = (new ZoneLandUse?[traffic.Roads.NodeCount], new int?[traffic.Roads.NodeCount]);
        foreach (var zone in landUse)
        {
            var node = traffic.Roads.FindNode(zone.Zone)
                ?? throw new InputException($"The land use has a zone \"{zone.Zone}\", which is not a node of the network. Correct it, or remove it.");
            (_landAt[node], _zoneAt[node]) = (zone, skims.FindZone(zone.Zone));
        }
    }

    public ChargingDemand Run(CancellationToken cancellationToken)
    {
        var (blocks, done) = (new Block[(_traffic.Count + BlockSize - 1) / BlockSize], 0);
        Parallel.For(0, blocks.Length, new() { MaxDegreeOfParallelism = _options.Threads, CancellationToken = cancellationToken }, block =>
        {
            blocks[block] = Simulate(block * BlockSize, Math.Min(_traffic.Count, (block + 1) * BlockSize));
            _options.Progress?.Report((double)Interlocked.Increment(ref done) / blocks.Length);
        });

        if (Array.Find(blocks, block => block.Fault is not null)?.Fault is { } fault)
            throw fault;

        return new(new(_skims, Named(blocks)), blocks.Sum(block => block.ElectricTrips));
    }

    private Block Simulate(int first, int end)
    {
        var (roads, trips, electricTrips) = (_traffic.Roads, new List<TripRow>(), 0);
        var rangeMeters = _options.Vehicle.Range.Meters;
        for (var vehicle = first; vehicle < end; vehicle++)
        {
            // Every trajectory is checked, so that a fault does not wait for the seed that picks it.
            var links = _traffic.LinksOf(vehicle);
            var (from, to) = (roads.Tails[links[0]], roads.Heads[links[^1]]);
            if (_zoneAt[from] is not { } origin)
                return new(trips, 0, UnknownZone(vehicle, "starts", from));
            if (_zoneAt[to] is not { } destination)
                return new(trips, 0, UnknownZone(vehicle, "ends", to));

            // Rounding at random turns fractions of vehicles into whole ones, and keeps their expected number.
            var random = new RandomStream(_options.Seed, vehicle);
            var electric = (int)((_traffic.Weights[vehicle] * _options.EvShare) + random.Uniform());
            if (electric == 0)
                continue;

            var (departure, spent) = (_traffic.DepartureSeconds[vehicle], LinkSums.Along(links, roads.LinkMeters) / rangeMeters);
            for (var copy = 0; copy < electric; copy++)
            {
                var (initial, desired) = _charges.Draw(ref random, _landAt[from]!, _landAt[to]!, departure);
                if (initial - spent < desired)
                    trips.Add(new(_traffic.IdOf(vehicle), origin, destination, departure, initial, desired));
            }

            electricTrips += electric;
        }

        return new(trips, electricTrips, null);
    }

    private List<TripRow> Named(Block[] blocks)
    {
        var trips = new List<TripRow>(blocks.Sum(block => block.Trips.Count));
        var copies = new Dictionary<string, int>(trips.Capacity);
        foreach (var trip in blocks.SelectMany(block => block.Trips))
        {
            trip.RequireRoute(_skims);
            var id = trip.Id;
            while (!copies.TryAdd(id, 1))
                id = Invariant($"{trip.Id}#{++copies[trip.Id]}");
            trips.Add(trip with { Id = id });
        }

        return trips;
    }

    private InputException UnknownZone(int vehicle, string verb, int node) => new(
        $"Vehicle \"{_traffic.IdOf(vehicle)}\" {verb} in zone \"{_traffic.Roads.Nodes[node].Id}\", "
        + (_landAt[node] is null ? "which has no land use. Give the land use of every zone where trips start or end." : "which is not in the skims. Add its skims."));

    private sealed record Block(List<TripRow> Trips, int ElectricTrips, InputException? Fault);
}
