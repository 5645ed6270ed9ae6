using PoolCut.CutPoints.Proving;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Dynamics;

/// <summary>
/// Follows t = 1 by marching squares, which copes with folds, loops and several branches. Each crossing is solved to
/// full precision; a change of sign at a pole is no crossing, and two crossings are joined only if t is defined between.
/// </summary>
internal sealed class Contour(Surface excess, Work work)
{
    private const double RowGap = 0.00497;

    /// <summary>Close together near p = 0, and off round numbers, on which a flat curve could lie.</summary>
    private static readonly double[] Rows =
    [
        .. Enumerable.Range(0, 32).Select(i => Supremum.LeastPrevalence * Math.Pow(2, i)),
        .. Enumerable.Range(1, 201).Select(i => i * RowGap),
        1 - 1e-9,
    ];

    private readonly Dictionary<CurvePoint, List<CurvePoint>> neighbours = [];

    /// <summary>The points of the curve at one size, and a bar around it for each band of p in which it pays.</summary>
    public (IEnumerable<CurvePoint> Points, IEnumerable<IReadOnlyList<CurvePoint>> Bars) At(double n)
    {
        var column = Sample(n);
        IReadOnlyList<CurvePoint> Bar(Interval p) => [new(n - 0.3, p.Lo, null), new(n - 0.3, p.Hi, null), new(n + 0.3, p.Hi, null), new(n + 0.3, p.Lo, null)];
        bool Crosses(CurvePoint point) => Around(n, point.P) is var (below, above) && below.HasSign && above.HasSign && below.IsNegative != above.IsNegative;
        return (column.Crossings.OfType<CurvePoint>().Where(Crosses), column.Bands.Select(Bar));
    }

    public (List<IReadOnlyList<CurvePoint>> Branches, List<IReadOnlyList<CurvePoint>> SavingRegions) Trace(double[] sizes)
    {
        List<IReadOnlyList<CurvePoint>> regions = [];
        List<Column> run = [];
        Column? left = null;
        foreach (var n in sizes.TakeWhile(_ => !work.IsExhausted))
        {
            var right = Sample(n);
            if (left is not null)
                March(left, right);
            if (left is not null && (left.Bands.Count != right.Bands.Count || !IsDefined(new(left.N, n), Interval.Point(0.1))))
                Outline(run, regions);
            if (n > 0)
                run.Add(right);
            left = right;
        }

        Outline(run, regions);
        return (Chains(), regions);
    }

    private static void Outline(List<Column> run, List<IReadOnlyList<CurvePoint>> regions)
    {
        for (var band = 0; run.Count > 1 && band < run[0].Bands.Count; band++)
        {
            var tops = run.Select(column => new CurvePoint(column.N, column.Bands[band].Hi, null));
            regions.Add([.. tops, .. run.Select(column => new CurvePoint(column.N, column.Bands[band].Lo, null)).Reverse()]);
        }

        run.Clear();
    }

    private static bool Changes(double a, double b) => !double.IsNaN(a) && !double.IsNaN(b) && a < 0 != b < 0;

    private Column Sample(double n)
    {
        var column = new Column(n, Array.ConvertAll(Rows, p => excess.Value(n, p)), new CurvePoint?[Rows.Length - 1], []);
        var start = 0.0;
        for (var i = 0; i < Rows.Length - 1; i++)
        {
            var edge = Rows[i];
            if (Changes(column.Values[i], column.Values[i + 1]))
                column.Crossings[i] = Crossing(n, edge = Floating.Root(p => excess.Value(n, p), Rows[i], Rows[i + 1]));
            if (!(column.Values[i] < 0))
                start = edge;
            else if (!(column.Values[i + 1] < 0) || i == Rows.Length - 2)
                column.Bands.Add(new(start, column.Values[i + 1] < 0 ? 1 : edge));
        }

        return column;
    }

    private void March(Column left, Column right)
    {
        CurvePoint? Across(int row) => Changes(left.Values[row], right.Values[row])
            ? Crossing(Floating.Root(n => excess.Value(n, Rows[row]), left.N, right.N), Rows[row])
            : null;

        var below = Across(0);
        for (var i = 0; i < Rows.Length - 1; i++)
        {
            var above = Across(i + 1);
            if ((left.Crossings[i] ?? below ?? above) is not null)
            {
                CurvePoint[] ends = [.. new[] { left.Crossings[i], below, right.Crossings[i], above }.OfType<CurvePoint>()];

                // Four crossings are a saddle: the centre's sign says which corners are cut off.
                if (ends.Length == 4 && excess.Value((left.N + right.N) / 2, (Rows[i] + Rows[i + 1]) / 2) < 0 == left.Values[i] < 0)
                    ends = [ends[1], ends[2], ends[3], ends[0]];
                for (var k = 0; k + 1 < ends.Length; k += 2)
                    Join(ends[k], ends[k + 1]);
            }

            below = above;
        }
    }

    /// <summary>The point, unless the sign changed there by a pole, a jump or mere rounding.</summary>
    private CurvePoint? Crossing(double n, double p)
    {
        Interval size = Interval.Point(n), near = new(p * (1 - 2e-15), p * (1 + 2e-15));
        var (range, slope, _) = excess.Over(size)!.Written.EncloseWithSlopes(size, near);
        var (below, above) = Around(n, p);
        var isLeast = Math.Abs(range.Mid) <= 1e-6 * Math.Max(1, Math.Min(below.Magnitude, above.Magnitude));
        if (!range.Defined || !isLeast || !(below.HasSign || slope.HasSign))
            return null;
        return new(n, p, excess.WholeN ? null : slope.IsNegative ? Stability.Stable : slope.IsPositive ? Stability.Unstable : Stability.SemiStable);
    }

    private (Interval Below, Interval Above) Around(double n, double p) =>
        (excess.Enclose(n, p * 0.999), excess.Enclose(n, p + 0.001 * Math.Min(p, 1 - p)));

    private bool IsDefined(Interval n, Interval p, int cuts = 6)
    {
        if (excess.Written.Enclose(n, p).Defined)
            return true;
        return cuts > 0 && IsDefined(n with { Hi = n.Mid }, p, cuts - 1) && IsDefined(n with { Lo = n.Mid }, p, cuts - 1);
    }

    private void Join(CurvePoint a, CurvePoint b)
    {
        if (!IsDefined(Interval.Point(a.N).Hull(Interval.Point(b.N)), Interval.Point(a.P).Hull(Interval.Point(b.P))))
            return;
        foreach (var (from, to) in new[] { (a, b), (b, a) })
        {
            if (!neighbours.TryAdd(from, [to]))
                neighbours[from].Add(to);
        }
    }

    /// <summary>Walks from each loose end, leftmost first, and then round what remains, which is loops.</summary>
    private List<IReadOnlyList<CurvePoint>> Chains()
    {
        List<IReadOnlyList<CurvePoint>> chains = [];
        foreach (var start in neighbours.Keys.OrderBy(point => neighbours[point].Count).ThenBy(point => point.N).ToList())
        {
            List<CurvePoint> chain = [start];
            for (var at = start; neighbours[at] is [var next, ..]; at = next)
            {
                neighbours[at].Remove(next);
                neighbours[next].Remove(at);
                foreach (var point in new[] { Turn(at, next), next })
                {
                    if (point is not null && Math.Abs(point.N - chain[^1].N) + Math.Abs(point.P - chain[^1].P) > 1e-11 * Math.Abs(point.N))
                        chain.Add(point);
                    else if (point?.Stability == Stability.SemiStable)
                        chain[^1] = point;
                }
            }

            if (chain.Count > 1)
                chains.Add(chain);
        }

        return [.. chains.OrderBy(chain => chain[0].N)];
    }

    /// <summary>The point between a stable and an unstable one at which ∂t/∂n = 0.</summary>
    private CurvePoint? Turn(CurvePoint a, CurvePoint b)
    {
        if (a.Stability == b.Stability || a.Stability == Stability.SemiStable || b.Stability == Stability.SemiStable)
            return null;
        double low = Math.Max(Math.Min(a.P, b.P) - RowGap, a.P / 2), high = Math.Min(Math.Max(a.P, b.P) + RowGap, Rows[^1]);
        double Height(double n) => Changes(excess.Value(n, low), excess.Value(n, high)) ? Floating.Root(p => excess.Value(n, p), low, high) : double.NaN;
        var turn = Floating.Root(n => excess.Slope(n, Height(n)), a.N, b.N);
        return Height(turn) is > 0 and var height ? new(turn, height, Stability.SemiStable) : null;
    }

    /// <summary>One size: t − 1 on each row, the crossing above each row, and the bands of p in which it pays.</summary>
    private sealed record Column(double N, double[] Values, CurvePoint?[] Crossings, List<Interval> Bands);
}
