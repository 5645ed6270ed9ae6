using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Simulation;

namespace PoolCut.Reporting.Designs;

/// <summary>What happened when a design was run on random cohorts, beside what was expected.</summary>
internal sealed class SimulateReport(Design design, SimulationResult result, Evaluation expected, long seed) : Report
{
    /// <summary>With fewer, not one cohort is expected above the 99.9% quantile.</summary>
    private const int EnoughCohorts = 1000;

    /// <summary>The usual least count for a normal approximation, which a standard error suggests.</summary>
    private const int EnoughPositives = 30;

    private static readonly double[] Shares = [0.5, 0.75, 0.9, 0.95, 0.99, 0.999, 1];

    public override IReadOnlyList<Notice> Notices
    {
        get
        {
            List<Notice> notices = [.. expected.LimitNotices()];
            if (result.Cohorts < EnoughCohorts)
                notices.Add(new FewCohortsSimulated(EnoughCohorts));
            else if (result.Positives < EnoughPositives && expected.Prevalence > 0)
                notices.Add(new FewPositivesDrawn(result.Positives));
            return notices;
        }
    }

    public static SimulateReport Answer(Request request)
    {
        var design = ProcedureInput.RequiredDesign(request);
        var p = DiseasesInput.RequiredPrevalence(request);
        var conditions = ConditionsInput.Read(request);
        var cohorts = request.Get(DesignQuestions.Cohorts);
        var seed = request.Get(DesignQuestions.Seed);
        var threads = request.Get(DesignQuestions.Threads);
        var cancellation = request.Cancellation;

        var result = Simulator.Run(design, p, cohorts, conditions, seed, threads, request.Progress, cancellation);
        return new(design, result, design.Evaluate(p, conditions, cancellation), seed);
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Headline());
        writer.WriteLine();
        writer.Paragraph($"Tests that were enough for one cohort of {Show.Count(result.Items)} items:");
        writer.WriteLine();
        ToTable().WriteText(writer);
        writer.WriteLine();

        var conditions = expected.Conditions;
        if (!conditions.Assay.IsPerfect)
            WriteErrors(writer);
        if (!conditions.CountsTestsOnly())
        {
            writer.Paragraph(
                $"In {conditions.ObjectiveName()}: {Show.Number(result.Value, 6)} "
                + $"(exact {Show.Number(expected.Value, 6)}).");
        }

        writer.Paragraph(
            $"Most rounds seen: {Show.Count(result.MostRounds)}, of a possible {Show.Count(expected.Rounds ?? 0)}. "
            + $"Seed: {seed}.");
    }

    public override Table ToTable()
    {
        var table = new Table(("probability", "Share of cohorts"), ("tests", "Tests"), ("testsPerItem", "Per item"));
        foreach (var share in Shares)
            table.Add(Cell.Percent(share), Cell.Count(result.Quantile(share)), Cell.Number(QuantilePerItem(share)));
        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.DesignFields(design);
        json.Number("prevalence", expected.Prevalence);
        json.WriteNumber("cohorts", result.Cohorts);
        json.WriteNumber("seed", seed);
        json.Number("items", result.Items);
        json.Number("tests", result.Tests);
        json.Number("testsPerItem", result.TestsPerItem);
        json.Number("standardError", result.StandardError);
        json.Number("expectedTestsPerItem", expected.TestsPerItem);
        json.Objects("quantiles", Shares, share =>
        {
            json.Number("probability", share);
            json.Number("tests", result.Quantile(share));
            json.Number("testsPerItem", QuantilePerItem(share));
        });
        json.Number("mostRounds", result.MostRounds);
        WriteCalls(json, result.Calls);
        json.Number("value", result.Value);
        json.Number("correlation", expected.Conditions.Correlation);
        if (expected.Conditions.Diseases is { } diseases)
            json.Objects("diseases", result.Diseases.Index(), each => WriteDisease(json, diseases, each.Index));
        json.Flag("meetsLimits", expected.MeetsLimits);
    }

    private static string Errors(SimulatedCalls seen, double sensitivity, double specificity) =>
        $"Missed: {Show.Count(seen.FalseNegatives)} of {Show.Count(seen.Positives)} positives "
        + $"(sensitivity {Show.Percent(seen.Sensitivity, 4)}, exact {Show.Percent(sensitivity, 4)}). "
        + $"False positives: {Show.Count(seen.FalsePositives)} "
        + $"(specificity {Show.Percent(seen.Specificity, 4)}, exact {Show.Percent(specificity, 4)}).";

    private static void WriteCalls(Utf8JsonWriter json, SimulatedCalls seen)
    {
        json.WriteNumber("positives", seen.Positives);
        json.WriteNumber("falseNegatives", seen.FalseNegatives);
        json.WriteNumber("falsePositives", seen.FalsePositives);
        json.Number("sensitivity", seen.Sensitivity);
        json.Number("specificity", seen.Specificity);
    }

    private void WriteDisease(Utf8JsonWriter json, Diseases diseases, int disease)
    {
        var exact = expected.Diseases[disease];
        json.WriteString("name", diseases.NameOf(disease));
        json.Number("prevalence", exact.Prevalence);
        WriteCalls(json, result.Diseases[disease]);
        json.Number("expectedSensitivity", exact.Sensitivity);
        json.Number("expectedSpecificity", exact.Specificity);
    }

    private void WriteErrors(TextWriter writer)
    {
        if (expected.Conditions.Diseases is not { } diseases)
        {
            writer.Paragraph(Errors(result.Calls, expected.Sensitivity, expected.Specificity));
            return;
        }

        foreach (var (i, exact) in expected.Diseases.Index())
        {
            var errors = Errors(result.Diseases[i], exact.Sensitivity, exact.Specificity);
            writer.Paragraph($"{diseases.NameOf(i)}. {errors}");
        }
    }

    private double QuantilePerItem(double share) => (double)result.Quantile(share) / result.Items;

    private string Headline()
    {
        var cohorts = result.Cohorts == 1 ? "1 cohort" : $"{Show.Count(result.Cohorts)} cohorts";
        var error = result.StandardError is null ? "" : $" (standard error {Show.Number(result.StandardError, 2)})";
        return $"With {design.Description} at {expected.Situation()}, {cohorts} "
            + $"took {Show.Number(result.TestsPerItem, 6)} tests per item{error}. "
            + $"The exact mean is {Show.Number(expected.TestsPerItem, 6)}.";
    }
}
