using PoolCut.Files.Cells;
using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Runs.Input;

/// <summary>One filter shows one marker of a well, so a file that was exported twice must not pass for two.</summary>
internal static class SharedFilter
{
    /// <exception cref="PoolCutException">Two markers of the well were read through one filter.</exception>
    public static void Check(IReadOnlyList<ResultRow> rows, IEnumerable<Marker> markers)
    {
        var read = rows.Where(row => row.IsOfOneFilter)
            .SelectMany(row => markers.Where(row.IsOf).Take(1).Select(marker => (Row: row, marker.Name)))
            .DistinctBy(one => (one.Row.File, one.Row.Well.Position, one.Name))
            .ToList();
        foreach (var (row, name) in read)
        {
            if (read.Find(one => one.Name != name && AreOneReading(row, one.Row)) is ({ } other, var otherName))
                throw new PoolCutException(new FilterOfTwoMarkers(row, name, other, otherName));
        }
    }

    /// <summary>Two experiments are two plates, as a singleplex assay may need.</summary>
    private static bool AreOneReading(ResultRow a, ResultRow b)
    {
        var areTwoPlates = a.Details.Name is { } one && b.Details.Name is { } other && one != other;
        return a.Well.Position == b.Well.Position && !areTwoPlates && Names(a).Intersect(Names(b)).Any();
    }

    /// <summary>A filter goes by its dye, by its wavelengths, or by both, as in <c>FAM (465-510)</c>.</summary>
    private static IEnumerable<string> Names(ResultRow row) =>
        row.Details.Filter!.Split('(', ')').Select(Folding.Fold).Where(name => name.Length > 0);
}

internal sealed record FilterOfTwoMarkers(ResultRow First, string Marker, ResultRow Second, string Other)
    : Notice("filter-of-two-targets")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(First.File)} and {Quoted(Second.File)} both hold the filter {Quoted(First.Details.Filter ?? "")} for "
        + $"{Quoted(First.Name)}, and one filter cannot show both {Quoted(Marker)} and {Quoted(Other)} in one well. "
        + "Export each with its own filter selected. Nothing was recorded.";
}
