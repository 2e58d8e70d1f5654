namespace EvCharging.Grid;

/// <summary>A bus in a solved power flow.</summary>
public sealed record BusState
{
    internal BusState(string id) => Id = id;

    /// <summary>The bus's id.</summary>
    public string Id { get; }

    /// <summary>The voltage's magnitude, in per unit.</summary>
    public double Voltage { get; internal init; }

    /// <summary>The voltage's angle in degrees.</summary>
    public double AngleDegrees { get; internal init; }

    /// <summary>Its whole active load in kW, with charging.</summary>
    public double LoadKilowatts { get; internal init; }

    /// <summary>Its whole reactive load in kvar, with charging.</summary>
    public double LoadKilovars { get; internal init; }

    /// <summary>The kW that its substation or generators supply.</summary>
    public double SupplyKilowatts { get; internal init; }

    /// <summary>The kvar that its substation or generators supply.</summary>
    public double SupplyKilovars { get; internal init; }
}
