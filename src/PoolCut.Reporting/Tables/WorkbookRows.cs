using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>The rows of one sheet of an Excel workbook.</summary>
internal sealed class WorkbookRows : RowSource
{
    private const int LastExcelRow = 1_048_576;

    private readonly IExcelDataReader reader;
    private readonly string? sheet;
    private long row;

    public WorkbookRows(byte[] start, Stream rest, string? sheet)
    {
        this.sheet = sheet;
        var stream = Rewound(start, rest);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = Guarded(() =>
        {
            if (start[0] == 'P')
                CheckUnpackedSize(stream);
            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        });
    }

    public override long Row => row;

    public override int Width => reader.FieldCount;

    public override string this[int column] => (column < Width ? reader.GetValue(column) : null) switch
    {
        null => "",
        string text => text.Trim(),
        DateTime date =>
            date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public override double? StoredNumber(int column) => column < Width && reader.GetValue(column) is double value ? value : null;

    /// <summary>Takes the sheet that was named, or else the only one whose header is the most convincing.</summary>
    public override Header? FindHeader(IReadOnlyList<ColumnRole> roles, List<string> warnings)
    {
        var sheets = new List<(string Name, Header? Header)>();
        for (var more = reader.ResultsCount > 0; more; more = NextSheet())
        {
            var wanted = sheet is null || sheet.Trim().Equals(reader.Name?.Trim(), StringComparison.OrdinalIgnoreCase);
            sheets.Add((reader.Name ?? "", wanted ? Header.Find(SheetRows(), roles) : null));
        }

        var filled = sheets.Where(s => s.Header is not null).OrderByDescending(s => s.Header!.Score.Roles).ToList();
        if (filled is not [var (name, header), .. var others])
        {
            return sheet is null ? null : throw new PoolCutException(
                $"No sheet named {Show.Quoted(sheet)} holds a table. The sheets are {Header.List(sheets.Select(s => s.Name))}.");
        }

        var rivals = filled.Where(s => s.Header!.Score.Roles == header!.Score.Roles).Select(s => s.Name).ToList();
        if (rivals.Count > 1)
            throw new PoolCutException($"The sheets {Header.List(rivals)} could each be the table. Choose one with --sheet.");
        if (others.Count > 0)
        {
            warnings.Add($"Only the sheet {Show.Quoted(name)} was read, not {Header.List(others.Select(s => s.Name))}. "
                + "--sheet chooses another.");
        }

        reader.Reset();
        row = 0;
        for (var skipped = sheets.IndexOf(filled[0]); skipped > 0; skipped--)
            NextSheet();
        while (row < header!.Row)
            Read();
        return header;
    }

    public override bool Read()
    {
        if (!Guarded(reader.Read))
            return false;
        if (++row > LastExcelRow)
            throw new PoolCutException($"The sheet runs past Excel's last row, {Show.Count(LastExcelRow)}. Save it as CSV.");
        for (var i = 0; i < Width; i++)
        {
            if (reader.GetValue(i) is string { Length: > Limits.CellLength })
                throw Limits.LongCell(row);
        }

        return true;
    }

    public override void Dispose() => reader.Dispose();

    private IEnumerable<(long Row, string[] Cells)> SheetRows()
    {
        if (Width > Limits.Columns)
            throw Limits.Wide($"The sheet {Show.Quoted(reader.Name ?? "")}");
        while (Read())
            yield return (row, Cells());
    }

    private bool NextSheet()
    {
        row = 0;
        return Guarded(reader.NextResult);
    }

    /// <summary>A workbook keeps its index at its end, so one that cannot seek has to be held in memory, still packed.</summary>
    private static Stream Rewound(byte[] start, Stream rest)
    {
        if (rest.CanSeek)
            return rest.Length <= Limits.PackedWorkbook ? rest : throw TooLarge("The workbook is", Limits.PackedWorkbook);
        var copy = new MemoryStream();
        copy.Write(start);
        var buffer = new byte[1 << 16];
        while (rest.Read(buffer) is > 0 and var count)
        {
            if (copy.Length + count > Limits.PackedWorkbook)
                throw TooLarge("The workbook is", Limits.PackedWorkbook);
            copy.Write(buffer, 0, count);
        }

        return copy;
    }

    /// <summary>The declared sizes can be trusted: <see cref="ZipArchive"/> never unpacks more of an entry than it declares.</summary>
    private static void CheckUnpackedSize(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbook)
            throw TooLarge("Unpacked, the workbook is", Limits.UnpackedWorkbook);
        if (zip.Entries.Where(IsResident).Sum(entry => entry.Length) > Limits.ResidentWorkbook)
            throw TooLarge("Unpacked, the workbook's text and styles are", Limits.ResidentWorkbook);
        if (zip.Entries.Any(entry => entry.Length > 16 * Limits.Megabyte && entry.Length / Limits.PackingRatio > entry.CompressedLength))
        {
            throw new PoolCutException($"A part of the workbook unpacks to more than the limit of {Limits.PackingRatio} times its size. "
                + "Save it as CSV.");
        }

        static bool IsResident(ZipArchiveEntry entry) =>
            ((string[])["sharedStrings", "styles", "workbook"])
                .Any(part => entry.Name.StartsWith(part, StringComparison.OrdinalIgnoreCase));
    }

    private static PoolCutException TooLarge(string what, long limit) =>
        new($"{what} larger than the limit of {limit / Limits.Megabyte} MB. Save the sheet as CSV, which may be of any length.");

    /// <summary>ExcelDataReader reports a damaged file with whichever exception its parsing happens to meet.</summary>
    private static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is not (PoolCutException or OperationCanceledException))
        {
            throw new PoolCutException(
                "The file cannot be read as an Excel workbook: it is damaged, locked with a password, or of another kind. "
                    + "Save it as XLSX or CSV.", e);
        }
    }
}
