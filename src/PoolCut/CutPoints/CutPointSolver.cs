using PoolCut.CutPoints.Proving;
using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.CutPoints;

/// <summary>Finds and proves cut-points, after Čižikovienė and Skorniakov's generic method.</summary>
public sealed class CutPointSolver
{
    /// <summary>A little above Ungar's bound, so that a cut-point exactly on it is still crossed.</summary>
    private static readonly double AboveUngar = Ungar.CutPoint + 1e-9;

    private readonly Problem problem;
    private readonly List<string> warnings = [];
    private DomainCheck domain;
    private double top;
    private bool realSizesSave;

    private CutPointSolver(Problem problem)
    {
        this.problem = problem;
        top = problem.HasPerfectTest ? AboveUngar : Problem.AlmostOne;
        domain = DomainCheck.Of(problem.Excess, problem.Searched, top, problem.Work);
        if (domain.Fault is { } fault)
            throw new PoolCutException(fault);
    }

    /// <summary>
    /// Both cut-points of a procedure, and its assumptions. A <see cref="ProofStatus.Proved"/> cut-point guarantees that some
    /// size pays at its lower bound, and that none does from its upper bound to the top of its range. The work is
    /// bounded: where it runs out the status drops.
    /// </summary>
    /// <param name="procedure">A built-in procedure or a formula.</param>
    /// <param name="conditions">The assay, limits and costs; by default a perfect test and none.</param>
    /// <param name="minN">The least size, the paper's c; by default the procedure's own.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The formula has a pole or leaves a function's domain, or the conditions do not apply to it.</exception>
    public static CutPointAnalysis Solve(
        Procedure procedure, Conditions? conditions = null, double? minN = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(procedure);
        return new CutPointSolver(new(procedure, conditions, minN, new(cancellation: cancellation))).Analyse();
    }

    /// <summary>The continuous cut-point alone, with the same proof.</summary>
    internal static CutPoint? SolveContinuous(Procedure procedure)
    {
        var solver = new CutPointSolver(new(procedure, null, null, new()));
        return solver.State(solver.Find(solver.problem.Searched), solver.problem.Sizes);
    }

    private CutPointAnalysis Analyse()
    {
        var belowUngar = domain;
        var real = problem.Excess.WholeN ? null : Find(problem.Searched);
        var continuous = real is null ? null : State(real, problem.Sizes);
        realSizesSave = real?.Peak is not null;
        if (real is null)
            warnings.Add($"There is no continuous cut-point, because (M1) fails. {problem.DiscreteReason} The discrete one does not need (M1).");

        double[] rounded = real?.Peak is { N: < 1e15 and var n } ? [Math.Floor(n), Math.Ceiling(n)] : [];
        var whole = problem.Searched.WholeNumbers.IsEmpty ? null : Find(problem.Searched.WholeNumbers, rounded);
        var discrete = whole is null ? null : State(whole, problem.Sizes.WholeNumbers);
        bool? agrees = continuous is null || discrete is null ? null
            : continuous.N is null ? continuous.Lower <= discrete.Upper
            : Array.Exists(rounded, size => size == problem.Searched.WholeNumbers.Clamp(size) && problem.Excess.Value(size, discrete.Lower) < 0);

        var assumptions = AssumptionCheck.Run(problem, belowUngar);
        warnings.AddRange(Explanations.OfAssumptions(problem, assumptions, continuous ?? discrete));
        return new(continuous, discrete, agrees, assumptions, [.. warnings]) { AlwaysSaves = (real ?? whole)!.IsSaturated };
    }

    /// <summary>A formula that still saves at Ungar's bound is followed further, as far as it is defined.</summary>
    private Supremum Find(Sizes sizes, params double[] hints)
    {
        if (problem.SavesByMissing)
            return new(new(double.PositiveInfinity, top, top, top), double.PositiveInfinity, CutPointLocation.Infinity, top);
        var found = Supremum.Find(problem.Excess, sizes, top, problem.Work, hints);
        if (!found.IsSaturated || top == Problem.AlmostOne)
            return found;
        var wider = DomainCheck.Of(problem.Excess, problem.Searched, Problem.AlmostOne, problem.Work);
        if (wider.Fault is not null)
            return found;
        (domain, top) = (wider, Problem.AlmostOne);
        return Supremum.Find(problem.Excess, sizes, top, problem.Work, hints);
    }

    private CutPoint? State(Supremum found, Sizes sizes)
    {
        var provedBelow = Math.Min(found.ProvedBelow, domain.ProvedBelow);
        if (found.Peak is not { } peak || found.IsSaturated)
        {
            // What was said of all real sizes covers the whole ones, and a proof for these alone must not seem to cover more.
            var afterReal = sizes.Whole && !problem.Excess.WholeN;
            if (found.Peak is not null)
                Warn(Explanations.AlwaysSaves(problem, found));
            else if (!afterReal || realSizesSave)
                Warn(Explanations.NeverSaves(problem, problem.Covered(sizes, provedBelow, sizes.Min)?.Max, domain.MinP, onlyWhole: afterReal));
            return null;
        }

        var n = found.Location is CutPointLocation.Infinity or CutPointLocation.Everywhere ? (double?)null : peak.N;
        var covered = domain.MinP <= peak.Lower ? problem.Covered(sizes, provedBelow, least: peak.N) : null;
        var status = covered is null ? ProofStatus.Estimated : covered.Max == sizes.Max ? ProofStatus.Proved : ProofStatus.ProvedOnRange;
        var range = covered is null ? null : new ProofRange(covered, 0, top == AboveUngar ? Ungar.CutPoint : top);
        if (status != ProofStatus.Proved)
            Warn(Explanations.Unproved(problem, sizes.Whole, covered));
        var location = found.Location == CutPointLocation.UpperBound && peak.N < Math.Floor(sizes.Max) ? CutPointLocation.Interior : found.Location;
        return new(Math.Clamp(peak.Value, peak.Lower, peak.Upper), peak.Lower, peak.Upper, n, location, status, range);
    }

    private void Warn(string warning)
    {
        if (!warnings.Contains(warning))
            warnings.Add(warning);
    }
}
