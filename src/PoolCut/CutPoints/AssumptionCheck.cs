using PoolCut.CutPoints.Proving;
using PoolCut.Formulas;
using PoolCut.Numerics;
using static PoolCut.CutPoints.AssumptionStatus;

namespace PoolCut.CutPoints;

/// <summary>Proves or refutes (M0) to (M4): on the whole domain if it can, and otherwise on a range.</summary>
internal sealed class AssumptionCheck
{
    private const long Steps = 3_000_000;

    /// <summary>The fallback range keeps clear of the corner p → 0, n → ∞, where enclosures never close.</summary>
    private const double FallbackMinP = 0.001;
    private const double FallbackMaxN = 1000;

    private readonly Problem problem;
    private readonly Surface excess;
    private readonly DomainCheck domain;
    private readonly Sizes sizes;
    private readonly Work work;

    private AssumptionCheck(Problem problem, DomainCheck domain) =>
        (this.problem, excess, this.domain, sizes, work) = (problem, problem.Excess, domain, problem.Searched.Above(problem.Sizes.Min), problem.Work);

    private static Interval UpToUngar => new(0, Ungar.Enclosure.Hi);

    private bool IsDefinedThroughout => double.IsPositiveInfinity(domain.ProvedBelow) && domain.MinP == 0;

    public static Assumption[] Run(Problem problem, DomainCheck domain)
    {
        var check = new AssumptionCheck(problem, domain);
        var monotone = check.work.Within(6 * Steps, check.Monotone);
        return
        [
            new("M0", Given, new(problem.Sizes, 0, Ungar.CutPoint)),
            check.Smooth(),
            monotone,
            check.work.Within(2 * Steps, check.UselessAtUngar),
            check.work.Within(4 * Steps, () => check.UsefulSomewhere(monotone.Status == Proved)),
        ];
    }

    private Assumption Smooth() => problem.DiscreteReason is { } reason
        ? new("M1", Refuted, witness: new(Math.Ceiling(problem.Sizes.Min) + 0.5, 0.1, reason))
        : domain.IsSmooth ? Verdict("M1", double.PositiveInfinity, 0) : new("M1", Undecided);

    private Assumption Monotone()
    {
        // A jump in p has no derivative, and two of them could cancel when it is multiplied out.
        var slope = excess.Map(Derivative.ByP);
        if (slope.Formula?.Nodes().Contains(Expr.Undefined) == true)
            return new("M2", Undecided);
        if (slope.Formula is { } f && SymbolicSign.IsPositive(f, Rational.Exactly(problem.Sizes.Min), work))
            return Verdict("M2", double.PositiveInfinity, 0);

        Surface[] forms = slope.Formula is null ? [slope] : [slope.Map(g => SymbolicSign.WithoutCommonFactor(Expansion.Of(g, work), work).ToExpr()), slope];
        var near = sizes.UpTo(Math.Max(FallbackMaxN, 10 * sizes.Min));
        var best = 0.0;
        foreach (var (over, minP) in ((Sizes, double)[])[(sizes, 0), (near, FallbackMinP)])
        {
            foreach (var form in forms)
            {
                var proof = new SignProver(form, over, work) { Strict = true }.Prove(UpToUngar with { Lo = minP }, minP == 0 ? Steps / 10 : 2 * Steps);
                if (proof.Counterexample is { } spot && Witnesses.Falling(excess, sizes, spot) is { } witness)
                    return new("M2", Refuted, witness: witness);
                if (proof.IsComplete)
                    return Verdict("M2", Math.BitIncrement(over.Max), minP);
                best = minP == 0 ? 0 : Math.Max(best, proof.ProvedBelow);
            }
        }

        return Verdict("M2", best, FallbackMinP);
    }

    private Assumption UselessAtUngar()
    {
        // Equality at UCP is common (pools of two, pairwise testing), and only exact arithmetic can see it.
        bool IsExactlyOne(double n) => n <= sizes.Max && excess.Over(Interval.Point(n))?.Formula is { } f
            && excess.Enclose(Interval.Point(n), Ungar.Enclosure).Contains(0)
            && work.Within(Steps / 10, () => Surd.Evaluate(f, Rational.Exactly(n), Surd.Ungar, work)) is { IsZero: true };

        var prover = new SignProver(excess, sizes, work) { Strict = true, ZeroAtStart = sizes.Open && IsExactlyOne(sizes.Min) };
        var proof = prover.Prove(Ungar.Enclosure, Steps);
        if (proof.Counterexample is { } spot && Witnesses.SavingAtUngar(excess, sizes, spot) is { } witness)
            return new("M3", Refuted, witness: witness);
        foreach (var n in proof.Stall is { } stall ? [Math.Floor(problem.Sizes.Min) + 1, Math.Round(stall.N)] : Array.Empty<double>())
        {
            if (n > problem.Sizes.Min && IsExactlyOne(n))
                return new("M3", Refuted, witness: new(n, Ungar.CutPoint, $"t({Words.Number(n)}, UCP) = 1 exactly."));
        }

        return Verdict("M3", proof.ProvedBelow, Ungar.CutPoint);
    }

    private Assumption UsefulSomewhere(bool isMonotone)
    {
        var best = 0.0;
        if (LimitAtZero() is { } limit)
        {
            // A limit below 1 means saving at every p that is small enough.
            var saving = limit.Map(f => -f);
            if (saving.Formula is { } f && SymbolicSign.IsPositive(f, Rational.Exactly(problem.Sizes.Min), work))
                return Verdict("M4", double.PositiveInfinity, 0);
            var proof = new SignProver(saving, sizes, work) { Strict = true }.Prove(Interval.Zero, Steps);
            if (proof.IsComplete)
                return Verdict("M4", double.PositiveInfinity, 0);

            bool NeverSaves(double n) => (isMonotone && limit.Enclose(n, 0).IsNonNegative)
                || new SignProver(excess, new(n, n, sizes.Whole), work).Prove(UpToUngar, Steps / 30).IsComplete;
            if ((proof.Counterexample ?? proof.Stall) is { } spot && Witnesses.NeverSaving(excess, sizes, spot, NeverSaves) is { } witness)
                return new("M4", Refuted, witness: witness);
            best = IsDefinedThroughout ? proof.ProvedBelow : 0;
        }

        var prover = new SignProver(excess.Map(f => -f), sizes, work) { Strict = true };
        foreach (var p in (double[])[1e-9, 1e-6, 1e-4, 0.001, 0.01, 0.1, 0.2, 0.3])
        {
            if (p >= domain.MinP && !double.IsPositiveInfinity(best))
                best = Math.Max(best, prover.Prove(Interval.Point(p), Steps / 4).ProvedBelow);
        }

        return Verdict("M4", best, 0);
    }

    private Surface? LimitAtZero()
    {
        if (!IsDefinedThroughout)
            return null;
        if (domain.ReachesZero)
            return excess.Map(f => f.WithP(Expr.Zero));
        return SymbolicSign.LimitAtZero(excess.Formula!, work) is { } limit ? new(limit, excess.WholeN, work) : null;
    }

    /// <summary>Nothing is claimed beyond where the formula is known to be defined.</summary>
    private Assumption Verdict(string name, double provedBelow, double minP)
    {
        var claimed = name == "M1" ? problem.Sizes : problem.Sizes.Above(problem.Sizes.Min);
        minP = name == "M4" ? 0 : Math.Max(minP, domain.MinP);
        if (problem.Covered(claimed, Math.Min(provedBelow, domain.ProvedBelow), least: claimed.Min) is not { } covered)
            return new(name, Undecided);
        var whole = covered.Max == claimed.Max && (minP == 0 || name == "M3");
        return new(name, whole ? Proved : ProvedOnRange, new(covered, minP, Ungar.CutPoint));
    }
}
