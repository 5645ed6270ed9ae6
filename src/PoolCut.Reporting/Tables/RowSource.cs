namespace PoolCut.Reporting.Tables;

/// <summary>The rows of a file, one at a time, whatever its format.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>The current row's number, as a spreadsheet shows it.</summary>
    public abstract long Row { get; }

    /// <summary>How many cells the current row has.</summary>
    public abstract int Width { get; }

    /// <summary>What separates the cells of a text file; null for a workbook.</summary>
    public virtual char? Separator => null;

    /// <summary>A cell without its padding; empty past the end of the row.</summary>
    public abstract string this[int column] { get; }

    /// <summary>Tells the format from the first bytes: a name proves nothing, and standard input has none.</summary>
    public static RowSource Open(Stream stream, string? sheet)
    {
        var start = new byte[512];
        Array.Resize(ref start, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            return new WorkbookRows(start, stream, sheet);
        return sheet is null
            ? new TextRows(TextDecoding.Open(start, stream))
            : throw new PoolCutException("--sheet chooses a sheet of a workbook, and this file is text. Leave it out.");
    }

    /// <summary>Finds the header, and leaves the source on it. Null if the file holds nothing.</summary>
    public abstract Header? FindHeader(IReadOnlyList<ColumnRole> roles, List<string> warnings);

    public abstract bool Read();

    /// <summary>The value of a cell that the format stores as a number, and so has no decimal mark to settle.</summary>
    public virtual double? StoredNumber(int column) => null;

    public string[] Cells()
    {
        var cells = new string[Width];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = this[i];
        return cells;
    }

    public abstract void Dispose();
}
