using OxyPlot.Axes;
using PoolCut.CutPoints;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

// The range and the scale of each axis.
internal static partial class CurveFigure
{
    private const int Height = 500;

    /// <summary>The share of the range of n that is left free at each end, so that no mark is cut.</summary>
    private const double MarginShare = 0.025;

    /// <summary>The least margin beside whole sizes: over half a size, and short of the next one's tick.</summary>
    private const double WholeSizeMargin = 0.6;

    /// <summary>Sizes that span more than this ratio get a logarithmic axis, or the small ones would crowd.</summary>
    private const double MaxLinearRatio = 100;

    /// <summary>Room above the highest point for its mark, up to just over p = 1.</summary>
    private const double Headroom = 1.07;
    private const double MaxTop = 1.02;

    /// <summary>Curves below this share of Ungar's bound get the whole height, and the bound is off the top.</summary>
    private const double MinShareOfUngar = 1.0 / 8;

    private const double PixelsBetweenTicks = 45;

    private static Figure Frame(string title, string subtitle, IReadOnlyList<Curve> curves, bool showsUngar) =>
        new(title, subtitle, SizeAxis(curves), PrevalenceAxis(curves, showsUngar), height: Height);

    private static Axis SizeAxis(IReadOnlyList<Curve> curves)
    {
        var from = curves.Min(curve => curve.Diagram.MinN);
        var to = curves.Max(curve => curve.Diagram.MaxN);
        if (from > 0 && to > MaxLinearRatio * from)
        {
            var factor = Math.Pow(to / from, MarginShare);
            return new LogarithmicAxis { Title = "n", Minimum = from / factor, Maximum = to * factor };
        }

        var showsWholeSizes = to == from || curves.Any(curve => curve.Diagram.IsDiscrete);
        var margin = Math.Max(MarginShare * (to - from), showsWholeSizes ? WholeSizeMargin : 0);
        return new LinearAxis
        {
            Title = "n",
            Minimum = from - margin,
            Maximum = to + margin,
            MinimumMajorStep = curves.All(curve => curve.Diagram.IsDiscrete) ? 1 : 0,
        };
    }

    private static LinearAxis PrevalenceAxis(IReadOnlyList<Curve> curves, bool showsUngar)
    {
        var highest = curves.SelectMany(DrawnPrevalences).DefaultIfEmpty(Ungar.CutPoint).Max();
        if (showsUngar && highest > MinShareOfUngar * Ungar.CutPoint)
            highest = Math.Max(highest, Ungar.CutPoint);
        return new()
        {
            Title = "prevalence p",
            Minimum = 0,
            Maximum = Math.Min(Headroom * highest, MaxTop),
            IntervalLength = PixelsBetweenTicks,
        };
    }

    private static IEnumerable<double> DrawnPrevalences(Curve curve)
    {
        var onCurve = curve.Points.Select(entry => entry.Point.P);
        var shaded = curve.Diagram.SavingRegions.SelectMany(region => region).Select(point => point.P);

        // A cut-point that is reached only as n grows lies above all of the curve that is drawn.
        double[] limit = curve.Diagram.CutPoints?.Discrete is { Location: CutPointLocation.Infinity } cut
            ? [cut.Value]
            : [];
        return onCurve.Concat(shaded).Concat(limit);
    }
}
