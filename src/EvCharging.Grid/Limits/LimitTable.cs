namespace EvCharging.Grid;

/// <summary>Every limit that is in force, in per unit, and how far a solution is past each.</summary>
internal sealed class LimitTable
{
    // A voltage that is held exactly at its limit must pass, whatever the rounding.
    private const double Tolerance = 1e-9;

    private readonly Circuit _circuit;
    private readonly List<Row> _rows;

    public LimitTable(Circuit circuit, GridLimits limits)
    {
        _circuit = circuit;
        if (limits.MinVoltage > limits.MaxVoltage)
            throw new InputException("The lowest voltage allowed is above the highest. Swap them.");

        Ratings = [.. circuit.Branches.Select((_, branch) => RatingOf(branch, limits))];
        _rows = new((2 * circuit.Buses.Length) + Ratings.Length + circuit.Slacks.Length);
        foreach (var node in circuit.Listed)
            Add(ViolationKind.LowVoltage, node, limits.MinVoltage ?? circuit.Buses[node].MinVoltage);
        foreach (var node in circuit.Listed)
            Add(ViolationKind.HighVoltage, node, limits.MaxVoltage ?? circuit.Buses[node].MaxVoltage);
        for (var branch = 0; branch < Ratings.Length; branch++)
            Add(ViolationKind.LineOverload, branch, Ratings[branch]);
        foreach (var node in circuit.Slacks)
            Add(ViolationKind.SubstationOverload, node, (limits.SubstationKilovoltAmperes ?? circuit.Buses[node].SubstationKilovoltAmperes) / circuit.Base);
    }

    public int Count => _rows.Count;

    /// <summary>Each branch's most current.</summary>
    public double?[] Ratings { get; }

    /// <summary>Whether no bus's highest voltage is below the one that it has with no load.</summary>
    public bool AllowUnloadedVoltages => _rows.TrueForAll(row => row.Kind != ViolationKind.HighVoltage || _circuit.Unloaded[row.Place].Size() <= row.Limit * (1 + (Tolerance / 2)));

    /// <summary>Sets how far each limit is exceeded, as a share of it, and gives the row that is exceeded most; or -1.</summary>
    public int Measure(NewtonSolver solution, double[] excesses)
    {
        var (worst, most) = (-1, 0.0);
        for (var index = 0; index < _rows.Count; index++)
        {
            var row = _rows[index];
            var share = (ValueOf(row, solution) / row.Limit) - 1;
            var excess = excesses[index] = (row.Kind == ViolationKind.LowVoltage ? -share : share) - Tolerance;
            if (excess > most)
                (worst, most) = (index, excess);
        }

        return worst;
    }

    public GridViolation Describe(int index, NewtonSolver solution, int? hour)
    {
        var row = _rows[index];
        var isLine = row.Kind == ViolationKind.LineOverload;
        var (size, unit) = row.Kind switch
        {
            ViolationKind.LowVoltage or ViolationKind.HighVoltage => (1, "pu"),
            ViolationKind.LineOverload when BaseAmperes(row.Place) is { } amperes => (amperes, "A"),
            _ => (_circuit.Base, "kVA"),
        };
        return new(row.Kind)
        {
            Bus = isLine ? null : _circuit.Buses[row.Place].Id,
            Branch = isLine ? _circuit.Branches[row.Place].Id : null,
            Hour = hour,
            Value = ValueOf(row, solution) * size,
            Limit = row.Limit * size,
            Unit = unit,
        };
    }

    /// <summary>The current at whichever end of a branch has more.</summary>
    public double CurrentIn(int branch, NewtonSolver solution) =>
        Math.Max(_circuit.Models[branch].CurrentAtFrom(solution.Voltages).Size(), _circuit.Models[branch].CurrentAtTo(solution.Voltages).Size());

    /// <summary>The amperes of 1 per unit in a branch whose ends have one known voltage level.</summary>
    public double? BaseAmperes(int branch) => IsWithinOneLevel(branch) ? _circuit.BaseAmperes(_circuit.Models[branch].From) : null;

    private void Add(ViolationKind kind, int place, double? limit)
    {
        if (limit > 0)
            _rows.Add(new(kind, place, limit.Value));
    }

    private bool IsWithinOneLevel(int branch) => _circuit.Buses[_circuit.Models[branch].From].BaseKilovolts == _circuit.Buses[_circuit.Models[branch].To].BaseKilovolts;

    private double? RatingOf(int index, GridLimits limits)
    {
        var branch = _circuit.Branches[index];
        if (limits.LineAmperes is not { } amperes || branch is not { Tap: 1, ShiftDegrees: 0 })
            return (limits.LineKilovoltAmperes ?? branch.RatingKilovoltAmperes) / _circuit.Base;
        if (_circuit.BaseAmperes(_circuit.Models[index].From) is null || _circuit.BaseAmperes(_circuit.Models[index].To) is null)
            throw new InputException($"A limit in amperes needs the kV at both ends of branch \"{branch.Id}\". Give the buses their base kV, or give the limit in kVA.");

        return (amperes / BaseAmperes(index)) ?? ((limits.LineKilovoltAmperes ?? branch.RatingKilovoltAmperes) / _circuit.Base);
    }

    private double ValueOf(Row row, NewtonSolver solution) => row.Kind switch
    {
        ViolationKind.LineOverload => CurrentIn(row.Place, solution),
        ViolationKind.SubstationOverload => solution.SupplyAt(row.Place).Size(),
        _ => solution.Voltages[row.Place].Size(),
    };

    private readonly record struct Row(ViolationKind Kind, int Place, double Limit);
}
