using PoolCut.Files.Runs.Output;

namespace PoolCut.Reporting.Output;

/// <summary>Rows under headings, written as aligned text or as CSV.</summary>
/// <param name="columns">For each column, its CSV name (the JSON field's) and its heading for a person.</param>
internal sealed class Table(params (string Name, string Heading)[] columns)
{
    private const string Gap = "  ";

    private readonly List<Cell[]> rows = [];

    /// <summary>Rows that are made only as they are written, after any that are added. For a long table.</summary>
    public IEnumerable<Cell[]> Streamed { private get; init; } = [];

    private IEnumerable<Cell[]> Rows => rows.Concat(Streamed);

    private (string Name, string Heading)[] Columns => columns;

    /// <summary>Tables with the same columns as one, with a first column that names the table of each row.</summary>
    public static Table Stack((string Name, string Heading) first, IReadOnlyList<(string Name, Table Table)> tables)
    {
        var stack = new Table([first, .. tables[0].Table.Columns]);
        foreach (var (name, table) in tables)
            stack.rows.AddRange(table.Rows.Select(row => (Cell[])[name, .. row]));
        return stack;
    }

    public void Add(params Cell[] row) => rows.Add(row);

    public void WriteText(TextWriter writer)
    {
        var layouts = Enumerable.Range(0, columns.Length).Select(Measure).ToList();
        WriteLine(columns.Select(column => column.Heading));
        WriteLine(layouts.Select(layout => new string('-', layout.Width)));
        foreach (var row in Rows)
            WriteLine(row.Select(cell => cell.Shown));

        void WriteLine(IEnumerable<string> texts)
        {
            var padded = texts.Zip(layouts, (text, layout) => layout.Pad(text));
            writer.WriteLine(string.Join(Gap, padded).TrimEnd());
        }
    }

    public void WriteCsv(TextWriter writer)
    {
        // Lines end in the same byte on every platform.
        writer.Write(string.Join(',', columns.Select(column => column.Name)) + "\n");
        foreach (var row in Rows)
        {
            for (var i = 0; i < row.Length; i++)
            {
                writer.Write(row[i].IsNumber ? row[i].Stored : Escape(row[i].Stored));
                writer.Write(i < row.Length - 1 ? ',' : '\n');
            }
        }
    }

    private static string Escape(string text) => CsvLine.Quoted(CsvLine.Guarded(text));

    private Layout Measure(int column)
    {
        var width = Rows.Select(row => row[column].Shown).Append(columns[column].Heading).Max(text => text.Length);
        return new(width, AlignsRight: Rows.Any(row => row[column].IsNumber));
    }

    private sealed record Layout(int Width, bool AlignsRight)
    {
        public string Pad(string text) => AlignsRight ? text.PadLeft(Width) : text.PadRight(Width);
    }
}
