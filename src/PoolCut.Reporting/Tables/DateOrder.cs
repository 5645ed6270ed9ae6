using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>Settles, from the whole file, whether its dates put the day or the month first.</summary>
internal sealed class DateOrder(Request request)
{
    private bool? dayFirst = request.Choice("date-order", ("dmy", true), ("mdy", false));
    private string settledBy = "--date-order";
    private (long Row, string Text)? doubt;

    /// <summary>Takes the evidence of one cell.</summary>
    public void Observe(CellDate date, long row, string text)
    {
        if (date.DayFirst == date.MonthFirst)
            return;
        if (date is { DayFirst: not null, MonthFirst: not null })
        {
            doubt ??= (row, text);
            return;
        }

        var needsDayFirst = date.MonthFirst is null;
        if (dayFirst is null)
            (dayFirst, settledBy) = (needsDayFirst, $"{Show.Quoted(text)} in row {row}");
        if (dayFirst != needsDayFirst)
        {
            var (here, there) = needsDayFirst ? ("day", "month") : ("month", "day");
            throw new PoolCutException(
                $"Row {row}: {Show.Quoted(text)} has the {here} first, but {settledBy} puts the {there} first. Use one order throughout.");
        }
    }

    /// <summary>After the last row: how to turn each cell's date into a day.</summary>
    public Func<CellDate, DateOnly> Settle(List<string> warnings)
    {
        if (dayFirst is null && doubt is var (row, text))
        {
            if (text.Split(' ')[0].Count(c => c == '.') < 2)
            {
                throw new PoolCutException($"Row {row}: {Show.Quoted(text)} could have the day or the month first, and no date in the file "
                    + "settles it. Give --date-order dmy or --date-order mdy.");
            }

            warnings.Add($"Dates such as {Show.Quoted(text)} were read day first, as is usual with points. "
                + "--date-order mdy overrules that.");
        }

        return date => (dayFirst ?? true ? date.DayFirst : date.MonthFirst)!.Value;
    }
}
