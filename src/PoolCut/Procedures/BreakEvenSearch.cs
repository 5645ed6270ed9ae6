using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// Finds where one design beats testing one by one: where its excess, the ratio of the two objectives less 1, is
/// negative. With errors and costs the two may cross more than once. Nothing here is proved.
/// </summary>
internal sealed class BreakEvenSearch
{
    /// <summary>Some dozens of roundings of a ratio near 1. A smaller excess has no sure sign in doubles.</summary>
    private const double SignNoise = 1e-14;

    /// <summary>Where the excess moves less than this in a step of the grid, doubles misplace its root.</summary>
    private const double FlatExcess = 1e-6;

    /// <summary>With more items, the excess is flat around the break-even whatever it does a step away.</summary>
    private const double HugeCohort = 1000;

    /// <summary>Where the excess stays below this, a turn may be rounding alone, and is not searched.</summary>
    private const double TurnNoise = 1e-12;

    /// <summary>Golden sections that narrow a turn to 1e-8 of its bracket, which is as well as doubles can.</summary>
    private const int TurnSteps = 39;

    /// <summary>A sum of more terms than this is too slow in high precision.</summary>
    private const int LongestExactSum = 32;

    private readonly Design design;
    private readonly Func<double, double> ratio;
    private readonly Lazy<Expr?> exactExcess;
    private readonly CancellationToken cancellation;

    private BreakEvenSearch(
        Design design, Func<double, double> ratio, Func<Expr?> exactExcess, CancellationToken cancellation)
    {
        this.design = design;
        this.cancellation = cancellation;
        this.ratio = ratio;
        this.exactExcess = new(exactExcess);
    }

    /// <summary>The ranges of prevalence, ascending, in which the design pays.</summary>
    public static List<(double From, double To)> Ranges(
        Design design, Conditions conditions, CancellationToken cancellation)
    {
        var ratio = design.Procedure.Model.RatioAt(design.N, conditions);
        return new BreakEvenSearch(design, ratio, () => ExactExcess(design, conditions), cancellation).Ranges();
    }

    /// <summary>The same for a mixture of designs, given its largest and its ratio of the objectives.</summary>
    public static List<(double From, double To)> Ranges(
        Design largest, Func<double, double> ratio, CancellationToken cancellation) =>
        new BreakEvenSearch(largest, ratio, exactExcess: () => null, cancellation).Ranges();

    /// <summary>
    /// Geometric from where a cohort is almost surely clean, since a pool of k changes on the scale 1/k; then even.
    /// </summary>
    private static IEnumerable<double> Grid(double items)
    {
        const double FirstPositivesPerCohort = 1e-3;
        const double MostItems = 1e15;
        const double Growth = 1.25;
        const int FirstEvenPercent = 5;

        yield return 0;
        var first = FirstPositivesPerCohort / Math.Clamp(items, 1, MostItems);
        for (var p = first; p < FirstEvenPercent / 100.0; p *= Growth)
            yield return p;
        for (var percent = FirstEvenPercent; percent <= 100; percent++)
            yield return percent / 100.0;
    }

    private List<(double From, double To)> Ranges()
    {
        var points = Grid(design.Items)
            .Select(p => new Point(p, Excess(p, exactBelow: SignNoise)))
            .Where(point => !double.IsNaN(point.Excess))
            .ToList();
        AddNearMisses(points);

        var ranges = new List<(double From, double To)>();
        var from = 0.0;
        for (var i = 1; i < points.Count; i++)
        {
            var left = points[i - 1];
            var right = points[i];
            if (left.Pays == right.Pays)
                continue;

            var crossing = Crossing(left, right);
            if (left.Pays)
                ranges.Add((from, crossing));
            else
                from = crossing;
        }

        if (points is [.., { Pays: true }])
            ranges.Add((from, 1));
        return ranges;
    }

    private double Crossing(Point left, Point right)
    {
        var isFlat = design.Items > HugeCohort || Math.Abs(left.Excess - right.Excess) < FlatExcess;
        var exactBelow = isFlat ? FlatExcess : 0;
        return Floating.Root(p => Excess(p, exactBelow), left.P, right.P);
    }

    /// <summary>Where the excess turns close to zero, it may cross twice between two points. Adds the turn.</summary>
    private void AddNearMisses(List<Point> points)
    {
        for (var i = points.Count - 2; i > 0; i--)
        {
            // Distances from zero, on the side of the middle point.
            var side = points[i].Pays ? -1 : 1;
            var before = side * points[i - 1].Excess;
            var here = side * points[i].Excess;
            var after = side * points[i + 1].Excess;

            var isTurn = here <= before && here < after;
            var bend = before + after - 2 * here;
            if (!isTurn || here > bend || after < TurnNoise)
                continue;

            var turn = Floating.Minimum(p => side * Excess(p), points[i - 1].P, points[i + 1].P, TurnSteps);
            points.Insert(turn < points[i].P ? i : i + 1, new(turn, Excess(turn)));
        }
    }

    /// <summary>In doubles, or in high precision where it is below the given size and has a formula.</summary>
    private double Excess(double p, double exactBelow = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        var rough = ratio(p) - 1;

        // A formula saves nothing where it is undefined, but a 0/0 at either end says nothing about its neighbours.
        if (double.IsNaN(rough))
            return p is 0 or 1 ? rough : 1;
        if (Math.Abs(rough) >= exactBelow || exactExcess.Value is not { } formula)
            return rough;

        var exact = formula.At(design.N, p);
        return double.IsNaN(exact) ? rough : exact;
    }

    /// <summary>The excess as an expression; null unless it has a short closed form in plain powers.</summary>
    private static Expr? ExactExcess(Design design, Conditions conditions)
    {
        if (!conditions.IsBinomial || design.Procedure.Model.Formula(conditions) is not { } rates)
            return null;
        var holdsLongSum = design.N > LongestExactSum && rates.Tests.Nodes().Any(node => node.IsLoop);
        return holdsLongSum ? null : conditions.Ratio(rates, Expr.P) - 1;
    }

    private readonly record struct Point(double P, double Excess)
    {
        public bool Pays => Excess < 0;
    }
}
