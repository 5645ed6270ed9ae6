using PoolCut.CutPoints.Proving;
using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.CutPoints.Dynamics;

/// <summary>A point at which t = 1.</summary>
public sealed class CurvePoint
{
    internal CurvePoint(double n, double p, Stability? stability) => (N, P, Stability) = (n, p, stability);

    /// <summary>The size.</summary>
    public double N { get; }

    /// <summary>The prevalence.</summary>
    public double P { get; }

    /// <summary>Null where sizes are whole, since there is then no dynamical system.</summary>
    public Stability? Stability { get; }
}

/// <summary>The curve t(n, p) = 1 over a range of sizes. It is traced in floating point; only its cut-points are proved.</summary>
public sealed class BifurcationDiagram
{
    private const int MaxWholeSizes = 2000;
    private const int MaxDots = 120;

    private BifurcationDiagram(Problem problem, Sizes window, CutPointAnalysis? cutPoints, List<string> warnings)
    {
        (MinN, MaxN, CutPoints, Warnings, IsDiscrete) = (window.Min, window.Max, cutPoints, warnings, window.Whole);
        var contour = new Contour(problem.Excess, problem.Work);
        if (!window.Whole)
        {
            var (columns, poles) = Columns.For(problem, window, cutPoints?.Continuous?.N);
            (Branches, SavingRegions) = contour.Trace(columns);
            Poles = poles;
        }

        var first = Math.Max(Math.Ceiling(window.Min), 1);
        var growth = window.Whole || window.Max - first <= MaxDots ? 1 : Math.Pow(window.Max / first, 1.0 / MaxDots);
        var (dots, bars) = (new List<CurvePoint>(), new List<IReadOnlyList<CurvePoint>>());
        for (var n = first; n <= window.Max && !problem.Work.IsExhausted; n = Math.Max(n + 1, Math.Floor(n * growth)))
        {
            var size = contour.At(n);
            dots.AddRange(size.Points);
            bars.AddRange(size.Bars);
        }

        (WholeSizes, SavingRegions) = (dots, window.Whole ? bars : SavingRegions);
        Lowest = (window.Whole ? dots : Branches.SelectMany(branch => branch)).MinBy(point => point.P);

        // A branch that leaves through the bottom row goes on down to zero.
        if (Lowest?.P <= Supremum.LeastPrevalence)
            Lowest = new(Lowest.N, 0, Lowest.Stability);

        if (problem.Sizes.IsUnbounded)
        {
            LimitAtInfinity = problem.Excess.TailSign(double.PositiveInfinity, Interval.Point(Supremum.LeastPrevalence)).IsPositive ? 0
                : new PeakSearch(problem.Excess, problem.Sizes, Problem.AlmostOne, problem.Work)
                    .Limit([Supremum.LeastPrevalence]) is { Value: < Problem.AlmostOne } limit
                    ? limit.Value
                    : null;
        }

        if (problem.Work.IsExhausted)
            warnings.Add("The curve is incomplete: the work ran out while tracing it. Narrow the range with --min-n and --max-n.");
        else if (Lowest is null)
            warnings.Add($"There is no point with t = 1 for {window}.");
    }

    /// <summary>The least size shown.</summary>
    public double MinN { get; }

    /// <summary>The largest size shown.</summary>
    public double MaxN { get; }

    /// <summary>Whether only whole sizes have a meaning, so that there are no branches.</summary>
    public bool IsDiscrete { get; }

    /// <summary>The connected pieces of the curve, each in order along it. None crosses a pole.</summary>
    public IReadOnlyList<IReadOnlyList<CurvePoint>> Branches { get; } = [];

    /// <summary>The points at whole sizes. Beside branches they are thinned to at most about 120.</summary>
    public IReadOnlyList<CurvePoint> WholeSizes { get; }

    /// <summary>Sizes at which t is undefined for every p.</summary>
    public IReadOnlyList<double> Poles { get; } = [];

    /// <summary>The lowest prevalence at which a fixed point exists in the range shown.</summary>
    public CurvePoint? Lowest { get; }

    /// <summary>The break-even prevalence that large sizes tend to; null if sizes are capped or it was not found.</summary>
    public double? LimitAtInfinity { get; }

    /// <summary>The cut-points over all sizes from c on; null if a pole rules them out.</summary>
    public CutPointAnalysis? CutPoints { get; }

    /// <summary>Sentences on what is missing.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Outlines of the region of positive sizes in which pooling pays.</summary>
    internal IReadOnlyList<IReadOnlyList<CurvePoint>> SavingRegions { get; } = [];

    /// <summary>Traces every branch for 0 &lt; p &lt; 1.</summary>
    /// <param name="procedure">A built-in procedure or a formula.</param>
    /// <param name="conditions">The assay, limits and costs; by default a perfect test and none.</param>
    /// <param name="minN">The least size, which may be negative. If positive it is also the c of the cut-points.</param>
    /// <param name="maxN">The largest size; by default far enough to show the cut-points.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="PoolCutException">The range is impossible, or the conditions do not apply.</exception>
    public static BifurcationDiagram Trace(
        Procedure procedure, Conditions? conditions = null, double? minN = null, double? maxN = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(procedure);
        var asked = new Problem(procedure, conditions, null, new(cancellation: cancellation)).Window(minN, maxN, out var clipped);
        if (asked.Whole && maxN is not null && asked.Max - asked.Min > MaxWholeSizes)
            throw new PoolCutException($"A curve over whole sizes holds at most {MaxWholeSizes} of them. Lower --max-n.");

        List<string> warnings = clipped is null || (minN ?? maxN) is null ? [] : [clipped];
        CutPointAnalysis? cutPoints = null;
        try
        {
            cutPoints = CutPointSolver.Solve(procedure, conditions, minN > 0 ? asked.Min : null, cancellation);
            warnings.AddRange(cutPoints.Warnings);
        }
        catch (PoolCutException pole)
        {
            warnings.Add(pole.Message);
        }

        var peak = Math.Max(cutPoints?.Continuous?.N ?? 0, cutPoints?.Discrete?.N ?? 0);
        var far = Math.Ceiling(Math.Min(Math.Max(20, 2.5 * Math.Max(peak, asked.Min)), asked.Whole ? asked.Min + MaxWholeSizes : double.MaxValue));
        var window = maxN is null && asked.Max > 100 ? asked.UpTo(far) : asked;
        return new(new(procedure, conditions, null, new(seconds: 3, cancellation)), window, cutPoints, warnings);
    }
}
