using PoolCut.Files.Columns;
using PoolCut.Notices;

namespace PoolCut.Files.Sources;

/// <summary>The rows of a file, one at a time, whatever its format.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>Enough for any signature, and for a binary file to show a zero byte.</summary>
    private const int SniffedBytes = 512;

    /// <summary>The current row's number, as a spreadsheet shows it.</summary>
    public abstract long Row { get; }

    /// <summary>How many cells the current row has.</summary>
    public abstract int Width { get; }

    /// <summary>What separates the cells of a text file; null for a workbook.</summary>
    public virtual char? Separator => null;

    /// <summary>A cell without its padding; empty past the end of the row.</summary>
    public abstract string this[int column] { get; }

    /// <summary>Tells the format from the first bytes: a name proves nothing, and standard input has none.</summary>
    public static RowSource Open(Stream stream, TableOptions options)
    {
        var start = new byte[SniffedBytes];
        Array.Resize(ref start, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (WorkbookPackage.IsWorkbook(start))
            return new WorkbookRows(start, stream, options.Sheet);
        if (options.Sheet is not null)
            throw new PoolCutException(new SheetOfTextFile());
        return new TextRows(new TextDecoding(start, stream, options.Encoding));
    }

    /// <summary>Finds the header, and leaves the source on it. Null if the file holds nothing.</summary>
    public abstract Header? FindHeader(IReadOnlyList<ColumnRole> roles, List<Notice> notices);

    /// <summary>The same for a table that may have no header: the source is left before its first row.</summary>
    public abstract Header? PeekHeader(IReadOnlyList<ColumnRole> roles, List<Notice> notices);

    /// <summary>How a cell that is stored as a number or a date is shown; null for any other cell.</summary>
    public virtual string? NumberFormat(int column) => null;

    /// <summary>Moves to the next row; false if there is none.</summary>
    public abstract bool Read();

    /// <summary>The value of a cell that the format stores as a number, and so has no decimal mark to settle.</summary>
    public virtual double? StoredNumber(int column) => null;

    /// <summary>Whether the cell only continues a merged one above it.</summary>
    public virtual bool IsCarried(int column) => false;

    /// <summary>What has been assumed about the rows read so far.</summary>
    public virtual IEnumerable<Notice> Doubts() => [];

    public string[] Cells()
    {
        var cells = new string[Width];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = this[i];
        return cells;
    }

    public abstract void Dispose();
}
