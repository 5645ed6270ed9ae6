using System.Text.Json;
using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>Should I pool, and how?</summary>
/// <param name="advice">The answer, with the plan that holds the bare optima.</param>
/// <param name="leadsWithOptimum">Whether the verdict, the picture and the warnings are those of the optimum.</param>
/// <param name="terms">What the front end calls the settings.</param>
internal sealed class PlanReport(Advice advice, bool leadsWithOptimum, Terms terms) : Report
{
    private readonly Plan plan = advice.Plan;
    private readonly TradeOffRows choices = new(advice);

    public override IReadOnlyList<Notice> Notices => leadsWithOptimum
        ? [.. plan.Notices, .. OptimumIgnoresBatch.IfGiven(advice.Rules.Batch)]
        : advice.Notices;

    private Verdict Summary => leadsWithOptimum ? PlanSummary.OfOptimum(plan) : PlanSummary.OfAdvice(advice, terms);

    /// <summary>The design that the report leads with; null for testing one by one.</summary>
    private Candidate? Leader => leadsWithOptimum ? PayingOptimum : advice.Advised?.Candidate;

    private Evaluation Led => Leader?.Evaluation ?? plan.Individual;

    private Candidate? PayingOptimum => plan.ShouldPool ? plan.Best : null;

    private IEnumerable<string> Notes =>
        (leadsWithOptimum ? plan.Notes : advice.Notes).Select(note => note.Wording(terms));

    public static PlanReport Answer(Request request)
    {
        var p = DiseasesInput.RequiredPrevalence(request);
        var procedures = PlanningQuestions.ProcedureNames(request);
        var batch = request.Get(PlanningQuestions.Batch);
        var rows = request.Get(DesignOptions.Rows);
        var conditions = ConditionsInput.Read(request);
        var plan = Plan.FindWithRows(p, conditions, procedures, rows, request.Progress, request.Cancellation);
        return new(plan.Advise(batch, request.Cancellation), request.Get(PlanningQuestions.Optimum), request.Terms);
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary.Text);
        writer.WriteLine();
        if (Leader is { } leader)
            WriteSteps(writer, leader.Design);
        (leadsWithOptimum ? OptimumRows.Of(plan) : choices.ToTable()).WriteText(writer);
        writer.WriteDiseases(Led);
        writer.WriteLine();
        if (!leadsWithOptimum)
            writer.Paragraph(ScopeWords.Advised(advice.Rules, terms));
        writer.Paragraph(ScopeWords.Searched(plan.Scope, terms));
        foreach (var note in Notes)
            writer.Paragraph(note);

        // One unwrapped line, so that it can be pasted.
        if (Leader?.Design.Procedure.Pools is { IsFlat: false } pools)
            writer.WriteLine($"To name this design in another command: {terms.Given(Settings.Pools, $"\"{pools}\"")}");
    }

    public override Figure ToFigure() => TradeOffFigure.Draw(advice, leadsWithOptimum ? "Optimum" : "Advised", Leader);

    public override Table ToTable() => OptimumRows.WithAdvice(advice, mayAddRow: !leadsWithOptimum);

    protected override void WriteFields(Utf8JsonWriter json)
    {
        var summary = Summary;
        json.WriteString("summary", summary.Text);
        json.WriteString("headline", summary.Headline);
        json.WriteString("reason", summary.Reason);
        json.WriteString("recommendation", Leader is null ? DesignWords.Individual : "pool");
        json.Number("prevalence", plan.Individual.Prevalence);
        json.Number("correlation", plan.Scope.Conditions.Correlation);
        json.DiseaseFields(Led);
        json.Number("batch", advice.Rules.Batch);
        json.Number("floor", advice.Floor);
        if (advice.Advised is { } advised)
            json.Object("advised", advised, row => WriteTradeOff(json, row));
        else
            json.Object("advised", plan.Individual, single => WriteOutcome(json, design: null, single));
        json.Object("decidedBy", advice.Obstacle, obstacle =>
        {
            json.Number("rule", RuleNumber(obstacle.Rule));
            json.WriteString("code", obstacle.Code);
            json.WriteString("option", obstacle.RelaxedBy is { } setting ? terms.Name(setting) : null);
            json.WriteString("text", obstacle.Wording(terms));
        });
        json.Objects("tradeOffs", advice.TradeOffs, row => WriteTradeOff(json, row));
        json.Object("individual", plan.Individual, single => WriteOutcome(json, design: null, single));
        json.Object("best", plan.Best, best => WriteCandidate(json, best));
        json.Objects("candidates", plan.Candidates, candidate => WriteCandidate(json, candidate));
        json.Flag("exact", plan.Doubts.Count == 0);
        json.ScopeFields(plan.Scope, plan.Scope.LeftOut.Concat(plan.LeftOutByFloor), terms);
        json.Texts("notes", Notes);
    }

    private static void WriteOutcome(
        Utf8JsonWriter json, Design? design, Evaluation result, double? breakEven = null, double? paysUpTo = null)
    {
        json.ChoiceFields(design);
        json.OutcomeFields(result, breakEven);
        json.Number("testsSavedPer1000", PerThousand.Count(1 - result.TestsPerItem));
        json.Number("missedPer1000", PerThousand.Count(result.FalseNegativesPerItem));
        json.Number("falsePositivesPer1000", PerThousand.Count(result.FalsePositivesPerItem));
        foreach (var (name, value) in EvaluationFields.Safeguards(result, paysUpTo))
            json.Number(name, value);
    }

    private static void WriteCandidate(Utf8JsonWriter json, Candidate candidate)
    {
        WriteOutcome(json, candidate.Design, candidate.Evaluation, candidate.BreakEven, candidate.PaysUpTo);
        json.Number("testsSavedByMissingPer1000", PerThousand.Count(candidate.TestsSavedByMissing));
        json.Flag("onCap", candidate.IsOnCap);
        json.Flag("onRoundCap", candidate.IsOnRoundCap);
    }

    /// <summary>As the manual numbers the five rules; null for none, and for the user's own least saving.</summary>
    private static int? RuleNumber(AdviceRule rule) =>
        rule is AdviceRule.None or AdviceRule.SavesEnough ? null : (int)rule;

    private void WriteTradeOff(Utf8JsonWriter json, TradeOff row)
    {
        WriteCandidate(json, row.Candidate);
        json.Flag("advised", row == advice.Advised);
        json.Number("barredBy", RuleNumber(row.BarredBy));
        json.WriteString("remark", choices.Remark(row));
        json.WriteString("outline", DesignWords.Outline(row.Candidate.Design));
        json.Number("rankedValue", row.RankedValue);
        json.Number("advisableUpTo", row.AdvisableUpTo);
        json.LotFields(advice.Rules.Batch is null ? [] : row.Lots);
    }

    /// <summary>The tubes of the leading design, and those of the samples that a batch leaves over.</summary>
    private void WriteSteps(TextWriter writer, Design design)
    {
        DesignSketch.Of(design).WriteText(writer);
        foreach (var lot in leadsWithOptimum ? [] : advice.Advised!.Lots.Skip(1))
        {
            writer.WriteLine($"  For {Show.Count(lot.Items)} left over{(lot.Count > 1 ? ", group by group" : "")}:");
            DesignSketch.Of(lot.Design).WriteText(writer);
        }

        writer.WriteLine();
    }
}
