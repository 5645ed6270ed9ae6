using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Layouts;
using PoolCut.Files.Rows;
using PoolCut.Laboratory;

namespace PoolCut.Files;

/// <summary>A table with a pool size and a sensitivity in each row.</summary>
public static class DilutionFile
{
    /// <summary>Drops the rounding error of turning a share back into the percentage that was written.</summary>
    private const int PercentDecimals = 12;

    /// <summary>Reads the curve. A row with a missing value is refused, not left out. The stream stays open.</summary>
    /// <exception cref="PoolCutException">The file is faulty, or could be read in two ways.</exception>
    public static DilutionCurve Read(
        Stream stream, TableOptions? options = null, CancellationToken cancellation = default)
    {
        try
        {
            return new DilutionCurve(Points(stream, options ?? new(), cancellation));
        }
        catch (PoolCutException e)
        {
            throw new PoolCutException(new BadDilutionFile(e.Refusal), e);
        }
    }

    private static List<(int Size, double Sensitivity)> Points(
        Stream stream, TableOptions options, CancellationToken cancellation)
    {
        using var table = new TableReader(stream, options, [Roles.DilutedSize, Roles.Sensitivity]);
        var size = table.Columns.Require(Roles.DilutedSize);
        var sensitivity = table.Columns.Require(Roles.Sensitivity);
        Entry<(int Size, double Sensitivity)> Point(TableRow row) =>
            new((Size(row, size), Sensitivity(row, sensitivity)), Sums.One);
        var points = table.AddUp(Point, meaning: null, cancellation).Groups[0].Sums.Keys.Order().ToList();

        // Under a header with a percent sign, 0.9 may still be a share: that is how a spreadsheet stores 90%.
        var arePercentages = points.Exists(point => point.Sensitivity > 1);
        return arePercentages
            ? points.ConvertAll(point => (point.Size, CellNumber.ShareOf(point.Sensitivity)))
            : points;
    }

    private static int Size(TableRow row, Column column) =>
        row.Count(column) is { } size and >= 1 and <= DilutionCurve.MaxSize
            ? (int)size
            : throw new PoolCutException(new BadDilutedSize(row.Number, column.Header, row.Text(column)));

    /// <summary>A share, or a number up to 100 if the header speaks of percentages.</summary>
    private static double Sensitivity(TableRow row, Column column)
    {
        var isPercent = column.Name.Has("percent") || column.Name.Has("pct");
        var value = row.Value(column, allowPercent: true)
            ?? throw new PoolCutException(new MissingSensitivity(row.Number, column.Header));
        if (isPercent && row.Text(column).EndsWith('%'))
            value = Math.Round(100 * value, PercentDecimals);
        var greatest = isPercent ? 100 : 1;
        return value >= 0 && value <= greatest
            ? value
            : throw new PoolCutException(new NotASensitivity(row.Number, row.Text(column)));
    }
}
