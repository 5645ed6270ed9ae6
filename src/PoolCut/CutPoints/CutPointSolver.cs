using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.CutPoints;

/// <summary>Finds and proves cut-points, after Čižikovienė and Skorniakov's generic method.</summary>
public sealed class CutPointSolver
{
    private const long StepsForRounding = 2_000_000;

    private readonly Problem problem;
    private readonly ScaleSolver scales;

    private CutPointSolver(Problem problem)
    {
        this.problem = problem;
        scales = new(problem);
    }

    /// <summary>
    /// Both cut-points of a procedure, and its assumptions. A <see cref="ProofStatus.Proved"/> cut-point guarantees
    /// that some size pays at its lower bound, and that none does from its upper bound to the top of its range. The
    /// work is counted in steps, so the answer is the same on every machine; where they run out the status drops.
    /// </summary>
    /// <param name="procedure">A built-in procedure or a formula.</param>
    /// <param name="conditions">The assay, limits and costs; by default a perfect test and none.</param>
    /// <param name="minN">The least size, the paper's c; by default the procedure's own.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">
    /// The formula has a pole or leaves a function's domain, or the conditions do not apply to it.
    /// </exception>
    public static CutPointAnalysis Solve(
        Procedure procedure,
        Conditions? conditions = null,
        double? minN = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(procedure);
        return Solve(new Problem(procedure, conditions, minN, new Work(cancellation)));
    }

    internal static CutPointAnalysis Solve(Problem problem) =>
        new CutPointSolver(problem).Analyse(withAssumptions: true);

    /// <summary>For a problem whose p is not the paper's, so that its assumptions are not about it.</summary>
    internal static CutPointAnalysis SolveWithoutAssumptions(Problem problem) =>
        new CutPointSolver(problem).Analyse(withAssumptions: false);

    /// <summary>The continuous cut-point alone, with the same proof.</summary>
    internal static CutPoint? SolveContinuous(Procedure procedure) =>
        new ScaleSolver(new(procedure, null, null, new())).Solve(Scale.Continuous, hints: []).CutPoint;

    /// <summary>
    /// A proved cut-point on either scale is the answer. Otherwise, real sizes speak for whole ones too.
    /// </summary>
    internal static CutPointOutcome Overall(ScaleResult? real, ScaleResult? whole)
    {
        if (real?.Outcome == CutPointOutcome.CutPoint || whole?.Outcome == CutPointOutcome.CutPoint)
            return CutPointOutcome.CutPoint;
        return whole?.Outcome == CutPointOutcome.AlwaysSaves ? whole.Outcome : (real ?? whole)!.Outcome;
    }

    private CutPointAnalysis Analyse(bool withAssumptions)
    {
        var real = problem.Excess.WholeN ? null : scales.Solve(Scale.Continuous, hints: []);
        double[] rounded = real?.CutPoint?.N is { } n ? [Math.Floor(n), Math.Ceiling(n)] : [];
        var whole = problem.Searched.WholeNumbers.IsEmpty ? null : scales.Solve(Scale.Discrete, rounded);
        var agrees = problem.Work.Within(
            StepsForRounding, () => RoundingRuleAgrees(real?.CutPoint, whole?.CutPoint, rounded));
        var assumptions = withAssumptions ? new AssumptionCheck(problem, scales.BelowUngar).Run() : [];

        var notices = Explanations.OfScales(problem, real, whole, assumptions);
        if (withAssumptions)
            notices.AddRange(Explanations.OfAssumptions(problem, assumptions, real?.CutPoint ?? whole?.CutPoint));
        if (problem.Work.HasTimedOut)
            notices.Add(new StoppedByClock(problem.Work.Guard));

        return new()
        {
            Outcome = Overall(real, whole),
            IsSettled = real?.Outcome != CutPointOutcome.Undecided && whole?.Outcome != CutPointOutcome.Undecided,
            Real = real,
            Whole = whole,
            Continuous = real?.CutPoint,
            Discrete = whole?.CutPoint,
            RoundingRuleAgrees = agrees,
            Assumptions = assumptions,
            Notices = notices,
        };
    }

    private bool? RoundingRuleAgrees(CutPoint? continuous, CutPoint? discrete, double[] rounded)
    {
        if (continuous?.Range is null || discrete?.Range is null)
            return null;
        if (continuous.N is null)
            return continuous.Lower <= discrete.Upper;
        var sizes = problem.Searched.WholeNumbers;
        return Array.Exists(rounded, n => n == sizes.Clamp(n) && scales.Excess.Enclose(n, discrete.Lower).IsNegative);
    }
}
