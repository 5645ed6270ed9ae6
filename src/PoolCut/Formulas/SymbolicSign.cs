using PoolCut.Numerics;

namespace PoolCut.Formulas;

/// <summary>
/// Signs that hold for all n &gt; c and all 0 &lt; p &lt; 1 at once, shown in exact arithmetic. Intervals cannot reach the
/// corner where p → 0 as n → ∞; this can, for sums of terms a·n^k·p^i·q^(polynomial in n).
/// </summary>
internal static class SymbolicSign
{
    private const int MaxDerivatives = 6;
    private const int MaxDegree = 24;

    /// <summary>
    /// True only if f &gt; 0 throughout. After dividing by a positive factor, either the terms show it, or f starts at
    /// p = 0 from a value that is not negative and its derivative in p is positive, by the same argument.
    /// </summary>
    public static bool IsPositive(Expr f, Rational c, Work work) => IsPositive(f, c, work, g => g) || IsPositive(f, c, work, g => InQAlone(g, work));

    /// <summary>The limit as p → 0, by l'Hôpital's rule where f divides by a power of p; null if it is not found.</summary>
    public static Expr? LimitAtZero(Expr f, Work work)
    {
        var g = Expansion.Of(f, work);
        var order = -Math.Min(LowestPowerOfP(g), 0);
        if (order > MaxDerivatives)
            return null;
        g *= Expansion.Term(Monomial.Of(Expr.P, Expansion.Constant(order)), 1);
        for (var k = 1; k <= order; k++)
        {
            if (AtZero(g) is not { IsZero: true })
                return null;
            g = Expansion.Of(g.ToExpr().ByP() / k, work);
        }

        return AtZero(g)?.ToExpr();
    }

    /// <summary>Divided by the lowest powers of p and q that it holds. The sign is the same, and it no longer underflows.</summary>
    public static Expansion WithoutCommonFactor(Expansion g, Work work)
    {
        Expansion? lowest = null;
        var (tape, least) = (new Tape(wholeN: false, work), double.PositiveInfinity);
        foreach (var monomial in g.Terms.Keys)
        {
            var exponent = monomial.ExponentOf(Expr.Q);
            if (tape.Value(tape.Add(exponent.ToExpr()), 1e6, 0.1) is var size && size < least)
                (lowest, least) = (exponent, size);
        }

        var divisor = Monomial.Of(Expr.P, Expansion.Constant(-LowestPowerOfP(g))) * Monomial.Of(Expr.Q, -(lowest ?? Expansion.Zero));
        return g * Expansion.Term(divisor, 1);
    }

    /// <summary>
    /// The same function, with each base of a variable power rewritten, where it can be, as a sum of positive terms. A chance
    /// such as 1 − (0.01 + 0.99p) then cannot round below zero as p nears 1.
    /// </summary>
    public static Expr WithPositiveBases(Expr f, Work work) => f.Fold<Expr>((e, rewritten) =>
    {
        var isHighPower = e is { Op: Op.Power, B.Number: null or { SmallInteger: not (>= 0 and <= 4) } };
        if (!isHighPower || e.A is not { IsTotal: true, HasP: true, FreeIndices: 0 } || e.A.Equals(Expr.Q))
            return e.With(rewritten);
        var sum = InQAlone(Expansion.Of(e.A, work), work);
        var isPositive = !sum.IsZero && sum.Terms.All(term => term.Value.Sign > 0 && Array.TrueForAll(term.Key.Factors, factor => factor.Base.Equals(Expr.Q)));
        return isPositive ? Expr.Pow(sum.ToExpr(), rewritten(e.B)) : e.With(rewritten);
    });

    private static bool IsPositive(Expr f, Rational c, Work work, Func<Expansion, Expansion> rewrite)
    {
        for (var order = 0; order <= MaxDerivatives && !work.IsExhausted; order++)
        {
            var g = WithoutCommonFactor(rewrite(Expansion.Of(f, work)), work);
            if (g.IsZero)
                return false;
            if (HasNoNegativePart(g, c))
                return true;
            if (AtZero(g) is not { } start || !HasNoNegativePart(start, c))
                return false;
            f = g.ToExpr().ByP();
        }

        return false;
    }

    /// <summary>With p written as 1 − q, in which p·q^(n−1) + q^n and q^(n−1) are seen to be the same.</summary>
    private static Expansion InQAlone(Expansion g, Work work)
    {
        Expansion p = Expansion.One + Expansion.Term(Monomial.Of(Expr.Q, Expansion.One), -1), sum = Expansion.Zero;
        foreach (var (monomial, coefficient) in g.Terms)
        {
            var power = monomial.ExponentOf(Expr.P).Number?.SmallInteger is > 0 and <= MaxDegree and var k ? k : 0;
            var term = Expansion.Term(monomial.Where(factor => power == 0 || factor.Base.Op != Op.P), coefficient);
            for (var i = 0; i < power; i++)
                term *= p;
            sum += term;
            work.Spend(20 * (power * power + sum.Terms.Count));
        }

        return sum;
    }

    private static int LowestPowerOfP(Expansion g)
    {
        int? lowest = null;
        foreach (var monomial in g.Terms.Keys)
            lowest = Math.Min(lowest ?? int.MaxValue, monomial.ExponentOf(Expr.P).Number?.SmallInteger ?? 0);
        return lowest ?? 0;
    }

    /// <summary>The value at p = 0, where p enters only through positive powers of p and powers of q.</summary>
    private static Expansion? AtZero(Expansion g)
    {
        var sum = Expansion.Zero;
        foreach (var (monomial, coefficient) in g.Terms)
        {
            var rest = monomial.Where(factor => !factor.Base.Equals(Expr.Q) && factor.Base.Op != Op.P);
            if (rest.ToExpr().HasP || monomial.ExponentOf(Expr.Q).ToExpr().HasP || monomial.ExponentOf(Expr.P).Number is not { Sign: >= 0 } power)
                return null;
            if (power.Sign == 0)
                sum += Expansion.Term(rest, coefficient);
        }

        return sum;
    }

    /// <summary>Whether g is a sum of positive factors, each times a polynomial in n with no negative coefficient in powers of n − c.</summary>
    private static bool HasNoNegativePart(Expansion g, Rational c)
    {
        var polynomials = new Dictionary<Monomial, Rational?[]>();
        foreach (var (monomial, coefficient) in g.Terms)
        {
            if (!Array.TrueForAll(monomial.Factors, factor => factor.IsPositive))
                return false;
            var power = monomial.ExponentOf(Expr.N).Number?.SmallInteger is { } k && Math.Abs(k) <= MaxDegree ? k : 0;
            var rest = power == 0 ? monomial : monomial.Where(factor => factor.Base.Op != Op.N);
            if (!polynomials.TryGetValue(rest, out var polynomial))
                polynomials[rest] = polynomial = new Rational?[2 * MaxDegree + 1];
            polynomial[power + MaxDegree] = coefficient;
        }

        foreach (var polynomial in polynomials.Values)
        {
            var used = polynomial[Array.FindIndex(polynomial, a => a is not null)..(Array.FindLastIndex(polynomial, a => a is not null) + 1)];
            var shifted = Array.ConvertAll(used, a => a ?? Rational.Zero);
            for (var i = 0; i < shifted.Length; i++)
            {
                for (var j = shifted.Length - 2; j >= i; j--)
                    shifted[j] += c * shifted[j + 1];
                if (shifted[i].Sign < 0)
                    return false;
            }
        }

        return true;
    }
}
