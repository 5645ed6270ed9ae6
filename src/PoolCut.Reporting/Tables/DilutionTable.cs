using PoolCut.Laboratory;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>The file of <c>--dilution</c>: a pool size and a sensitivity in each row.</summary>
internal static class DilutionTable
{
    private const int MaxSize = DilutionCurve.MaxSize;

    /// <summary>Reads the curve. A curve has no warnings, so a row with a missing value is refused rather than left out.</summary>
    public static DilutionCurve Read(Stream stream)
    {
        try
        {
            return new DilutionCurve(Points(stream));
        }
        catch (PoolCutException e)
        {
            throw new PoolCutException("In the file of --dilution: " + e.Message, e);
        }
    }

    private static List<(int Size, double Sensitivity)> Points(Stream stream)
    {
        var sizes = new ColumnRole("size", "pool sizes", ColumnRole.Size.Names, "size =pool =n =m =dilution =dilutionfactor", "");
        using var table = new TableReader(stream, null, sizes, ColumnRole.Sensitivity);
        Column size = table.Require(sizes), sensitivity = table.Require(ColumnRole.Sensitivity);
        var isPercent = sensitivity.Name.Has("percent") || sensitivity.Name.Has("pct");
        var points = table.AddUp<(int Size, double Sensitivity)>(Point, out _).Keys.Order().ToList();

        // Under a header with a percent sign, 0.9 may still be a share: that is how a spreadsheet stores 90%.
        return points.Exists(point => point.Sensitivity > 1)
            ? points.ConvertAll(point => (point.Size, (double)((decimal)point.Sensitivity / 100)))
            : points;

        Entry<(int, double)> Point(TableRow row)
        {
            if (row.Count(size) is not ({ } n and >= 1 and <= MaxSize))
                throw row.Error($"the column {size} needs a pool size from 1 to {Show.Count(MaxSize)}, not {Show.Quoted(row.Text(size))}.");
            var value = row.Value(sensitivity, allowPercent: true)
                ?? throw row.Error($"the column {sensitivity} has no value. Fill it in.");
            if (isPercent && row.Text(sensitivity).EndsWith('%'))
                value = Math.Round(100 * value, 12);
            return value >= 0 && value <= (isPercent ? 100 : 1)
                ? new(((int)n, value), new Sums(1, 0))
                : throw row.Error($"{Show.Quoted(row.Text(sensitivity))} is not a sensitivity. Write it as 0.95 or as 95%.");
        }
    }
}
