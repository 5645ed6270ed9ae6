using System.Text.Json;
using PoolCut.Files;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>How alike are the samples of one household or pool?</summary>
/// <param name="file">Null for one group among several, whose file is told of once for all.</param>
/// <param name="clusters">What was counted.</param>
/// <param name="method">The level, and the test's accuracy.</param>
/// <param name="estimate">The answer.</param>
internal sealed class CorrelationReport(
    ClusterFile? file, ClusterTally clusters, PrevalenceMethod method, CorrelationEstimate estimate)
    : FileReport(file?.Reading)
{
    private const int Digits = 3;
    private const int SettingDigits = 7;

    public override IReadOnlyList<Notice> Notices { get; } = [.. file?.Notices ?? [], .. estimate.Notices];

    protected override string Summary
    {
        get
        {
            var basis = $"The prevalence is {Show.Percent(estimate.Prevalence)}, from "
                + $"{Show.Count(clusters.Positives)} positive of {Counted(clusters.Samples, "sample")} in "
                + $"{Counted(clusters.Clusters, "cluster")}.";
            if (estimate.Correlation is not { } correlation)
                return $"These results cannot tell the correlation. {basis}";
            var level = Show.Percent(method.Confidence, SettingDigits);
            var verdict = (estimate.Lower, estimate.Upper) switch
            {
                (0, 1) => ", so these results rule out no value",
                (0, _) => ", so the samples may well be independent",
                _ => "",
            };
            return $"The correlation within a cluster is {Show.Number(correlation, Digits)} ({level} interval "
                + $"{Show.Number(estimate.Lower, Digits)} to {Show.Number(estimate.Upper, Digits)}){verdict}. {basis}";
        }
    }

    public static FileReport Answer(Request request)
    {
        var method = PrevalenceInput.Method(request);
        var file = CorrelationOptions.ReadFile(request);
        CorrelationEstimate Estimate(ClusterTally tally) => ClusterCorrelation.Estimate(
            tally.Counts, method.Confidence, method.Sensitivity, method.Specificity, request.Cancellation);
        CorrelationReport Of(ClusterGroup group, ClusterFile? own) =>
            new(own, group.Clusters, method, Estimate(group.Clusters));

        if (!request.Has(TableInput.By))
            return Of(file.Groups[0], file);
        var groups = new List<(string, FileReport)>();
        foreach (var group in file.Groups)
        {
            groups.Add((group.Name, Of(group, own: null)));
            request.Progress?.Report((double)groups.Count / file.Groups.Count);
        }

        var summary = $"The correlation was sought in {Counted(groups.Count, "group")}, each with its own prevalence.";
        return new GroupedReport(summary, groups, file.Reading, file.Notices);
    }

    public override Table ToTable()
    {
        var table = new Table(
            ("clusters", "Clusters"), ("samples", "Samples"), ("positives", "Positive"), ("prevalence", "Prevalence"),
            ("correlation", "Correlation"), ("lower", "Lower"), ("upper", "Upper"));
        table.Add(
            Cell.Count(clusters.Clusters),
            Cell.Count(clusters.Samples),
            Cell.Count(clusters.Positives),
            Cell.Percent(estimate.Prevalence),
            Cell.Number(estimate.Correlation),
            Cell.Number(estimate.Lower),
            Cell.Number(estimate.Upper));
        return table;
    }

    protected override void WriteDetail(TextWriter writer)
    {
        if (estimate.Correlation is null)
            return;
        var test = method is { Sensitivity: 1, Specificity: 1 }
            ? "for a perfect test. A test's errors make the correlation seem lower than it is"
            : $"corrected for a sensitivity of {Show.Percent(method.Sensitivity, SettingDigits)} and a specificity of "
                + Show.Percent(method.Specificity, SettingDigits);
        writer.Paragraph($"Beta-binomial maximum likelihood and profile-likelihood interval, {test}.");
        writer.WriteLine();
        foreach (var plan in NextPlan.For(estimate, clusters, method))
        {
            writer.Paragraph($"{plan.Purpose}:");
            writer.WriteLine($"  {plan.Command}");
        }

        writer.WriteLine();
    }

    protected override void WriteAnswer(Utf8JsonWriter json)
    {
        json.Number("correlation", estimate.Correlation);
        json.Number("lower", estimate.Lower);
        json.Number("upper", estimate.Upper);
        json.Number("prevalence", estimate.Prevalence);
        json.WriteNumber("clusters", clusters.Clusters);
        json.Number("samples", clusters.Samples);
        json.Number("positives", clusters.Positives);
        json.WriteNumber("positiveClusters", clusters.Having(count => count.Positives > 0));
        json.Number("usualSize", clusters.UsualSize);
        json.Number("confidence", method.Confidence);
        json.Number("sensitivity", method.Sensitivity);
        json.Number("specificity", method.Specificity);
        json.Objects("plans", NextPlan.For(estimate, clusters, method), plan => plan.Write(json));
    }

    private static string Counted(double count, string noun) => $"{Show.Count(count)} {noun}{(count == 1 ? "" : "s")}";
}
