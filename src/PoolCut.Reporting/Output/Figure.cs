using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace PoolCut.Reporting.Output;

/// <summary>
/// A plot in the house style: a title, the axes, and a legend underneath where it can cover nothing. Add series and
/// annotations to <see cref="Model"/>; pass any user's text through <see cref="Literal"/>.
/// </summary>
internal sealed class Figure
{
    // Dark and light enough to differ in grey, and safe for the common kinds of colour blindness.
    public static readonly OxyColor Ink = OxyColor.Parse("#1c2530");
    public static readonly OxyColor Blue = OxyColor.Parse("#0b5394");
    public static readonly OxyColor Orange = OxyColor.Parse("#c55a11");
    public static readonly OxyColor Green = OxyColor.Parse("#2e7d5b");
    public static readonly OxyColor Grey = OxyColor.Parse("#66707a");
    public static readonly OxyColor Shade = OxyColor.Parse("#dbe8f4");

    private const char MaskedBrace = '\uE000';
    private const double Margin = 16;

    private readonly string title;
    private readonly string subtitle;
    private readonly int naturalWidth;
    private readonly int plotHeight;
    private readonly Axis[] axes;

    public Figure(string title, string subtitle, Axis x, Axis y, int width = 760, int height = 480)
    {
        (this.title, this.subtitle, naturalWidth, plotHeight, axes) = (title, subtitle, width, height, [x, y]);
        Model = new PlotModel
        {
            Background = OxyColors.White,
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            TextColor = Ink,
            PlotAreaBorderColor = Grey,
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
        };
        (x.Position, y.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        foreach (var axis in axes)
        {
            (axis.TicklineColor, axis.MinorTickSize, axis.AxisTitleDistance) = (Grey, 0, 10);
            Model.Axes.Add(axis);
        }

        Model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 28,
            LegendItemSpacing = 22,
            LegendLineSpacing = 5,
            LegendPadding = 2,
        });
    }

    public PlotModel Model { get; }

    /// <summary>Keeps a label as typed: OxyPlot would set <c>^{…}</c> and <c>_{…}</c> as scripts.</summary>
    public static string Literal(string text) => Show.Plain(text).Replace('{', MaskedBrace);

    /// <summary>
    /// The SVG document. Its root carries <c>data-area</c> (left, top, width, height of the plot) and <c>data-x</c> and
    /// <c>data-y</c> (minimum, maximum, scale), so that a page can turn a pointer's position into values.
    /// </summary>
    public string ToSvg(int? fittedWidth = null)
    {
        var width = fittedWidth ?? naturalWidth;
        List<(string Text, bool IsTitle)> heading =
            [.. Lines(title, width / 10).Select(line => (line, true)), .. Lines(subtitle, width * 2 / 13 - 5).Select(line => (line, false))];
        var top = heading.Sum(line => LineHeight(line.IsTitle));
        var height = plotHeight + top;
        Model.Padding = new OxyThickness(width < 500 ? 4 : Margin, top + 26, width < 500 ? 14 : Margin + 14, 10);
        var svg = XElement.Parse(SvgExporter.ExportToString(Model, width, height, isDocument: false, new PixelMeasurer()));
        var ns = svg.Name.Namespace;
        foreach (var text in svg.Descendants(ns + "text"))
        {
            text.Value = text.Value.Replace(MaskedBrace, '{');
            text.SetAttributeValue("font-family", null);

            // Many converters to PDF and PNG ignore dominant-baseline; an offset means the same to all.
            var drop = (string?)text.Attribute("dominant-baseline") switch { "hanging" => 0.9, "middle" => 0.35, _ => -0.2 };
            text.SetAttributeValue("y", Math.Round(drop * (double)text.Attribute("font-size")!, 1));
            text.SetAttributeValue("dominant-baseline", null);
        }

        var y = 8;
        foreach (var (text, isTitle) in heading)
        {
            y += LineHeight(isTitle);
            svg.Add(new XElement(
                ns + "text",
                new XAttribute("x", Margin),
                new XAttribute("y", y),
                new XAttribute("font-size", isTitle ? 16 : 13),
                new XAttribute("font-weight", isTitle ? 700 : 400),
                new XAttribute("fill", isTitle ? "#1c2530" : "#4a545e"),
                text));
        }

        svg.AddFirst(new XElement(ns + "title", string.Join(' ', heading.Select(line => line.Text))));
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif");
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", Numbers(0, 0, width, height));
        svg.SetAttributeValue("data-area", Numbers(Model.PlotArea.Left, Model.PlotArea.Top, Model.PlotArea.Width, Model.PlotArea.Height));
        svg.SetAttributeValue("data-x", Scale(axes[0]));
        svg.SetAttributeValue("data-y", Scale(axes[1]));
        return svg + "\n";
    }

    private static int LineHeight(bool isTitle) => isTitle ? 21 : 19;

    /// <summary>At most three lines; a word longer than a line, such as a formula, is cut where it must be.</summary>
    private static List<string> Lines(string text, int length)
    {
        var lines = Prose.Wrap(Show.Plain(text), length).SelectMany(line => line.EnumerateRunes().Chunk(length).Select(part => string.Concat(part))).ToList();
        return lines.Count <= 3 ? lines : [lines[0], lines[1], lines[2] + " …"];
    }

    private static string Numbers(params double[] values) => string.Join(' ', values.Select(Show.Exact));

    private static string Scale(Axis axis) => $"{Numbers(axis.ActualMinimum, axis.ActualMaximum)} {(axis is LogarithmicAxis ? "log" : "linear")}";

    /// <summary>OxyPlot measures SVG text with PDF metrics, which make it a quarter too small, so that labels collide.</summary>
    private sealed class PixelMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(base.MeasureText(text, fontFamily, fontSize, fontWeight).Width * 4 / 3 + 2, 1.2 * fontSize);
    }
}
