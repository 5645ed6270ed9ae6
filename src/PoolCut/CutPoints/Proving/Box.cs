using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>A rectangle of the search.</summary>
/// <param name="N">Its sizes, possibly up to infinity.</param>
/// <param name="P">Its prevalences.</param>
/// <param name="From">The least n that it stands for, which stays when it shrinks to its worst edge.</param>
/// <param name="Depth">How many cuts made it.</param>
internal readonly record struct Box(Interval N, Interval P, double From, int Depth)
{
    public bool IsTail => double.IsPositiveInfinity(N.Hi);

    public bool CanCutN => IsTail ? N.Lo < 1e300 : N.Width > 1e-14 * N.Magnitude && N.Width > 1e-20;

    /// <summary>False also for the enclosure of a single prevalence, whose ends must stay together.</summary>
    public bool CanCutP => P.Width > 2e-15 * P.Hi && P.Hi > 1e-18;

    /// <summary>Where to cut: by orders of magnitude while the range is wide, and off centre, so as not to land on a round root.</summary>
    public static double Centre(Interval x)
    {
        if (double.IsPositiveInfinity(x.Hi))
            return x.Lo < 2 ? Math.Max(4, -x.Lo) : Math.Min(x.Lo < 1000 ? 4 * x.Lo : x.Lo * Math.Max(Math.Sqrt(x.Lo), 4), 1e300);
        return x.Lo >= 0 && x.Hi > 8 * x.Lo ? Math.Max(Math.Sqrt(x.Lo) * Math.Sqrt(x.Hi), x.Lo == 0 ? x.Hi / 8 : 0) : x.Lo + 0.496 * x.Width;
    }

    public static (Interval Low, Interval High) Cut(Interval x, bool whole)
    {
        var at = whole ? Math.Floor(Centre(x)) : Centre(x);
        return (new(x.Lo, at), new(whole && at < 1e15 ? at + 1 : at, x.Hi));
    }

    public (Box Low, Box High) CutN(bool whole)
    {
        var (low, high) = Cut(N, whole);
        return (new(low, P, From, Depth + 1), new(high, P, high.Lo, Depth + 1));
    }

    public (Box Low, Box High) CutP()
    {
        var (low, high) = Cut(P, whole: false);
        return (new(N, low, From, Depth + 1), new(N, high, From, Depth + 1));
    }
}
