namespace EvCharging.Solvers.Siting;

/// <summary>What all threads of one search share.</summary>
/// <param name="Root">The presolved problem. Every other subproblem is a restriction of it.</param>
/// <param name="Incumbent">The best plan.</param>
/// <param name="Pseudocosts">What branching has gained so far.</param>
/// <param name="Progress">Passes on the best value and bound; null if nobody asks.</param>
/// <param name="Stop">Signals the time limit or a cancellation.</param>
internal sealed record SearchContext(Subproblem Root, Incumbent Incumbent, Pseudocosts Pseudocosts, ProgressTicker? Progress, CancellationToken Stop);
