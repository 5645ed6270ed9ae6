using PoolCut.CutPoints.Proving;
using PoolCut.Formulas;
using PoolCut.Numerics;

namespace PoolCut.CutPoints;

/// <summary>
/// The supremum of the prevalences at which some size saves. It alternates a climb in floating point with an attempt to
/// prove that nothing lies higher, so no hump is missed, however far or narrow, unless the result says so.
/// </summary>
/// <param name="Peak">The highest point found; null if no saving was.</param>
/// <param name="ProvedBelow">No n below this saves anywhere from the peak's upper bound to the top.</param>
/// <param name="Location">Where the peak lies.</param>
/// <param name="Top">The highest prevalence considered.</param>
internal sealed record Supremum(Peak? Peak, double ProvedBelow, CutPointLocation Location, double Top)
{
    /// <summary>Saving below this prevalence alone is not looked for.</summary>
    public const double LeastPrevalence = 1e-12;

    /// <summary>Closer to 1 than this, powers of q drown in rounding.</summary>
    private const double AsGoodAsAlways = 0.999;

    private const long Steps = 30_000_000;

    /// <summary>Whether some size still saves at the top, or as good as always, so that there is no cut-point.</summary>
    public bool IsSaturated => Saturates(Peak, Top);

    /// <param name="excess">Negative where pooling pays; defined throughout.</param>
    /// <param name="sizes">The sizes.</param>
    /// <param name="top">The highest prevalence.</param>
    /// <param name="work">The budget.</param>
    /// <param name="hints">Sizes worth trying first.</param>
    public static Supremum Find(Surface excess, Sizes sizes, double top, Work work, params double[] hints) =>
        work.Within(2 * Steps, () => Find(excess, sizes, top, work, hints, derivatives: 2));

    /// <summary>
    /// Where n = c neither saves nor loses at any p, as with pools of one, t − 1 takes the sign of ∂t/∂n on a short edge
    /// above c. That bounds the edge from above, but shows a saving only at c itself, so the edge shrinks until that suffices.
    /// </summary>
    private static Supremum Find(Surface excess, Sizes sizes, double top, Work work, double[] hints, int derivatives)
    {
        if (derivatives == 0 || !VanishesAtStart(excess, sizes, work))
            return Search(excess, sizes, top, work, hints);
        if (sizes.Whole)
            return Search(excess, sizes with { Min = sizes.Min + 1 }, top, work, hints);

        for (var width = 1e-3; ; width /= 100)
        {
            var edge = sizes.UpTo(sizes.Min * (1 + width));
            var slope = Find(excess.Map(Derivative.ByN), edge, top, work, [], derivatives - 1);
            var rest = Search(excess, sizes with { Min = edge.Max }, top, work, hints);
            if (!double.IsPositiveInfinity(slope.ProvedBelow))
                rest = rest with { ProvedBelow = sizes.Min };
            if (slope.Peak is not { } first || rest.IsSaturated)
                return rest;
            if (rest.Peak is { } peak && first.Lower <= peak.Upper)
                return rest with { Peak = peak with { Upper = Math.Max(peak.Upper, first.Upper) } };
            if (first.N == sizes.Min)
                return rest with { Peak = first, Location = CutPointLocation.LowerBound };
            if (width < 1e-8)
                return rest with { ProvedBelow = sizes.Min };
        }
    }

    private static bool Saturates(Peak? peak, double top) => peak?.Value >= top || peak?.Lower > AsGoodAsAlways;

    private static bool VanishesAtStart(Surface excess, Sizes sizes, Work work) =>
        excess.Formula is { } f && sizes.Max > sizes.Min
        && Math.Abs(excess.Value(sizes.Min, 0.1)) + Math.Abs(excess.Value(sizes.Min, 0.23)) < 1e-12
        && work.Within(400_000, () => Expansion.Of(f.WithN(Expr.Constant(Rational.Exactly(sizes.Min))), work).IsZero);

    private static Supremum Search(Surface excess, Sizes sizes, double top, Work work, double[] hints)
    {
        var search = new PeakSearch(excess, sizes, top, work);
        var prover = new SignProver(excess, sizes, work);
        var peak = work.Within(Steps / 3, () => search.Start(hints));
        var provedBelow = work.Within(Steps, () =>
        {
            for (var widened = false; !Saturates(peak, top);)
            {
                var floor = peak?.Upper ?? LeastPrevalence;
                var proof = prover.Prove(new(floor, Math.Max(floor, top)), Steps);
                if (proof.Counterexample is { } higher)
                    peak = search.Climb(higher);
                else if (proof.Stall is not null && top > AsGoodAsAlways && SavesExactlyAtCap(excess, sizes, work))
                    peak = new(sizes.Max, top, top, top);
                else if (proof.Stall is not null && peak is not null && !widened && !work.IsExhausted)
                    (peak, widened) = (peak with { Upper = peak.Value + 40 * (peak.Upper - peak.Value) }, true);
                else
                    return proof.ProvedBelow;
            }

            return double.PositiveInfinity;
        });
        var found = new Supremum(peak, provedBelow, CutPointLocation.Interior, top);
        return peak is null || found.IsSaturated ? found : work.Within(Steps / 3, () => Locate(found, excess, sizes, work));
    }

    /// <summary>
    /// With sensitivity 0.95 and a cap of 20, t = 1 − J·q^20: it always saves, by less than rounding can show. Such round
    /// numbers are common, so the cap is tried in exact arithmetic at p = 0.9995.
    /// </summary>
    private static bool SavesExactlyAtCap(Surface excess, Sizes sizes, Work work) =>
        !sizes.IsUnbounded && excess.Over(Interval.Point(sizes.Max))?.Formula is { } f
        && work.Within(Steps / 6, () => Surd.Evaluate(f, Rational.Exactly(sizes.Max), new(new(1999, 2000), 0), work)) is { A.Sign: < 0 };

    private static Supremum Locate(Supremum found, Surface excess, Sizes sizes, Work work)
    {
        var peak = found.Peak!;
        double[] probes = [sizes.Min, sizes.Min + 1, sizes.Min + 2, 2 * sizes.Min + 5];
        if (sizes.Min < sizes.Max && !Array.Exists(probes, n => excess.Value(sizes.Clamp(n), peak.Lower) > 0))
        {
            var flat = new SignProver(excess.Map(f => -f), sizes, work) { Strict = true }.Prove(Interval.Point(peak.Lower), Steps / 6);
            if (flat.Counterexample is null && flat.ProvedBelow > probes[^1])
                return found with { Location = CutPointLocation.Everywhere, ProvedBelow = Math.Min(found.ProvedBelow, flat.ProvedBelow) };
        }

        // A curve that has come within rounding of its limit looks as if it peaked; a true peak has lower ground beyond it.
        var below = peak.Lower - Math.Min(1e-11, peak.Lower * 1e-6);
        if (double.IsPositiveInfinity(peak.N))
            return found with { Location = CutPointLocation.Infinity };
        if (sizes.IsUnbounded && peak.N > sizes.Min && Array.TrueForAll([2, 10, 1000], times => excess.Value(peak.N * times, below) <= 0)
            && !excess.TailSign(double.PositiveInfinity, Interval.Point(below)).IsPositive)
        {
            var limit = new PeakSearch(excess, sizes, found.Top, work).Limit([peak.Lower]);
            return found with { Location = CutPointLocation.Infinity, Peak = peak with { Value = limit?.Value ?? peak.Value } };
        }

        return found with
        {
            Location = peak.N == sizes.Min ? CutPointLocation.LowerBound : peak.N == sizes.Max ? CutPointLocation.UpperBound : CutPointLocation.Interior,
        };
    }
}
