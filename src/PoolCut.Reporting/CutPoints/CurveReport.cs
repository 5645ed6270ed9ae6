using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.CutPoints.Dynamics;
using PoolCut.CutPoints.Families;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>A procedure with its diagram.</summary>
internal sealed record Curve(Procedure Procedure, BifurcationDiagram Diagram)
{
    /// <summary>The value of a second parameter, by name, if it is one of a family's curves.</summary>
    public IReadOnlyDictionary<string, int>? Parameters { get; init; }

    public string Title => Procedure.Definition ?? Procedure.Title;

    public string Summary => Parameters is null
        ? CutPointSummary.Of(Procedure, Diagram.CutPoints)
        : CutPointSummary.Of($"With {Parameters.InWords()}, this procedure", Diagram.CutPoints);

    public IReadOnlyList<Notice> Notices => [.. Procedure.Notices, .. Diagram.Notices];

    /// <summary>Every point, with the number of its branch; for a discrete procedure, the whole sizes.</summary>
    public IEnumerable<(CurvePoint Point, int? Branch)> Points => Diagram.IsDiscrete
        ? Diagram.WholeSizes.Select(point => (point, (int?)null))
        : Diagram.Branches.SelectMany((branch, i) => branch.Select(point => (point, (int?)i + 1)));
}

/// <summary>The answer to <c>curve</c>, for one procedure or several.</summary>
internal sealed class CurveReport(IReadOnlyList<Curve> curves, bool showsUngar, string subtitle) : Report
{
    /// <summary>A family may have more curves, since its entries in the legend are short.</summary>
    private const int MostCurves = 6, MostValues = 24;

    private const int RowsShown = 20;

    /// <summary>The significant digits of a size, and of a prevalence in a sentence and in the table.</summary>
    private const int DigitsOfSize = 7, DigitsInSentence = 6, DigitsInTable = 8;

    public override IReadOnlyList<Notice> Notices => curves switch
    {
        _ when Varied is { } varied => [.. varied.Family.Notices, .. NoticesByValue(varied)],
        [var only] => only.Notices,
        _ => [.. curves.SelectMany(NamedNotices)],
    };

    public override bool IsProved => curves.All(curve => curve.Diagram.CutPoints is { IsProved: true });

    private VariedFormula? Varied { get; init; }

    public static CurveReport Answer(Request request)
    {
        var varied = request.Has(CutPointQuestions.Vary) ? VariedFormula.Read(request) : null;
        var procedures = varied is null ? Procedures(request) : [];
        if (procedures.Count > MostCurves)
            throw new PoolCutException(new TooManyCurves(MostCurves));

        var conditions = ConditionsInput.Read(request);
        var minN = request.Get(CutPointQuestions.WindowStart);
        var maxN = request.Get(CutPointQuestions.MaxN);
        Curve Trace(Procedure procedure) =>
            new(procedure, BifurcationDiagram.Trace(procedure, conditions, minN, maxN, request.Cancellation));
        Curve TraceAt(int value) => Trace(FamilyAnalysis.ProcedureAt(varied.Family, value)) with
        {
            Parameters = new Dictionary<string, int> { [varied.Family.Parameter] = value },
        };

        var curves = varied is null
            ? procedures.ConvertAll(Trace)
            : FamilyAnalysis.Values(varied.From, varied.To, MostValues).ConvertAll(TraceAt);
        var subtitle = conditions == Conditions.Ideal ? "" : ConditionsInput.InWords(request);
        var showsUngar = curves.TrueForAll(curve => curve.Procedure.IsBoundByUngar(conditions));
        return new(curves, showsUngar, subtitle) { Varied = varied };
    }

    public override Figure ToFigure() => curves is [{ Parameters: null } only]
        ? CurveFigure.Single(only, showsUngar, subtitle)
        : CurveFigure.Overlay(curves, showsUngar, subtitle);

    public override Table ToTable()
    {
        string[] parameter = Varied is null ? [] : [Varied.Family.Parameter];
        string[] names = ["n", "p", "stability", "branch", "procedure", .. parameter];
        var table = new Table(Array.ConvertAll(names, name => (name, "")));
        foreach (var curve in curves)
        {
            Cell[] which = [curve.Procedure.Name, .. curve.Parameters?.Values.Select(value => Cell.Count(value)) ?? []];
            foreach (var (point, branch) in curve.Points)
            {
                var stability = point.Stability.Word();
                table.Add([Cell.Number(point.N), Cell.Number(point.P), stability, Cell.Number(branch), .. which]);
            }
        }

        return table;
    }

    public override void WriteText(TextWriter writer)
    {
        foreach (var curve in curves)
        {
            writer.Paragraph(curve.Summary + Lowest(curve.Diagram));
            writer.ReadAs(curve.Procedure);
            writer.WriteLine();
        }

        if (curves is [{ Diagram.WholeSizes: { Count: > 0 } sizes }])
        {
            var table = new Table(("", "n"), ("", "Breaks even at p"), ("", "Stability"));
            var stride = (sizes.Count + RowsShown - 1) / RowsShown;
            foreach (var point in sizes.Where((_, i) => i % stride == 0))
                table.Add(Cell.Number(point.N), Cell.Number(point.P, DigitsInTable), point.Stability.Word());
            table.WriteText(writer);
            writer.WriteLine();
        }

        var points = Show.Count(curves.Sum(curve => curve.Points.Count()));
        writer.Paragraph($"--csv or --json gives all {points} points, and --plot FILE.svg the diagram.");
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        if (curves is [var only])
            WriteCurve(json, only);
        json.Objects("curves", curves, curve => WriteCurve(json, curve));
        var points = curves.SelectMany(curve => curve.Points, (curve, at) => (Curve: curve, at.Point, at.Branch));
        json.Objects("points", points, entry =>
        {
            WritePoint(json, entry.Point);
            json.WriteString("stability", entry.Point.Stability.Word());
            json.Number("branch", entry.Branch);
            json.WriteString("procedure", entry.Curve.Procedure.Name);
            json.Parameters(entry.Curve.Parameters);
        });
    }

    private static IEnumerable<Notice> NamedNotices(Curve curve) =>
        curve.Notices.Select(notice => new AboutProcedures([curve.Procedure.Name], notice));

    private IEnumerable<Notice> NoticesByValue(VariedFormula varied) =>
        AtValues.Gather(varied.Family.Parameter, curves.Select((curve, i) => (varied.From + i, curve.Diagram.Notices)));

    /// <summary>Every procedure that is named, and then the one that options spell out.</summary>
    private static List<Procedure> Procedures(Request request)
    {
        // A hierarchy is named too, but needs its pools, so it counts as spelt out.
        var names = request.Get(CutPointQuestions.Overlaid)
            .ToLookup(name => name.Equals(HierarchyProcedure.Word, StringComparison.OrdinalIgnoreCase));
        var rest = request.With(DesignOptions.Procedure.Name, [.. names[true]]);
        var rows = request.Get(DesignOptions.Rows);
        var rectangle = rows is { } given ? Procedure.RectangularArray(given) : null;
        if (names[false].Any(ProcedureInput.IsRectangle))
            rest = rest.With(DesignOptions.Rows.Name, []);
        Procedure Named(string name) => (ProcedureInput.IsRectangle(name) ? rectangle : null) ?? Procedure.Named(name);

        List<Procedure> named = [.. names[false].Select(Named).Distinct()];
        var other = named.Count == 0 ? ProcedureInput.RequiredProcedure(rest) : ProcedureInput.Procedure(rest);
        return other is null ? named : [.. named, other];
    }

    private static string Lowest(BifurcationDiagram diagram)
    {
        var isFlat = diagram.CutPoints?.Bifurcation == Bifurcation.B0;
        if (diagram.Lowest is not { } lowest || diagram.MinN == diagram.MaxN || isFlat)
            return "";

        var place = $"at n = {Show.Number(lowest.N, DigitsOfSize)}";
        var range = $"n = {Show.Number(diagram.MinN, DigitsOfSize)} to {Show.Number(diagram.MaxN, DigitsOfSize)}";
        var low = lowest.P == 0
            ? $" The curve comes down to p = 0 {place}."
            : $" From {range}, the lowest break-even prevalence is {Show.Number(lowest.P, DigitsInSentence)}, {place}.";
        return diagram.LimitAtInfinity is { } limit
            ? $"{low} As n grows, the curve tends to p = {Show.Number(limit, DigitsInSentence)}."
            : low;
    }

    private static void WriteCurve(Utf8JsonWriter json, Curve curve)
    {
        var (procedure, diagram) = curve;
        json.WriteString("procedure", procedure.Name);
        json.Number("rows", procedure.Rows);
        json.WriteString("title", curve.Title);
        json.WriteString("readAs", procedure.ReadAs);
        json.Parameters(curve.Parameters);
        json.WriteString("summary", curve.Summary);
        json.Number("minN", diagram.MinN);
        json.Number("maxN", diagram.MaxN);
        json.CutPoints(diagram.CutPoints);
        json.Object("lowest", diagram.Lowest, point => WritePoint(json, point));
        json.Number("limitAtInfinity", diagram.LimitAtInfinity);
        json.Numbers("poles", diagram.Poles);
        json.Objects("wholeSizes", diagram.WholeSizes, point => WritePoint(json, point));
    }

    private static void WritePoint(Utf8JsonWriter json, CurvePoint point)
    {
        json.Number("n", point.N);
        json.Number("p", point.P);
    }
}
