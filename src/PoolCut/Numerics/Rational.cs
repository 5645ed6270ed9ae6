using System.Globalization;
using System.Numerics;

namespace PoolCut.Numerics;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
internal sealed record Rational : IComparable<Rational>
{
    public static readonly Rational Zero = new(0, 1);
    public static readonly Rational One = new(1, 1);

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var divisor = denominator.IsOne ? denominator : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, Denominator) = divisor.IsOne ? (numerator, denominator) : (numerator / divisor, denominator / divisor);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public int Sign => Numerator.Sign;

    public bool IsInteger => Denominator.IsOne;

    public bool IsOne => IsInteger && Numerator.IsOne;

    /// <summary>Size in bits, by which callers keep exact arithmetic from growing without bound.</summary>
    public long Bits => Numerator.GetBitLength() + Denominator.GetBitLength();

    /// <summary>The value as an int, if it is a whole number of at most a million in size.</summary>
    public int? SmallInteger => IsInteger && BigInteger.Abs(Numerator) <= 1_000_000 ? (int)Numerator : null;

    public static implicit operator Rational(int value) => new(value, 1);

    public static Rational operator +(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Reads digits with an optional sign, point and exponent.</summary>
    public static Rational Parse(string text)
    {
        var e = text.IndexOfAny(['e', 'E']);
        var digits = e < 0 ? text : text[..e];
        var exponent = e < 0 ? 0 : int.Parse(text.AsSpan(e + 1), CultureInfo.InvariantCulture);
        if (digits.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point)
            (digits, exponent) = (digits.Remove(point, 1), exponent - (digits.Length - point - 1));
        return new Rational(BigInteger.Parse(digits, CultureInfo.InvariantCulture), 1) * new Rational(10, 1).Pow(exponent);
    }

    /// <summary>The shortest decimal that reads back as this finite double: what its user typed.</summary>
    public static Rational FromDecimal(double value) => double.IsInteger(value) && Math.Abs(value) < 1e15
        ? new Rational((long)value, 1)
        : Parse(value.ToString("R", CultureInfo.InvariantCulture));

    /// <summary>The binary value of a finite double.</summary>
    public static Rational Exactly(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new Rational((long)Math.ScaleB(value, -exponent), 1) * new Rational(2, 1).Pow(exponent);
    }

    public Rational Pow(int exponent) => exponent >= 0
        ? new Rational(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : new Rational(BigInteger.Pow(Denominator, -exponent), BigInteger.Pow(Numerator, -exponent));

    public Rational Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return new Rational(remainder.Sign < 0 ? quotient - 1 : quotient, 1);
    }

    public int CompareTo(Rational? other) => other is null ? 1 : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");
}
