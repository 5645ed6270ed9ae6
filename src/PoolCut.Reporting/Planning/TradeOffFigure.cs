using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>The leading design as tubes, above a plot of tests against positives missed for each choice.</summary>
internal static class TradeOffFigure
{
    private const int PlotHeight = 300;
    private const double MarkSize = 5;
    private const double RingSize = 11;

    /// <summary>The share of an axis that is left free at its end, so that no mark is cut.</summary>
    private const double Headroom = 0.15;

    /// <summary>The same for the logarithmic axis, as a factor at each end.</summary>
    private const double LogRoom = 1.3;

    /// <summary>No-break spaces, so that a font wider than Arial is not cut at the end of a legend's line.</summary>
    public const string LegendSlack = "\u00A0\u00A0\u00A0";

    /// <summary>For the choices in order. Each differs from the others by more than colour.</summary>
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond, MarkerType.Star];

    private static readonly OxyColor[] Colours = [Figure.Blue, Figure.Orange, Figure.Green, Figure.Ink];

    /// <param name="advice">The choices.</param>
    /// <param name="label">What the leading design is called.</param>
    /// <param name="leader">That design; null for testing one by one.</param>
    public static Figure Draw(Advice advice, string label, Candidate? leader)
    {
        var design = leader?.Design;
        var led = leader?.Evaluation ?? advice.Individual;
        var choices = new TradeOffRows(advice).Shown.ConvertAll(choice => choice.Candidate);
        List<Evaluation> all = [advice.Individual, led, .. choices.Select(choice => choice.Evaluation)];

        // Where nothing misses, what more tests buy is fewer rounds.
        var mostMissed = all.Max(result => result.FalseNegativesPerItem);
        var samples = Verdict.SamplesToCount(mostMissed);
        var price = mostMissed > 0 ? $"Missed in {Show.Count(samples)}" : "Rounds";
        ScatterPoint Point(Evaluation result) => new(
            PerThousand.Count(result.TestsPerItem),
            mostMissed > 0 ? samples * result.FalseNegativesPerItem : result.Rounds ?? 0);

        var compared = mostMissed > 0 ? "Tests against positives missed." : "No design misses a positive.";
        var figure = new Figure(
            "The choice",
            $"{compared} Rounds are in brackets, and the ring marks the design above.",
            TestsAxis(all.ConvertAll(result => Point(result).X)),
            PriceAxis(price, all.Max(result => Point(result).Y)),
            height: PlotHeight)
        {
            Inset = new DesignPicture($"{label}: {DesignWords.Outline(design)}", DesignSketch.Of(design)),
        };
        var series = figure.Model.Series;
        series.Add(Mark("One by one", Point(advice.Individual), MarkerType.Plus, Figure.Grey));
        foreach (var (i, choice) in choices.Index())
        {
            var name = $"{choice.Design.Procedure.Title} ({choice.Evaluation.Rounds}){LegendSlack}";
            series.Add(Mark(name, Point(choice.Evaluation), Markers[i % Markers.Length], Colours[i % Colours.Length]));
        }

        var ring = Mark(title: null, Point(led), MarkerType.Circle, Figure.Ink);
        ring.MarkerFill = OxyColors.Transparent;
        ring.MarkerSize = RingSize;
        series.Add(ring);
        return figure;
    }

    /// <summary>Logarithmic, since at a low prevalence every design takes a small part of the single tests.</summary>
    private static LogarithmicAxis TestsAxis(List<double> tests) => new()
    {
        Title = "Tests per 1,000 samples",
        Minimum = tests.Min() / LogRoom,
        Maximum = tests.Max() * LogRoom,
        LabelFormatter = TestsLabel,
    };

    /// <summary>On a short axis, the hundreds past testing one by one lie too close together to be labelled.</summary>
    private static string TestsLabel(double count)
    {
        if (count < 1)
            return Show.Number(count);
        var oneByOne = PerThousand.Count(1);
        var isCrowded = count > oneByOne && Math.Round(count) % oneByOne != 0;
        return isCrowded ? "" : Show.Count(count);
    }

    private static LinearAxis PriceAxis(string title, double most) => new()
    {
        Title = title,
        Minimum = 0,
        Maximum = (1 + Headroom) * most,
        MinimumMajorStep = most > 1 ? 1 : 0,
    };

    public static ScatterSeries Mark(string? title, ScatterPoint point, MarkerType marker, OxyColor colour) => new()
    {
        Title = title,
        MarkerType = marker,
        MarkerSize = MarkSize,
        MarkerFill = colour,
        MarkerStroke = colour,
        Points = { point },
    };
}
