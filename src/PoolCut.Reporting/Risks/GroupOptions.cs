using PoolCut.Files;
using PoolCut.Files.Risks;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Surveillance;
using PoolCut.Risks;
using PoolCut.Runs;

namespace PoolCut.Reporting.Risks;

/// <summary>The options of <c>group</c>, and how they are read.</summary>
internal static class GroupOptions
{
    public static readonly Option<string?> File =
        TableInput.File("A sample and its risk in each row, or a class with its risk and its share or count.");

    public static readonly Option<int?> Batch = Declare
        .Whole("batch", "N", "For a table of classes, the samples at hand.", 1, RiskGrouping.MaxSamples)
        .Otherwise($"their counts, or {Show.Count(RiskFile.UsualBatch)}")
        .Sets(Settings.Batch)
        .Labelled("Samples at hand");

    public static readonly Option<bool> Optimum = Declare
        .Flag("optimum", "Give the bare optimum, without the rules on misses and on every sample's sensitivity.")
        .Sets(Settings.Optimum)
        .Labelled("Bare optimum");

    public static readonly Option<string?> SampleColumn =
        TableInput.Column("sample-column", "the samples' names", RunSettings.SampleColumn).Labelled("Sample");

    public static readonly Option<string?> RiskColumn =
        TableInput.Column("risk-column", "risks", RiskSettings.RiskColumn).Labelled("Risk");

    public static readonly Option<string?> ClassColumn =
        TableInput.Column("class-column", "classes", RiskSettings.ClassColumn).Labelled("Class");

    public static readonly Option<string?> CountColumn =
        TableInput.Column("count-column", "each class's number of samples", RiskSettings.CountColumn).Labelled("Count");

    public static readonly Option<ShareUnit?> RiskUnit = Declare
        .Choice(
            "risk-unit",
            "How risks without a % sign are written, if the file does not settle it.",
            ("fraction", ShareUnit.Fraction),
            ("percent", ShareUnit.Percent))
        .Sets(RiskSettings.RiskUnit)
        .Labelled("Risks as")
        .ChoicesLabelled("Fraction", "Percent");

    public static RiskOptions OfFile(Request request) => TableInput.WithFormat(request, new RiskOptions
    {
        SampleColumn = request.Get(SampleColumn),
        RiskColumn = request.Get(RiskColumn),
        ClassColumn = request.Get(ClassColumn),
        CountColumn = request.Get(CountColumn),
        RiskUnit = request.Get(RiskUnit),
    });

    /// <summary>The grouping that a request asks for.</summary>
    public static RiskPlan Plan(Request request, IReadOnlyList<double> risks)
    {
        var conditions = ConditionsInput.Read(request);
        return request.Has(Optimum)
            ? RiskPlan.FindOptimum(risks, conditions, request.Cancellation)
            : RiskPlan.Advise(risks, conditions, request.Cancellation);
    }
}
