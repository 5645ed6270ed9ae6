using PoolCut.Numerics;

namespace PoolCut.Formulas;

/// <summary>
/// An expression multiplied out into a sum of terms such as a·p^i·n^α·q^(βn), in exact arithmetic, so that what cancels
/// is gone. It equals the expression wherever that is defined, for n &gt; 0 and 0 &lt; p &lt; 1, but may hide its poles.
/// Whatever cannot be multiplied out, or would grow too large, stays whole as the base of a power.
/// </summary>
internal sealed class Expansion : IEquatable<Expansion>
{
    private const int MaxTerms = 160;
    private const int MaxFactors = 12;
    private const int MaxPower = 20;

    public static readonly Expansion Zero = new([]);
    public static readonly Expansion One = Constant(1);

    private readonly int hash;
    private Expr? expression;

    private Expansion(Dictionary<Monomial, Rational> terms)
    {
        Terms = terms;
        foreach (var (monomial, coefficient) in terms)
            hash = unchecked(hash + (monomial.GetHashCode() + 17) * (2 * coefficient.GetHashCode() + 1));
    }

    /// <summary>The coefficient of each monomial; none is zero. Never changed.</summary>
    public Dictionary<Monomial, Rational> Terms { get; }

    public bool IsZero => Terms.Count == 0;

    /// <summary>The value, if this is a constant.</summary>
    public Rational? Number => IsZero ? Rational.Zero : Terms.Count == 1 ? Terms.GetValueOrDefault(Monomial.One) : null;

    public static Expansion operator +(Expansion a, Expansion b)
    {
        var terms = new Dictionary<Monomial, Rational>(a.Terms);
        foreach (var (monomial, coefficient) in b.Terms)
            Accumulate(terms, monomial, coefficient);
        return new(terms);
    }

    public static Expansion operator -(Expansion a) => a * Constant(-1);

    public static Expansion operator *(Expansion a, Expansion b)
    {
        var terms = new Dictionary<Monomial, Rational>();
        foreach (var (x, u) in a.Terms)
        {
            foreach (var (y, v) in b.Terms)
                Accumulate(terms, x * y, u * v);
        }

        return new(terms);
    }

    public static Expansion Constant(Rational value) => Term(Monomial.One, value);

    public static Expansion Term(Monomial monomial, Rational coefficient)
    {
        var terms = new Dictionary<Monomial, Rational>();
        Accumulate(terms, monomial, coefficient);
        return new(terms);
    }

    public static Expansion Of(Expr expression, Work work) => expression.Fold<Expansion>(
        (e, of) =>
        {
            var expanded = work.IsExhausted && e.Op != Op.Constant ? null : e.Op switch
            {
                Op.Constant => Constant(e.Value),
                Op.Add => of(e.A) + of(e.B),
                Op.Subtract => of(e.A) + -of(e.B),
                Op.Negate => -of(e.A),
                Op.Multiply => Product(of(e.A), of(e.B)),
                Op.Divide => Product(of(e.A), Power(e.B, of(e.B), Constant(-1))),
                Op.Power => Power(e.A, of(e.A), of(e.B)),
                _ => null,
            };
            work.Spend(20 * (1 + expanded?.Terms.Count ?? 1));
            return expanded is { IsModest: true } ? expanded : Term(Monomial.Of(e, One), 1);
        },
        intoSums: false);

    /// <summary>As an expression in which each function of n occurs once, times a function of p alone.</summary>
    public Expr ToExpr()
    {
        if (expression is not null)
            return expression;
        var coefficients = new Dictionary<Monomial, Expr>();
        foreach (var (monomial, coefficient) in Terms)
        {
            var inN = monomial.Where(factor => factor.HasN);
            coefficients[inN] = Plus(coefficients.GetValueOrDefault(inN, Expr.Zero), Expr.Constant(coefficient), monomial.Where(factor => !factor.HasN));
        }

        var sum = Expr.Zero;
        foreach (var (monomial, coefficient) in coefficients)
            sum = Plus(sum, coefficient, monomial);
        return expression = sum;
    }

    /// <summary>As a fraction whose bottom holds every divisor that is a sum depending on n.</summary>
    public (Expr Top, Expr Bottom) OverCommonDenominator(Work work)
    {
        var bottom = Monomial.One;
        foreach (var (@base, exponent) in Terms.Keys.SelectMany(monomial => monomial.Factors))
        {
            if (@base is { HasN: true, Op: not (Op.N or Op.Exp) } && (exponent + bottom.ExponentOf(@base)).Number is { IsInteger: true, Sign: < 0 } missing)
                bottom *= Monomial.Of(@base, Constant(-missing));
        }

        return (Of((this * Term(bottom, 1)).ToExpr(), work).ToExpr(), bottom.ToExpr());
    }

    public bool Equals(Expansion? other)
    {
        if (other is null || hash != other.hash || Terms.Count != other.Terms.Count)
            return false;
        foreach (var (monomial, coefficient) in Terms)
        {
            if (other.Terms.GetValueOrDefault(monomial) != coefficient)
                return false;
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Expansion);

    public override int GetHashCode() => hash;

    private bool IsModest
    {
        get
        {
            foreach (var (monomial, coefficient) in Terms)
            {
                if (coefficient.Bits > 4096 || monomial.Factors.Length > MaxFactors || Array.Exists(monomial.Factors, f => !f.Exponent.IsSmallExponent))
                    return false;
            }

            return Terms.Count <= MaxTerms;
        }
    }

    private bool IsSmallExponent => Terms.Count <= MaxPower && (Number is { } value ? value.Bits < 4096 : ToExpr().Depth < 40);

    private static Expr Plus(Expr sum, Expr coefficient, Monomial monomial) =>
        coefficient.Number is { Sign: < 0 } negative ? sum - Expr.Constant(-negative) * monomial.ToExpr() : sum + coefficient * monomial.ToExpr();

    private static void Accumulate(Dictionary<Monomial, Rational> terms, Monomial monomial, Rational coefficient)
    {
        foreach (var factor in monomial.Factors)
        {
            if (factor.Number is { } value)
                (monomial, coefficient) = (monomial.Where(other => !ReferenceEquals(other, factor)), coefficient * value);
        }

        var sum = terms.TryGetValue(monomial, out var earlier) ? earlier + coefficient : coefficient;
        if (sum.Sign == 0)
            terms.Remove(monomial);
        else
            terms[monomial] = sum;
    }

    private static Expansion? Product(Expansion? a, Expansion? b) =>
        a is not null && b is not null && a.Terms.Count * b.Terms.Count <= 2 * MaxTerms ? a * b : null;

    private static Expansion? Power(Expr written, Expansion x, Expansion y)
    {
        var whole = y.Number?.SmallInteger;
        if (x.Terms.Count == 1)
        {
            var (monomial, coefficient) = x.Terms.First();
            if (whole is not null || (coefficient.Sign > 0 && Array.TrueForAll(monomial.Factors, factor => factor.IsPositive)))
                return Term(monomial.Pow(y) * (coefficient.IsOne ? Monomial.One : Monomial.Of(Expr.Constant(coefficient), y)), 1);
        }
        else if (whole is > 0 and <= MaxPower)
        {
            var power = x;
            for (var i = 1; i < whole; i++)
                power = Product(power, x);
            return power;
        }

        // A base that may be negative keeps its exponent as written: (−q)^n is defined only because n is visibly whole.
        return whole is not null || written.Equals(Expr.Q) ? Term(Monomial.Of(written, y), 1) : null;
    }
}
