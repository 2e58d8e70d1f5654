using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvCharging.Flow;

/// <summary>
/// Drives one round trip at a time with a battery (Chang et al., section IV-A, step 5). Charge is counted in metres of driving.
/// It knows nothing of sets or windows, so it can check them.
/// </summary>
internal sealed class Vehicle(FlowDemand demand, BuiltRoads roads)
{
    private readonly List<int> _passed = [];
    private readonly List<Fill> _fills = [];
    private Leg[] _legs = [];
    private int _outboundLegs;

    /// <summary>The stations and pads on the last route. A pad is listed for each of its links.</summary>
    public ReadOnlySpan<int> Passed => CollectionsMarshal.AsSpan(_passed);

    /// <summary>The stops of the last trip, as far as it got.</summary>
    public ReadOnlySpan<Fill> Fills => CollectionsMarshal.AsSpan(_fills);

    /// <summary>Where the last trip ran out; null if it did not.</summary>
    public Breakdown? Stranded { get; private set; }

    public bool IsCaptured => _passed.Count > 0;

    public bool IsRefueled => IsCaptured && Stranded is null;

    public void Drive(int flow)
    {
        var trip = Unroll(flow);
        _fills.Clear();
        Stranded = null;
        var (full, tolerance) = (demand.Range.Meters, demand.Limits.Tolerance);
        var (charge, position, station) = (full / 2, 0.0, -1);
        for (var next = 0; next < trip.Length;)
        {
            // Look ahead to the next station, or to the end.
            var (first, need, meters) = (next, 0.0, 0.0);
            do
            {
                need += trip[next].Draw;
                meters += trip[next].Meters;
            }
            while (trip[next++].Station < 0 && next < trip.Length);

            if (need > charge + tolerance && station >= 0)
            {
                _fills.Add(new(station, position, first > _outboundLegs, Math.Min(1, (full - charge) / full)));
                charge = full;
            }

            if (need > charge + tolerance)
            {
                Stranded = RunOut(first, next - 1, station, position, charge, need);
                return;
            }

            (charge, position, station) = (charge - need, position + meters, trip[next - 1].Station);
        }
    }

    private Breakdown RunOut(int first, int last, int station, double position, double charge, double need)
    {
        var (leg, left) = (first, charge);
        for (; leg < last && _legs[leg].Draw <= left + demand.Limits.Tolerance; leg++)
            (left, position) = (left - _legs[leg].Draw, position + _legs[leg].Meters);

        return new(station, _legs[last].Station, _legs[leg].Link, leg >= _outboundLegs, position + Math.Max(0, left), need - charge);
    }

    // Lays out the way there, and the same legs backwards.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Leg> Unroll(int flow)
    {
        _passed.Clear();
        var links = demand.Routes.LinksOf(flow);
        if (links.IsEmpty)
            return [];

        // A route visits no node twice, so it passes each station once at most.
        if (_legs.Length < 2 * (1 + links.Length + roads.Built.Length))
            _legs = new Leg[2 * (1 + (2 * links.Length) + roads.Built.Length)];

        var (network, legs, count) = (demand.Routes.Roads, _legs, 0);
        legs[count++] = new(0, 0, links[0], Pass(network.Tails[links[0]]));
        foreach (var link in links)
        {
            var pads = roads.PadsOn(link);
            foreach (var pad in pads)
                _passed.Add(pad);

            var (length, done, draw) = (network.LinkMeters[link], 0.0, pads.IsEmpty ? 1.0 : 0);
            foreach (var (fraction, station) in roads.StationsOn(link))
            {
                var meters = fraction * length - done;
                legs[count++] = new(meters, draw * meters, link, station);
                _passed.Add(station);
                done = fraction * length;
            }

            legs[count++] = new(length - done, draw * (length - done), link, Pass(network.Heads[link]));
        }

        _outboundLegs = count;
        for (var leg = count - 1; leg > 0; leg--)
            legs[count++] = new(legs[leg].Meters, legs[leg].Draw, legs[leg].Link, legs[leg - 1].Station);

        return legs.AsSpan(0, count);
    }

    // Of several stations at one node, drivers use the one listed first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pass(int node)
    {
        var stations = roads.StationsAt(node);
        foreach (var station in stations)
            _passed.Add(station);
        return stations.IsEmpty ? -1 : stations[0];
    }

    /// <summary>A stop, and the share of the battery that it fills.</summary>
    public readonly record struct Fill(int Station, double Position, bool IsOnReturn, double Share);

    /// <summary>A failed stretch between two stations, where −1 stands for the origin.</summary>
    public readonly record struct Breakdown(int From, int To, int Link, bool IsOnReturn, double Position, double Missing);

    // A drive along all or part of a link, and the station at its end, or −1.
    private readonly record struct Leg(double Meters, double Draw, int Link, int Station);
}
