using System.Numerics;
using PoolCut.Numerics;

namespace PoolCut.Formulas;

/// <summary>
/// An immutable expression in n and p, compared by structure. Constants are exact. Building one folds constants and
/// drops neutral elements, but never removes a part that could be undefined, so a pole stays a pole.
/// </summary>
internal sealed class Expr : IScalar<Expr>, IEquatable<Expr>
{
    /// <summary>Constants are folded only up to this size, so that 9^9^9 costs nothing.</summary>
    private const int MaxBits = 4096;

    public static readonly Expr Zero = Constant(0);
    public static readonly Expr One = Constant(1);
    public static readonly Expr N = new(Op.N);
    public static readonly Expr P = new(Op.P);
    public static readonly Expr Q = new(Op.Subtract, One, P);
    public static readonly Expr Undefined = new(Op.Divide, One, Zero);

    private readonly int hash;

    /// <summary>The last node found equal to this one. Without it, comparing two graphs that share parts takes exponential time.</summary>
    private Expr? twin;

    private Expr(Op op, Expr? a = null, Expr? b = null, Expr? c = null, Rational? value = null)
    {
        (Op, A, B, C, Value) = (op, a!, b!, c!, value!);
        hash = unchecked((((((int)op * 31 + (a?.hash ?? 0)) * 1000003 + (b?.hash ?? 0)) * 8191) + (c?.hash ?? 0)) * 131 + (value?.GetHashCode() ?? 0));
        hash ^= hash >>> 15;
        Operands = c is not null ? [a!, b!, c] : b is not null ? [a!, b] : a is not null ? [a] : [];
        (HasN, HasP) = (op == Op.N, op == Op.P);
        IsTotal = op is not (Op.Divide or Op.Power or Op.Log or Op.Sum) || (op == Op.Power && (b!.Number is { IsInteger: true, Sign: > 0 } || a!.Equals(Q)));
        FreeIndices = op == Op.Index ? 1 << (int)value!.Numerator : 0;
        foreach (var operand in Operands)
        {
            HasN |= operand.HasN;
            HasP |= operand.HasP;
            IsTotal &= operand.IsTotal;
            FreeIndices |= operand.FreeIndices;
            Depth = Math.Max(Depth, operand.Depth + 1);
        }

        if (op == Op.Sum)
            FreeIndices &= ~(1 << Level);
    }

    public Op Op { get; }

    /// <summary>The first operand; like <see cref="B"/>, <see cref="C"/> and <see cref="Value"/>, set only where <see cref="Op"/> has one.</summary>
    public Expr A { get; }

    public Expr B { get; }

    public Expr C { get; }

    public Rational Value { get; }

    public Expr[] Operands { get; }

    public bool HasN { get; }

    public bool HasP { get; }

    /// <summary>Whether it is plainly defined for every n and every p below 1.</summary>
    public bool IsTotal { get; }

    /// <summary>One bit for each nesting level whose index occurs outside its sum.</summary>
    public int FreeIndices { get; }

    public int Depth { get; }

    /// <summary>The nesting level of a sum or an index.</summary>
    public int Level => (int)Value.Numerator;

    /// <summary>The value, if this is a constant.</summary>
    public Rational? Number => Op == Op.Constant ? Value : null;

    public bool IsZero => Number is { Sign: 0 };

    public bool IsOne => Number is { IsOne: true };

    public static implicit operator Expr(double value) => Constant(Rational.FromDecimal(value));

    public static Expr operator +(Expr a, Expr b) =>
        a.IsZero ? b : b.IsZero ? a : Foldable(a, b) ? Constant(a.Value + b.Value) : new(Op.Add, a, b);

    public static Expr operator -(Expr a, Expr b) =>
        b.IsZero ? a : a.IsZero ? -b : Foldable(a, b) ? Constant(a.Value - b.Value)
        : a.IsOne && b.Op == Op.Subtract && b.A.IsOne ? b.B : new(Op.Subtract, a, b);

    public static Expr operator -(Expr a) => a.Op == Op.Constant ? Constant(-a.Value) : a.Op == Op.Negate ? a.A : new(Op.Negate, a);

    public static Expr operator *(Expr a, Expr b) =>
        a.IsOne ? b : b.IsOne ? a : (a.IsZero && b.IsTotal) || (b.IsZero && a.IsTotal) ? Zero
        : Foldable(a, b) ? Constant(a.Value * b.Value) : new(Op.Multiply, a, b);

    public static Expr operator /(Expr a, Expr b) =>
        b.IsOne ? a : Foldable(a, b) && !b.IsZero ? Constant(a.Value / b.Value) : WholeLogarithm(a, b) ?? new(Op.Divide, a, b);

    public static Expr Constant(Rational value) => new(Op.Constant, value: value);

    public static Expr Pow(Expr x, Expr y)
    {
        if (y.IsOne)
            return x;
        if ((y.IsZero && x.IsTotal) || (x.IsOne && y.IsTotal))
            return One;
        if (x.Op == Op.Exp && x.A.IsOne)
            return Exp(y);
        if (x.Number is { Sign: > 0, SmallInteger: not null } radicand && y.Number is { IsInteger: false, Bits: < 12 } root
            && ExactRoot(radicand, root) is { } whole)
        {
            return Pow(whole, (double)root.Numerator);
        }

        return x.Number is { } b && y.Number?.SmallInteger is { } k && b.Bits * Math.Abs(k) <= MaxBits && (b.Sign != 0 || k > 0)
            ? Constant(b.Pow(k))
            : new(Op.Power, x, y);
    }

    public static Expr None(Expr x, Expr k) => Pow(One - x, k);

    public static Expr Any(Expr x, Expr k) => One - None(x, k);

    public static Expr Exp(Expr x) => x.IsZero ? One : new(Op.Exp, x);

    public static Expr Log(Expr x) => x.IsOne ? Zero : x.Op == Op.Exp ? x.A : new(Op.Log, x);

    public static Expr Floor(Expr x) => x.Number is { } value ? Constant(value.Floor()) : new(Op.Floor, x);

    public static Expr Index(int level) => new(Op.Index, value: level);

    /// <summary>The sum of <paramref name="term"/> as <c>Index(level)</c> runs over the whole numbers between the bounds.</summary>
    public static Expr Sum(int level, Expr from, Expr to, Expr term) => new(Op.Sum, from, to, term, level);

    public static Expr Max(Expr a, Expr b) => new(Op.Max, a, b);

    public static Expr Select(Expr sign, Expr positive, Expr negative) =>
        positive.Equals(negative) ? positive : new(Op.Select, sign, positive, negative);

    /// <summary>The same operation on other operands.</summary>
    public Expr With(Func<Expr, Expr> map) => Op switch
    {
        Op.Add => map(A) + map(B),
        Op.Subtract => map(A) - map(B),
        Op.Multiply => map(A) * map(B),
        Op.Divide => map(A) / map(B),
        Op.Negate => -map(A),
        Op.Power => Pow(map(A), map(B)),
        Op.Exp => Exp(map(A)),
        Op.Log => Log(map(A)),
        Op.Floor => Floor(map(A)),
        Op.Sum => Sum(Level, map(A), map(B), map(C)),
        Op.Max => Max(map(A), map(B)),
        Op.Select => Select(map(A), map(B), map(C)),
        _ => this,
    };

    public bool Equals(Expr? other)
    {
        if (ReferenceEquals(this, other) || (other is not null && ReferenceEquals(twin, other)))
            return true;
        if (other is null || hash != other.hash || Op != other.Op || Value != other.Value)
            return false;
        for (var i = 0; i < Operands.Length; i++)
        {
            if (!Operands[i].Equals(other.Operands[i]))
                return false;
        }

        if (Depth > 2)
            twin = other;
        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => hash;

    /// <summary>log2(8) is exactly 3, which ceil(log2(n)) needs and no enclosure can show.</summary>
    private static Expr? WholeLogarithm(Expr a, Expr b)
    {
        if (a is not { Op: Op.Log, A.Number: { IsInteger: true, Sign: > 0 } x } || b is not { Op: Op.Log, A.Number: { SmallInteger: > 1 } radix })
            return null;
        var guess = (int)Math.Round(BigInteger.Log(x.Numerator, (double)radix.Numerator));
        return radix.Pow(guess) == x ? Constant(guess) : null;
    }

    /// <summary>Likewise the cube root of 27.</summary>
    private static Expr? ExactRoot(Rational x, Rational exponent)
    {
        Rational guess = (int)Math.Round(Math.Pow((double)x.Numerator, 1 / (double)exponent.Denominator));
        return guess.Pow((int)exponent.Denominator) == x ? Constant(guess) : null;
    }

    private static bool Foldable(Expr a, Expr b) => a.Op == Op.Constant && b.Op == Op.Constant && a.Value.Bits + b.Value.Bits <= MaxBits;
}
