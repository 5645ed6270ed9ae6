using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>A column that a command reads.</summary>
internal sealed record Column(int Index, ColumnName Name, ColumnRole Role)
{
    public override string ToString() => Show.Quoted(Name.Text);
}

/// <summary>
/// The one way in for tables: opens a file, finds its header and its columns, and adds up its rows as they stream past.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly Stream stream;
    private readonly RowSource source;
    private readonly ColumnRole[] roles;
    private readonly ColumnName[] names;
    private readonly List<Column> used = [];
    private readonly Request? request;

    /// <param name="stream">The file. The caller disposes of it.</param>
    /// <param name="request">Where the options that overrule detection come from, if there are any.</param>
    /// <param name="roles">Every role that the command may ask for.</param>
    public TableReader(Stream stream, Request? request, params ColumnRole[] roles)
    {
        (this.stream, this.request) = (stream, request);
        this.roles = [.. roles.Select(role => role with { Given = role.Given ?? request?.Text(role.Option) })];
        source = RowSource.Open(stream, request?.Text("sheet"));
        var header = source.FindHeader(this.roles, Warnings)
            ?? throw new PoolCutException("The file is empty. It needs a header and rows.");
        if (header.Score.Roles < 0)
        {
            throw new PoolCutException($"The file has no header: row {header.Row} already holds data. "
                + "Add a first row that names the columns.");
        }
        names = [.. header.Names.Select(name => new ColumnName(name))];
        if (header.DataRowsAbove > 0)
            Warnings.Add($"Rows above the header (row {header.Row}) were not read, though {header.DataRowsAbove} of them look like data.");
    }

    public List<string> Warnings { get; } = [];

    /// <summary>Whether counts are running totals, so that headers which say so are wanted rather than avoided.</summary>
    public bool WantsCumulative { get; set; }

    /// <summary>The file that the request names, which the caller disposes of.</summary>
    public static Stream File(Request request) =>
        request.Open("file") ?? throw new PoolCutException("Name a CSV, TSV or XLSX file, or - for standard input.");

    /// <summary>Only the headers of the request's file, so that a person can choose among them when detection was refused.</summary>
    public static IReadOnlyList<string> Headers(Request request)
    {
        using var file = File(request);
        using var table = new TableReader(
            file, request, ColumnRole.Date, ColumnRole.Tests, ColumnRole.Positives, ColumnRole.Result, ColumnRole.Size, ColumnRole.Ct);
        return table.AllHeaders();
    }

    /// <summary>Whether the user named the role's column.</summary>
    public bool IsGiven(ColumnRole role) => Own(role).Given is not null;

    /// <summary>Whether some column has one of these headers, given as joined words.</summary>
    public bool Has(params string[] headers) => Array.Exists(names, name => headers.Contains(name.Whole));

    /// <summary>How well the best free column fits the role, as <see cref="ColumnRole.Rank"/> counts.</summary>
    public int Fit(ColumnRole role) => Candidates(Own(role)).Select(column => Own(role).Rank(column.Name)).FirstOrDefault();

    /// <summary>Claims the column that fits the role best; null if none does. Two that fit equally well are refused.</summary>
    public Column? Find(ColumnRole role)
    {
        role = Own(role);
        switch (Candidates(role))
        {
            case [] when role.Given is { } given:
                throw new PoolCutException(used.Find(column => role.Suggests(column.Name)) is { } taken
                    ? $"The column {taken} cannot hold both {taken.Role.Meaning} and {role.Meaning}. Name another."
                    : $"--{role.Option} names {Show.Quoted(given)}, but the columns are {Header.List(AllHeaders())}.");
            case []:
                return null;
            case [var only]:
                used.Add(only);
                return only;
            case var several:
                var texts = several.ConvertAll(column => column.Name.Text);
                throw new PoolCutException(texts.Distinct().Count() == 1
                    ? $"{several.Count} columns are named {several[0]}. Rename all but the one that holds {role.Meaning}."
                    : $"The columns {Header.List(texts)} could each hold {role.Meaning}. {Remedy(role, "Choose one")}");
        }
    }

    /// <summary>A free column that fits the role, to check it without claiming it.</summary>
    public Column? Glance(ColumnRole role) => Candidates(role).FirstOrDefault();

    public Column Require(ColumnRole role) => Find(role) ?? throw NotFound(role);

    public PoolCutException NotFound(ColumnRole role, string alternatives = "")
    {
        if (Array.Find(names, name => name.IsCumulative && role.Suggests(name)) is { } running && !WantsCumulative && role.Name != "date")
        {
            return new($"The column {Show.Quoted(running.Text)} seems to be cumulative. Give --counts cumulative to take its differences, "
                + $"or name a column of new counts with --{role.Option}.");
        }

        return new($"No column seems to hold {role.Meaning}{alternatives}; the columns are {Header.List(AllHeaders())}. "
            + $"{Remedy(role, "Name it")}");
    }

    /// <summary>Reads every row. <paramref name="read"/> may be called twice for a row, once for each decimal mark.</summary>
    public Dictionary<TKey, Sums> AddUp<TKey>(Func<TableRow, Entry<TKey>> read, out TableSource description)
        where TKey : notnull
    {
        if (Array.Find(roles, role => role.Given is not null && !used.Exists(column => column.Role.Name == role.Name)) is { } idle)
        {
            throw new PoolCutException($"--{idle.Option} has no use beside the columns {Header.List(used.Select(c => c.Name.Text))}. "
                + "Leave it out.");
        }

        var row = new TableRow(source, names.Length, used);
        var tally = new Tally<TKey>(row, request?.Choice("decimal", ("point", '.'), ("comma", ',')), read);
        while (source.Read())
        {
            if (source.Row % 4096 == 0 && request is not null)
            {
                request.Cancellation.ThrowIfCancellationRequested();
                if (stream.CanSeek)
                    request.Progress?.Report((double)stream.Position / stream.Length);
            }

            tally.AddRow();
        }

        row.CheckDashes();
        var sums = tally.Finish(Warnings);
        var omissions = tally.Omissions;
        if (tally.Rows == 0)
        {
            throw new PoolCutException(omissions.Count == 0
                ? "The file has a header but no rows of data."
                : "No row of the file can be used. " + string.Join(' ', omissions.Select(omission => omission.Sentence)));
        }

        Warnings.AddRange(omissions.Select(omission => omission.Sentence));
        description =
            new TableSource([.. used.Select(column => (column.Role.Name, column.Name.Text))], AllHeaders(), tally.Rows, omissions);
        return sums;
    }

    public void Dispose() => source.Dispose();

    private string Remedy(ColumnRole role, string verb) =>
        request is null || role.Given is not null ? $"Give just one column the header '{role.Name}'." : $"{verb} with --{role.Option}.";

    private string[] AllHeaders() => [.. names.Select(name => name.Text).Where(text => text.Length > 0)];

    private ColumnRole Own(ColumnRole role) => Array.Find(roles, own => own.Name == role.Name) ?? role;

    private List<Column> Candidates(ColumnRole role)
    {
        var free = names.Select((name, i) => new Column(i, name, role))
            .Where(column => role.Suggests(column.Name) && !used.Exists(other => other.Index == column.Index && !other.Role.Shares))
            .Where(column => role.Given is not null || (IsUnclaimed(column.Name) && (WantsCumulative || !column.Name.IsCumulative)));
        var best = free.GroupBy(column => (column.Name.IsCumulative, role.Rank(column.Name))).MaxBy(group => group.Key);
        return best is null ? [] : [.. best];

        bool IsUnclaimed(ColumnName name) =>
            !Array.Exists(roles, other => other is { Given: not null, Shares: false } && other.Suggests(name));
    }
}
