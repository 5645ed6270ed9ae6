using System.Text.Json;
using PoolCut.CutPoints.Dynamics;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The answer to <c>fixed-points</c>.</summary>
internal sealed class FixedPointReport(Procedure procedure, double prevalence, FixedPointAnalysis analysis) : Report
{
    public override IReadOnlyList<string> Warnings => analysis.Warnings;

    public override bool IsProved => analysis.IsProved;

    private string Summary
    {
        get
        {
            var sizes = analysis.SavingRanges.Where(range => range.FirstSize is not null).Select(range =>
                range.FirstSize == range.LastSize ? Show.Number(range.FirstSize)
                : range.LastSize is double.PositiveInfinity ? $"{Show.Number(range.FirstSize)} and above"
                : $"{Show.Number(range.FirstSize)} to {Show.Number(range.LastSize)}").ToList();
            var start = $"At a prevalence of {Show.Percent(prevalence, 6)}, ";
            return sizes.Count > 0 ? $"{start}the sizes that pay are n = {string.Join(", ", sizes.Take(12))}{(sizes.Count > 12 ? " and more" : "")}."
                : analysis.SavingRanges.Count > 0 ? $"{start}no whole size pays, though some sizes between whole numbers do."
                : $"{start}no size in the range {(analysis.IsProved ? "pays" : "was found to pay")}.";
        }
    }

    public static FixedPointReport Answer(Request request)
    {
        var procedure = ProcedureInput.RequiredProcedure(request);
        var p = request.Probability("prevalence") ?? throw Request.Missing("prevalence", "0.1");
        return new(procedure, p, FixedPointFinder.Find(procedure, p, ConditionsInput.Read(request), request.Number("min-n"), request.Number("max-n"),
            request.Cancellation));
    }

    public override Table ToTable()
    {
        var table = new Table(("n", "Fixed point"), ("lower", "Lower"), ("upper", "Upper"), ("stability", "Stability"), ("status", "Status"));
        foreach (var point in analysis.FixedPoints)
            table.Add(Cell.Number(point.N, 12), Cell.Number(point.Lower, 17), Cell.Number(point.Upper, 17), point.Stability.Word(), Status(point));
        return table;
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary);
        writer.WriteLine();
        if (analysis.FixedPoints.Count > 0)
        {
            ToTable().WriteText(writer);
            writer.WriteLine();
        }

        var poles = analysis.Poles.Count == 0
            ? ""
            : $" A pole, not a fixed point, lies at n = {string.Join(", ", analysis.Poles.Select(n => Show.Number(n, 10)))}.";
        var others = analysis.FixedPoints.Count > 0 ? "other " : "";
        writer.Paragraph($"From n = {Show.Number(analysis.MinN, 10)} to {Show.Number(analysis.MaxN, 10)}, dn/dτ = t − 1 "
            + (analysis.IsProved ? $"has no {others}fixed point (proved)." : $"has no {others}fixed point, except as a warning says.") + poles);
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("procedure", procedure.Name);
        json.WriteString("summary", Summary);
        json.Number("prevalence", prevalence);
        json.Number("minN", analysis.MinN);
        json.Number("maxN", analysis.MaxN);
        json.Objects("fixedPoints", analysis.FixedPoints, point =>
        {
            json.Number("n", point.N);
            json.Number("lower", point.Lower);
            json.Number("upper", point.Upper);
            json.WriteString("stability", point.Stability.Word());
            json.WriteString("status", Status(point));
        });
        json.Objects("savingRanges", analysis.SavingRanges, range =>
        {
            json.Number("from", range.From);
            json.Number("to", range.To);
            json.Number("firstSize", range.FirstSize);
            json.Number("lastSize", range.LastSize);
        });
        json.Numbers("poles", analysis.Poles);
    }

    private static string Status(FixedPoint point) => point.IsProved ? "proved" : "estimated";
}
