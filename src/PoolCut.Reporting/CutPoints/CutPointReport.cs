using System.Text.Json;
using PoolCut.Coq;
using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The answer to <c>cutpoint</c> for one procedure.</summary>
internal sealed class CutPointReport : Report
{
    /// <summary>The digits of a cut-point that an enclosure of 4e-13 vouches for.</summary>
    public const int Digits = 12;

    /// <summary>For numbers that were found in floating point.</summary>
    public const int UnprovedDigits = 10;

    private readonly OptimalRange? optimalRange;
    private readonly Func<CoqProof> prove;

    public CutPointReport(Procedure procedure, Conditions conditions, Request request)
    {
        Procedure = procedure;
        var minN = request.Get(CutPointQuestions.MinN);
        Analysis = CutPointSolver.Solve(procedure, conditions, minN, request.Cancellation);
        prove = () => CoqProof.From(Analysis, procedure, conditions, minN, request.Cancellation);
        if (procedure == Procedure.Pairwise && conditions == Conditions.Ideal)
        {
            var (from, to) = NestedProcedure.PairwiseOptimalRange();
            optimalRange = new(from, to);
        }
    }

    public Procedure Procedure { get; }

    public CutPointAnalysis Analysis { get; }

    public override IReadOnlyList<Notice> Notices => [.. Procedure.Notices, .. Analysis.Notices];

    public override bool IsProved => Analysis.IsProved;

    public override CoqProof ToProof() => prove();

    public static Report Answer(Request request)
    {
        var conditions = ConditionsInput.Read(request);
        if (request.Has(CutPointQuestions.Vary))
            return FamilyReport.Answer(conditions, request);
        var procedure = ProcedureInput.Procedure(request);

        // Of the procedures in the table, only Dorfman's has a model for several diseases.
        if (conditions.Diseases is not null)
            return new DiseaseCutPointReport(procedure ?? Procedure.Dorfman, conditions, request);
        return procedure is not null
            ? new CutPointReport(procedure, conditions, request)
            : new CutPointTableReport(conditions, request);
    }

    public static Table TableOf(IEnumerable<CutPointReport> reports)
    {
        var table = new Table(CutPointTables.Columns());
        foreach (var report in reports)
        {
            foreach (var (scale, cut) in report.Analysis.Scales())
                table.Add(CutPointTables.Row(report.Procedure.Name, report.Analysis, scale, cut));
        }

        return table;
    }

    public override Table ToTable() => TableOf([this]);

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(CutPointSummary.Of(Procedure, Analysis));
        writer.ReadAs(Procedure);
        CutPointTables.WriteText(writer, Analysis, OptimalRangeInWords());
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("procedure", Procedure.Name);
        json.Number("rows", Procedure.Rows);
        json.WriteString("title", Procedure.Definition ?? Procedure.Title);
        json.WriteString("readAs", Procedure.ReadAs);
        json.WriteString("summary", CutPointSummary.Of(Procedure, Analysis));
        json.CutPoints(Analysis);
        json.Object("optimalRange", optimalRange, range =>
        {
            json.Number("from", range.From);
            json.Number("to", range.To);
        });
    }

    private string? OptimalRangeInWords() => optimalRange is var (from, to)
        ? $"Pairwise testing is the best nested procedure for p from {Show.Number(from, UnprovedDigits)} to "
            + $"{Show.Number(to, UnprovedDigits)} (computed from Sobel and Groll's dynamic programme, not proved here)."
        : null;

    /// <summary>The prevalences at which pairwise testing is the best nested procedure.</summary>
    private sealed record OptimalRange(double From, double To);
}
