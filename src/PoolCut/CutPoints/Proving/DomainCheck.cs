using PoolCut.Formulas;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>
/// Proves that a formula is defined, by proving the sign of every divisor, logarithm and base in it, innermost first. The
/// other proofs rely on this one, since multiplying a formula out can hide a pole.
/// </summary>
internal sealed class DomainCheck
{
    private const int StepsPerAttempt = 1_500_000;

    private readonly Sizes sizes;
    private readonly double top;
    private readonly Work work;
    private readonly HashSet<Expr> nonZero = [];

    private DomainCheck(Sizes sizes, double top, Work work) => (this.sizes, this.top, this.work) = (sizes, top, work);

    /// <summary>A sentence that says where the formula is undefined, if such a place was found.</summary>
    public string? Fault { get; private set; }

    /// <summary>It is proved defined for every n below this, and every p from <see cref="MinP"/> to the top.</summary>
    public double ProvedBelow { get; private set; } = double.PositiveInfinity;

    /// <summary>0 stands for every p &gt; 0.</summary>
    public double MinP { get; private set; }

    /// <summary>Whether it is also defined and continuous at p = 0.</summary>
    public bool ReachesZero { get; private set; } = true;

    /// <summary>False if it may have a corner, as where a square root touches zero.</summary>
    public bool IsSmooth { get; private set; } = true;

    /// <summary>A surface with a formula for each n is never multiplied out, so its enclosures guard its domain themselves.</summary>
    public static DomainCheck Of(Surface surface, Sizes sizes, double top, Work work)
    {
        var check = new DomainCheck(sizes, top, work);
        return surface.Formula is not { } formula ? check : work.Within(12_000_000, () =>
        {
            foreach (var node in formula.Nodes(intoSums: false))
            {
                if (check.Fault is null)
                    check.Visit(node);
            }

            return check;
        });
    }

    private void Visit(Expr e)
    {
        switch (e.Op)
        {
            case Op.Divide:
            case Op.Power when e.B.Number is { IsInteger: true, Sign: < 0 }:
                RequireNonZero(e.Op == Op.Divide ? e.B : e.A);
                break;
            case Op.Power when e.B.Number is { IsInteger: true } || e.A.Equals(Expr.Q):
                break;
            case Op.Power when sizes.Whole && e.B.IsWhole():
            case Op.Sum:
                RequireDefined(e);
                ReachesZero &= !e.Nodes().Exists(MayJumpInP);
                break;
            case Op.Power:
                var mayBeZero = Enclose(e.B).IsPositive;
                Require(e.A, strict: !mayBeZero, "takes a root or power of a negative number, or of zero");
                IsSmooth &= !mayBeZero || e.A.Op == Op.P || Attempt(e.A, sizes.Above(sizes.Min), strict: true, 0).IsComplete
                    || SymbolicSign.IsPositive(e.A, Rational.FromDecimal(sizes.Min), work);
                break;
            case Op.Log:
                Require(e.A, strict: true, "takes the logarithm of zero or a negative number");
                break;
            case Op.Max or Op.Floor:
                IsSmooth = false;
                ReachesZero &= !MayJumpInP(e);
                break;
        }
    }

    /// <summary>0^p is among them: it is 1 at p = 0 and 0 above.</summary>
    private static bool MayJumpInP(Expr e) => e.Op switch
    {
        Op.Floor => e.HasP,
        Op.Sum => e.A.HasP || e.B.HasP,
        Op.Power => e.B.HasP,
        _ => false,
    };

    private void RequireNonZero(Expr divisor)
    {
        if (!nonZero.Add(divisor) || divisor.Op == Op.Exp)
            return;
        if (divisor.Op is Op.Multiply or Op.Divide or Op.Negate or Op.Power)
        {
            RequireNonZero(divisor.A);
            if (divisor.Op == Op.Multiply)
                RequireNonZero(divisor.B);
            return;
        }

        Require(Sample(divisor, sizes.Min, top / 2) < 0 ? -divisor : divisor, strict: true, "has a pole: it divides by zero");
    }

    /// <summary>0·e + 1 is positive exactly where e is defined.</summary>
    private void RequireDefined(Expr e)
    {
        if (!Enclose(e).Defined)
            Require(Expr.Zero * e + Expr.One, strict: true, "is undefined", asWritten: true);
    }

    private void Require(Expr guard, bool strict, string violation, bool asWritten = false)
    {
        if (Enclose(guard) is var range && (strict ? range.IsPositive : range.IsNonNegative))
            return;
        if (guard.Op != Op.P && Attempt(guard, sizes, strict, 0, asWritten).IsComplete)
            return;
        ReachesZero &= !guard.HasP;
        if (guard.Op == Op.P || (!asWritten && SymbolicSign.IsPositive(guard, Rational.FromDecimal(0.999 * sizes.Min), work)))
            return;

        // Close to p = 0 a sound divisor may drown in rounding, so only a stall away from there counts as a fault.
        var minP = guard.HasP ? 1e-9 : 0;
        var proof = Attempt(guard, sizes, strict, minP, asWritten);
        if (proof is { IsComplete: false, Counterexample: null } && guard.HasP)
            proof = Attempt(guard, sizes, strict, minP = 1e-3, asWritten);
        if (proof.Counterexample is { } negative)
            Fault = Describe(violation, guard, sizes.Whole ? negative : Crossing(guard, negative));
        else if (proof.Stall is { N: < 1e9 } stall && (asWritten ? !double.IsFinite(Sample(guard, stall.N, stall.P)) : strict && !Underflows(guard, stall)))
            Fault = Describe(violation, guard, stall);
        (ProvedBelow, MinP) = (Math.Min(ProvedBelow, proof.ProvedBelow), Math.Max(MinP, minP));
    }

    private SignProof Attempt(Expr guard, Sizes over, bool strict, double minP, bool asWritten = false) =>
        new SignProver(new(guard, sizes.Whole, work, expand: !asWritten), over, work) { Strict = strict }.Prove(new(minP, top), StepsPerAttempt);

    private Interval Enclose(Expr e) => new Form(e, sizes.Whole, work).Enclose(new(sizes.Min, sizes.Max), new(0, top));

    /// <summary>1, which accuses nothing, once the work has run out.</summary>
    private double Sample(Expr e, double n, double p) =>
        new Form(e, sizes.Whole, work).Value(n, p) is var value && work.IsExhausted ? 1 : value;

    private bool Underflows(Expr guard, Spot spot) =>
        new Form(guard, sizes.Whole, work).Enclose(Interval.Point(spot.N), Interval.Point(spot.P)) is { IsZero: false } range
        && range.Magnitude is not (> 1e-200 and < 1e-6);

    /// <summary>Where the guard reaches zero on the way from a point at which it is positive.</summary>
    private Spot Crossing(Expr guard, Spot negative)
    {
        var form = new Form(guard, sizes.Whole, work);
        Spot Between(double t) => new(sizes.Min + t * (negative.N - sizes.Min), top / 2 + t * (negative.P - top / 2), 0);
        double Along(double t) => form.Value(Between(t).N, Between(t).P);
        return Between(Along(0) > 0 ? Floating.Root(Along, 0, 1) : 0);
    }

    private static string Describe(string violation, Expr guard, Spot spot)
    {
        var place = (guard.HasN, guard.HasP) switch
        {
            (true, true) => $" at n = {Words.Number(spot.N)}, p = {Words.Number(spot.P)}",
            (true, false) => $" at n = {Words.Number(spot.N)}",
            (false, true) => $" at p = {Words.Number(spot.P)}",
            _ => "",
        };
        return $"The formula {violation}{place}, so it has no cut-point. Check it{(guard.HasN ? ", or keep clear of that place with --min-n" : "")}.";
    }
}
