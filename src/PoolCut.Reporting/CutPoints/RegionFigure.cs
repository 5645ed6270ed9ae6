using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Planning;
using Stretch = PoolCut.Procedures.PayingRegion.Stretch;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The region in which a procedure pays, in the plane of two diseases' prevalences.</summary>
internal static class RegionFigure
{
    private const int Width = 620;
    private const int Height = 560;
    private const double Headroom = 1.15;
    private const double MarkSize = 6;
    private const double EdgeThickness = 2;

    /// <summary>Ticks are sums of steps, so they are cut to a few places.</summary>
    private const int TickDecimals = 12;

    /// <param name="name">The procedure, as the subject of a sentence.</param>
    /// <param name="conditions">They hold the two diseases.</param>
    /// <param name="rays">From <see cref="PayingRegion.Rays"/>.</param>
    /// <param name="cut">The cut-point for whole sizes, if there is one.</param>
    public static Figure Draw(string name, Conditions conditions, List<Stretch>[] rays, DiseaseCutPoint? cut)
    {
        var diseases = conditions.Diseases!;
        var given = Point(diseases.Prevalences);
        var ends = rays.SelectMany(ray => ray).Select(stretch => Point(stretch.To)).Append(given).ToList();
        var top = Math.Min(1, Headroom * ends.Max(end => Math.Max(end.X, end.Y)));
        var figure = new Figure(
            $"{name}: where it pays for two diseases",
            Subtitle(conditions, paysSomewhere: ends.Count > 1),
            Axis(diseases, disease: 0, top),
            Axis(diseases, disease: 1, top),
            Width,
            Height);

        var series = figure.Model.Series;
        foreach (var (i, band) in Bands(rays).Index())
        {
            var area = new PolygonAnnotation { Fill = Figure.Shade, Layer = AnnotationLayer.BelowAxes };
            area.Points.AddRange(band.Select(stretch => Point(stretch.To)));
            area.Points.AddRange(band.Select(stretch => Point(stretch.From)).Reverse());
            figure.Model.Annotations.Add(area);

            // Only the plain region around the origin has its whole edge at the rays' ends.
            if (band.TrueForAll(stretch => stretch.From.Max() == 0))
                series.Add(Line(i == 0 ? "Edge of the region" : null, Figure.Blue, band.Select(at => Point(at.To))));
        }

        if (cut is not null)
        {
            var end = Point([.. cut.Prevalences.Select(each => each.Value)]);
            var path = Line(title: null, Figure.Grey, [new(0, 0), cut.Factor.Value > 1 ? end : given]);
            path.LineStyle = LineStyle.Dash;
            series.Add(path);
            series.Add(Mark($"Cut-point, × {Show.Number(cut.Factor.Value)}", end, MarkerType.Diamond, Figure.Orange));
        }

        series.Add(Mark("As given", given, MarkerType.Circle, Figure.Ink));
        return figure;
    }

    /// <summary>The first stretches of neighbouring rays, then their second, and so on.</summary>
    private static IEnumerable<List<Stretch>> Bands(List<Stretch>[] rays)
    {
        for (var place = 0; place < rays.Max(ray => ray.Count); place++)
        {
            List<Stretch> band = [];
            foreach (var ray in rays.Append([]))
            {
                if (place < ray.Count)
                {
                    band.Add(ray[place]);
                }
                else if (band.Count > 0)
                {
                    yield return band;
                    band = [];
                }
            }
        }
    }

    private static string Subtitle(Conditions conditions, bool paysSomewhere)
    {
        var dependence = PayingRegion.Overlap(conditions.Diseases!) is { } share
            ? $"Of the rarer disease's cases, {Show.Percent(share)} have the other too."
            : "The diseases are independent.";
        var region = paysSomewhere ? "In the shaded region some pool size pays." : "No pool size was found to pay.";
        var misses = conditions.Assay.NeverMisses ? "" : " Tests saved by missing positives count.";
        return $"{region}{misses} {dependence} The region is computed, not proved.";
    }

    private static DataPoint Point(IReadOnlyList<double> prevalences) => new(prevalences[0], prevalences[1]);

    private static LinearAxis Axis(Diseases diseases, int disease, double top) => new()
    {
        Title = $"{Figure.Entry(diseases.NameOf(disease))}: prevalence",
        Minimum = 0,
        Maximum = top,
        LabelFormatter = p => Show.Percent(Math.Round(p, TickDecimals) + 0.0),
    };

    private static LineSeries Line(string? title, OxyColor colour, IEnumerable<DataPoint> points)
    {
        var line = new LineSeries { Title = title, Color = colour, StrokeThickness = EdgeThickness };
        line.Points.AddRange(points);
        return line;
    }

    private static ScatterSeries Mark(string title, DataPoint point, MarkerType marker, OxyColor colour)
    {
        var mark = TradeOffFigure.Mark(title + TradeOffFigure.LegendSlack, new(point.X, point.Y), marker, colour);
        mark.MarkerSize = MarkSize;
        return mark;
    }
}
