using System.Text.Json;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>How a file was understood, for the report that rests on it.</summary>
internal sealed record TableSource(
    IReadOnlyList<(string Role, string Header)> Columns, IReadOnlyList<string> Headers, long Rows, IReadOnlyList<Omission> Omissions)
{
    public string Sentence => $"Read {Show.Count(Rows)} {(Rows == 1 ? "row" : "rows")}, taking "
        + string.Join(", ", Columns.Select(column => $"{column.Role} from {Show.Quoted(column.Header)}")) + ".";

    /// <summary>Writes the same fields with or without a file.</summary>
    public static void WriteFields(Utf8JsonWriter json, TableSource? source)
    {
        json.Object("columns", source?.Columns, columns =>
        {
            foreach (var (role, header) in columns)
                json.WriteString(role, header);
        });
        json.Texts("headers", source?.Headers ?? []);
        json.Number("rows", source?.Rows);
        json.Objects("leftOut", source?.Omissions ?? [], omission =>
        {
            json.WriteString("reason", omission.Reason);
            json.WriteNumber("count", omission.Count);
            json.WriteNumber("firstRow", omission.FirstRow);
        });
    }
}
