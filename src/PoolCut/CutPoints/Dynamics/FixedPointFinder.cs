using PoolCut.CutPoints.Proving;
using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.CutPoints.Dynamics;

/// <summary>Finds every fixed point of dn/dτ = t − 1, and the sizes that pay.</summary>
public sealed class FixedPointFinder
{
    private const long Steps = 40_000_000;

    private readonly Surface excess;
    private readonly Sizes sizes;
    private readonly double p;
    private readonly Interval typed;
    private readonly List<FixedPoint> points = [];
    private readonly List<double> poles = [];
    private readonly List<string> warnings = [];
    private bool isComplete = true;

    private FixedPointFinder(Surface excess, Sizes sizes, double p) =>
        (this.excess, this.sizes, this.p, typed) = (excess, sizes, p, Interval.Of(Rational.FromDecimal(p)));

    /// <summary>The fixed points at one prevalence, each with an enclosure, and with a proof that there are no others.</summary>
    /// <param name="procedure">A built-in procedure or a formula.</param>
    /// <param name="prevalence">Between 0 and 1, and taken as written in decimal: 0.1 is one tenth.</param>
    /// <param name="conditions">The assay, limits and costs; by default a perfect test and none.</param>
    /// <param name="minN">The least size, which may be negative; by default the procedure's own.</param>
    /// <param name="maxN">The largest size; by default there is none.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="PoolCutException">The prevalence or the range is impossible.</exception>
    public static FixedPointAnalysis Find(
        Procedure procedure, double prevalence, Conditions? conditions = null, double? minN = null, double? maxN = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(procedure);
        if (!(prevalence > 0 && prevalence < 1))
            throw new PoolCutException("Fixed points need a prevalence strictly between 0 and 1.");
        var problem = new Problem(procedure, conditions, null, new(cancellation: cancellation));
        var finder = new FixedPointFinder(problem.Excess, problem.Window(minN, maxN, out var clipped), prevalence);
        if (problem.DiscreteReason is { } reason)
            finder.warnings.Add($"There are no fixed points, since (M1) fails. {reason} The whole sizes that pay are listed.");
        if (clipped is not null)
            finder.warnings.Add(clipped);
        return problem.Work.Within(Steps, () => finder.Run(problem.Work));
    }

    private FixedPointAnalysis Run(Work work)
    {
        var stretches = new SignScan(excess, typed, work).Over(Beyond(sizes.Min, -1), Beyond(sizes.Max, 1));
        var places = new double[stretches.Count];
        for (var i = 0; i < stretches.Count; i++)
        {
            if (stretches[i] is { IsSigned: false } stretch && stretch.To >= sizes.Min && stretch.From <= sizes.Max)
                places[i] = Interpret(stretch, stretches.ElementAtOrDefault(i - 1)?.Sign, stretches.ElementAtOrDefault(i + 1)?.Sign);
            else
                places[i] = double.NaN;
        }

        List<SavingRange> saving = [];
        for (var i = 0; i < stretches.Count; i++)
        {
            double from = Math.Max(stretches[i].From, Math.Max(sizes.Min, 0)), to = Math.Min(stretches[i].To, sizes.Max);
            double End(int neighbour, double own) => neighbour >= 0 && neighbour < places.Length && places[neighbour] >= 0 ? places[neighbour] : own;
            if (stretches[i].Sign == Sign.Negative && from <= to && to > 0)
                saving.Add(new(End(i - 1, from), End(i + 1, to), Math.Max(Math.Ceiling(from), 1), Math.Floor(to)));
        }

        return new()
        {
            MinN = sizes.Min,
            MaxN = sizes.Max,
            FixedPoints = points,
            SavingRanges = saving,
            Poles = poles,
            IsProved = isComplete && points.TrueForAll(point => point.IsProved),
            Warnings = warnings,
        };
    }

    /// <summary>The scan runs a little past each end, where it can, so that a root on the end has a sign on both sides.</summary>
    private double Beyond(double end, int direction)
    {
        var past = end + direction * 1e-6 * Math.Max(1, Math.Abs(end));
        return !sizes.Whole && double.IsFinite(end) && excess.Written.Enclose(Interval.Point(end).Hull(Interval.Point(past)), typed).Defined ? past : end;
    }

    /// <summary>Records what an unsigned stretch is. Returns its place if it is a single point, and otherwise NaN.</summary>
    private double Interpret(Stretch stretch, Sign? before, Sign? after)
    {
        var narrow = stretch.Width <= 0.01 * Math.Max(1, Math.Abs(stretch.From));
        if (narrow && !sizes.Whole && stretch.Sign == Sign.Open)
            return AddRoot(stretch, before, after);

        var place = Math.Abs(stretch.From) < 1e-9 ? 0 : Words.Rounded(stretch.From + stretch.Width / 2, 12);
        var reach = 1e-7 * Math.Max(1, Math.Abs(place));
        if (narrow && !sizes.Whole && stretch.Sign == Sign.Singular && Array.Exists([1, -1], side => IsUnbounded(place, side * reach)))
        {
            poles.Add(place);
            return place;
        }

        // A root can lie on the very edge of a domain, as that of a square root does.
        foreach (var (end, side) in new[] { (stretch.From, before), (stretch.To, after) })
        {
            if (stretch.Sign == Sign.Singular && !sizes.Whole && side is not null && double.IsFinite(end) && Words.Rounded(end, 12) is var edge
                && excess.Written.Enclose(Interval.Point(edge), typed).IsZero && !points.Exists(point => point.N == edge))
            {
                points.Add(new(edge, edge, edge, side == Sign.Negative == (end == stretch.To) ? Stability.Stable : Stability.Unstable, isProved: true));
            }
        }

        var where = narrow && (!sizes.Whole || stretch.Width == 0) ? $"n = {Words.Number(place)}"
            : new Sizes(Math.Round(Math.Max(stretch.From, sizes.Min), 6), Math.Round(Math.Min(stretch.To, sizes.Max), 6), sizes.Whole).ToString();
        isComplete = false;
        warnings.Add(stretch.Sign switch
        {
            Sign.Singular => $"Undecided for {where}: the formula is undefined there, or could not be shown to be defined.",
            Sign.Open => $"Undecided for {where}: there t cannot be told from 1 in double precision.",
            _ => $"Undecided for {where}: t could not be told from 1 within the work budget.",
        });
        return double.NaN;
    }

    private bool IsUnbounded(double place, double reach) => Math.Abs(excess.Value(place + reach, p)) > 10 * Math.Abs(excess.Value(place + 1e4 * reach, p)) + 1;

    private double AddRoot(Stretch stretch, Sign? before, Sign? after)
    {
        var slope = excess.Written.EncloseWithSlopes(new(stretch.From, stretch.To), typed).ByN;
        var stability = (before, after) switch
        {
            (Sign.Positive, Sign.Negative) => Stability.Stable,
            (Sign.Negative, Sign.Positive) => Stability.Unstable,
            _ => slope.IsNegative ? Stability.Stable : slope.IsPositive ? Stability.Unstable : Stability.SemiStable,
        };
        var crosses = (before, after) is (Sign.Positive, Sign.Negative) or (Sign.Negative, Sign.Positive);
        var proved = crosses && slope.HasSign;

        Func<double, double> vanishing = stability == Stability.SemiStable ? x => excess.Slope(x, p) : x => excess.Value(x, p);
        var found = vanishing(stretch.From) < 0 != vanishing(stretch.To) < 0
            ? Floating.Root(vanishing, stretch.From, stretch.To)
            : stretch.From + stretch.Width / 2;
        var n = stretch.From <= sizes.Min ? sizes.Min : stretch.To >= sizes.Max ? sizes.Max : found;
        points.Add(new(n, stretch.From, stretch.To, stability, proved));
        if (n == sizes.Min || n == sizes.Max)
            warnings.Add($"The fixed point at n = {Words.Number(n)} lies on an end of the range, to within its enclosure.");
        if (!proved)
        {
            warnings.Add($"The fixed point at n = {Words.Number(n)} is not proved to be single: " + (
                crosses ? "t crosses 1 there, but with a slope of zero to within rounding."
                : "t touches 1 there to within rounding, and its enclosure may hold a double root, two roots, or none."));
        }

        return n;
    }
}
