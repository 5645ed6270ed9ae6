using PoolCut.Numerics;

namespace PoolCut.Formulas.Tails;

/// <summary>
/// Evaluates an expression in <see cref="Series"/>. Powers, logarithms and exponentials of 1 + small use Taylor's theorem
/// with Lagrange's remainder, so every step is an enclosure and not an approximation.
/// </summary>
internal sealed class Tail
{
    /// <summary>The least start: the bounds in <see cref="Order"/> and <see cref="Scale"/> need ln n &gt; 1.</summary>
    public const double MinStart = 3;

    private const int StepsPerTerm = 60;
    private const int TermsOfASum = 64;

    private readonly Series zero;
    private readonly Interval p;
    private readonly bool wholeN;
    private readonly Work work;

    private Tail(double start, Interval p, bool wholeN, Work work) => (zero, this.p, this.wholeN, this.work) = (new(start, []), p, wholeN, work);

    private Series One => zero.Constant(Interval.One);

    /// <summary>An interval with the sign of f for every n ≥ start and every p. An infinite start asks about all n large enough.</summary>
    public static Interval Sign(Expr f, double start, Interval p, bool wholeN, Work work) =>
        f.Fold<Series>(new Tail(start, p, wholeN, work).Step, intoSums: false).Sign;

    private Series Step(Expr e, Func<Expr, Series> of)
    {
        var series = work.IsExhausted ? zero.Constant(Interval.Unknown) : e.Op switch
        {
            Op.Constant => zero.Constant(Interval.Of(e.Value)),
            Op.P => zero.Constant(p),
            Op.N => zero.Single(Interval.One, new(Order.Linear, [])),
            Op.Add => of(e.A) + of(e.B),
            Op.Subtract => of(e.A) + of(e.B) * -Interval.One,
            Op.Negate => of(e.A) * -Interval.One,
            Op.Multiply => of(e.A) * of(e.B),
            Op.Divide => of(e.A) * Power(of(e.B), -1),
            Op.Power when e.B.Number is { Bits: < 64 } exponent => Power(of(e.A), exponent),
            Op.Power when of(e.A).Sign.IsNegative && (wholeN || !e.B.HasN) && e.B.IsWhole() =>
                Exp(e, of(e.B) * Log(of(e.A) * -Interval.One)) * new Interval(-1, 1),
            Op.Power => Exp(e, of(e.B) * LogOf(e.A, of)),
            Op.Exp => Exp(e, of(e.A)),
            Op.Log => LogOf(e.A, of),
            Op.Floor => e.HasN ? of(e.A) + zero.Constant(new(-1, 0)) : zero.Constant(of(e.A).Range.Floor()),
            Op.Max => (of(e.A) + of(e.B) * -Interval.One).Sign switch
            {
                { IsNonNegative: true } => of(e.A),
                { IsNonPositive: true } => of(e.B),
                _ => zero.Constant(Interval.Max(of(e.A).Range, of(e.B).Range)),
            },
            Op.Select => zero.Constant(of(e.B).Range.Hull(of(e.C).Range)),
            _ => Sum(e, of(e.A), of(e.B)),
        };
        work.Spend(StepsPerTerm * (1 + series.Terms.Count * series.Terms.Sum(term => 1 + term.Scale.Rates.Length)));
        return series;
    }

    private Series Power(Series x, Rational k)
    {
        if (k.SmallInteger is > 0 and <= 4 and var times)
            return Enumerable.Repeat(x, times).Aggregate((a, b) => a * b);
        Interval a = Interval.Of(k), two = Interval.Point(2);
        var (lead, small) = x.Factored();
        var between = Interval.One + small.Range.Hull(Interval.Zero);
        if (!between.IsPositive)
            return zero.Constant(Elementary.Pow(x.Range, a));
        var remainder = a * (a - Interval.One) / two * Elementary.Pow(between, a - two);
        return zero.Single(Elementary.Pow(lead.Coefficient, a), lead.Scale.Pow(k)) * (One + small * a + small * small * remainder);
    }

    private Series LogOf(Expr x, Func<Expr, Series> of) => x.Equals(Expr.Q) ? zero.Constant(Elementary.Log1P(-p)) : Log(of(x));

    private Series Log(Series x)
    {
        var (lead, small) = x.Factored();
        var between = Interval.One + small.Range.Hull(Interval.Zero);
        if (!between.IsPositive || !lead.Coefficient.IsPositive)
            return zero.Constant(Elementary.Log(x.Range));
        var (order, log) = (lead.Scale.Order, Order.Logarithmic.Range(zero.Start));

        // For all n large enough, ln ln n is as large as ln n is known to be.
        var logLog = double.IsPositiveInfinity(zero.Start) ? log : Elementary.Log(log);
        List<Term> terms =
        [
            new(Elementary.Log(lead.Coefficient) + Interval.Of(order.LogPower) * logLog, Scale.One),
            new(Interval.Of(order.Power), new(Order.Logarithmic, [])),
            .. lead.Scale.Rates.Select(rate => new Term(rate.Speed * Interval.Of(rate.Times), new(rate.Order, []))),
        ];
        return new Series(zero.Start, terms) + small + small * small * (Interval.Point(-0.5) / between.Pow(2));
    }

    private Series Exp(Expr source, Series x)
    {
        List<Rate> rates = [];
        List<Term> decaying = [];
        var bounded = Interval.Zero;
        foreach (var term in x.Terms)
        {
            var trend = term.Scale.Trend;
            if (trend < 0)
                decaying.Add(term);
            else if (trend == 0)
                bounded += term.Coefficient * term.Scale.Range(zero.Start);
            else if (term.Scale.Rates.Length == 0)
                rates.Add(new(source, term.Scale.Order, term.Coefficient, 1));
            else
                rates.Add(new(source, Order.Linear, term.Coefficient * (term.Scale / new Scale(Order.Linear, [])).Range(zero.Start), 1));
        }

        // Two speeds under one source and order would be taken for the same function, so they are added.
        var scale = rates.GroupBy(rate => rate.Order).Select(same => same.Aggregate((a, b) => a with { Speed = a.Speed + b.Speed }));
        var small = new Series(zero.Start, decaying);
        var remainder = Elementary.Exp(small.Range.Hull(Interval.Zero)) * Interval.Point(0.5);
        var factor = Elementary.Exp(bounded) with { Defined = x.Terms.All(term => term.Coefficient.Defined) };
        return zero.Single(factor, new(Order.Constant, [.. scale])) * (One + small + small * small * remainder);
    }

    /// <summary>The first terms one by one, and the rest as their number times their range.</summary>
    private Series Sum(Expr sum, Series from, Series to)
    {
        var (tape, n) = (new Tape(wholeN, work), new Interval(Math.Min(zero.Start, 1e300), double.PositiveInfinity));
        var (first, last) = (from.Range, to.Range);
        if (!first.Defined || !first.IsPoint || !double.IsInteger(first.Lo) || first.Magnitude > 1e9 || !last.Defined || last.Lo < first.Lo)
            return zero.Constant(tape.Enclose(tape.Add(sum), n, p));

        var split = Math.Min(Math.Floor(last.Lo), first.Lo + TermsOfASum);
        var head = tape.Enclose(tape.Add(Expr.Sum(sum.Level, first.Lo, split, sum.C)), n, p);
        Span<Interval> indices = stackalloc Interval[Tape.MaxLevels];
        indices[sum.Level] = new(split + 1, Math.Max(last.Hi, split + 1));
        var rest = new Tape(wholeN, work);
        var count = to + zero.Constant(new(wholeN && sum.B.IsWhole() ? -split : -split - 1, -split));
        return zero.Constant(head) + count * rest.Enclose(rest.Add(sum.C), n, p, indices);
    }
}
