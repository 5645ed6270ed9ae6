using PoolCut.Reporting.Input;
using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>The file of <c>monitor</c>, added up by date, in order.</summary>
internal sealed record DailyFile(IReadOnlyList<DailyCount> Counts, bool IsWeekly, TableSource Source, IReadOnlyList<string> Warnings)
{
    public static DailyFile Read(Request request)
    {
        var isCumulative = request.Choice("counts", ("new", false), ("cumulative", true));
        var order = new DateOrder(request);
        using var file = TableReader.File(request);
        using var table = new TableReader(
            file, request, ColumnRole.Date, ColumnRole.Tests, ColumnRole.Positives, ColumnRole.Negatives, ColumnRole.Result);
        table.WantsCumulative = isCumulative == true;
        var date = table.Require(ColumnRole.Date);
        var year = Array.Exists(["week", "woche", "kw", "semaine", "semana"], date.Name.Has) ? table.Find(ColumnRole.Year) : null;
        var results = new Results(table, ColumnRole.Tests, ColumnRole.Positives, ColumnRole.Negatives);
        if (isCumulative is not null && results.CountColumns.Length == 0)
            throw new PoolCutException("--counts describes columns of counts, and this file has a result in each row. Leave it out.");
        if (table.Fit(ColumnRole.Size) > 1)
        {
            table.Warnings.Add("The file has pool sizes, but each result was counted as one sample. "
                + "For pools, use the prevalence command.");
        }

        var sums = table.AddUp(row => results.Read(row, DateOf(row, date, year, order)), out var source);
        var isWeekly = sums.Keys.First().IsWeek;
        if (sums.Keys.Any(key => key.IsWeek != isWeekly))
            throw new PoolCutException($"The column {date} mixes weeks and days, which could overlap. Give one or the other.");

        var dayOf = order.Settle(table.Warnings);
        var counts = sums.GroupBy(pair => dayOf(pair.Key), pair => pair.Value).OrderBy(day => day.Key)
            .Select(day => new DailyCount(day.Key, day.Sum(sum => sum.Count), day.Sum(sum => sum.Positives))).ToList();
        if (isCumulative == true)
            counts = RunningTotals.Differences(counts, table.Warnings);
        else if (isCumulative is null && results.CountColumns is [_, ..] columns)
            RunningTotals.Check(counts, columns, table.Warnings);
        return counts.Exists(count => count.Tests > 0)
            ? new DailyFile(counts, isWeekly, source, table.Warnings)
            : throw new PoolCutException("The file holds no tests: every count is zero.");
    }

    private static CellDate? DateOf(TableRow row, Column date, Column? year, DateOrder order)
    {
        if (year is not null && row.Text(date).Length <= 2)
        {
            return (row.Count(year), row.Count(date)) is ({ } y, { } week)
                ? CellDate.Week((int)Math.Min(y, 9999), (int)week)
                    ?? throw row.Error($"the year {y} has no ISO week {week}. Correct the row.")
                : null;
        }

        var day = row.Date(date);
        if (day is { } known)
            order.Observe(known, row.Number, row.Text(date));
        return day;
    }
}
