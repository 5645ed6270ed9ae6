using System.Text.Json;
using PoolCut.Coq;
using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The answer to <c>cutpoint</c> for several diseases: how far their prevalences can rise together.</summary>
internal sealed class DiseaseCutPointReport : Report
{
    private readonly Procedure procedure;
    private readonly Conditions conditions;
    private readonly Request request;
    private readonly DiseaseCutPoints result;

    public DiseaseCutPointReport(Procedure procedure, Conditions conditions, Request request)
    {
        this.procedure = procedure;
        this.conditions = conditions;
        this.request = request;
        result = DiseaseCutPoints.Solve(procedure, conditions, MinN, request.Cancellation);
    }

    public override IReadOnlyList<Notice> Notices => result.Notices;

    public override bool IsProved => result.IsProved;

    private Diseases Diseases => conditions.Diseases!;

    private double? MinN => request.Get(CutPointQuestions.MinN);

    private IEnumerable<(string Scale, DiseaseCutPoint CutPoint)> Scales
    {
        get
        {
            if (result.Continuous is { } continuous)
                yield return ("continuous", continuous);
            if (result.Discrete is { } discrete)
                yield return ("discrete", discrete);
        }
    }

    public override CoqProof ToProof() => CoqProof.Lacking(new DiseasesNotStated());

    public override Figure ToFigure()
    {
        if (Diseases.Count != Diseases.Fewest)
            throw new PoolCutException(new RegionNeedsTwoDiseases());
        var rays = PayingRegion.Rays(procedure, conditions, MinN, request.Cancellation);
        return RegionFigure.Draw(CutPointSummary.NameOf(procedure), conditions, rays, result.Discrete);
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary());
        if (!Scales.Any())
            return;
        var table = new Table(("", "Scale"), ("", ""), ("", "Cut-point"), ("", "Enclosure"), ("", "n"), ("", "Status"));
        foreach (var (scale, cut) in Scales)
        {
            foreach (var (name, (value, lower, upper)) in Quantities(cut))
            {
                table.Add(
                    scale,
                    name,
                    Cell.Number(value, CutPointReport.Digits),
                    $"[{Show.Exact(lower)}, {Show.Exact(upper)}]",
                    Cell.Number(cut.N),
                    cut.Status.Word());
            }
        }

        writer.WriteLine();
        table.WriteText(writer);
        writer.WriteLine();
        writer.Paragraph(
            "A pool is split if it reads positive for any disease. "
            + (Diseases.AreIndependent
                ? "Every prevalence is multiplied by the factor, and the diseases stay independent."
                : "The chance of every state with a disease is multiplied by the factor."));
    }

    public override Table ToTable()
    {
        string[] names = ["procedure", "scale", "quantity", "value", "lower", "upper", "n", "location", "status"];
        var table = new Table([.. names.Select(name => (name, ""))]);
        foreach (var (scale, cut) in Scales)
        {
            foreach (var (name, (value, lower, upper)) in Quantities(cut))
            {
                double?[] numbers = [value, lower, upper, cut.N];
                var cells = numbers.Select(number => Cell.Number(number));
                table.Add([procedure.Name, scale, name, .. cells, cut.Location.Word(), cut.Status.Word()]);
            }
        }

        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("procedure", procedure.Name);
        json.WriteString("title", procedure.Title);
        json.WriteString("summary", Summary());
        json.WriteString("outcome", result.Outcome.Word());
        json.Number("prevalence", Diseases.Prevalence);
        json.Objects("diseases", Diseases.Prevalences.Index(), each =>
        {
            json.WriteString("name", Diseases.NameOf(each.Index));
            json.Number("prevalence", each.Item);
        });
        json.Object("continuous", result.Continuous, WriteCutPoint);
        json.Object("discrete", result.Discrete, WriteCutPoint);

        void WriteCutPoint(DiseaseCutPoint cut)
        {
            WriteEnclosed(cut.Prevalence);
            json.Number("n", cut.N);
            json.WriteString("location", cut.Location.Word());
            json.WriteString("status", cut.Status.Word());
            json.Object("factor", cut.Factor, WriteEnclosed);
            json.Objects("prevalences", cut.Prevalences, WriteEnclosed);
        }

        void WriteEnclosed(Enclosed number)
        {
            json.Number("value", number.Value);
            json.Number("lower", number.Lower);
            json.Number("upper", number.Upper);
        }
    }

    private IEnumerable<(string Name, Enclosed Number)> Quantities(DiseaseCutPoint cut) =>
    [
        ("factor", cut.Factor),
        ("any disease", cut.Prevalence),
        .. cut.Prevalences.Select((prevalence, disease) => (Diseases.NameOf(disease), prevalence)),
    ];

    private string Summary()
    {
        var name = CutPointSummary.NameOf(procedure);
        if (result.Discrete is not { } cut)
            return CutPointSummary.OfNone($"{name}, with these prevalences kept in proportion,", result.Outcome);
        var prevalences = PopulationWords.Listed(Diseases, cut.Prevalences.Select(each => each.Value));
        var verb = cut.Status == ProofStatus.Estimated ? "pays as high as" : "stops paying above";
        return $"{name} {verb} {Show.Number(cut.Factor.Value)} times the prevalences given "
            + $"{CutPointSummary.Standing(cut.ByLevel)}. They are then {prevalences}, and "
            + $"{Show.Percent(cut.Prevalence.Value, digits: 4)} of samples have a disease.{AsGiven(cut)}";
    }

    /// <summary>Below a cut-point a limit may still be broken: one disease rescues more misses as it rises.</summary>
    private string AsGiven(DiseaseCutPoint cut)
    {
        if (cut.Factor.Upper < 1)
            return " It does not pay at the prevalences given.";
        if (cut.Factor.Lower <= 1)
            return "";
        var first = PayingRegion.FirstPaying(procedure, conditions, MinN, cut.Prevalence.Lower, request.Cancellation);
        return first == Diseases.Prevalence
            ? ""
            : " But no size was found to pay within your limits at the prevalences given, nor from there to "
                + $"{conditions.Reach(first)}.";
    }

    private sealed record RegionNeedsTwoDiseases() : Notice("region-needs-two-diseases")
    {
        public override string Wording(Terms terms) =>
            "The region in which pooling pays can be drawn for two diseases, but not for three.";
    }

    private sealed record DiseasesNotStated() : NoCoqProof("coq-diseases-not-stated")
    {
        protected override string Reason(Terms terms) =>
            "its theorems are about one prevalence, and here several rise together.";
    }
}
