using System.Numerics;

namespace EvCharging.Grid;

/// <summary>The state of a grid in one hour or snapshot. If it did not converge, it has no buses, branches or totals.</summary>
public sealed class PowerFlow
{
    internal PowerFlow(Period period, Circuit circuit, LimitTable limits, NewtonSolver solver, IReadOnlyList<GridViolation> violations)
    {
        (Hour, Iterations, Violations) = (period.Hour, solver.Iterations, [.. violations]);
        Converged = violations is not [{ Kind: ViolationKind.NotConverged }];
        if (!Converged)
            return;

        Buses = Array.AsReadOnly(Array.ConvertAll(circuit.Listed, node => StateOf(node, circuit, solver)));
        Branches = [.. circuit.Branches.Select((_, branch) => FlowIn(branch, circuit, limits, solver))];
        (Lowest, Highest) = (Buses.MinBy(bus => bus.Voltage), Buses.MaxBy(bus => bus.Voltage));
        LossKilowatts = Branches.Sum(branch => branch.LossKilowatts);
        var supply = circuit.Slacks.Aggregate(Complex.Zero, (sum, node) => sum + solver.SupplyAt(node)) * circuit.Base;
        (SubstationKilowatts, SubstationKilovars) = (supply.Real, supply.Imaginary);
    }

    /// <summary>The hour from 0 to 23, or null for a snapshot.</summary>
    public int? Hour { get; }

    /// <summary>Whether power balances at every bus.</summary>
    public bool Converged { get; }

    /// <summary>The Newton steps that were taken.</summary>
    public int Iterations { get; }

    /// <summary>The buses in service, in the grid's order.</summary>
    public IReadOnlyList<BusState> Buses { get; } = [];

    /// <summary>The branches in service, in the grid's order.</summary>
    public IReadOnlyList<BranchFlow> Branches { get; } = [];

    /// <summary>The bus with the lowest voltage.</summary>
    public BusState? Lowest { get; }

    /// <summary>The bus with the highest voltage.</summary>
    public BusState? Highest { get; }

    /// <summary>The kW lost in all branches.</summary>
    public double? LossKilowatts { get; }

    /// <summary>The kW that all slack buses supply.</summary>
    public double? SubstationKilowatts { get; }

    /// <summary>The kvar that all slack buses supply.</summary>
    public double? SubstationKilovars { get; }

    /// <summary>Every broken limit, the one that is exceeded by the largest share first. Not converging counts as one.</summary>
    public IReadOnlyList<GridViolation> Violations { get; }

    private static BusState StateOf(int node, Circuit circuit, NewtonSolver solver)
    {
        var (bus, voltage, load) = (circuit.Buses[node], solver.Voltages[node], solver.Loads[node] * circuit.Base);
        var supply = bus.Kind == BusKind.Load ? new(bus.GenerationKilowatts, bus.GenerationKilovars) : solver.SupplyAt(node) * circuit.Base;
        return new(bus.Id)
        {
            Voltage = voltage.Size(),
            AngleDegrees = double.RadiansToDegrees(voltage.Phase),
            LoadKilowatts = load.Real,
            LoadKilovars = load.Imaginary,
            SupplyKilowatts = supply.Real,
            SupplyKilovars = supply.Imaginary,
        };
    }

    private static BranchFlow FlowIn(int branch, Circuit circuit, LimitTable limits, NewtonSolver solver)
    {
        var (model, voltages, current) = (circuit.Models[branch], solver.Voltages, limits.CurrentIn(branch, solver));
        var from = Phasors.PowerOf(voltages[model.From], model.CurrentAtFrom(voltages)) * circuit.Base;
        var to = Phasors.PowerOf(voltages[model.To], model.CurrentAtTo(voltages)) * circuit.Base;
        return new(circuit.Branches[branch])
        {
            Kilowatts = from.Real,
            Kilovars = from.Imaginary,
            LossKilowatts = from.Real + to.Real,
            Amperes = current * limits.BaseAmperes(branch),
            Loading = current / limits.Ratings[branch],
        };
    }
}
