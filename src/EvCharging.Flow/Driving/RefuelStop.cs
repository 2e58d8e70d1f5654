namespace EvCharging.Flow;

/// <summary>A stop at which a vehicle fills its battery.</summary>
public sealed class RefuelStop
{
    internal RefuelStop(string stationId, Distance position, bool isOnReturn, Energy energy, TimeSpan time) =>
        (StationId, Position, IsOnReturn, Energy, Time) = (stationId, position, isOnReturn, energy, time);

    /// <summary>The id of the station's site.</summary>
    public string StationId { get; }

    /// <summary>How far the vehicle has driven since it set out.</summary>
    public Distance Position { get; }

    /// <summary>Whether the vehicle has left the destination.</summary>
    public bool IsOnReturn { get; }

    /// <summary>The energy that one vehicle takes.</summary>
    public Energy Energy { get; }

    /// <summary>The time that one vehicle spends charging.</summary>
    public TimeSpan Time { get; }

    /// <summary>The station's id.</summary>
    public override string ToString() => StationId;
}
