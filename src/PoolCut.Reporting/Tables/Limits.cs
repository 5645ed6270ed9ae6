using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>What the reader refuses, so that no file can exhaust memory. docs/files.md states each of them.</summary>
internal static class Limits
{
    public const int CellLength = 32_767;
    public const int RowLength = 1_000_000;
    public const int Columns = 4_096;
    public const int HeaderRows = 100;
    public const int DistinctKeys = 200_000;
    public const long Count = 10_000_000_000;

    public const long Megabyte = 1 << 20;
    public const long PackedWorkbook = 128 * Megabyte;
    public const long UnpackedWorkbook = 256 * Megabyte;

    /// <summary>Real sheets pack some ten or twenty to one. Far more means one endless cell, which would be read whole.</summary>
    public const int PackingRatio = 200;

    /// <summary>Shared strings and styles, which are held in memory while the sheets stream past.</summary>
    public const long ResidentWorkbook = 64 * Megabyte;

    public static PoolCutException LongCell(long row) =>
        new($"Row {row} has a cell longer than the limit of {Show.Count(CellLength)} characters. Shorten it, or close its quotation mark.");

    public static PoolCutException Wide(string what) =>
        new($"{what} has more than the limit of {Show.Count(Columns)} columns. Remove those that are not needed.");
}
