using System.Text.Json;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Tables;

namespace PoolCut.Reporting.Surveillance;

/// <summary>A report that opens with one sentence, and ends by saying how its file was understood.</summary>
internal abstract class FileReport(TableSource? source) : Report
{
    /// <summary>The answer.</summary>
    protected abstract string Summary { get; }

    public sealed override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary);
        writer.WriteLine();
        WriteDetail(writer);
        if (source is not null)
            writer.Paragraph(source.Sentence);
    }

    protected sealed override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("summary", Summary);
        WriteAnswer(json);
        TableSource.WriteFields(json, source);
    }

    protected abstract void WriteDetail(TextWriter writer);

    protected abstract void WriteAnswer(Utf8JsonWriter json);
}
