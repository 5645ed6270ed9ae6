using System.Text.Json;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Designs;

/// <summary>What one design costs and finds at one prevalence.</summary>
internal sealed class EvaluateReport(Design design, Evaluation result, IReadOnlyList<(double From, double To)> paying) : Report
{
    private readonly Evaluation single = Evaluation.OneByOne(result.Prevalence, result.Conditions);
    private readonly double? breakEven = Design.FirstEnd(paying);

    public override IReadOnlyList<string> Warnings =>
        [.. result.LimitWarnings(), .. new[] { RangeWarning(), MissWarning() }.OfType<string>()];

    /// <summary>Per cohort. It bounds only procedures whose tests never err.</summary>
    private double? EntropyBound =>
        result.Conditions.Assay.IsPerfect ? result.Items * NestedProcedure.EntropyBound(result.Prevalence) : null;

    public static EvaluateReport Answer(Request request)
    {
        var design = ProcedureInput.RequiredDesign(request);
        var p = request.Probability("prevalence") ?? throw Request.Missing("prevalence", "2%");
        var conditions = ConditionsInput.Read(request);
        return new(design, design.Evaluate(p, conditions, request.Cancellation), design.PayingRanges(conditions, request.Cancellation));
    }

    public override void WriteText(TextWriter writer)
    {
        var conditions = result.Conditions;
        var comparison = Math.Abs(result.Saving) < 1e-12
            ? "the same as"
            : $"{Show.Percent(Math.Abs(result.Saving))} {(result.Saving > 0 ? "less" : "more")} than";
        writer.Paragraph(
            $"With {design.Description} at a prevalence of {Show.Percent(result.Prevalence, 6)}, expect {Show.Number(result.TestsPerItem)} "
            + $"tests per item{(conditions.CountsTestsOnly() ? ":" : $". In {conditions.ObjectiveName()}, that is")} "
            + $"{comparison} testing one by one."
            + (breakEven is null ? "" : $" The design stops paying at a prevalence of {Show.Percent(breakEven, 4)}."));
        writer.WriteLine();

        var table = new Table(("", ""), ("", "This design"), ("", "One by one"));
        Row("Items in a cohort", of => Cell.Number(of.Items, 6));
        Row("Tests per cohort", of => Cell.Number(of.Tests, 6));
        Row("Tests per item", of => Cell.Number(of.TestsPerItem, 6));
        Row("Rounds, at most", of => Cell.Count(of.Rounds));
        Row("Handlings per item", of => Cell.Number(of.HandlingsPerItem));
        if (!conditions.CountsTestsOnly())
            Row($"Objective: {conditions.ObjectiveName()}", of => Cell.Number(of.Value, 6));
        if (!conditions.Assay.IsPerfect)
        {
            Row("Sensitivity", of => Cell.Percent(of.Sensitivity, 4));
            Row("Specificity", of => Cell.Percent(of.Specificity, 4));
            Row("Positive predictive value", of => Cell.Percent(of.Ppv, 4));
            Row("Negative predictive value", of => Cell.Percent(of.Npv, 4));
            Row("Positives missed per 1,000 items", of => Cell.Number(1000 * of.FalseNegativesPerItem, 3));
            Row("False positives per 1,000 items", of => Cell.Number(1000 * of.FalsePositivesPerItem, 3));
        }

        table.WriteText(writer);
        if (design.Procedure == Procedure.Nested)
        {
            writer.WriteLine();
            writer.Paragraph(
                $"The entropy bound is {Show.Number(EntropyBound, 6)} tests per cohort "
                + $"({Show.Number(EntropyBound / result.Items, 6)} per item): no procedure of any kind averages fewer.");
        }

        void Row(string label, Func<Evaluation, Cell> cell) => table.Add(label, cell(result), cell(single));
    }

    public override Table ToTable()
    {
        (string Name, double? Value)[] numbers = [.. EvaluationFields.Numbers(result, breakEven), .. Extras()];
        var table = new Table([("procedure", ""), ("n", ""), ("pools", ""), .. numbers.Select(number => (number.Name, ""))]);
        var cells = numbers.Select(number => Cell.Number(number.Value));
        table.Add(
            [design.Procedure.Name, Cell.Count(design.N), design.Procedure.Pools?.ToString(), .. cells]);
        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.DesignFields(design);
        json.OutcomeFields(result, breakEven);
        foreach (var (name, value) in Extras())
            json.Number(name, value);
        json.Flag("meetsLimits", result.MeetsLimits);
        json.Objects("payingRanges", paying, range =>
        {
            json.Number("from", range.From);
            json.Number("to", range.To);
        });
    }

    private (string Name, double? Value)[] Extras() =>
    [
        ("prevalence", result.Prevalence), ("individualValue", single.Value), ("handlingsPerItem", result.HandlingsPerItem),
        ("largestPool", result.LargestPool), ("entropyBound", EntropyBound),
    ];

    private string? RangeWarning()
    {
        var cause = result.Conditions.Assay.NeverMisses || result.Conditions.Objective == Laboratory.Objective.PerDetection
            ? ""
            : " At high prevalence that comes from missing positives: use --objective per-detection or --false-negative-cost.";
        var ranges = string.Join(" and ", paying.Select(range => $"from {Show.Percent(range.From, 4)} to {Show.Percent(range.To, 4)}"));
        return paying switch
        {
            [] => "There is no break-even: this design beats testing one by one at no prevalence.",
            [(0, 1)] => "There is no break-even: this design beats testing one by one at every prevalence." + cause,
            [(0, _)] => null,
            [(_, 1)] => $"There is no break-even: this design beats testing one by one only {ranges}.{cause}",
            _ => $"This design beats testing one by one at a prevalence {ranges}; the break-even is where it first stops."
                + (paying[^1].To == 1 ? cause : ""),
        };
    }

    /// <summary>Said where the design costs less, but no less for each positive that it finds.</summary>
    private string? MissWarning() =>
        result.Saving > 0 && result.Prevalence > 0 && result.Conditions.Objective != Laboratory.Objective.PerDetection
        && (1 - result.Saving) * single.Sensitivity >= result.Sensitivity
            ? $"The saving here comes from missing positives: this design finds {Show.Percent(result.Sensitivity)} of them and "
                + $"testing one by one finds {Show.Percent(single.Sensitivity)}, so it spends no less for each positive found."
            : null;
}
