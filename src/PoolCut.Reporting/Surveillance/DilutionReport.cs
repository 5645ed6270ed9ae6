using System.Text.Json;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>How far can we dilute?</summary>
internal sealed class DilutionReport : FileReport
{
    private const int UsualLastSize = 100;
    private const int FewSamples = 30;

    private static readonly int[] ShownSizes = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 50, 64, 100];

    private readonly DilutionForecast forecast;
    private readonly Question question;
    private readonly int? largest;
    private readonly int lastSize;

    private DilutionReport(DilutionForecast forecast, Question question, TableSource source, List<string> warnings)
        : base(source)
    {
        (this.forecast, this.question, Warnings) = (forecast, question, warnings);
        var limit = question.MaxPool ?? DilutionForecast.MaxSize;
        largest = forecast.LargestPool(question.Keep) is { } size ? Math.Min(size, limit) : null;
        lastSize = question.MaxPool ?? Math.Clamp((largest ?? 0) + 1, UsualLastSize, limit);
        if (forecast.Samples - forecast.Detected(1) is > 0 and var late)
        {
            warnings.Add($"The Ct of {Show.Count(late)} of the samples is above the cut-off, "
                + "so they count as missed even when tested alone.");
        }
        if (forecast.Samples < FewSamples)
        {
            warnings.Add($"Fewer than {FewSamples} Ct values say little about the weak positives that pooling loses. "
                + "Use more if you have them.");
        }
        if (largest == limit)
            warnings.Add($"Pools larger than {Show.Count(limit)} were not considered.");
    }

    public override IReadOnlyList<string> Warnings { get; }

    protected override string Summary => largest switch
    {
        null => $"No pool keeps {Keep} of these positives: even tested alone, only {Share(1)} are within the cut-off.",
        1 when lastSize > 1 => $"Do not pool if {Keep} of positives must be found: pools of 2 would detect only {Share(2)} of them.",
        { } size => $"Pools of up to {Show.Count(size)} keep {Keep} of positives: at that size, {Share(size)} would still be detected.",
    };

    private string Keep => Show.Percent(question.Keep, 6);

    public static DilutionReport Answer(Request request)
    {
        var question = new Question(
            request.Number("cutoff") ?? throw Request.Missing("cutoff", "37"),
            request.Number("shift") ?? 1,
            request.Probability("min-sensitivity") ?? 0.85,
            (int?)request.Whole("max-pool", 1, DilutionForecast.MaxSize));
        DilutionForecast.Check(question.Cutoff, question.Shift);

        using var file = TableReader.File(request);
        using var table = new TableReader(file, request, ColumnRole.Ct, ColumnRole.Result);
        var ct = table.Require(ColumnRole.Ct);
        var result = table.IsGiven(ColumnRole.Result) || table.Fit(ColumnRole.Result) > 1 ? table.Find(ColumnRole.Result) : null;
        var sums = table.AddUp(row => Sample(row, ct, result, question), out var source);
        var forecast = new DilutionForecast(sums.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.Count)));
        return new DilutionReport(forecast, question, source, table.Warnings);
    }

    /// <summary>Just the two columns that <c>--dilution</c> reads.</summary>
    public override Table ToTable() => Tabulate(Enumerable.Range(1, lastSize));

    protected override void WriteDetail(TextWriter writer)
    {
        Tabulate(ShownSizes.Concat([largest ?? 1, (largest ?? 1) + 1, lastSize]).Where(size => size <= lastSize).Distinct().Order())
            .WriteText(writer);
        writer.WriteLine();
        var factor = question.Shift == 1 ? "" : Show.Number(question.Shift, 6) + " × ";
        writer.Paragraph($"Predicted from {Show.Count(forecast.Samples)} Ct values, with a cut-off of {Show.Number(question.Cutoff, 6)} "
            + $"and a shift of {factor}log2(size) cycles, for one positive in a pool. Confirm it on real pools. "
            + "--csv prints every size, as --dilution takes it.");
    }

    protected override void WriteAnswer(Utf8JsonWriter json)
    {
        json.Number("largestPool", largest);
        json.Number("cutoff", question.Cutoff);
        json.Number("shift", question.Shift);
        json.Number("minSensitivity", question.Keep);
        json.WriteNumber("samples", forecast.Samples);
        json.Objects("sizes", Enumerable.Range(1, lastSize), size =>
        {
            json.WriteNumber("size", size);
            json.Number("sensitivity", forecast.Sensitivity(size));
            json.WriteNumber("detected", forecast.Detected(size));
        });
    }

    /// <summary>Counts the sample under the largest pool that detects it, so that no Ct value has to be kept.</summary>
    private static Entry<int> Sample(TableRow row, Column ct, Column? result, Question question)
    {
        if (result is not null && row.Result(result) is not Outcome.Positive and var outcome)
            return outcome == Outcome.Negative ? Gap.NoCt : Entry<int>.Of(0, outcome, 1);
        if (CellWords.IsNoCt(row.Text(ct)))
            return Gap.NoCt;
        return row.Value(ct) switch
        {
            null => Gap.MissingValue,
            0 => Gap.NoCt,
            { } value when DilutionForecast.IsCt(value) =>
                new Entry<int>(DilutionForecast.Reach(value, question.Cutoff, question.Shift), new Sums(1, 0)),
            _ => throw row.BadNumber(ct, "a Ct value from 0 to 100"),
        };
    }

    private string Share(int size) => Show.Percent(forecast.Sensitivity(size), 4);

    private Table Tabulate(IEnumerable<int> sizes)
    {
        var table = new Table(("size", "Pool size"), ("sensitivity", "Still detected"));
        foreach (var size in sizes)
            table.Add(Cell.Count(size), Cell.Percent(forecast.Sensitivity(size), 4));
        return table;
    }

    private sealed record Question(double Cutoff, double Shift, double Keep, int? MaxPool);
}
