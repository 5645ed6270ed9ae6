using PoolCut.CutPoints.Proving;
using PoolCut.CutPoints.Searching;
using PoolCut.Notices;
using PoolCut.Proofs;

namespace PoolCut.CutPoints;

/// <summary>Whether sizes are real or whole.</summary>
internal enum Scale
{
    Continuous,
    Discrete,
}

/// <summary>What was found on one scale.</summary>
/// <param name="Outcome">What is known.</param>
/// <param name="CutPoint">The cut-point, proved or not, if one was found.</param>
/// <param name="Notices">Why there is none, or what is not proved of it.</param>
internal sealed record ScaleResult(CutPointOutcome Outcome, CutPoint? CutPoint, params Notice[] Notices);

/// <summary>
/// Solves a problem on one scale after another, and holds the prevalences that both are searched over.
/// </summary>
internal sealed class ScaleSolver
{
    /// <summary>Room for a search up to Ungar's bound, most of one beyond it, and the location.</summary>
    private const long StepsPerScale = 70_000_000;

    private const long StepsAboveUngar = 1_000_000, StepsPastTie = 3_000_000;

    /// <summary>
    /// The search goes this far past Ungar's bound, so that a cut-point exactly on it is still crossed.
    /// </summary>
    private const double PastUngar = 1e-9;

    /// <summary>Where a formula that never saves up to Ungar's bound is tried above it.</summary>
    private static readonly double[] HighPrevalences = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.9999];

    /// <summary>
    /// The tops that are tried in turn: close to 1, rounding may keep a formula from being proved defined.
    /// </summary>
    private static readonly double[] WideTops = [Problem.AlmostOne, 0.999999999, 0.9999];

    private readonly Problem problem;
    private Point top;

    /// <exception cref="PoolCutException">The formula is undefined somewhere.</exception>
    public ScaleSolver(Problem problem)
    {
        this.problem = problem;
        top = Point.Of(problem.IsBoundByUngar ? Ungar.CutPoint + PastUngar : Problem.AlmostOne);
        var domain = DomainUpTo(top);
        if (domain.Fault is { P: not null } && StopsAtUngar)
        {
            // A fault beyond Ungar's bound is none.
            top = Point.Ungar;
            domain = DomainUpTo(top);
        }

        if (domain.Fault is { } fault)
            throw new PoolCutException(fault);
        Excess = BelowUngar = new(problem.Excess, domain.Defined);
    }

    /// <summary>The excess, as far as it is proved defined up to the present top.</summary>
    public Prover Excess { get; private set; }

    /// <summary>The same for the first top, which lies at or above Ungar's bound.</summary>
    public Prover BelowUngar { get; }

    private bool StopsAtUngar => top.Nearest < Supremum.AsGoodAsAlways;

    public ScaleResult Solve(Scale scale, double[] hints) =>
        problem.Work.Within(StepsPerScale, () => SolveWithinBudget(scale, hints));

    private ScaleResult SolveWithinBudget(Scale scale, double[] hints)
    {
        if (problem.SavesByMissing)
            return new(CutPointOutcome.AlwaysSaves, null, new SavesByMissing(problem.Conditions));

        var found = Find(scale, hints);
        var savesAtUngar = StopsAtUngar && found.Peak is { } first ? SavesAtUngar(first) : false;
        if (savesAtUngar != false || (StopsAtUngar && found.ReachesTop))
        {
            if (TryToWiden())
                found = Find(scale, hints);
            else if (savesAtUngar != false)
                return new(CutPointOutcome.Undecided, null, new UndefinedAboveUngar());
        }
        else if (StopsAtUngar && found.Peak is { } tie && TryToWidenPast(tie, scale, hints))
        {
            found = Find(scale, hints);
        }

        if (found.IsSaturated)
            return new(CutPointOutcome.AlwaysSaves, null, WhyItAlwaysSaves());
        return found.Peak is { } peak
            ? StateCutPoint(scale, peak, found.NoSaving)
            : StateNoSaving(scale, found.NoSaving);
    }

    private Notice WhyItAlwaysSaves()
    {
        if (problem.IsBoundByUngar)
            return new FormulaAlwaysSaves();
        return problem.Conditions.Assay.NeverMisses ? new AlwaysCheaper() : new SavesByMissing(problem.Conditions);
    }

    private Domain DomainUpTo(Point end) =>
        DomainProver.Prove(problem.Excess, new(problem.Searched, new(Point.Zero, end)));

    private Extent SizesOn(Scale scale) => scale == Scale.Discrete ? problem.Sizes.WholeNumbers : problem.Sizes;

    /// <summary>
    /// The sizes within reach, and the prevalences up to the top; both only as far as the formula is defined.
    /// </summary>
    private Region Searched(Scale scale)
    {
        var region = new Region(SizesOn(scale).Intersect(problem.Searched), new(Point.Zero, top));
        var defined = Excess.Defined is { } fact ? region.Intersect(fact.Region) : region;
        return defined.IsEmpty ? region : defined;
    }

    private Supremum Find(Scale scale, double[] hints) =>
        Supremum.Find(Excess, problem.NoSaving, SizesOn(scale).Intersect(problem.Searched), Searched(scale), hints);

    /// <summary>Null if that is undecided. A built-in procedure is bound by Ungar's theorem.</summary>
    private bool? SavesAtUngar(Peak peak)
    {
        if (peak.Lower >= Ungar.CutPoint || peak.Upper < Ungar.CutPoint)
            return peak.Lower >= Ungar.CutPoint;
        var atUngar = Extent.At(Point.Ungar);
        var fact = double.IsFinite(peak.N)
            ? Excess.Check(peak.Saving.Region.WithPrevalences(atUngar), Signs.Negative)
            : Excess.Eventually(atUngar, Signs.Negative);
        if (fact is null && peak.Saving.Region.Sizes is { IsSingle: true } size)
            fact = Fact.AtPoint(Excess.Function, size.From, Point.Ungar);
        if (fact is null)
            return problem.Procedure.Definition is null ? false : null;
        return fact.Signs == Signs.Negative;
    }

    /// <summary>A formula that still saves at Ungar's bound is followed further, if it is defined there.</summary>
    private bool TryToWiden()
    {
        foreach (var wide in WideTops)
        {
            var end = Point.Of(wide);
            var domain = DomainUpTo(end);
            if (domain.Fault is { IsCertain: true })
                return false;
            if (domain.Defined is not null || (domain.Fault is null && wide == WideTops[^1]))
            {
                top = end;
                Excess = new(problem.Excess, domain.Defined);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Where a formula's peak ties with Ungar's bound, another size may save there by less than the enclosure shows.
    /// So it is followed further too, if a saving is found there.
    /// </summary>
    private bool TryToWidenPast(Peak peak, Scale scale, double[] hints)
    {
        if (problem.Procedure.Definition is null || peak.Upper < Ungar.CutPoint)
            return false;
        var firstTop = top;
        var firstExcess = Excess;
        if (TryToWiden() && problem.Work.Within(StepsPastTie, () => Find(scale, hints)).Peak?.Lower > peak.Upper)
            return true;
        top = firstTop;
        Excess = firstExcess;
        return false;
    }

    private ScaleResult StateCutPoint(Scale scale, Peak peak, Fact? noSaving)
    {
        var sizes = SizesOn(scale);
        noSaving = Stated(scale, noSaving, least: double.IsFinite(peak.N) ? peak.N : sizes.From.Nearest);
        if (noSaving is not null && noSaving.Region.Prevalences.From > Extent.Around(peak.Upper).From)
            noSaving = null;
        if (noSaving is null && !peak.IsBreakEven)
            return new(CutPointOutcome.Undecided, null, new OnlySavingKnown(scale, peak.N, peak.Lower));

        var reachesEnd = noSaving?.Region.Sizes.Contains(sizes) == true;
        var location = noSaving is null
            ? CutPointLocation.Undecided
            : new Locator(Excess, problem.NoSaving, sizes.UpTo(noSaving.Region.Sizes.To), peak).Locate(reachesEnd);
        if (location == CutPointLocation.Infinity && double.IsFinite(peak.N))
        {
            // The climb stopped where the curve came within rounding of its limit.
            var limit = new PeakSearch(Excess, sizes, top.Nearest).LimitAtInfinity([peak.Lower]);
            peak = peak with { Value = limit?.Value ?? peak.Value };
        }

        var prevalences = Searched(scale).Prevalences.UpTo(StopsAtUngar ? Point.Ungar : top);

        // Without a proof that a formula is defined, nothing is known of it below the cut-point.
        if (problem.Excess.Formula is not null && Excess.Defined is null)
            prevalences = prevalences.StartingAt(Point.Of(Math.Min(peak.Upper, prevalences.To.Enclosure.Lo)));
        var cutPoint = new CutPoint(problem, new(sizes, prevalences), peak, noSaving, location);
        if (cutPoint.Range is not { } range)
            return new(CutPointOutcome.Undecided, cutPoint, new CutPointEstimated(scale));
        if (reachesEnd && cutPoint.Status == ProofStatus.ProvedOnRange)
            return new(CutPointOutcome.Undecided, cutPoint, new CutPointProvedBelow(scale, range.MaxP));
        if (cutPoint.Status == ProofStatus.ProvedOnRange)
        {
            var capWouldHelp = problem.Excess.Formula is null && sizes.IsUnbounded;
            return new(CutPointOutcome.Undecided, cutPoint, new CutPointProvedOnRange(scale, range.MaxN, capWouldHelp));
        }

        Notice[] notices = location == CutPointLocation.Undecided ? [new LocationUndecided(scale)] : [];
        return new(CutPointOutcome.CutPoint, cutPoint, notices);
    }

    private ScaleResult StateNoSaving(Scale scale, Fact? noSaving)
    {
        var sizes = SizesOn(scale);
        if (StopsAtUngar && problem.Work.Within(StepsAboveUngar, () => SavingAboveUngar(sizes)) is { } above)
            return new(CutPointOutcome.Undecided, null, above);

        noSaving = Stated(scale, noSaving, least: sizes.From.Nearest);
        if (noSaving is null || !noSaving.Region.Sizes.Contains(sizes))
            return new(CutPointOutcome.Undecided, null, new NoSavingFound(scale, noSaving?.Region.Sizes.To.Nearest));
        if (!StopsAtUngar && !Problem.IsTop(top))
            return new(CutPointOutcome.Undecided, null, new NoSavingFound(scale, ProvedUpTo: null));
        var least = Math.Max(Supremum.LeastPrevalence, noSaving.Region.Prevalences.From.Nearest);
        return new(CutPointOutcome.NeverSaves, null, new NeverSaves(problem.Conditions, StopsAtUngar, least));
    }

    /// <summary>
    /// The fact, cut back to a round size where it stops short; null unless it reaches from c to the least.
    /// </summary>
    private Fact? Stated(Scale scale, Fact? noSaving, double least)
    {
        var sizes = SizesOn(scale);
        if (noSaving is null || !noSaving.Has(problem.NoSaving) || noSaving.Region.Sizes.To.Nearest < least)
            return null;
        var covered = sizes.UpTo(noSaving.Region.Sizes.To);
        if (!noSaving.Region.Sizes.Contains(covered))
            return null;
        var stopsShort = covered.To < problem.Searched.To && !covered.Contains(sizes);
        return stopsShort ? noSaving.ForSizes(covered.RoundedDown(least)) : noSaving;
    }

    private SavesOnlyAboveUngar? SavingAboveUngar(Extent sizes)
    {
        var c = Math.Ceiling(sizes.From.Nearest);
        foreach (var p in HighPrevalences)
        {
            foreach (var n in Array.ConvertAll([c, 2 * c, 5 * c, 50 * c], sizes.Clamp))
            {
                if (Excess.Check(new(sizes.Near(n), Extent.At(Point.Typed(p))), Signs.Negative) is not null)
                    return new(n, p);
            }
        }

        return null;
    }
}
