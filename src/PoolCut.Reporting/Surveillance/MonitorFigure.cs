using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PoolCut.Reporting.Output;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>
/// The prevalence and its interval over time. Each verdict has a lane of its own under the curve, so that position tells
/// them apart without colour. The horizontal axis counts days as spreadsheets do, from 1899-12-30.
/// </summary>
internal static class MonitorFigure
{
    private const string Lanes = "lanes";

    private static readonly int Origin = new DateOnly(1899, 12, 30).DayNumber;

    /// <param name="title">The answer.</param>
    /// <param name="subtitle">The terms on which it was given.</param>
    /// <param name="periods">At least one.</param>
    /// <param name="threshold">Null if there is none to draw.</param>
    /// <param name="reach">How many days a verdict stands for at most; a longer gap is left blank.</param>
    public static Figure Draw(string title, string subtitle, IReadOnlyList<MonitoredPeriod> periods, double? threshold, int reach)
    {
        var runs = Runs(periods.Where(period => period.Tests > 0), (a, b) => X(b) - X(a) <= reach);
        var pad = Math.Max(1, (X(periods[^1]) - X(periods[0])) / 100);
        var highest = runs.SelectMany(run => run).Max(period => Math.Min(period.Upper, Math.Max(2 * period.Prevalence!.Value, 0.05)));
        var dates = new Calendar { Minimum = X(periods[0]) - pad, Maximum = X(periods[^1]) + pad };
        var figure = new Figure(title, subtitle, dates, new LinearAxis
        {
            Title = "Share of tests positive",
            Minimum = 0,
            Maximum = Math.Min(1, 1.08 * Math.Max(highest, threshold ?? 0)),
            StartPosition = 0.22,
            IntervalLength = 45,
            LabelFormatter = share => Show.Percent(Math.Round(share, 9), 4),
        }, height: 520);
        figure.Model.Axes.Add(new LinearAxis
        {
            Key = Lanes,
            Position = AxisPosition.Left,
            EndPosition = 0.17,
            Minimum = -0.6,
            Maximum = 2.6,
            MajorStep = 1,
            TickStyle = TickStyle.None,
            LabelFormatter = lane => lane < 0.5 ? "pool" : lane < 1.5 ? "unclear" : "individual",
        });

        AddCurve(figure.Model, runs);
        if (threshold is { } level)
        {
            var line = new LineSeries { Title = $"Threshold, {Show.Percent(level)}", Color = Figure.Orange, LineStyle = LineStyle.Dash };
            line.Points.AddRange([new(X(periods[0]) - pad, level), new(X(periods[^1]) + pad, level)]);
            figure.Model.Series.Add(line);
        }

        AddLanes(figure.Model, runs, pad);
        return figure;
    }

    private static void AddCurve(PlotModel model, List<List<MonitoredPeriod>> runs)
    {
        var band = OxyColor.Interpolate(Figure.Shade, Figure.Blue, 0.18);
        var curve = new LineSeries { Title = "Prevalence", Color = Figure.Blue, StrokeThickness = 1.8 };
        var dots = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = 3, MarkerFill = Figure.Blue };
        model.Series.Add(new LineSeries { Title = "Exact 95% interval", Color = band, StrokeThickness = 9 });
        foreach (var run in runs)
        {
            var area = new AreaSeries { Fill = band, Color = band, StrokeThickness = 0.5 };
            area.Points.AddRange(run.Select(period => new DataPoint(X(period), period.Upper)));
            area.Points2.AddRange(run.Select(period => new DataPoint(X(period), period.Lower)));
            model.Series.Add(run is [var lone]
                ? new LineSeries { Color = band, StrokeThickness = 5, Points = { new(X(lone), lone.Lower), new(X(lone), lone.Upper) } }
                : area);
            curve.Points.AddRange([.. run.Select(period => new DataPoint(X(period), period.Prevalence!.Value)), DataPoint.Undefined]);
            if (run is [var only])
                dots.Points.Add(new ScatterPoint(X(only), only.Prevalence!.Value));
        }

        model.Series.Add(curve);
        model.Series.Add(dots);
    }

    private static void AddLanes(PlotModel model, List<List<MonitoredPeriod>> runs, double pad)
    {
        var bars = new RectangleBarSeries { YAxisKey = Lanes, StrokeThickness = 0 };
        foreach (var run in runs)
        {
            var spells = Runs(run, (a, b) => a.Verdict == b.Verdict);
            for (var i = 0; i < spells.Count; i++)
            {
                var (lane, colour) = spells[i][0].Verdict switch
                {
                    PoolingVerdict.Pool => (0, Figure.Green),
                    PoolingVerdict.Unclear => (1, Figure.Grey),
                    _ => (2, Figure.Orange),
                };
                var end = i + 1 < spells.Count ? X(spells[i + 1][0]) : X(spells[i][^1]) + pad / 2;
                bars.Items.Add(new RectangleBarItem(X(spells[i][0]), lane - 0.33, end, lane + 0.33) { Color = colour });
            }
        }

        model.Series.Add(bars);
    }

    private static double X(MonitoredPeriod period) => period.Day.Date.DayNumber - Origin;

    private static List<List<MonitoredPeriod>> Runs(
        IEnumerable<MonitoredPeriod> periods, Func<MonitoredPeriod, MonitoredPeriod, bool> joins)
    {
        var runs = new List<List<MonitoredPeriod>>();
        foreach (var period in periods)
        {
            if (runs.Count == 0 || !joins(runs[^1][^1], period))
                runs.Add([]);
            runs[^1].Add(period);
        }

        return runs;
    }

    /// <summary>Ticks on whole days, or on the first of a month: few enough that ISO dates never touch.</summary>
    private sealed class Calendar : LinearAxis
    {
        private const int PixelsPerDate = 85;

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            var first = (int)Math.Ceiling(ActualMinimum);
            var days = Enumerable.Range(first, (int)ActualMaximum - first + 1).Select(day => DateOnly.FromDayNumber(day + Origin)).ToList();
            var ticks = ((int[])[1, 2, 7, 14]).Select(step => days.FindAll(day => day.DayNumber % step == 0))
                .Concat(((int[])[1, 2, 3, 6, 12, 24, 60, 120, 600, 120_000])
                    .Select(step => days.FindAll(day => day.Day == 1 && (12 * day.Year + day.Month - 1) % step == 0)))
                .First(choice => choice.Count <= Math.Max(2, (PlotModel.Width - 100) / PixelsPerDate));
            majorLabelValues = majorTickValues = [.. ticks.Select(day => (double)day.DayNumber - Origin)];
            minorTickValues = [];
        }

        protected override string FormatValueOverride(double x) => $"{DateOnly.FromDayNumber((int)x + Origin):O}";
    }
}
