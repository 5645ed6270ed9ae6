namespace PoolCut.CutPoints.Proving;

/// <summary>The values of n under discussion: the reals, or the whole numbers, from Min to Max. Max may be infinite.</summary>
internal sealed record Sizes(double Min, double Max, bool Whole)
{
    /// <summary>Whether Min itself is left out, as in the paper's n &gt; c.</summary>
    public bool Open { get; private init; }

    public bool IsEmpty => Min > Max || (Open && Min == Max);

    public bool IsUnbounded => double.IsPositiveInfinity(Max);

    public Sizes WholeNumbers => new(Math.Ceiling(Min), Math.Floor(Max), true);

    /// <summary>The sizes above c; a single size stays, so that statements about it are not empty.</summary>
    public Sizes Above(double c) => Min == Max ? this : Whole ? this with { Min = Math.Floor(c) + 1 } : this with { Min = c, Open = true };

    public Sizes UpTo(double max) => this with { Max = Math.Min(Max, max) };

    public double Clamp(double n) => Math.Clamp(Whole ? Math.Round(n) : n, Min, Max);

    public override string ToString() => Min == Max ? $"n = {Words.Number(Min)}"
        : IsUnbounded ? $"n {(Open ? '>' : '≥')} {Words.Number(Min)}"
        : $"{Words.Number(Min)} {(Open ? '<' : '≤')} n ≤ {Words.Number(Max)}";

    /// <summary>A round number no greater than <paramref name="limit"/> and no less than <paramref name="least"/>, to state a range by.</summary>
    public double RoundedDown(double limit, double least)
    {
        if (limit >= Max)
            return Max;
        for (var unit = Math.Pow(10, Math.Floor(Math.Log10(limit))); unit >= (Whole ? 1 : 1e-3); unit /= 10)
        {
            if (Math.Floor(limit / unit) * unit is var round && round >= least && round > Min && round <= limit)
                return round;
        }

        return Whole ? Math.Floor(limit) : limit;
    }
}
