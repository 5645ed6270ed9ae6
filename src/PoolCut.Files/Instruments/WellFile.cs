using PoolCut.Files.Columns;
using PoolCut.Files.Layouts;
using PoolCut.Files.Rows;
using PoolCut.Files.Runs.Input;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Instruments;

/// <summary>
/// A qPCR instrument's export (QuantStudio, 7500, CFX, LightCycler), or a plain table of pools with results or Ct
/// values, row by row. Nothing is added up, called or set aside.
/// </summary>
/// <param name="Run">What the file says of its plate.</param>
/// <param name="Wells">In the order of the file; at least one.</param>
/// <param name="Notices">What was assumed.</param>
internal sealed record WellFile(RunDetails Run, IReadOnlyList<Well> Wells, IReadOnlyList<Notice> Notices)
{
    private static readonly ColumnRole Ignored = new("ignored", "nothing") { Setting = RunSettings.IgnoreColumn };

    /// <summary>Reads every row. The assay's markers may head columns. The stream stays open.</summary>
    /// <exception cref="PoolCutException">The file is faulty, or could be read in two ways.</exception>
    public static WellFile Read(
        Stream stream, CtOptions? options = null, Calling? calling = null, CancellationToken cancellation = default)
    {
        options ??= new();
        using var table = new TableReader(stream, options, [.. CtRows.RolesFor(options), MarkerColumns.PoolHeader]);
        var run = new RunDetails(table.Header.Above);

        // Files that are recorded together need not all have the column.
        foreach (var header in options.IgnoredColumns)
            table.Columns.FindFirst(Ignored.At(header));
        calling ??= new();
        var markers = MarkerColumns.Claim(table.Columns, calling);
        var columns = new WellColumns(table.Columns, run, markers, calling);
        if (markers.Count > 0 && MarkerColumns.PassedOver(table.Columns) is [_, ..] headers)
            table.Notices.Add(new PathogenColumnsUnused(headers));
        var rows = table.List(columns.Read, FileLimits.Wells, cancellation);
        return new WellFile(run, [.. rows.SelectMany(wells => wells)], table.Notices);
    }
}
