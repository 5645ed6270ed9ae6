namespace PoolCut.Files;

/// <summary>What the reader refuses, so that no file can exhaust memory. docs/files.md states each of them.</summary>
internal static class FileLimits
{
    /// <summary>Excel's own limit.</summary>
    public const int CellLength = 32_767;

    public const int RowLength = 1_000_000;
    public const int Columns = 4_096;
    public const int HeaderRows = 100;
    public const int DistinctKeys = 200_000;
    public const long Count = 10_000_000_000;
    public const int PoolSize = 1_000_000_000;
    public const int Groups = 10_000;
    public const int GroupNameLength = 200;

    /// <summary>The columns that are watched for what tells rows apart, and the values remembered of each.</summary>
    public const int LabelColumns = 64;

    public const int LabelValues = 4_000;

    /// <summary>The columns by which counts are kept apart to find totals, and the sums kept for that.</summary>
    public const int PartColumns = 12;

    public const int PartSums = 20_000;

    /// <summary>The first rows of a file, among which copies are sought.</summary>
    public const int ComparedRows = 10_000;

    /// <summary>The pools whose members are being gathered at one time.</summary>
    public const int OpenPools = 100_000;

    /// <summary>The households or pools whose samples are counted, which are all held by name.</summary>
    public const int Clusters = 5_000_000;

    /// <summary>The rows that are listed when they are skipped.</summary>
    public const int ListedRows = 1_000;

    /// <summary>The rows of an export that is read well by well, which are all held.</summary>
    public const int Wells = 1_000_000;

    public const int LastExcelRow = 1_048_576;
    public const long Megabyte = 1 << 20;
    public const long PackedWorkbook = 128 * Megabyte;
    public const long UnpackedWorkbook = 256 * Megabyte;

    /// <summary>Shared strings and styles, which are held in memory while the sheets stream past.</summary>
    public const long ResidentWorkbook = 64 * Megabyte;

    /// <summary>Real sheets pack some ten or twenty to one. Far more means one endless cell, read whole.</summary>
    public const int PackingRatio = 200;

    /// <summary>A part of a workbook up to this size is harmless however tightly it is packed.</summary>
    public const long HarmlessPart = 16 * Megabyte;
}
