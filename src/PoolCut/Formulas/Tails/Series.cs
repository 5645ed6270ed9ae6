using PoolCut.Numerics;

namespace PoolCut.Formulas.Tails;

/// <summary>A scale times a coefficient that may vary with n and p inside its interval.</summary>
internal sealed record Term(Interval Coefficient, Scale Scale);

/// <summary>
/// An enclosure of a function for all n from <see cref="Start"/> on, as a short sum of terms, dominant first. Unlike a
/// plain interval it keeps the sign of something that tends to zero, and survives ∞ − ∞ and ∞/∞.
/// </summary>
internal sealed class Series
{
    private const int MaxTerms = 8;
    private const int MaxRates = 6;

    private readonly List<Term> terms = [];

    public Series(double start, IEnumerable<Term> parts)
    {
        Start = start;
        foreach (var part in parts)
            Include(part.Scale.Rates.Length > MaxRates ? new(part.Coefficient * part.Scale.Range(start), Scale.One) : part);
        while (terms.Count > MaxTerms)
        {
            // The least term goes into the nearest one beside which it is small: of two exponentials, neither need dominate.
            var host = terms.Count - 2;
            while (host > 0 && !(Relative(terms[^1], terms[host].Scale).Magnitude <= 1e6 * terms[host].Coefficient.Magnitude))
                host--;
            terms[host] = terms[host] with { Coefficient = terms[host].Coefficient + Relative(terms[^1], terms[host].Scale) };
            terms.RemoveAt(terms.Count - 1);
        }
    }

    /// <summary>At least 3; infinite for "all n large enough".</summary>
    public double Start { get; }

    public IReadOnlyList<Term> Terms => terms;

    /// <summary>Every value that the function takes.</summary>
    public Interval Range => terms.Count == 0 ? Interval.Zero : Over(Scale.One, 0).Meet(Over(terms[0].Scale, 0) * terms[0].Scale.Range(Start));

    /// <summary>An interval that has the function's sign, whatever its size.</summary>
    public Interval Sign => SignFrom(0);

    public static Series operator +(Series a, Series b) => new(a.Start, a.terms.Concat(b.terms));

    public static Series operator *(Series a, Interval factor) => a * a.Constant(factor);

    public static Series operator *(Series a, Series b) =>
        new(a.Start, a.terms.SelectMany(x => b.terms.Select(y => new Term(x.Coefficient * y.Coefficient, x.Scale * y.Scale))));

    public Series Constant(Interval value) => Single(value, Scale.One);

    public Series Single(Interval coefficient, Scale scale) => new(Start, [new(coefficient, scale)]);

    /// <summary>The function as lead × (1 + small).</summary>
    public (Term Lead, Series Small) Factored()
    {
        var lead = terms.Count == 0 ? new(Interval.Zero, Scale.One) : terms[0];
        return (lead, new(Start, terms.Skip(1).Select(term => new Term(term.Coefficient / lead.Coefficient, term.Scale / lead.Scale))));
    }

    private void Include(Term part)
    {
        var same = terms.FindIndex(term => term.Scale.SameAs(part.Scale));
        if (same >= 0)
        {
            part = part with { Coefficient = part.Coefficient + terms[same].Coefficient };
            terms.RemoveAt(same);
        }

        if (part.Coefficient.IsZero)
            return;
        var place = terms.FindIndex(term => (part.Scale / term.Scale).Trend > 0);
        terms.Insert(place < 0 ? terms.Count : place, part);
    }

    private Interval Relative(Term term, Scale scale) => term.Coefficient * (term.Scale / scale).Range(Start);

    private Interval Over(Scale scale, int first)
    {
        var sum = Interval.Zero;
        for (var i = first; i < terms.Count; i++)
            sum += Relative(terms[i], scale);
        return sum;
    }

    /// <summary>By the dominant term; where that may vanish, by its agreeing with the rest.</summary>
    private Interval SignFrom(int first)
    {
        if (first == terms.Count)
            return Interval.Zero;
        var (lead, whole) = (terms[first].Coefficient, Over(terms[first].Scale, first));
        if (whole.HasSign || !(lead.IsNonNegative || lead.IsNonPositive))
            return whole;
        var rest = SignFrom(first + 1);
        return (lead.IsNonNegative && rest.IsNonNegative) || (lead.IsNonPositive && rest.IsNonPositive) ? lead + rest : whole;
    }
}
