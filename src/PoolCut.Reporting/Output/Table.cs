namespace PoolCut.Reporting.Output;

/// <summary>One value of a <see cref="Table"/>: rounded for a person, and in full for CSV.</summary>
internal readonly record struct Cell(string Shown, string Stored, bool IsNumber)
{
    public static implicit operator Cell(string? text) => new(Show.Plain(text ?? Show.Nothing), Show.Plain(text ?? ""), false);

    public static Cell Number(double? value, int digits = 4) => Of(value, Show.Number(value, digits));

    public static Cell Percent(double? share, int digits = 3) => Of(share, Show.Percent(share, digits));

    public static Cell Count(double? value) => Of(value, value is { } count ? Show.Count(count) : Show.Nothing);

    private static Cell Of(double? value, string shown) => new(shown, value is { } x && double.IsFinite(x) ? Show.Exact(x) : "", true);
}

/// <summary>Rows under headings, written as aligned text or as CSV.</summary>
/// <param name="columns">For each column, its CSV name (the JSON field's) and its heading for a person.</param>
internal sealed class Table(params (string Name, string Heading)[] columns)
{
    private readonly List<Cell[]> rows = [];

    public void Add(params Cell[] row) => rows.Add(row);

    public void WriteText(TextWriter writer)
    {
        var widths = columns.Select((column, i) => rows.Select(row => row[i].Shown.Length).Append(column.Heading.Length).Max()).ToArray();
        var right = columns.Select((_, i) => rows.Exists(row => row[i].IsNumber)).ToArray();
        Line(columns.Select(column => column.Heading));
        Line(widths.Select(width => new string('-', width)));
        foreach (var row in rows)
            Line(row.Select(cell => cell.Shown));

        void Line(IEnumerable<string> cells) =>
            writer.WriteLine(string.Join("  ", cells.Select((text, i) => right[i] ? text.PadLeft(widths[i]) : text.PadRight(widths[i]))).TrimEnd());
    }

    public void WriteCsv(TextWriter writer)
    {
        writer.Write(string.Join(',', columns.Select(column => column.Name)) + "\n");
        foreach (var row in rows)
            writer.Write(string.Join(',', row.Select(cell => cell.IsNumber ? cell.Stored : Escape(cell.Stored))) + "\n");
    }

    /// <summary>A spreadsheet runs a cell that starts with = + - or @; a leading apostrophe keeps it text.</summary>
    private static string Escape(string text)
    {
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.AsSpan().IndexOfAny(",;\"") < 0 ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
