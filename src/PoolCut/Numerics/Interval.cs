using System.Numerics;
using static PoolCut.Numerics.Rounding;

namespace PoolCut.Numerics;

/// <summary>
/// A closed set of reals, possibly unbounded or empty, in the set-based model of IEEE 1788. Every operation returns an
/// interval that holds its result for all operands at which it is defined.
/// </summary>
/// <param name="Lo">The lower end; NaN for the empty set.</param>
/// <param name="Hi">The upper end.</param>
/// <param name="Defined">False once any step may have left its function's domain. Such a value proves no sign.</param>
internal readonly record struct Interval(double Lo, double Hi, bool Defined = true)
{
    public static Interval Zero => new(0, 0);

    public static Interval One => new(1, 1);

    public static Interval Empty => new(double.NaN, double.NaN, false);

    /// <summary>Any real, or none.</summary>
    public static Interval Unknown => new(double.NegativeInfinity, double.PositiveInfinity, false);

    public bool IsEmpty => double.IsNaN(Lo);

    public bool IsPoint => Lo == Hi;

    public bool IsZero => Defined && Lo == 0 && Hi == 0;

    public bool IsPositive => Defined && Lo > 0;

    public bool IsNegative => Defined && Hi < 0;

    public bool HasSign => IsPositive || IsNegative;

    public bool IsNonNegative => Defined && Lo >= 0;

    public bool IsNonPositive => Defined && Hi <= 0;

    /// <summary>Rounded to nearest, like <see cref="Mid"/>: for choosing what to try, not for proofs.</summary>
    public double Width => Hi - Lo;

    public double Mid => IsPoint ? Lo : Lo / 2 + Hi / 2;

    public double Magnitude => Math.Max(Math.Abs(Lo), Math.Abs(Hi));

    public static Interval operator -(Interval a) => new(-a.Hi, -a.Lo, a.Defined);

    public static Interval operator +(Interval a, Interval b) => new(AddDown(a.Lo, b.Lo), AddUp(a.Hi, b.Hi), a.Defined && b.Defined);

    public static Interval operator -(Interval a, Interval b) => a + -b;

    public static Interval operator *(Interval a, Interval b)
    {
        if (a.IsEmpty || b.IsEmpty)
            return Empty;
        var defined = a.Defined && b.Defined;
        if (a.Lo >= 0)
            return new(MultiplyDown(b.Lo >= 0 ? a.Lo : a.Hi, b.Lo), MultiplyUp(b.Hi >= 0 ? a.Hi : a.Lo, b.Hi), defined);
        if (a.Hi <= 0)
            return -(-a * b);
        return new(
            Math.Min(MultiplyDown(a.Lo, b.Hi), MultiplyDown(a.Hi, b.Lo)),
            Math.Max(MultiplyUp(a.Lo, b.Lo), MultiplyUp(a.Hi, b.Hi)),
            defined);
    }

    public static Interval operator /(Interval a, Interval b)
    {
        if (a.IsEmpty || b.IsEmpty || (b.Lo == 0 && b.Hi == 0))
            return Empty;
        if (b.Hi <= 0)
            return -(a / -b);
        if (b.Lo < 0)
            return a.Lo == 0 && a.Hi == 0 ? new(0, 0, false) : Unknown;
        return new(DivideDown(a.Lo, a.Lo >= 0 ? b.Hi : b.Lo), DivideUp(a.Hi, a.Hi >= 0 ? b.Lo : b.Hi), a.Defined && b.Defined && b.Lo > 0);
    }

    /// <summary>Exactly this double. There is no implicit conversion, because the double 0.1 is not one tenth.</summary>
    public static Interval Point(double value) => new(value, value);

    /// <summary>The doubles next to a fraction.</summary>
    public static Interval Of(Rational value)
    {
        if (value.Numerator.GetBitLength() <= 53 && value.Denominator.GetBitLength() <= 53)
            return Point((long)value.Numerator) / Point((long)value.Denominator);

        var size = BigInteger.Abs(value.Numerator);
        var shift = (int)(52 - size.GetBitLength() + value.Denominator.GetBitLength());
        var (quotient, remainder) = shift >= 0 ? BigInteger.DivRem(size << shift, value.Denominator) : BigInteger.DivRem(size, value.Denominator << -shift);
        var scaled = new Interval((long)quotient, (long)quotient + remainder.Sign).Scale(-shift);
        return value.Sign < 0 ? -scaled : scaled;
    }

    public static Interval Max(Interval a, Interval b) => new(Math.Max(a.Lo, b.Lo), Math.Max(a.Hi, b.Hi), a.Defined && b.Defined);

    public bool Contains(double value) => Lo <= value && value <= Hi;

    public Interval Hull(Interval other) => IsEmpty ? other with { Defined = false } : other.IsEmpty ? this with { Defined = false }
        : new(Math.Min(Lo, other.Lo), Math.Max(Hi, other.Hi), Defined && other.Defined);

    /// <summary>The better knowledge from two enclosures of one quantity.</summary>
    public Interval Meet(Interval other) => !other.Defined ? this : !Defined ? other : new(Math.Max(Lo, other.Lo), Math.Min(Hi, other.Hi));

    public Interval Abs() => Lo >= 0 ? this : Hi <= 0 ? -this : IsEmpty ? this : new(0, Magnitude, Defined);

    public Interval Floor() => new(Math.Floor(Lo), Math.Floor(Hi), Defined);

    public Interval Sqrt() => Hi >= 0 ? new(SqrtDown(Math.Max(Lo, 0)), SqrtUp(Hi), Defined && Lo >= 0) : Empty;

    /// <summary>Times 2^exponent. That is exact unless it overflows or underflows, and then it is done in rounded steps.</summary>
    public Interval Scale(int exponent)
    {
        var result = new Interval(Math.ScaleB(Lo, exponent), Math.ScaleB(Hi, exponent), Defined);
        if (Math.Abs(result.Lo) > 1e-307 && Math.Abs(result.Hi) > 1e-307 && double.IsFinite(result.Magnitude))
            return result;
        result = this;
        for (int step; exponent != 0; exponent -= step)
        {
            step = Math.Clamp(exponent, -1000, 1000);
            result *= Point(BitConverter.Int64BitsToDouble((long)(1023 + step) << 52));
        }

        return result;
    }

    /// <summary>To a whole power, by squaring; x^0 is 1 for every x.</summary>
    public Interval Pow(long exponent)
    {
        if (IsEmpty)
            return this;
        if (exponent < 0)
            return One / Pow(-exponent);
        var x = exponent % 2 == 0 ? Abs() : this;
        return new(
            x.Lo >= 0 ? Raise(x.Lo, exponent).Lo : -Raise(-x.Lo, exponent).Hi,
            x.Hi >= 0 ? Raise(x.Hi, exponent).Hi : -Raise(-x.Hi, exponent).Lo,
            Defined);
    }

    private static Interval Raise(double x, long exponent)
    {
        Interval result = One, square = Point(x);
        for (; exponent > 0; exponent >>= 1, square *= square)
        {
            if ((exponent & 1) == 1)
                result *= square;
        }

        return result;
    }
}
