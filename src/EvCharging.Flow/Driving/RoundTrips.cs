using System.Collections;

namespace EvCharging.Flow;

/// <summary>
/// Every flow's round trip with given stations and pads, in the order of <see cref="FlowDemand.Routes"/>. It is found by driving
/// each with a battery, and shares no logic with the models. It is immutable and may be shared between threads.
/// </summary>
public sealed class RoundTrips : IReadOnlyList<RoundTrip>
{
    // Far beyond any real charger, and short enough that no sum of times overflows.
    private const double MostHoursToFill = 1000;

    private readonly FlowDemand _demand;
    private readonly BuiltRoads _roads;
    private readonly ChargingOptions _charging;
    private readonly Tally _tally;

    /// <summary>Drives with facilities given by their indices, in ascending order.</summary>
    internal RoundTrips(FlowDemand demand, int[] built, ChargingOptions options)
    {
        if (options.Battery.KilowattHours > MostHoursToFill * options.Power.Kilowatts)
            throw new InputException($"A battery of {options.Battery} would take over {PlanText.Number(MostHoursToFill)} hours to fill at {options.Power}. Check their units.");

        (_demand, _roads, _charging) = (demand, new(demand, built), options);
        _tally = new(demand, _roads);
        Facilities = [.. built.Select(facility => new FacilityUse(IdOf(facility), demand.KindOf(facility), _tally.Using[facility], _tally.Passing[facility]))];
        Overlaps = [.. _roads.Overlaps().Select(overlap => (IdOf(overlap.Station), IdOf(overlap.Pad)))];
    }

    /// <summary>The worth of the flows that have a station or pad on their route, in <see cref="FlowDemand.Unit"/>.</summary>
    public double Captured => _tally.Captured;

    /// <summary>The worth of the captured flows that get there and back, in <see cref="FlowDemand.Unit"/>.</summary>
    public double Refueled => _tally.Refueled;

    /// <summary>The time at stations of the average refuelled trip; null if there is none.</summary>
    public TimeSpan? MeanChargingTime => _tally.RefueledTrips > 0 ? TimeToFill(_tally.Batteries / _tally.RefueledTrips) : null;

    /// <summary>The use of each station and then each pad, in the order of the candidates.</summary>
    public IReadOnlyList<FacilityUse> Facilities { get; }

    /// <summary>Each station that stands on a pad, which no plan may have. Both work all the same.</summary>
    public IReadOnlyList<(string StationId, string PadId)> Overlaps { get; }

    /// <summary>The number of flows.</summary>
    public int Count => _demand.Routes.Count;

    /// <summary>The round trip of the flow with this index. It is driven anew each time, so that only the totals take memory.</summary>
    public RoundTrip this[int index] => Describe(new(_demand, _roads), index);

    /// <summary>Drives every flow with the sites and pads of these ids, a battery of 70 kWh and chargers of 50 kW.</summary>
    /// <exception cref="InputException">An id is not that of a candidate.</exception>
    public static RoundTrips Drive(FlowDemand demand, IEnumerable<string> facilityIds) => Drive(demand, facilityIds, new());

    /// <summary>Drives every flow with the sites and pads of these ids.</summary>
    /// <exception cref="InputException">An id is not that of a candidate, or the battery would take over 1,000 hours to fill.</exception>
    public static RoundTrips Drive(FlowDemand demand, IEnumerable<string> facilityIds, ChargingOptions options)
    {
        Guard.NotNull(demand);
        var built = Guard.NotNull(facilityIds).Select(id => demand.FindFacility(id)
            ?? throw new InputException($"The plan names \"{id}\", which is not among the candidate sites and pads. Correct the id, or add the candidate."));
        return new(demand, [.. built.Distinct().Order()], Guard.NotNull(options));
    }

    /// <summary>Whether the flow with this index has a station or pad on its route.</summary>
    public bool IsCaptured(int flow) => _tally.IsCaptured[flow];

    /// <summary>Whether the flow with this index is captured, and gets there and back.</summary>
    public bool IsRefueled(int flow) => _tally.IsRefueled[flow];

    /// <inheritdoc/>
    public IEnumerator<RoundTrip> GetEnumerator()
    {
        var vehicle = new Vehicle(_demand, _roads);
        for (var flow = 0; flow < Count; flow++)
            yield return Describe(vehicle, flow);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string IdOf(int facility) => _demand.Facilities[facility].Id;

    private RoundTrip Describe(Vehicle vehicle, int flow)
    {
        vehicle.Drive(flow);
        var (routes, nodes) = (_demand.Routes, _demand.Routes.Roads.Nodes);
        return new(nodes[routes.Origins[flow]].Id, nodes[routes.Destinations[flow]].Id)
        {
            Trips = routes.Trips[flow],
            Length = routes.HasRoute(flow) ? Distance.FromMeters(routes.Meters[flow]) : null,
            IsCaptured = vehicle.IsCaptured,
            IsRefueled = vehicle.IsRefueled,
            Stops = vehicle.IsRefueled ? Array.ConvertAll(vehicle.Fills.ToArray(), ToStop).AsReadOnly() : [],
            Shortfall = vehicle.Stranded is { } breakdown ? ToShortfall(breakdown) : null,
        };
    }

    private RefuelStop ToStop(Vehicle.Fill fill) =>
        new(IdOf(fill.Station), Distance.FromMeters(fill.Position), fill.IsOnReturn, _charging.Battery * fill.Share, TimeToFill(fill.Share));

    private TimeSpan TimeToFill(double batteries) => TimeSpan.FromHours(_charging.Battery.KilowattHours * batteries / _charging.Power.Kilowatts);

    private Shortfall ToShortfall(Vehicle.Breakdown breakdown) => new(_demand.Routes.Roads.Links[breakdown.Link])
    {
        FromStationId = breakdown.From < 0 ? null : IdOf(breakdown.From),
        ToStationId = breakdown.To < 0 ? null : IdOf(breakdown.To),
        IsOnReturn = breakdown.IsOnReturn,
        Position = Distance.FromMeters(breakdown.Position),
        Missing = Distance.FromMeters(breakdown.Missing),
    };
}
