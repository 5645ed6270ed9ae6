using PoolCut.Numerics;

namespace PoolCut.Formulas;

/// <summary>
/// A + B√5, exactly. Ungar's cut-point is such a number, so t = 1 there can be shown as an equality, which no interval can.
/// </summary>
internal sealed record Surd(Rational A, Rational B)
{
    private const int MaxPower = 4096;
    private const int MaxBits = 60_000;

    /// <summary>(3 − √5)/2.</summary>
    public static readonly Surd Ungar = new(new(3, 2), new(-1, 2));

    public bool IsZero => A.Sign == 0 && B.Sign == 0;

    public static Surd operator +(Surd x, Surd y) => new(x.A + y.A, x.B + y.B);

    public static Surd operator -(Surd x) => new(-x.A, -x.B);

    public static Surd operator *(Surd x, Surd y) => new(x.A * y.A + 5 * x.B * y.B, x.A * y.B + x.B * y.A);

    /// <summary>The exact value of an expression; null where it is undefined, too large, or leaves this field.</summary>
    public static Surd? Evaluate(Expr f, Rational n, Surd p, Work work) => f.Fold<Surd?>(
        (e, of) =>
        {
            if (work.IsExhausted || Array.Exists(e.Operands, operand => e.Op == Op.Sum || of(operand) is null))
                return null;
            var value = e.Op switch
            {
                Op.Constant => new(e.Value, 0),
                Op.N => new(n, 0),
                Op.P => p,
                Op.Add => of(e.A)! + of(e.B)!,
                Op.Subtract => of(e.A)! + -of(e.B)!,
                Op.Negate => -of(e.A)!,
                Op.Multiply => of(e.A)! * of(e.B)!,
                Op.Divide => of(e.B)!.Pow(-1) is { } inverse ? of(e.A)! * inverse : null,
                Op.Power => of(e.B) is { B.Sign: 0, A.SmallInteger: >= -MaxPower and <= MaxPower and var k } ? of(e.A)!.Pow(k) : null,
                Op.Floor => of(e.A) is { B.Sign: 0 } x ? new(x.A.Floor(), 0) : null,
                _ => null,
            };
            work.Spend(20 + 10 * (value?.Bits ?? 0));
            return value?.Bits <= MaxBits ? value : null;
        },
        intoSums: false);

    private long Bits => A.Bits + B.Bits;

    private Surd? Pow(int k)
    {
        if (Bits * Math.Abs(k) > MaxBits || (k < 0 && IsZero))
            return null;
        var norm = A * A - 5 * B * B;
        Surd square = k < 0 ? new(A / norm, -B / norm) : this, result = new(1, 0);
        for (k = Math.Abs(k); k > 0; k >>= 1)
        {
            result = (k & 1) == 1 ? result * square : result;
            square = k > 1 ? square * square : square;
        }

        return result;
    }
}
