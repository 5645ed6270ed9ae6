using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Sources;
using PoolCut.Notices;

namespace PoolCut.Files.Rows;

/// <summary>
/// The one way in for tables. It opens a file and finds its header; the caller claims <see cref="Columns"/>; then the
/// rows are added up as they stream past.
/// </summary>
internal sealed class TableReader : IDisposable
{
    /// <summary>About a millisecond's work: often enough to stop at once, and too seldom to cost anything.</summary>
    private const int RowsBetweenReports = 4096;

    private readonly Stream stream;
    private readonly RowSource source;

    /// <param name="stream">The file. The caller disposes of it.</param>
    /// <param name="options">What overrules detection.</param>
    /// <param name="roles">The roles by which the header is known, with any header that the user gave.</param>
    public TableReader(Stream stream, TableOptions options, ColumnRole[] roles)
    {
        this.stream = stream;
        Options = options;
        source = RowSource.Open(stream, options);
        var header = source.FindHeader(roles, Notices) ?? throw new PoolCutException(new EmptyFile());
        if (header.LooksLikeData)
            throw new PoolCutException(new NoHeader(header.Row));
        if (header.DataRowsAbove > 0)
            Notices.Add(new DataAboveHeader(header.Row, header.DataRowsAbove));
        Header = header;
        var groups = Roles.Group.Each(options.GroupBy);
        Columns = new ColumnChooser(header, [.. roles, .. groups]);
        foreach (var group in groups)
            Columns.Require(group);
    }

    public TableOptions Options { get; }

    public Header Header { get; }

    public ColumnChooser Columns { get; }

    /// <summary>What has been assumed or left out so far. The caller adds its own.</summary>
    public List<Notice> Notices { get; } = [];

    /// <summary>More different keys than this are refused.</summary>
    public int MostKeys { get; init; } = FileLimits.DistinctKeys;

    /// <summary>Whether a bad row may be left out even of a table whose other columns do not matter.</summary>
    public bool CanSkipRows { get; init; }

    /// <summary>Whether the caller tells totals from data, as where "average" may be a class of risk.</summary>
    public bool JudgesOwnTotals { get; init; }

    /// <summary>Reads every row.</summary>
    /// <param name="read">Reads the current row. It may see a row twice, once for each decimal mark.</param>
    /// <param name="meaning">What the rows stand for; null if the other columns do not matter.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <param name="watcher">Is told of each row that is added.</param>
    public TableSums<TKey> AddUp<TKey>(
        Func<TableRow, Entry<TKey>> read,
        RowMeaning? meaning,
        CancellationToken cancellation,
        RowWatcher<TKey>? watcher = null)
        where TKey : struct
    {
        Columns.CheckGivenAreUsed();
        var summation = new Summation<TKey>(this, source, meaning, read);
        while (NextRow(summation.Shape, cancellation))
            summation.AddRow(watcher);
        Notices.AddRange(source.Doubts());
        return summation.Finish();
    }

    /// <summary>Reads each row of data into a record of its own. More rows than the limit are refused.</summary>
    public List<T> List<T>(Func<TableRow, T> read, int limit, CancellationToken cancellation)
    {
        Columns.CheckGivenAreUsed();
        var row = new TableRow(source);
        var shape = new RowShape(source, Columns.Width, [.. Columns.Used], keepsTotals: _ => true);
        var records = new List<T>();
        while (NextRow(shape, cancellation))
        {
            if (records.Count == limit)
                throw new PoolCutException(new TooManyRows(limit));
            shape.CheckWidth();
            records.Add(read(row));
        }

        row.CheckDashes();
        Notices.AddRange(source.Doubts());
        return records.Count > 0 ? records : throw new PoolCutException(new NoRows());
    }

    public void Dispose() => source.Dispose();

    /// <summary>Moves to the next row that is not empty; false if there is none.</summary>
    private bool NextRow(RowShape shape, CancellationToken cancellation)
    {
        while (source.Read())
        {
            if (source.Row % RowsBetweenReports == 0)
                ReportProgress(cancellation);
            if (!shape.IsEmpty())
                return true;
        }

        return false;
    }

    private void ReportProgress(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (stream.CanSeek)
            Options.Progress?.Report((double)stream.Position / stream.Length);
    }
}
