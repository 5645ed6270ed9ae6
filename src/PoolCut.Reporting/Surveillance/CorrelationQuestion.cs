using PoolCut.Reporting.Options;

namespace PoolCut.Reporting.Surveillance;

/// <summary>Apart from the other questions that read a file, so that their start-up does not declare it.</summary>
internal static class CorrelationQuestion
{
    public static Question Correlation { get; } = new(
        "correlation",
        "How alike are the samples of a household or pool? Estimates the correlation from past single results.",
        [
            "poolcut correlation examples/households.csv",
            "poolcut correlation examples/households.csv --by site --sensitivity 95% --specificity 99.8%",
        ],
        CorrelationOptions.All,
        CorrelationReport.Answer);
}
