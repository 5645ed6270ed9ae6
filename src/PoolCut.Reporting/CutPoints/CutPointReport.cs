using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The answer to <c>cutpoint</c> for one procedure.</summary>
internal sealed class CutPointReport : Report
{
    private readonly double[]? optimalRange;

    public CutPointReport(Procedure procedure, Conditions conditions, Request request)
    {
        Procedure = procedure;
        Analysis = CutPointSolver.Solve(procedure, conditions, request.Number("min-n"), request.Cancellation);
        if (procedure == Procedure.Pairwise && conditions == Conditions.Ideal)
        {
            var (from, to) = NestedProcedure.PairwiseOptimalRange();
            optimalRange = [from, to];
        }
    }

    public Procedure Procedure { get; }

    public CutPointAnalysis Analysis { get; }

    public override IReadOnlyList<string> Warnings => Analysis.Warnings;

    public override bool IsProved => Analysis.IsProved;

    public static Report Answer(Request request)
    {
        var conditions = ConditionsInput.Read(request);
        return ProcedureInput.Procedure(request) is { } procedure
            ? new CutPointReport(procedure, conditions, request)
            : new CutPointTableReport(conditions, request);
    }

    /// <summary>The answer in a sentence or two.</summary>
    public static string Summary(Procedure procedure, CutPointAnalysis? analysis)
    {
        static string Where(CutPoint cut) => cut.Location switch
        {
            CutPointLocation.Infinity => "as n grows without bound",
            CutPointLocation.Everywhere => "the same for every n",
            _ => $"at n = {Show.Number(cut.N, 7)}",
        };
        static string Stated(CutPoint cut) => $"{Show.Percent(cut.Value, 4)} ({Where(cut)}; " + cut.Status switch
        {
            ProofStatus.Proved => "proved)",
            ProofStatus.ProvedOnRange => $"proved only for n up to {Show.Number(cut.Range!.MaxN)})",
            _ => "an estimate, not proved)",
        };

        var name = procedure.Definition is not null ? "This procedure"
            : procedure == Procedure.Dorfman || procedure == Procedure.ModifiedDorfman || procedure == Procedure.Sterrett ? procedure.Title + " pooling"
            : $"The {procedure.Title.ToLowerInvariant()} procedure";
        return (analysis?.Continuous, analysis?.Discrete) switch
        {
            ({ } real, { } whole) => $"{name} stops paying above a prevalence of {Stated(whole)}. With n taken as real, the cut-point is {Stated(real)}.",
            (null, { } whole) => $"{name} stops paying above a prevalence of {Stated(whole)}.",
            ({ } real, null) => $"{name} has a cut-point only with n taken as real: {Stated(real)}.",
            _ => $"{name} has no cut-point: " + analysis switch
            {
                null => "it is not defined for every size and prevalence.",
                { AlwaysSaves: true } => "some size uses fewer tests even at the highest prevalence. See the warning.",
                _ => "no size was found to pay at any prevalence.",
            },
        };
    }

    public static Table TableOf(IEnumerable<CutPointReport> reports)
    {
        var table = new Table(
            ("procedure", ""), ("bifurcation", ""), ("scale", ""), ("value", ""), ("lower", ""), ("upper", ""), ("n", ""), ("location", ""),
            ("status", ""), ("range", ""));
        foreach (var report in reports)
        {
            foreach (var (scale, cut) in report.Scales())
            {
                table.Add(
                    report.Procedure.Name, report.Analysis.Bifurcation.Word(), scale, Cell.Number(cut.Value), Cell.Number(cut.Lower),
                    Cell.Number(cut.Upper), Cell.Number(cut.N), cut.Location.Word(), cut.Status.Word(), cut.Range?.ToString());
            }
        }

        return table;
    }

    public override Table ToTable() => TableOf([this]);

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary(Procedure, Analysis));
        if ((Analysis.Continuous ?? Analysis.Discrete) is not null)
        {
            var cuts = new Table(("", "Scale"), ("", "Cut-point"), ("", "Enclosure"), ("", "n"), ("", "Location"), ("", "Status"));
            foreach (var (scale, cut) in Scales())
            {
                cuts.Add(scale, Cell.Number(cut.Value, 12), $"[{Show.Exact(cut.Lower)}, {Show.Exact(cut.Upper)}]", Cell.Number(cut.N, 10), cut.Location.Word(),
                    cut.Status.Word());
            }

            writer.WriteLine();
            cuts.WriteText(writer);
        }

        if (Remarks() is { Length: > 0 } remarks)
        {
            writer.WriteLine();
            writer.Paragraph(remarks);
        }

        var assumptions = new Table(("", "Assumption"), ("", "Status"), ("", "Where"));
        foreach (var a in Analysis.Assumptions)
        {
            var where = a.Witness is { } w ? $"at n = {Show.Number(w.N, 15)}, p = {Show.Number(w.P, 10)}" : a.Range?.ToString();
            assumptions.Add($"({a.Name}) {a.Statement}", a.Status.Word(), where);
        }

        writer.WriteLine();
        assumptions.WriteText(writer);
        writer.WriteLine();
        writer.Paragraph("t is tests per item, c the least size, and UCP = 0.381966 is Ungar's bound for a perfect test.");
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("procedure", Procedure.Name);
        json.WriteString("title", Procedure.Definition ?? Procedure.Title);
        json.WriteString("summary", Summary(Procedure, Analysis));
        json.CutPoints(Analysis);
        json.Object("optimalRange", optimalRange, range =>
        {
            json.Number("from", range[0]);
            json.Number("to", range[1]);
        });
    }

    private IEnumerable<(string Scale, CutPoint CutPoint)> Scales()
    {
        if (Analysis.Continuous is { } continuous)
            yield return ("continuous", continuous);
        if (Analysis.Discrete is { } discrete)
            yield return ("discrete", discrete);
    }

    private string Remarks() => (Analysis.Bifurcation switch
    {
        Bifurcation.B0 => "Bifurcation b0: every size breaks even at the same prevalence.",
        Bifurcation.B1 => "Bifurcation b1: the last fixed point leaves through an end of the range of sizes.",
        Bifurcation.B2 => "Bifurcation b2: a stable and an unstable fixed point merge and vanish.",
        _ => "",
    } + (Analysis.Continuous?.N is null ? null : Analysis.RoundingRuleAgrees) switch
    {
        true => " The paper's rule of rounding n down and up finds the discrete cut-point.",
        false => " The paper's rule of rounding n down and up misses the discrete cut-point.",
        _ => "",
    } + (optimalRange is [var from, var to]
        ? $" Pairwise testing is the best nested procedure for p from {Show.Number(from, 10)} to {Show.Number(to, 10)} "
            + "(computed from Sobel and Groll's dynamic programme, not proved here)."
        : "")).Trim();
}
