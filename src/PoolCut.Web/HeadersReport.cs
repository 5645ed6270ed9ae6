using System.Text.Json;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Tables;

namespace PoolCut.Web;

/// <summary>A file's headers, from which the page lets a person choose when the columns could not be settled.</summary>
internal sealed class HeadersReport(IReadOnlyList<string> headers) : Report
{
    public static Question Question { get; } = new("headers", ["file", "sheet"], request => new HeadersReport(TableReader.Headers(request)));

    public override IReadOnlyList<string> Warnings => [];

    public override void WriteText(TextWriter writer) => ToTable().WriteText(writer);

    public override Table ToTable()
    {
        var table = new Table(("header", "Header"));
        foreach (var header in headers)
            table.Add(header);
        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json) => json.Texts("headers", headers);
}
