using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>A place in the search, with the width in n of the box around it.</summary>
internal sealed record Spot(double N, double P, double Reach);

/// <summary>How a proof of sign ended.</summary>
/// <param name="ProvedBelow">The claim is proved for every n below this; infinite if for all.</param>
/// <param name="Counterexample">A point at which the function is proved negative.</param>
/// <param name="Stall">The first point at which rounding, or a failure to be defined, left the sign open.</param>
internal sealed record SignProof(double ProvedBelow, Spot? Counterexample, Spot? Stall)
{
    public bool IsComplete => double.IsPositiveInfinity(ProvedBelow);
}

/// <summary>
/// Proves f ≥ 0, or f &gt; 0, on sizes × prevalences by branch and bound (Moore, Interval Analysis, 1966). A box is settled
/// by its enclosure, by shrinking it to its worst edge where a derivative has one sign, by the mean value theorem, or,
/// if it reaches infinity, by its dominant term. Small n go first, so running out of work still leaves a proved range.
/// </summary>
internal sealed class SignProver(Surface surface, Sizes sizes, Work work)
{
    private const int MaxStalls = 12;

    private readonly List<Box> pending = [];
    private double provedBelow;
    private Spot? counterexample;
    private Spot? stall;
    private int stalls;

    /// <summary>Whether the claim is f &gt; 0.</summary>
    public bool Strict { get; init; }

    /// <summary>Whether f is known, from exact arithmetic, to vanish at the open end of the sizes.</summary>
    public bool ZeroAtStart { get; init; }

    public SignProof Prove(Interval p, long steps) => work.Within(steps, () =>
    {
        (provedBelow, counterexample, stall, stalls) = (double.PositiveInfinity, null, null, 0);
        pending.Clear();
        if (!sizes.IsEmpty)
            pending.Add(new(new(sizes.Min, sizes.Max), p, sizes.Min, 0));
        while (pending.Count > 0 && counterexample is null && stalls < MaxStalls && !work.IsExhausted)
        {
            var box = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            work.Spend(10);
            if (surface.Over(box.N) is not { } single)
                Cut(box, preferN: true);
            else if (box.IsTail)
                ExamineTail(single, box);
            else
                Examine(single, box);
        }

        foreach (var box in pending)
            provedBelow = Math.Min(provedBelow, box.From);
        return new SignProof(provedBelow, counterexample, stall);
    });

    private bool Holds(Interval range) => Strict ? range.IsPositive : range.IsNonNegative;

    private void ExamineTail(Surface f, Box box)
    {
        var (range, _, byP) = f.Written.EncloseWithSlopes(box.N, box.P);
        box = WorstP(box, byP);
        if (Holds(range) || Holds(f.Enclose(box.N, box.P)) || Holds(f.TailSign(box.N.Lo, box.P)))
            return;
        var edge = box.CanCutP ? Interval.Point(box.P.Lo) : box.P;
        if (box.N.Lo > sizes.Min && Refutes(f.Enclose(Interval.Point(box.N.Lo), edge), box, box.N.Lo, edge.Mid))
            return;

        // Cutting p helps only if single prevalences can be settled.
        Cut(box, preferN: !box.CanCutP || box.Depth % 2 == 0 || !Holds(f.TailSign(box.N.Lo, edge)));
    }

    private void Examine(Surface f, Box box)
    {
        var (range, byN, byP) = f.Written.EncloseWithSlopes(box.N, box.P);
        if (Holds(range))
            return;
        if (f.Expanded is { } other)
        {
            var second = other.EncloseWithSlopes(box.N, box.P);
            (range, byN, byP) = (range.Meet(second.Value), byN.Meet(second.ByN), byP.Meet(second.ByP));
        }

        if (Holds(range) || RisesFromOpenStart(f, box, byN))
            return;
        if (WorstN(WorstP(box, byP), byN) is var edge && edge != box)
        {
            pending.Add(edge);
            return;
        }

        var n = box.N.IsPoint ? box.N : Interval.Point(sizes.Whole ? Math.Floor(Box.Centre(box.N)) : Box.Centre(box.N));
        var p = box.CanCutP ? Interval.Point(Box.Centre(box.P)) : box.P;
        var centre = f.Enclose(n, p);
        if (Refutes(centre, box, n.Lo, p.Mid))
            return;

        var alongN = box.N.IsPoint ? centre : byN.Defined ? centre + byN * (box.N - n) : f.Enclose(box.N, p);
        var alongP = box.CanCutP ? byP * (box.P - p) : Interval.Zero;
        range = range.Meet(alongN + alongP);
        if (Holds(range))
            return;
        if (!Holds(centre) && (!centre.Defined || (range.Defined && range.Width <= 4 * centre.Width)))
            Stall(box, n.Lo, p.Mid);
        else if (range.Defined && alongP.Defined && double.IsFinite(alongN.Width + alongP.Width))
            Cut(box, preferN: alongN.Width >= alongP.Width);
        else
            Cut(box, preferN: box.Depth % 2 == 0);
    }

    /// <summary>At an open end f may be zero, provided that it then rises.</summary>
    private bool RisesFromOpenStart(Surface f, Box box, Interval byN) =>
        sizes.Open && box.N.Lo == sizes.Min && byN.IsPositive && (ZeroAtStart || f.Enclose(Interval.Point(sizes.Min), box.P).IsNonNegative);

    private static Box WorstP(Box box, Interval slope) => box.CanCutP ? box with { P = WorstEnd(box.P, slope) } : box;

    /// <summary>A box never shrinks to an open end, where the claim need not hold.</summary>
    private Box WorstN(Box box, Interval slope) =>
        WorstEnd(box.N, slope) is var end && sizes.Open && end.Hi == sizes.Min ? box : box with { N = end };

    private static Interval WorstEnd(Interval x, Interval slope) =>
        slope.IsNonNegative ? Interval.Point(x.Lo) : slope.IsNonPositive ? Interval.Point(x.Hi) : x;

    private bool Refutes(Interval value, Box box, double n, double p)
    {
        if (!value.IsNegative)
            return false;
        counterexample = new(n, p, box.IsTail ? n : Math.Max(box.N.Width, n - box.From));
        provedBelow = Math.Min(provedBelow, box.From);
        return true;
    }

    private void Cut(Box box, bool preferN)
    {
        if (!box.CanCutN && !box.CanCutP)
        {
            Stall(box, box.N.Lo, box.P.Mid);
            return;
        }

        var (low, high) = box.CanCutN && (preferN || !box.CanCutP) ? box.CutN(sizes.Whole) : box.CutP();
        pending.Add(high);
        pending.Add(low);
    }

    private void Stall(Box box, double n, double p)
    {
        stalls++;
        stall ??= new(n, p, box.N.Width);
        provedBelow = Math.Min(provedBelow, box.From);
    }
}
