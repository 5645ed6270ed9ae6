using System.Globalization;
using System.Text;
using ExcelDataReader;
using PoolCut.Files.Columns;
using PoolCut.Notices;

namespace PoolCut.Files.Sources;

/// <summary>The rows of one sheet of an Excel workbook.</summary>
internal sealed class WorkbookRows : RowSource
{
    /// <summary>Excel shows 15 digits, which hides the rounding of a formula such as 100*0.07.</summary>
    private const string ShownDigits = "G15";

    private readonly IExcelDataReader reader;
    private readonly string? wantedSheet;
    private MergedCells merged = new(null);
    private long row;

    /// <param name="start">The bytes that were already taken from the stream.</param>
    /// <param name="rest">The stream, which stays open.</param>
    /// <param name="sheet">The sheet that the user named, if any.</param>
    public WorkbookRows(byte[] start, Stream rest, string? sheet)
    {
        wantedSheet = sheet;
        var stream = WorkbookPackage.Seekable(start, rest);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var configuration = new ExcelReaderConfiguration { LeaveOpen = true };
        reader = Guarded(() => ExcelReaderFactory.CreateReader(WorkbookPackage.Prepared(start, stream), configuration));
    }

    public override long Row => row;

    /// <summary>Formatting alone may stretch a sheet to its last column.</summary>
    public override int Width => Math.Min(reader.FieldCount, FileLimits.Columns);

    private string SheetName => reader.Name ?? "";

    public override string this[int column] => Value(column) switch
    {
        null => "",
        string text => text.Trim(),
        DateTime { TimeOfDay.Ticks: 0 } day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double number => number.ToString(ShownDigits, CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public override double? StoredNumber(int column) =>
        Value(column) is double ? double.Parse(this[column], CultureInfo.InvariantCulture) : null;

    public override bool IsCarried(int column) => merged.Carried(column) is not null;

    public override string? NumberFormat(int column) =>
        Value(column) is double or DateTime or TimeSpan ? reader.GetNumberFormatString(column) ?? "" : null;

    public override Header? FindHeader(IReadOnlyList<ColumnRole> roles, List<Notice> notices)
    {
        var header = PeekHeader(roles, notices);
        while (row < header?.Row)
            Read();
        return header;
    }

    public override Header? PeekHeader(IReadOnlyList<ColumnRole> roles, List<Notice> notices)
    {
        var sheets = new List<Sheet>();
        for (var more = reader.ResultsCount > 0; more; more = NextSheet())
        {
            var found = IsWanted() ? Header.Find(SheetRows(), roles) : null;
            var isHidden = reader.VisibleState is not (null or "visible");
            sheets.Add(new Sheet(sheets.Count, SheetName, found, isHidden));
        }

        if (Sheet.Choose(sheets, wantedSheet, notices) is not { Header: { } header } chosen)
            return null;

        reader.Reset();
        row = 0;
        for (var skipped = 0; skipped < chosen.Index; skipped++)
            NextSheet();
        return header;
    }

    public override bool Read()
    {
        if (!Guarded(reader.Read))
            return false;
        row++;
        if (row > FileLimits.LastExcelRow)
            throw new PoolCutException(new SheetTooLong());
        if (row == 1)
            merged = new MergedCells(reader.MergeCells);
        merged.Enter(row - 1, OwnValue);
        for (var i = 0; i < reader.FieldCount; i++)
        {
            if (i >= FileLimits.Columns && reader.GetValue(i) is not null)
                throw new PoolCutException(new SheetTooWide(SheetName));
            if (reader.GetValue(i) is string { Length: > FileLimits.CellLength })
                throw new PoolCutException(new CellTooLong(row));
        }

        return true;
    }

    public override void Dispose() => reader.Dispose();

    /// <summary>ExcelDataReader reports a damaged file with whichever exception its parsing happens to meet.</summary>
    private static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is not (PoolCutException or OperationCanceledException))
        {
            throw new PoolCutException(new DamagedWorkbook(), e);
        }
    }

    private object? Value(int column) => merged.Carried(column) ?? OwnValue(column);

    private object? OwnValue(int column) => column < Width ? reader.GetValue(column) : null;

    private bool IsWanted() =>
        wantedSheet is null || wantedSheet.Trim().Equals(SheetName.Trim(), StringComparison.OrdinalIgnoreCase);

    private IEnumerable<(long Row, string[] Cells)> SheetRows()
    {
        while (Read())
            yield return (row, Cells());
    }

    private bool NextSheet()
    {
        row = 0;
        return Guarded(reader.NextResult);
    }
}
