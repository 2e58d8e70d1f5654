using Google.OrTools.LinearSolver;

namespace EvCharging.Solvers.OrTools;

/// <summary>One solve on one back end. Each subclass holds that back end's settings, and what it must not be believed about.</summary>
internal abstract class Backend(LinearModel model, SolverOptions options)
{
    /// <summary>The name in messages, by which OR-Tools also knows the back end.</summary>
    public abstract string Name { get; }

    public abstract bool CanBeInterrupted { get; }

    /// <summary>Only for use on the caller's thread: <see cref="Solve"/> may outlast the caller.</summary>
    protected LinearModel Model => model;

    protected SolverOptions Options => options;

    /// <summary>The gap to ask for, by the back end's own measure.</summary>
    protected virtual double Gap => options.Gap;

    /// <returns>False if the deadline passed first.</returns>
    public bool Load(NativeModel native, TimeAllowance time)
    {
        if (!native.Load(model, Widening, time))
            return false;

        Configure(native);
        return true;
    }

    public virtual Answer Solve(NativeModel native, TimeAllowance time) => Read(native, native.Solve(time.Left, Gap), time);

    /// <summary>Called from another thread, again and again, until the solve ends.</summary>
    public virtual void Interrupt(Solver solver) => solver.InterruptSolve();

    protected virtual void Configure(NativeModel native)
    {
    }

    /// <summary>How far each side of a row is moved outwards on loading.</summary>
    protected virtual double Widening(Row row) => 0;

    /// <summary>The bound that a solve with values has proved.</summary>
    protected virtual double? ReadBound(NativeModel native, bool claimsOptimal) => native.Bound;

    protected Answer Read(NativeModel native, Solver.ResultStatus status, TimeAllowance time) => status switch
    {
        Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE =>
            new(native.ReadValues(), ReadBound(native, status == Solver.ResultStatus.OPTIMAL), HasNoOptimum: false),

        // A solver that is cut short in presolve may mistake that for a proof.
        _ when time.IsOver => Answer.Nothing,
        Solver.ResultStatus.INFEASIBLE or Solver.ResultStatus.UNBOUNDED => Answer.NoOptimum,
        Solver.ResultStatus.ABNORMAL or Solver.ResultStatus.MODEL_INVALID =>
            throw new SolverException($"{Name} failed ({status}). Bring the model's numbers closer together in size, or choose another back end."),

        // NOT_SOLVED, or the 99 that HiGHS gives at a limit and the enumeration lacks.
        _ => Answer.Nothing,
    };
}
