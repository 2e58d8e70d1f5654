namespace EvCharging.Solvers.OrTools;

/// <summary>HiGHS. It gets no hint, because OR-Tools writes hints past the end of an array.</summary>
internal sealed class HighsBackend(LinearModel model, SolverOptions options) : Backend(model, options)
{
    private readonly bool _hasIntegers = model.Variables.Any(variable => variable.IsInteger);
    private readonly int _improvement = model.IsMaximization ? 1 : -1;

    public override string Name => "HiGHS";

    public override bool CanBeInterrupted => false;

    // Presolve gives up on some infeasible models with no verdict.
    public override Answer Solve(NativeModel native, TimeAllowance time)
    {
        var answer = base.Solve(native, time);
        if (answer != Answer.Nothing || time.IsOver)
            return answer;

        SetParameters(native, presolve: "off");
        return base.Solve(native, time);
    }

    protected override void Configure(NativeModel native) => SetParameters(native, presolve: "choose");

    // The bound that OR-Tools reports only repeats the objective. All that is proved is the gap that was asked for.
    protected override double? ReadBound(NativeModel native, bool claimsOptimal) =>
        claimsOptimal ? native.Objective + (_hasIntegers ? _improvement * Options.Gap * Math.Abs(native.Objective) : 0) : null;

    // The banner is printed before OR-Tools turns the log off, so that comes first here.
    private void SetParameters(NativeModel native, string presolve) => native.SetParameters(
        $"output_flag=false,mip_rel_gap={Options.Gap},mip_abs_gap=0,random_seed={Options.Seed},threads=1,presolve={presolve}");
}
