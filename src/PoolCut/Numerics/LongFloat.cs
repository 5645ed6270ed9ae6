using System.Numerics;

namespace PoolCut.Numerics;

/// <summary>Mantissa × 2^Exponent with 400 bits, truncated: for values of a formula that cancels too badly for doubles. Proves nothing.</summary>
internal readonly record struct LongFloat(BigInteger Mantissa, long Exponent)
{
    private const int Bits = 400;

    private static readonly LongFloat One = new(1, 0);

    /// <summary>About log2 of the size.</summary>
    private long Order => Mantissa.GetBitLength() + Exponent;

    public static LongFloat operator -(LongFloat a) => new(-a.Mantissa, a.Exponent);

    public static LongFloat operator +(LongFloat a, LongFloat b)
    {
        if (a.Mantissa.IsZero || b.Mantissa.IsZero)
            return a.Mantissa.IsZero ? b : a;
        if (Math.Abs(a.Order - b.Order) > Bits)
            return a.Order > b.Order ? a : b;
        var exponent = Math.Min(a.Exponent, b.Exponent);
        return Trim((a.Mantissa << (int)(a.Exponent - exponent)) + (b.Mantissa << (int)(b.Exponent - exponent)), exponent);
    }

    public static LongFloat operator *(LongFloat a, LongFloat b) => Trim(a.Mantissa * b.Mantissa, checked(a.Exponent + b.Exponent));

    public static LongFloat operator /(LongFloat a, LongFloat b) => Trim((a.Mantissa << 2 * Bits) / b.Mantissa, a.Exponent - b.Exponent - 2 * Bits);

    public static LongFloat Of(Rational value) => new LongFloat(value.Numerator, 0) / new LongFloat(value.Denominator, 0);

    public double ToDouble()
    {
        var excess = (int)Math.Max(Mantissa.GetBitLength() - 62, 0);
        return Math.ScaleB((long)(Mantissa >> excess), (int)Math.Clamp(Exponent + excess, -5000, 5000));
    }

    /// <summary>Halves the argument until Taylor's series is short, then squares back.</summary>
    public LongFloat Exp()
    {
        if (Order > 40 && !Mantissa.IsZero)
            return Mantissa.Sign < 0 ? default : throw new OverflowException();
        var halvings = (int)Math.Clamp(Order + 16, 0, 56);
        LongFloat x = new(Mantissa, Exponent - halvings), sum = One;
        for (var k = Bits / 16; k > 0; k--)
            sum = One + sum * x / new LongFloat(k, 0);
        for (var i = 0; i < halvings; i++)
            sum *= sum;
        return sum;
    }

    /// <summary>Newton's method on exp, from a double's estimate.</summary>
    public LongFloat Log()
    {
        if (Mantissa.Sign <= 0)
            throw new ArithmeticException();
        var y = Of(Rational.FromDecimal(BigInteger.Log(Mantissa) + Exponent * Math.Log(2)));
        for (var i = 0; i < 4; i++)
            y += this * (-y).Exp() + -One;
        return y;
    }

    private static LongFloat Trim(BigInteger mantissa, long exponent)
    {
        var excess = (int)Math.Max(mantissa.GetBitLength() - Bits, 0);
        return mantissa.IsZero ? default : new(mantissa >> excess, exponent + excess);
    }
}
