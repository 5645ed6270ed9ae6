using PoolCut.Numerics;

namespace PoolCut.Formulas.Tails;

/// <summary>The function n^Power · (ln n)^LogPower.</summary>
internal sealed record Order(Rational Power, Rational LogPower)
{
    public static readonly Order Constant = new(0, 0);
    public static readonly Order Linear = new(1, 0);
    public static readonly Order Logarithmic = new(0, 1);

    /// <summary>1 if it grows without bound, −1 if it tends to zero, 0 if it is constant.</summary>
    public int Trend => Power.Sign != 0 ? Power.Sign : LogPower.Sign;

    public static Order operator *(Order a, Order b) => a.Trend == 0 ? b : b.Trend == 0 ? a : new(a.Power + b.Power, a.LogPower + b.LogPower);

    public Order Pow(Rational k) => Trend == 0 ? this : new(Power * k, LogPower * k);

    /// <summary>Positive if this outgrows the other.</summary>
    public int Against(Order other) => Power.CompareTo(other.Power) is not 0 and var sign ? sign : LogPower.CompareTo(other.LogPower);

    /// <summary>Every value from <paramref name="start"/> ≥ 3 on. An infinite start means "for all n large enough".</summary>
    public Interval Range(double start)
    {
        if (Trend >= 0)
            return Trend == 0 ? Interval.One : new(Rounding.DivideDown(1, Pow(-1).Range(start).Hi), double.PositiveInfinity);
        if (double.IsPositiveInfinity(start))
            return new(0, 1e-300);

        // In L = ln n it is exp(aL + b ln L), which falls once L passes b / −a.
        Interval a = Interval.Of(Power), b = Interval.Of(LogPower), log = Elementary.Log(Interval.Point(start));
        if (LogPower.Sign > 0)
            log = Interval.Max(log, b / -a);
        return Elementary.Exp(LogPower.Sign == 0 ? a * log : a * log + b * Elementary.Log(log)) with { Lo = 0 };
    }
}
