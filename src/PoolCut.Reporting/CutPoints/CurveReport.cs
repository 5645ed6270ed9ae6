using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.CutPoints.Dynamics;
using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>A procedure with its diagram.</summary>
internal sealed record Curve(Procedure Procedure, BifurcationDiagram Diagram)
{
    public string Title => Procedure.Definition ?? Procedure.Title;

    /// <summary>Every point, with the number of its branch; for a discrete procedure, the whole sizes.</summary>
    public IEnumerable<(CurvePoint Point, int? Branch)> Points => Diagram.IsDiscrete
        ? Diagram.WholeSizes.Select(point => (point, (int?)null))
        : Diagram.Branches.SelectMany((branch, i) => branch.Select(point => (point, (int?)i + 1)));
}

/// <summary>The answer to <c>curve</c>, for one procedure or several.</summary>
internal sealed class CurveReport(IReadOnlyList<Curve> curves, bool showsUngar, string terms) : Report
{
    private const int MostCurves = 6;
    private const int RowsShown = 20;

    private static readonly string[] NotConditions =
        ["procedure", "formula", "mean", "cohort", "min-n", "max-n", "plot", "plot-width", "json", "csv", "format", "require-proof"];

    public override IReadOnlyList<string> Warnings =>
        [.. curves.SelectMany(curve => curve.Diagram.Warnings.Select(warning => curves.Count == 1 ? warning : $"{curve.Procedure.Name}: {warning}"))];

    public override bool IsProved => curves.All(curve => curve.Diagram.CutPoints is { IsProved: true });

    public static CurveReport Answer(Request request)
    {
        var procedures = Procedures(request);
        if (procedures.Count > MostCurves)
            throw new PoolCutException($"At most {MostCurves} procedures can be overlaid. Leave some out.");
        var conditions = ConditionsInput.Read(request);
        List<Curve> curves = [.. procedures.Select(procedure => new Curve(
            procedure, BifurcationDiagram.Trace(procedure, conditions, request.Number("min-n"), request.Number("max-n"), request.Cancellation)))];
        var given = request.Names.Except(NotConditions).Select(name => $"{name.Replace('-', ' ')} {string.Join(' ', request.Texts(name))}");
        return new(curves, conditions.Assay.IsPerfect, conditions == Conditions.Ideal ? "" : $"With {string.Join(", ", given)}.");
    }

    public override Figure ToFigure() => curves is [var only] ? CurveFigure.Single(only, showsUngar, terms) : CurveFigure.Overlay(curves, showsUngar, terms);

    public override Table ToTable()
    {
        var table = new Table(("n", ""), ("p", ""), ("stability", ""), ("branch", ""), ("procedure", ""));
        foreach (var curve in curves)
        {
            foreach (var (point, branch) in curve.Points)
                table.Add(Cell.Number(point.N), Cell.Number(point.P), point.Stability.Word(), Cell.Number(branch), curve.Procedure.Name);
        }

        return table;
    }

    public override void WriteText(TextWriter writer)
    {
        foreach (var (procedure, diagram) in curves)
        {
            writer.Paragraph(CutPointReport.Summary(procedure, diagram.CutPoints) + Lowest(diagram));
            writer.WriteLine();
        }

        if (curves is [{ Diagram.WholeSizes: { Count: > 0 } sizes }])
        {
            var table = new Table(("", "n"), ("", "Breaks even at p"), ("", "Stability"));
            foreach (var point in sizes.Where((_, i) => i % ((sizes.Count + RowsShown - 1) / RowsShown) == 0))
                table.Add(Cell.Number(point.N), Cell.Number(point.P, 8), point.Stability.Word());
            table.WriteText(writer);
            writer.WriteLine();
        }

        writer.Paragraph($"--csv or --json gives all {Show.Count(curves.Sum(curve => curve.Points.Count()))} points, and --plot FILE.svg the diagram.");
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        if (curves is [var only])
            WriteCurve(json, only);
        json.Objects("curves", curves, curve => WriteCurve(json, curve));
        json.Objects("points", curves.SelectMany(curve => curve.Points.Select(entry => (curve.Procedure, entry.Point, entry.Branch))), entry =>
        {
            WritePoint(json, entry.Point);
            json.WriteString("stability", entry.Point.Stability.Word());
            json.Number("branch", entry.Branch);
            json.WriteString("procedure", entry.Procedure.Name);
        });
    }

    /// <summary>Every procedure that is named, and then the one that options spell out.</summary>
    private static List<Procedure> Procedures(Request request)
    {
        var names = request.Texts("procedure").ToLookup(name => name.Equals(HierarchyProcedure.Word, StringComparison.OrdinalIgnoreCase));
        var rest = request.With("procedure", [.. names[true]]);
        List<Procedure> named = [.. names[false].Select(Procedure.Named).Distinct()];
        return (named.Count == 0 ? ProcedureInput.RequiredProcedure(rest) : ProcedureInput.Procedure(rest)) is { } other ? [.. named, other] : named;
    }

    private static string Lowest(BifurcationDiagram diagram) =>
        diagram.Lowest is not { } lowest || diagram.MinN == diagram.MaxN || diagram.CutPoints?.Bifurcation == Bifurcation.B0 ? ""
        : (lowest.P == 0 ? $" The curve comes down to p = 0 at n = {Show.Number(lowest.N, 7)}."
            : $" From n = {Show.Number(diagram.MinN, 7)} to {Show.Number(diagram.MaxN, 7)}, the lowest p at which t = 1 is {Show.Number(lowest.P, 6)}, "
                + $"at n = {Show.Number(lowest.N, 7)}.")
        + (diagram.LimitAtInfinity is { } limit ? $" As n grows, the curve tends to p = {Show.Number(limit, 6)}." : "");

    private static void WriteCurve(Utf8JsonWriter json, Curve curve)
    {
        var (procedure, diagram) = curve;
        json.WriteString("procedure", procedure.Name);
        json.WriteString("title", curve.Title);
        json.WriteString("summary", CutPointReport.Summary(procedure, diagram.CutPoints));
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
