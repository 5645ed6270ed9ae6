using System.Text.Json;
using PoolCut.Files.Risks;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Surveillance;
using PoolCut.Risks;

namespace PoolCut.Reporting.Risks;

/// <summary>Who goes into which pool?</summary>
internal sealed class GroupReport : FileReport
{
    private readonly RiskFile file;
    private readonly RiskPlan plan;
    private readonly RiskClasses classes;
    private readonly GroupWords words;

    private GroupReport(RiskFile file, RiskPlan plan, Terms terms)
        : base(file.Reading)
    {
        this.file = file;
        this.plan = plan;
        classes = new RiskClasses(file, plan.Grouping);
        words = new GroupWords(plan, file.AreClasses, terms);
        Notices = [.. file.Notices, .. plan.Notices];
    }

    public override IReadOnlyList<Notice> Notices { get; }

    protected override string Summary => $"{words.Headline} {words.Reason}";

    public static GroupReport Answer(Request request)
    {
        using var stream = TableInput.Open(request, GroupOptions.File);
        var batch = request.Get(GroupOptions.Batch);
        var file = new RiskFile(stream, GroupOptions.OfFile(request), batch, request.Cancellation);
        return new(file, GroupOptions.Plan(request, file.Risks), request.Terms);
    }

    /// <summary>A row for each sample. One that is alone has no pool, and one retested alone no sub-pool.</summary>
    public override Table ToTable() => new(
        ("sample", "Sample"), ("risk", "Risk"), ("class", "Class"), ("pool", "Pool"), ("poolSize", "Pool size"),
        ("subPool", "Sub-pool"), ("sensitivity", "Sensitivity"))
    {
        Streamed = SampleRows(),
    };

    protected override void WriteDetail(TextWriter writer) =>
        new GroupText(file, plan, classes).Write(writer, words);

    protected override void WriteAnswer(Utf8JsonWriter json)
    {
        var result = plan.Grouping.Evaluation;
        json.WriteString("headline", words.Headline);
        json.WriteString("reason", words.Reason);
        json.WriteString("recommendation", result.LargestPool > 1 ? "pool" : "individual");
        json.Number("items", result.Items);
        json.Number("meanRisk", result.Prevalence);
        WriteFigures(json, result);
        json.Number("lowerBound", plan.LowerBound);
        json.WriteBoolean("exact", plan.IsExact);
        json.Number("worstSensitivity", result.WorstSensitivity);
        json.Number("ppv", result.Ppv);
        json.Number("npv", result.Npv);
        json.Number("rounds", result.Rounds);
        json.WriteString("measure", result.Conditions.ObjectiveName());
        json.Number("rankedValue", plan.RankedValue);
        json.Number("rankedLowerBound", plan.RankedLowerBound);
        json.Number("saving", result.Saving);
        json.Number("savingOverIgnoringRisks", plan.SavingOverIgnoringRisks);
        json.Object("ignoringRisks", plan.Blind, blind =>
        {
            json.WriteString("description", words.BlindPools);
            WriteFigures(json, blind.Evaluation);
        });
        json.Object("individual", plan.Individual, individual => WriteFigures(json, individual));
        json.WriteBoolean("optimum", !plan.Rules.IsAdvice);
        json.Number("maxPool", plan.Rules.MaxPool);
        json.Number("maxRounds", plan.Rules.Rounds);
        json.Number("floor", plan.Rules.Floor);
        json.WriteString("searched", words.Searched);
        json.WriteBoolean("fromClasses", file.AreClasses);
        WriteClasses(json);
        json.Objects("pools", plan.Grouping.Pools, pool =>
        {
            json.Texts("samples", pool.Members.Select(sample => file.Names[sample]));
            json.WriteString("pools", pool.Tree.ToString());
        });
    }

    private IEnumerable<Cell[]> SampleRows()
    {
        var none = Cell.Count(null);
        (double Value, Cell Cell) last = (1, Stored(1));
        foreach (var (index, pool) in plan.Grouping.Pools.Index())
        {
            var number = pool.Tree.Size > 1 ? Stored(index + 1) : none;
            var size = Stored(pool.Tree.Size);
            foreach (var (part, samples) in RiskClasses.SubPools(pool).Index())
            {
                var subPool = pool.Tree.IsFlat || samples.Length == 1 ? none : Stored(part + 1);
                foreach (var sample in samples)
                {
                    if (plan.Grouping.Found[sample] != last.Value)
                        last = (plan.Grouping.Found[sample], Stored(plan.Grouping.Found[sample]));
                    var risk = Stored(file.Risks[sample]);
                    yield return [file.Names[sample], risk, classes.NameOf(sample), number, size, subPool, last.Cell];
                }
            }
        }

        // This table is never shown as text, and a long list is spared the rounding.
        static Cell Stored(double value) => new("", Show.Exact(value), IsNumber: true);
    }

    private void WriteFigures(Utf8JsonWriter json, Evaluation result)
    {
        json.Number("tests", result.TestsPerItem * file.Risks.Length);
        json.Number("testsPerItem", result.TestsPerItem);
        json.Number("sensitivity", result.Sensitivity);
        json.Number("specificity", result.Specificity);
        json.Number("value", result.Value);
    }

    private void WriteClasses(Utf8JsonWriter json)
    {
        json.Objects("classes", classes.All, own =>
        {
            json.WriteString("class", own.Name);
            json.Number("samples", own.Samples);
            json.Number("risk", own.Risk);
            json.Number("alone", own.Alone);
            json.Number("sensitivity", own.Sensitivity);
            json.Number("worstSensitivity", own.WorstSensitivity);
        });
        json.Objects("kinds", classes.Kinds, kind =>
        {
            json.Number("count", kind.Count);
            json.Number("n", kind.Tree.Size);
            json.WriteString("pools", kind.Tree.ToString());
            json.WriteString("holds", kind.Holds);
        });
    }
}
