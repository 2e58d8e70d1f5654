namespace EvCharging.Flow;

/// <summary>Drives every flow, and adds up the outcomes by flow and by facility.</summary>
internal sealed class Tally
{
    public Tally(FlowDemand demand, BuiltRoads roads)
    {
        var (flows, facilities) = (demand.Routes.Count, demand.Facilities.Count);
        (IsCaptured, IsRefueled, Using, Passing) = (new bool[flows], new bool[flows], new(facilities), new(facilities));
        var vehicle = new Vehicle(demand, roads);
        for (var flow = 0; flow < flows; flow++)
        {
            vehicle.Drive(flow);
            (IsCaptured[flow], IsRefueled[flow]) = (vehicle.IsCaptured, vehicle.IsRefueled);
            Captured += vehicle.IsCaptured ? demand.WeightOf(flow) : 0;
            Refueled += vehicle.IsRefueled ? demand.WeightOf(flow) : 0;
            CountTrips(vehicle, flow, demand.Routes.Trips[flow], demand.Sites.Count);
        }
    }

    public bool[] IsCaptured { get; }

    public bool[] IsRefueled { get; }

    public double Captured { get; }

    public double Refueled { get; }

    /// <summary>The trips of the refuelled flows.</summary>
    public double RefueledTrips { get; private set; }

    /// <summary>The whole batteries that those trips take at stations.</summary>
    public double Batteries { get; private set; }

    public TripCounts Using { get; }

    public TripCounts Passing { get; }

    private void CountTrips(Vehicle vehicle, int flow, double trips, int firstPad)
    {
        foreach (var facility in vehicle.Passed)
        {
            Passing.Add(facility, flow, trips);
            if (facility >= firstPad && vehicle.IsRefueled)
                Using.Add(facility, flow, trips);
        }

        RefueledTrips += vehicle.IsRefueled ? trips : 0;
        foreach (var fill in vehicle.IsRefueled ? vehicle.Fills : [])
        {
            Using.Add(fill.Station, flow, trips);
            Batteries += trips * fill.Share;
        }
    }

    /// <summary>The trips at each facility. Flows come in ascending order, and each counts once however often it is added.</summary>
    public sealed class TripCounts(int facilityCount)
    {
        private readonly double[] _totals = new double[facilityCount];
        private readonly int[] _flowsSeen = new int[facilityCount];

        public double this[int facility] => _totals[facility];

        public void Add(int facility, int flow, double trips)
        {
            _totals[facility] += _flowsSeen[facility] > flow ? 0 : trips;
            _flowsSeen[facility] = flow + 1;
        }
    }
}
