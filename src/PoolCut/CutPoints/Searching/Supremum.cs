using PoolCut.CutPoints.Proving;
using PoolCut.Proofs;

namespace PoolCut.CutPoints.Searching;

/// <summary>
/// The supremum of the prevalences at which some size saves. The search alternates a climb in floating point with an
/// attempt to prove that nothing lies higher, so no hump is missed, however far or narrow, unless the result says so.
/// </summary>
/// <param name="Peak">The highest point found; null if no saving was.</param>
/// <param name="NoSaving">That the first sizes, or all, do not pay from the peak's upper bound to the top.</param>
/// <param name="ReachesTop">Whether the peak leaves no room for a proof above it.</param>
internal sealed record Supremum(Peak? Peak, Fact? NoSaving, bool ReachesTop = false)
{
    /// <summary>That nothing ever saves is proved from this prevalence on.</summary>
    public const double LeastPrevalence = 1e-12;

    /// <summary>Closer to 1 than this, powers of q may drown in rounding.</summary>
    public const double AsGoodAsAlways = 0.999;

    private const long StepsToProve = 32_000_000;
    private const long StepsToStart = 12_000_000;

    /// <summary>A proof close to p = 1 mostly fails, so it gets less.</summary>
    private const long StepsNearOne = 1_000_000;

    /// <summary>
    /// After a stall the margin grows once by this factor, which keeps an enclosure narrower than 1e-11.
    /// </summary>
    private const double Widening = 40;

    /// <summary>A round prevalence above <see cref="AsGoodAsAlways"/>, for exact arithmetic.</summary>
    private const double NearlyAll = 0.9995;

    /// <summary>Whether a size is proved to pay as good as always, and no bound is proved above that.</summary>
    public bool IsSaturated => ReachesTop && Peak?.Lower > AsGoodAsAlways;

    /// <param name="excess">Negative where pooling pays.</param>
    /// <param name="noSaving">The signs of the excess that rule a saving out.</param>
    /// <param name="sizes">Where to look for savings.</param>
    /// <param name="region">
    /// Where a proof may succeed: the sizes and prevalences at which the excess is defined.
    /// </param>
    /// <param name="hints">Sizes worth trying first.</param>
    public static Supremum Find(Prover excess, Signs noSaving, Extent sizes, Region region, double[] hints)
    {
        var search = new PeakSearch(excess, sizes, region.Prevalences.To.Nearest);
        var peak = excess.Work.Within(StepsToStart, () => search.Start(hints));
        return excess.Work.Within(StepsToProve, () => Raise(excess, noSaving, region, search, peak));
    }

    private static Supremum Raise(Prover excess, Signs noSaving, Region region, PeakSearch search, Peak? peak)
    {
        var top = region.Prevalences.To.Nearest;
        var mayWiden = true;
        while (!(peak?.Upper >= top))
        {
            // Under a cap, a size that is seen to stop paying is no reason to say that some size always pays.
            var isNearOne = peak?.Lower > AsGoodAsAlways && (region.Sizes.IsUnbounded || !peak.IsBreakEven);
            var above = region.Prevalences.StartingAt(Extent.Around(peak?.Upper ?? LeastPrevalence).From);
            var steps = isNearOne ? StepsNearOne : StepsToProve;
            var attempt = excess.Prove(region.WithPrevalences(above), noSaving, steps);
            if (attempt.IsComplete)
                return new(peak, attempt.Fact);
            if (isNearOne)
                break;

            var higher = attempt.Counterexample is { } spot ? search.Climb(spot) : null;
            if (higher is not null && !(higher.Upper <= peak?.Upper))
            {
                peak = higher;
            }
            else if (attempt.Stall is not null && top > NearlyAll && SavingAtCap(excess, region.Sizes) is { } saving)
            {
                peak = new(region.Sizes.To.Nearest, top, saving, top);
            }
            else if (attempt.Stall is not null && peak is not null && mayWiden && !excess.Work.IsExhausted)
            {
                peak = peak with { Upper = peak.Value + Widening * (peak.Upper - peak.Value) };
                mayWiden = false;
            }
            else
            {
                return new(peak, attempt.Fact);
            }
        }

        return new(peak, null, ReachesTop: true);
    }

    /// <summary>
    /// With sensitivity 0.95 and a cap of 20, t = 1 − J·q^20: it always saves, by less than rounding can show. Such
    /// round numbers are common, so the cap is tried in exact arithmetic.
    /// </summary>
    private static Fact? SavingAtCap(Prover excess, Extent sizes) =>
        !sizes.IsUnbounded
        && Fact.AtPoint(excess.Function, sizes.To, Point.Typed(NearlyAll)) is { Signs: Signs.Negative } fact
            ? fact
            : null;
}
