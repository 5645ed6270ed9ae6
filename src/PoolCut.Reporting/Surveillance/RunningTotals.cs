using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>Cumulative counts. Taken for daily ones, they give a smooth and confident prevalence that is months out of date.</summary>
internal static class RunningTotals
{
    /// <summary>Counts in random order rise through seven dates once in 5,040 times.</summary>
    private const int DatesToRefuse = 7;

    private const int DatesToWarn = 4;

    /// <summary>
    /// Refuses counts that behave like running totals, or warns where the evidence is thin or the user chose the columns.
    /// </summary>
    public static void Check(List<DailyCount> counts, Column[] columns, List<string> warnings)
    {
        if (Array.Find(columns, column => column.Name.IsCumulative) is { } named)
        {
            warnings.Add($"The column {named} is named like a running total, but was read as new counts. "
                + "--counts cumulative takes differences.");
            return;
        }

        bool tests = Climbs(counts, count => count.Tests), positives = Climbs(counts, count => count.Positives);
        var both = tests && Steps(counts, count => count.Positives).All(step => step >= 0)
            && Steps(counts, count => count.Tests - count.Positives).All(step => step >= 0);
        if (both && counts.Count >= DatesToRefuse && columns.All(column => column.Role.Given is null))
        {
            throw new PoolCutException($"The columns {Header.List(columns.Select(column => column.Name.Text))} never fall "
                + $"in {counts.Count} dates, "
                + "so they may be cumulative. Give --counts cumulative, or --counts new if each row holds only its own date.");
        }

        if (counts.Count >= (both ? DatesToWarn : 2 * DatesToRefuse) && (tests || positives))
        {
            warnings.Add($"The {(tests ? "tests" : "positives")} never fall from date to date. "
                + "If the counts are cumulative, give --counts cumulative.");
        }
    }

    /// <summary>The new counts of each date but the first, whose total covers an unknown time.</summary>
    public static List<DailyCount> Differences(List<DailyCount> totals, List<string> warnings)
    {
        if (totals.Count < 2)
            throw new PoolCutException("--counts cumulative needs at least two dates, to take a difference.");
        warnings.Add($"The counts are differences of running totals. The first date, {totals[0].Date:O}, is only their starting point.");
        return [.. totals.Zip(totals.Skip(1), Difference)];

        static DailyCount Difference(DailyCount before, DailyCount after) =>
            new DailyCount(after.Date, after.Tests - before.Tests, after.Positives - before.Positives) is var day
            && day.Positives >= 0 && day.Positives <= day.Tests
                ? day
                : throw new PoolCutException($"A running total of positives or negatives falls on {after.Date:O}. "
                    + "Correct that date, or leave out --counts cumulative.");
    }

    private static IEnumerable<long> Steps(List<DailyCount> counts, Func<DailyCount, long> value) =>
        counts.Zip(counts.Skip(1), (before, after) => value(after) - value(before));

    /// <summary>Never falls, and rises more often than not; a total stands still on days when the laboratory is closed.</summary>
    private static bool Climbs(List<DailyCount> counts, Func<DailyCount, long> value) =>
        Steps(counts, value).All(step => step >= 0) && 2 * Steps(counts, value).Count(step => step > 0) >= counts.Count;
}
