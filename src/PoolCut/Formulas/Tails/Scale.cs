using PoolCut.Numerics;

namespace PoolCut.Formulas.Tails;

/// <summary>One factor exp(Times · λ · Order) of a scale, where λ may vary with n and p inside <paramref name="Speed"/>.</summary>
/// <param name="Source">The node that it came from. The same source and order mean the same λ, so that a quotient cancels exactly.</param>
/// <param name="Order">A growing function of n.</param>
/// <param name="Speed">The range of λ.</param>
/// <param name="Times">How many times the factor occurs.</param>
internal sealed record Rate(Expr Source, Order Order, Interval Speed, Rational Times);

/// <summary>A positive function of n by which a term grows or decays: an order, times exponentials such as q^n or q^(n²).</summary>
internal sealed class Scale(Order order, Rate[] rates)
{
    public static readonly Scale One = new(Order.Constant, []);

    public Order Order => order;

    public Rate[] Rates => rates;

    public bool IsOne => rates.Length == 0 && order.Trend == 0;

    /// <summary>A guess whether it grows (1), decays (−1) or neither. It only orders terms; no proof depends on it.</summary>
    public int Trend
    {
        get
        {
            if (rates.Length == 0)
                return order.Trend;
            var (lead, speed) = (Lead, 0.0);
            foreach (var rate in AllRates)
                speed += rate.Order == lead ? (rate.Speed * Interval.Of(rate.Times)).Mid : 0;
            return speed > 0 ? 1 : speed < 0 ? -1 : order.Trend;
        }
    }

    /// <summary>The rates, with n^a counted as exp(a ln n).</summary>
    private Rate[] AllRates => order.Power.Sign == 0 ? rates : [.. rates, new(Expr.N, Order.Logarithmic, Interval.One, order.Power)];

    private Order Lead
    {
        get
        {
            var lead = order.Trend == 0 ? rates[0].Order : Order.Logarithmic;
            foreach (var rate in rates)
                lead = rate.Order.Against(lead) > 0 ? rate.Order : lead;
            return lead;
        }
    }

    public static Scale operator *(Scale a, Scale b)
    {
        if (a.IsOne || b.IsOne)
            return a.IsOne ? b : a;
        var product = new List<Rate>(a.Rates);
        foreach (var rate in b.Rates)
        {
            var same = product.FindIndex(other => other.Source.Equals(rate.Source) && other.Order == rate.Order);
            if (same < 0)
                product.Add(rate);
            else
                product[same] = rate with { Times = product[same].Times + rate.Times };
        }

        product.RemoveAll(rate => rate.Times.Sign == 0);
        return new(a.Order * b.Order, [.. product]);
    }

    public static Scale operator /(Scale a, Scale b) => a * b.Pow(-1);

    public bool SameAs(Scale other) => order == other.Order && rates.Length == other.Rates.Length && (rates.Length == 0 || (this / other).IsOne);

    public Scale Pow(Rational k) => IsOne || k.Sign == 0 ? One : new(order.Pow(k), Array.ConvertAll(rates, rate => rate with { Times = rate.Times * k }));

    /// <summary>Every value from <paramref name="start"/> on, found by taking the fastest order out of the exponent.</summary>
    public Interval Range(double start)
    {
        if (rates.Length == 0)
            return order.Range(start);
        var (lead, bracket) = (Lead, Interval.Zero);
        foreach (var rate in AllRates)
            bracket += rate.Speed * Interval.Of(rate.Times) * (rate.Order * lead.Pow(-1)).Range(start);

        // For n ≥ 3, ln ln n lies between 0 and 0.74 √(ln n).
        if (order.LogPower.Sign != 0)
            bracket += Interval.Of(order.LogPower) * new Interval(0, 0.74) * (new Order(0, new(1, 2)) * lead.Pow(-1)).Range(start);
        return Elementary.Exp(lead.Range(start) * bracket);
    }
}
