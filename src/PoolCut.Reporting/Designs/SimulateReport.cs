using System.Text.Json;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Simulation;

namespace PoolCut.Reporting.Designs;

/// <summary>What happened when a design was run on random cohorts, beside what was expected.</summary>
internal sealed class SimulateReport(Design design, SimulationResult result, Evaluation expected, long seed) : Report
{
    private static readonly double[] Shares = [0.5, 0.75, 0.9, 0.95, 0.99, 0.999, 1];

    public override IReadOnlyList<string> Warnings => [.. expected.LimitWarnings(), .. new[] { SampleWarning() }.OfType<string>()];

    public static SimulateReport Answer(Request request)
    {
        var design = ProcedureInput.RequiredDesign(request);
        var p = request.Probability("prevalence") ?? throw Request.Missing("prevalence", "2%");
        var conditions = ConditionsInput.Read(request);
        var cohorts = request.Whole("cohorts", 1, Simulator.MaxItems) ?? 100_000;
        var seed = request.Whole("seed", long.MinValue, long.MaxValue) ?? 1;
        var threads = (int?)request.Whole("threads", 1, Simulator.MaxThreads);
        var result = Simulator.Run(design, p, cohorts, conditions, seed, threads, request.Progress, request.Cancellation);
        return new(design, result, design.Evaluate(p, conditions, request.Cancellation), seed);
    }

    public override void WriteText(TextWriter writer)
    {
        var conditions = expected.Conditions;
        var error = result.StandardError is null ? "" : $" (standard error {Show.Number(result.StandardError, 2)})";
        writer.Paragraph(
            $"With {design.Description} at a prevalence of {Show.Percent(expected.Prevalence, 6)}, {Show.Count(result.Cohorts)} "
            + $"{(result.Cohorts == 1 ? "cohort" : "cohorts")} took {Show.Number(result.TestsPerItem, 6)} tests per item{error}. "
            + $"The exact mean is {Show.Number(expected.TestsPerItem, 6)}.");
        writer.WriteLine();
        writer.Paragraph($"Tests that were enough for one cohort of {Show.Count(result.Items)} items:");
        writer.WriteLine();
        ToTable().WriteText(writer);
        writer.WriteLine();
        if (!conditions.Assay.IsPerfect)
        {
            writer.Paragraph(
                $"Missed: {Show.Count(result.FalseNegatives)} of {Show.Count(result.Positives)} positives (sensitivity "
                + $"{Show.Percent(result.Sensitivity, 4)}, exact {Show.Percent(expected.Sensitivity, 4)}). False positives: "
                + $"{Show.Count(result.FalsePositives)} (specificity {Show.Percent(result.Specificity, 4)}, "
                + $"exact {Show.Percent(expected.Specificity, 4)}).");
        }

        if (!conditions.CountsTestsOnly())
            writer.Paragraph($"In {conditions.ObjectiveName()}: {Show.Number(result.Value, 6)} (exact {Show.Number(expected.Value, 6)}).");
        writer.Paragraph(
            $"Most rounds seen: {Show.Count(result.MostRounds)}, of a possible {Show.Count(expected.Rounds ?? 0)}. Seed: {seed}.");
    }

    public override Table ToTable()
    {
        var table = new Table(("probability", "Share of cohorts"), ("tests", "Tests"), ("testsPerItem", "Per item"));
        foreach (var share in Shares)
            table.Add(Cell.Percent(share), Cell.Count(result.Quantile(share)), Cell.Number((double)result.Quantile(share) / result.Items));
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
            json.Number("testsPerItem", (double)result.Quantile(share) / result.Items);
        });
        json.Number("mostRounds", result.MostRounds);
        json.WriteNumber("positives", result.Positives);
        json.WriteNumber("falseNegatives", result.FalseNegatives);
        json.WriteNumber("falsePositives", result.FalsePositives);
        json.Number("sensitivity", result.Sensitivity);
        json.Number("specificity", result.Specificity);
        json.Number("value", result.Value);
        json.Flag("meetsLimits", expected.MeetsLimits);
    }

    private string? SampleWarning() =>
        result.Cohorts < 1000 ? "Fewer than 1,000 cohorts say little about the upper quantiles. Raise --cohorts."
        : result.Positives < 30 && expected.Prevalence > 0
            ? $"Few positives were drawn ({result.Positives}), so the standard error is unreliable. Raise --cohorts."
            : null;
}
