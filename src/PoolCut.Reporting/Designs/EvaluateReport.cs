using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Designs;

/// <summary>What one design costs and finds at one prevalence.</summary>
internal sealed class EvaluateReport(Design design, Evaluation result, PayingOutlook outlook) : Report
{
    /// <summary>The models are good to about this, so a smaller saving is rounding.</summary>
    private const double NoSaving = 1e-12;

    /// <summary>With no prevalence given, it is this share of the highest that has the least saving.</summary>
    private const double JustInside = 1 - 1e-12;

    private readonly Evaluation oneByOne = Evaluation.OneByOne(result.Prevalence, result.Conditions);
    private readonly IReadOnlyList<(double From, double To)> paying = outlook.Ranges;
    private readonly double? breakEven = outlook.BreakEven;

    public override IReadOnlyList<Notice> Notices =>
    [
        .. design.Procedure.Notices,
        .. result.LimitNotices(),
        .. new[] { WorstPlaceNotice(), RangeNotice(), MissNotice() }.OfType<Notice>(),
    ];

    private Conditions Conditions => result.Conditions;

    /// <summary>Where it pays and has the least saving and sensitivity.</summary>
    private IReadOnlyList<(double From, double To)> WithinLimits =>
        Conditions is { MinSaving: > 0 } or { MinSensitivity: > 0 } ? outlook.WithinLimits() : paying;

    /// <summary>Per cohort. It bounds only perfect tests of independent items for one disease.</summary>
    private double? EntropyBound => design.Procedure.HasPerfectTest(Conditions) && Conditions.IsBinomial
        ? result.Items * NestedProcedure.EntropyBound(result.Prevalence)
        : null;

    public static EvaluateReport Answer(Request request)
    {
        var design = ProcedureInput.RequiredDesign(request);
        var mayOmitPrevalence = request.Get(ConditionOptions.MinSaving) > 0;
        var given = mayOmitPrevalence ? DiseasesInput.Prevalence(request) : DiseasesInput.RequiredPrevalence(request);
        var conditions = ConditionsInput.Read(request);
        var result = given is { } p ? Evaluate(p) : null;
        var outlook = new PayingOutlook(design.PayingRanges(conditions, request.Cancellation), Evaluate);
        result ??= outlook.WithinLimits() is [{ To: < 1 and var end }, ..]
            ? Evaluate(end * JustInside)
            : Evaluate(request.Require(DesignOptions.Prevalence));
        return new(design, result, outlook);

        Evaluation Evaluate(double at) => design.Evaluate(at, conditions, request.Cancellation);
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Headline());
        writer.ReadAs(design.Procedure);
        writer.WriteLine();
        BesideOneByOne().WriteText(writer);
        writer.WriteDiseases(result);
        if (Conditions.Diseases is { } diseases)
        {
            writer.WriteLine();
            writer.Paragraph(PopulationWords.Meaning(diseases));
        }

        if (!design.Procedure.Model.IsYardstick)
            return;

        writer.WriteLine();
        writer.Paragraph(
            $"The entropy bound is {Show.Number(EntropyBound, 6)} tests per cohort "
            + $"({Show.Number(EntropyBound / result.Items, 6)} per item): no procedure of any kind averages fewer.");
    }

    public override Table ToTable()
    {
        (string Name, double? Value)[] numbers =
        [
            .. EvaluationFields.Numbers(result, breakEven),
            .. Extras(),
            ("rows", design.Procedure.Rows),
            .. PopulationWords.DiseaseColumns(result),
        ];
        string[] names = ["procedure", "n", "pools", .. numbers.Select(number => number.Name)];
        var table = new Table([.. names.Select(name => (name, ""))]);
        var cells = numbers.Select(number => Cell.Number(number.Value));
        table.Add([design.Procedure.Name, Cell.Count(design.N), design.Procedure.Pools?.ToString(), .. cells]);
        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.DesignFields(design);
        json.WriteString("readAs", design.Procedure.ReadAs);
        json.OutcomeFields(result, breakEven);
        foreach (var (name, value) in Extras())
            json.Number(name, value);
        json.Number("correlation", Conditions.Correlation);
        json.Flag("meetsLimits", result.MeetsLimits);
        json.Objects("payingRanges", paying, WriteRange);
        json.Objects("rangesWithinLimits", WithinLimits, WriteRange);

        void WriteRange((double From, double To) range)
        {
            json.Number("from", range.From);
            json.Number("to", range.To);
        }
    }

    private (string Name, double? Value)[] Extras() =>
    [
        ("prevalence", result.Prevalence),
        ("individualValue", oneByOne.Value),
        ("handlingsPerItem", result.HandlingsPerItem),
        ("largestPool", result.LargestPool),
        ("entropyBound", EntropyBound),
        .. EvaluationFields.Safeguards(result, outlook.PaysUpTo(result)),
    ];

    private string Headline()
    {
        var expectation = $"With {design.Description} at {result.Situation()}, "
            + $"expect {Show.Number(result.TestsPerItem)} tests per item";
        var link = Conditions.CountsTestsOnly() ? ":" : $". In {Conditions.ObjectiveName()}, that is";
        var comparison = result.Saving switch
        {
            > -NoSaving and < NoSaving => "the same as",
            > 0 => $"{Show.Percent(result.Saving)} less than",
            _ => $"{Show.Percent(-result.Saving)} more than",
        };
        var end = breakEven is null ? "" : $" The design stops paying at {Conditions.Reach(breakEven, 4)}.";
        return $"{expectation}{link} {comparison} testing one by one.{LeastSaving()}{end}";
    }

    /// <summary>A sentence on where the least saving is reached; empty if none was asked for.</summary>
    private string LeastSaving()
    {
        if (Conditions.MinSaving is not > 0)
            return "";
        var where = WithinLimits switch
        {
            [] => "at no prevalence",
            [(0, 1)] => "at every prevalence",
            [(0, var end)] => $"up to {Conditions.Reach(end)}",
            var ranges => $"at a prevalence {Numerals.Ranges(ranges, digits: 4)}",
        };
        var proviso = Conditions.MinSensitivity > 0 ? ", with the sensitivity required," : "";
        return $" It saves at least {Show.Percent(Conditions.MinSaving, 6)}{proviso} {where}.";
    }

    private WorstPlaceBelowFloor? WorstPlaceNotice() =>
        Conditions.MinSensitivity is { } floor
        && SensitivityFloor.IsMet(result)
        && SensitivityFloor.Margin(result.WorstSensitivity, floor) < 0
            ? new(result.WorstSensitivity)
            : null;

    private Table BesideOneByOne()
    {
        var table = new Table(("", ""), ("", "This design"), ("", "One by one"));
        Row("Items in a cohort", of => Cell.Number(of.Items, 6));
        Row("Tests per cohort", of => Cell.Number(of.Tests, 6));
        Row("Tests per item", of => Cell.Number(of.TestsPerItem, 6));
        Row("Rounds, at most", of => Cell.Count(of.Rounds));
        Row("Handlings per item", of => Cell.Number(of.HandlingsPerItem));
        if (!Conditions.CountsTestsOnly())
            Row($"Objective: {Conditions.ObjectiveName()}", of => Cell.Number(of.Value, 6));
        if (!Conditions.Assay.IsPerfect && !design.Procedure.Model.HoldsErrors)
        {
            Row("Sensitivity", of => Cell.Percent(of.Sensitivity, 4));
            Row("Sensitivity of the worst-placed item", of => Cell.Percent(of.WorstSensitivity, 4));
            Row("Specificity", of => Cell.Percent(of.Specificity, 4));
            Row("Positive predictive value", of => Cell.Percent(of.Ppv, 4));
            Row("Negative predictive value", of => Cell.Percent(of.Npv, 4));
            Row("Positives missed per 1,000 items", of => Cell.Number(1000 * of.FalseNegativesPerItem, 3));
            Row("False positives per 1,000 items", of => Cell.Number(1000 * of.FalsePositivesPerItem, 3));
            Row(
                "Positive pools with only negative retests, per 1,000 items",
                of => Cell.Number(1000 * of.UnexplainedPoolsPerItem, 3));
        }

        return table;

        void Row(string label, Func<Evaluation, Cell> cell) => table.Add(label, cell(result), cell(oneByOne));
    }

    /// <summary>Null in the usual case, where the design pays from 0 up to one break-even.</summary>
    private Notice? RangeNotice()
    {
        var missingPays = !Conditions.Assay.NeverMisses && Conditions.Objective != Objective.PerDetection;
        var byMissing = missingPays && paying is [.., { To: 1 }];
        return paying switch
        {
            [] => new DesignNeverPays(),
            [{ From: 0, To: 1 }] => new DesignAlwaysPays(byMissing),
            [{ From: 0 }] => null,
            [{ To: 1 } only] => new DesignPaysOnlyAbove(only.From, byMissing),
            _ => new DesignPaysInRanges(paying, byMissing),
        };
    }

    private DesignSavesByMissing? MissNotice()
    {
        var seemsToSave = result.Saving > 0 && result.Prevalence > 0 && Conditions.Objective != Objective.PerDetection;
        var spendsNoLessPerFind = (1 - result.Saving) * oneByOne.Sensitivity >= result.Sensitivity;
        return seemsToSave && spendsNoLessPerFind ? new(result.Sensitivity, oneByOne.Sensitivity) : null;
    }
}
