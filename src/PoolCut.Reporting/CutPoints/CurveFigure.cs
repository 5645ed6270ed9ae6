using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using PoolCut.CutPoints;
using PoolCut.CutPoints.Dynamics;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>Bifurcation diagrams. Every label is in the legend, and every distinction is made by shape or dash as well as colour.</summary>
internal static class CurveFigure
{
    private static readonly (OxyColor Colour, MarkerType Marker)[] Styles =
    [
        (Figure.Blue, MarkerType.Circle), (Figure.Orange, MarkerType.Square), (Figure.Green, MarkerType.Triangle),
        (Figure.Ink, MarkerType.Diamond), (OxyColor.Parse("#7b3294"), MarkerType.Cross), (Figure.Grey, MarkerType.Plus),
    ];

    public static Figure Single(Curve curve, bool showsUngar, string terms = "")
    {
        var diagram = curve.Diagram;
        var type = diagram.CutPoints?.Bifurcation.Word() is { } word ? $" Bifurcation type {word}." : "";
        var figure = Frame(curve.Title, $"The prevalence at which each size breaks even.{type} {terms}", [curve], showsUngar);
        var model = figure.Model;

        foreach (var region in diagram.SavingRegions)
        {
            var area = new PolygonAnnotation { Fill = Figure.Shade, StrokeThickness = 0, Layer = AnnotationLayer.BelowAxes, MinimumSegmentLength = 0.3 };
            area.Points.AddRange(region.Select(point => new DataPoint(point.N, point.P)));
            model.Annotations.Add(area);
        }

        if (diagram.SavingRegions.Count > 0)
            model.Series.Add(new LineSeries { Title = "pooling pays", Color = Figure.Shade, StrokeThickness = 12 });
        foreach (var stability in Enum.GetValues<Stability>())
        {
            var colour = stability switch { Stability.Stable => Figure.Blue, Stability.Unstable => Figure.Orange, _ => Figure.Grey };
            AddBranches(model, diagram, stability, colour, stability == Stability.SemiStable ? "neutral" : stability.Word());
        }

        var dots = Spaced(diagram, model.Axes[0]);
        var dotsTitle = dots.Count < diagram.WholeSizes.Count ? "some whole sizes" : "whole sizes";
        AddMarks(model, dots, dotsTitle, MarkerType.Circle, diagram.IsDiscrete ? 3.5 : 2.3, Figure.Ink, Figure.Ink);
        AddGuides(model, [curve], showsUngar);
        AddCutPoint(model, diagram, diagram.CutPoints?.Continuous, "continuous", MarkerType.Diamond, 8);
        AddCutPoint(model, diagram, diagram.CutPoints?.Discrete, "discrete", MarkerType.Square, 5.5);
        if (diagram.Lowest is { P: > 0 } lowest && diagram.CutPoints?.Bifurcation != Bifurcation.B0)
            AddMarks(model, [lowest], $"lowest p in this range, {Show.Number(lowest.P)}", MarkerType.Triangle, 6.5, OxyColors.Transparent, Figure.Ink);
        return figure;
    }

    public static Figure Overlay(IReadOnlyList<Curve> curves, bool showsUngar, string terms)
    {
        const string Subtitle = "Each pays below its curve. Solid: stable; dashed: unstable; marks: whole sizes; rings: cut-points.";
        var figure = Frame("Break-even prevalence by procedure", $"{Subtitle} {terms}", curves, showsUngar);
        foreach (var (curve, (colour, marker)) in curves.Zip(Styles))
        {
            var diagram = curve.Diagram;
            foreach (var stability in Enum.GetValues<Stability>())
                AddBranches(figure.Model, diagram, stability, colour, title: null);
            var cut = diagram.CutPoints?.Continuous ?? diagram.CutPoints?.Discrete;
            var name = curve.Title.Length > 40 ? curve.Title[..40] + "…" : curve.Title;
            var title = Figure.Literal(cut is null ? name : $"{name}, {Stated(cut)}");
            AddMarks(figure.Model, Spaced(diagram, figure.Model.Axes[0]), title, marker, 3.5, colour, colour);
            if (cut?.N is { } n)
                AddMarks(figure.Model, [new(n, cut.Value, null)], null, MarkerType.Circle, 8, OxyColors.Transparent, colour);
        }

        AddGuides(figure.Model, curves, showsUngar);
        return figure;
    }

    private static Figure Frame(string title, string subtitle, IReadOnlyList<Curve> curves, bool showsUngar)
    {
        double from = curves.Min(curve => curve.Diagram.MinN), to = curves.Max(curve => curve.Diagram.MaxN);
        var margin = Math.Max(0.025 * (to - from), curves.Any(curve => curve.Diagram.IsDiscrete) || to == from ? 0.6 : 0);
        Axis x = from > 0 && to > 100 * from
            ? new LogarithmicAxis { Minimum = from / Math.Pow(to / from, 0.025), Maximum = to * Math.Pow(to / from, 0.025) }
            : new LinearAxis { Minimum = from - margin, Maximum = to + margin, MinimumMajorStep = curves.All(curve => curve.Diagram.IsDiscrete) ? 1 : 0 };
        x.Title = "n";

        // A curve far below Ungar's bound gets the whole height; the bound is then off the top.
        var highest = curves.SelectMany(curve => curve.Points.Select(entry => entry.Point).Concat(curve.Diagram.SavingRegions.SelectMany(region => region)))
            .Select(point => point.P).DefaultIfEmpty(Ungar.CutPoint).Max();
        var top = showsUngar && highest > Ungar.CutPoint / 8 ? Math.Max(highest, Ungar.CutPoint) : highest;
        var y = new LinearAxis { Title = "prevalence p", Minimum = 0, Maximum = Math.Min(1.07 * top, 1.02), IntervalLength = 45 };
        return new(title, subtitle, x, y, height: 500);
    }

    /// <summary>Dots far enough apart to leave the line under them legible.</summary>
    private static List<CurvePoint> Spaced(BifurcationDiagram diagram, Axis x)
    {
        Func<double, double> along = x is LogarithmicAxis ? Math.Log : n => n;
        var (gap, dots) = (diagram.IsDiscrete ? 0 : (along(x.Maximum) - along(x.Minimum)) / 70, new List<CurvePoint>());
        foreach (var point in diagram.WholeSizes)
        {
            if (dots.Count == 0 || point.N == dots[^1].N || along(point.N) - along(dots[^1].N) >= gap)
                dots.Add(point);
        }

        return dots;
    }

    /// <summary>One series for all pieces of one stability; a gap between them keeps the line from joining branches.</summary>
    private static void AddBranches(PlotModel model, BifurcationDiagram diagram, Stability stability, OxyColor colour, string? title)
    {
        var line = new LineSeries
        {
            Title = title,
            Color = colour,
            StrokeThickness = stability == Stability.Stable ? 2.8 : 2,
            Dashes = stability == Stability.Unstable ? [7, 4] : null,
            MinimumSegmentLength = 0.7,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        foreach (var branch in diagram.Branches)
        {
            CurvePoint? drawn = null;
            foreach (var (a, b) in branch.Zip(branch.Skip(1))
                .Where(pair => (pair.First.Stability == Stability.SemiStable ? pair.Second : pair.First).Stability == stability))
            {
                if (drawn != a)
                    line.Points.AddRange([DataPoint.Undefined, new(a.N, a.P)]);
                line.Points.Add(new(b.N, b.P));
                drawn = b;
            }
        }

        if (line.Points.Count > 0)
            model.Series.Add(line);
    }

    private static void AddMarks(PlotModel model, List<CurvePoint> points, string? title, MarkerType marker, double size, OxyColor fill, OxyColor stroke)
    {
        var marks = new ScatterSeries { Title = title, MarkerType = marker, MarkerSize = size, MarkerFill = fill, MarkerStroke = stroke };
        marks.MarkerStrokeThickness = 1.3;
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.N, point.P)));
        if (points.Count > 0)
            model.Series.Add(marks);
    }

    private static void AddGuides(PlotModel model, IReadOnlyList<Curve> curves, bool showsUngar)
    {
        var top = model.Axes[1].Maximum;
        if (showsUngar && top > Ungar.CutPoint)
            AddLevel(model, Ungar.CutPoint, $"UCP, {Show.Number(Ungar.CutPoint)}", [10, 5]);
        var poles = new LineSeries { Title = "pole", Color = Figure.Grey, StrokeThickness = 1.2, Dashes = [1, 2.5] };
        poles.Points.AddRange(curves.SelectMany(curve => curve.Diagram.Poles).SelectMany(n => new DataPoint[] { new(n, 0), new(n, top), DataPoint.Undefined }));
        if (poles.Points.Count > 0)
            model.Series.Add(poles);
    }

    private static void AddLevel(PlotModel model, double p, string title, double[] dashes) => model.Series.Add(new LineSeries
    {
        Title = title,
        Color = Figure.Grey,
        StrokeThickness = 1.2,
        Dashes = dashes,
        Points = { new(model.Axes[0].Minimum, p), new(model.Axes[0].Maximum, p) },
    });

    /// <summary>A mark where it has a place in view, and otherwise a level line.</summary>
    private static void AddCutPoint(PlotModel model, BifurcationDiagram diagram, CutPoint? cut, string scale, MarkerType marker, double size)
    {
        if (cut?.N is { } n && n >= diagram.MinN && n <= diagram.MaxN)
        {
            AddMarks(
                model, [new(n, cut.Value, null)], $"{scale} cut-point, {Stated(cut)} at n = {Show.Number(n)}", marker, size, OxyColors.Transparent, Figure.Ink);
        }
        else if (cut is not null)
        {
            AddLevel(model, cut.Value, $"{scale} cut-point, {Stated(cut)}", marker == MarkerType.Diamond ? [6, 2, 1, 2] : [2, 2]);
        }
    }

    private static string Stated(CutPoint cut) => Show.Number(cut.Value) + (cut.Status == ProofStatus.Proved ? "" : $" ({cut.Status.Word()})");
}
