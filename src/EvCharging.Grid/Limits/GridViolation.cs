using System.Globalization;

namespace EvCharging.Grid;

/// <summary>A limit that is broken, with its place and hour.</summary>
public sealed record GridViolation
{
    internal GridViolation(ViolationKind kind) => Kind = kind;

    /// <summary>Which limit it is.</summary>
    public ViolationKind Kind { get; }

    /// <summary>The id of the bus, for a voltage or a substation.</summary>
    public string? Bus { get; internal init; }

    /// <summary>The id of the branch, for a line.</summary>
    public string? Branch { get; internal init; }

    /// <summary>The hour from 0 to 23, or null in a snapshot.</summary>
    public int? Hour { get; internal init; }

    /// <summary>What the power flow found, in <see cref="Unit"/>; null if it did not converge.</summary>
    public double? Value { get; internal init; }

    /// <summary>What is allowed, in <see cref="Unit"/>; null if the power flow did not converge.</summary>
    public double? Limit { get; internal init; }

    /// <summary><c>pu</c>, <c>A</c> or <c>kVA</c>. A current is in kVA at 1 per unit where its branch has no one known voltage level.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The violation as a clause, such as <c>the voltage at bus 18 is 0.8856 pu at 19:00, below the limit of 0.9 pu</c>.</summary>
    public override string ToString()
    {
        var when = Hour is { } hour ? string.Create(CultureInfo.InvariantCulture, $" at {hour:00}:00") : "";
        if (this is not { Value: { } value, Limit: { } limit })
            return $"the power flow does not converge{when}";

        // Enough digits to tell the value from its limit.
        var digits = Unit == "pu" ? 4 : 1;
        while (digits < 9 && Math.Round(value, digits) == Math.Round(limit, digits))
            digits++;

        string Amount(double amount) => $"{Math.Round(amount, digits).ToString("#,0.#########", CultureInfo.InvariantCulture)} {Unit}";
        var subject = Kind switch
        {
            ViolationKind.LineOverload => $"branch {Branch} carries",
            ViolationKind.SubstationOverload => $"the substation at bus {Bus} carries",
            _ => $"the voltage at bus {Bus} is",
        };
        return $"{subject} {Amount(value)}{when}, {(Kind == ViolationKind.LowVoltage ? "below" : "above")} the limit of {Amount(limit)}";
    }
}
