using PoolCut.Files;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;

namespace PoolCut.Reporting.Surveillance;

/// <summary>The options of <c>correlation</c>.</summary>
internal static class CorrelationOptions
{
    private static readonly Option<string?> File = TableInput.File(
        "In each row, a sample's household or pool and its own result; or a household's size and positives.");

    private static readonly Option<string[]> ClusterColumn = Declare
        .Texts("cluster-column", "HEADER", "The column of households or pools. Repeat it if several together name one.")
        .Shaped(OptionShape.Value)
        .Sets(FileSettings.ClusterColumn)
        .Labelled("Household or pool");

    private static readonly Option<string?> ResultColumn =
        TableInput.Column("result-column", "each sample's own result", FileSettings.ResultColumn).Labelled("Result");

    private static readonly Option<string?> SizeColumn =
        TableInput.Column("size-column", "the samples in each cluster", FileSettings.SizeColumn).Labelled("Or size");

    private static readonly Option<string?> PositivesColumn = TableInput
        .Column("positives-column", "the positives in each cluster", FileSettings.PositivesColumn)
        .Labelled("Positives");

    private static readonly Option<string?> NegativesColumn = TableInput
        .Column("negatives-column", "the negatives in each cluster", FileSettings.NegativesColumn)
        .Labelled("Negatives");

    private static readonly Option<string?> TestsColumn = TableInput
        .Column("tests-column", "how many clusters or samples a row stands for", FileSettings.TestsColumn)
        .Labelled("Row stands for");

    public static IReadOnlyList<Option> All { get; } =
    [
        File, PrevalenceOptions.Confidence,
        ConditionOptions.Sensitivity with { Help = "The chance that a positive sample reads positive." },
        ConditionOptions.Specificity with { Help = "The chance that a negative sample reads negative." },
        .. TableInput.Rows, PrevalenceOptions.Cutoff, ClusterColumn, ResultColumn, SizeColumn, PositivesColumn,
        NegativesColumn, TestsColumn, .. TableInput.Format,
    ];

    public static ClusterFile ReadFile(Request request)
    {
        var options = new ClusterOptions
        {
            ClusterColumns = request.Get(ClusterColumn),
            ResultColumn = request.Get(ResultColumn),
            Cutoff = request.Get(PrevalenceOptions.Cutoff),
            SizeColumn = request.Get(SizeColumn),
            PositivesColumn = request.Get(PositivesColumn),
            NegativesColumn = request.Get(NegativesColumn),
            TestsColumn = request.Get(TestsColumn),
        };
        using var stream = TableInput.Open(request, File);
        return ClusterFile.Read(stream, TableInput.WithFormat(request, options), request.Cancellation);
    }
}
