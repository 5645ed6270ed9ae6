using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>The current row, read as counts, numbers, dates and results. A cell that is none of them is an error with its row.</summary>
internal sealed class TableRow(RowSource source, int headerWidth, IReadOnlyList<Column> used)
{
    private (string Text, CellDate? Date) lastDate = ("", null);
    private long? firstDash;
    private bool hasPlus, hasWords;

    public long Number => source.Row;

    /// <summary>The decimal mark that numbers are read with.</summary>
    public char Mark { get; private set; }

    /// <summary>A cell read since <see cref="Begin"/> whose value depends on the mark.</summary>
    public string? MarkedCell { get; private set; }

    /// <summary>Whether a cell read since <see cref="Begin"/> was not the kind of number asked for.</summary>
    public bool HasBadNumber { get; private set; }

    /// <summary>Whether any count in the file was written in bare digits, which shows that counts carry no decimals.</summary>
    public bool HasBareCounts { get; private set; }

    public char? Separator => source.Separator;

    public void Begin(char mark) => (Mark, MarkedCell, HasBadNumber) = (mark, null, false);

    public string Text(Column column) => source[column.Index];

    /// <summary>A whole number from zero up; null if the cell is empty or says that it is missing.</summary>
    public long? Count(Column column)
    {
        var text = Text(column);
        if (text.Length is > 0 and < 10 && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            HasBareCounts = true;
            return long.Parse(text, provider: null);
        }

        return Value(column) switch
        {
            null => null,
            { } value when value is >= 0 and <= Limits.Count && value % 1 == 0 => (long)value,
            _ => throw BadNumber(column, $"a whole number from 0 to {Show.Count(Limits.Count)}"),
        };
    }

    /// <summary>A number, perhaps with a percent sign if that is allowed; null if it is missing.</summary>
    public double? Value(Column column, bool allowPercent = false)
    {
        if (source.StoredNumber(column.Index) is { } stored)
            return stored;
        var text = Text(column);
        if (text.AsSpan().ContainsAny('.', ',') && text.AsSpan().ContainsAnyInRange('0', '9'))
            MarkedCell ??= text;
        var value = allowPercent && text.EndsWith('%')
            ? CellNumber.Parse(text[..^1].TrimEnd() + "e-2", Mark)
            : CellNumber.Parse(text, Mark);
        return value ?? (CellWords.IsMissing(text) ? null : throw BadNumber(column, "a number"));
    }

    public CellDate? Date(Column column)
    {
        var text = Text(column);
        if (text != lastDate.Text)
        {
            lastDate = (text, CellDate.Parse(text) ?? (CellWords.IsMissing(text) ? null : throw Error(
                $"{Show.Quoted(text)} in the column {column} is not a date. "
                    + "Write it as 2024-01-31, 31/01/2024, 31 Jan 2024 or 2024-W05.")));
        }

        return lastDate.Date;
    }

    public Outcome Result(Column column)
    {
        var text = Text(column);
        var outcome = CellWords.Result(text) ?? throw Error(
            $"{Show.Quoted(text)} in the column {column} is not a known result. Write positive, negative, inconclusive or invalid.");
        if (text is "-" or "−")
            firstDash ??= Number;
        hasPlus |= text == "+";
        hasWords |= outcome is Outcome.Positive or Outcome.Negative && text is not ("+" or "-" or "−");
        return outcome;
    }

    /// <summary>After the last row. A dash is negative beside a plus; beside words it may just as well mark a missing result.</summary>
    public void CheckDashes()
    {
        if (firstDash is { } number && hasWords && !hasPlus)
        {
            throw new PoolCutException($"Row {number}: the result '-' could be negative or missing. "
                + "Write negative, or leave the cell empty.");
        }
    }

    public PoolCutException Error(string message) => new($"Row {Number}: {message}");

    public PoolCutException BadNumber(Column column, string wanted)
    {
        HasBadNumber = true;
        return Error($"{Show.Quoted(Text(column))} in the column {column} is not {wanted}. Correct it, or leave it empty.");
    }

    public bool IsEmpty()
    {
        for (var i = 0; i < source.Width; i++)
        {
            if (source[i].Length > 0)
                return false;
        }

        return true;
    }

    /// <summary>Whether a word such as "Total" stands in one of the first two cells, or in one that is read.</summary>
    public bool IsTotal()
    {
        for (var i = 0; i < used.Count; i++)
        {
            if (used[i].Index > 1 && CellWords.IsTotal(Text(used[i])))
                return true;
        }

        return CellWords.IsTotal(source[0]) || CellWords.IsTotal(source[1]);
    }

    /// <summary>A cell past the header means that the others may have slipped, as they do after an unquoted 1,234.</summary>
    public void CheckWidth()
    {
        for (var i = headerWidth; i < source.Width; i++)
        {
            if (source[i].Length > 0)
            {
                throw Error($"it has {source.Width} cells, but the header has {headerWidth}. "
                    + $"Put any cell that holds a '{Separator}' in quotes.");
            }
        }
    }

    /// <summary>Why a row that could not be read is no data at all; null if it is data, and so a real error.</summary>
    /// <param name="isFirst">Whether it is the row under the header, where units go.</param>
    public Gap? Excuse(bool isFirst)
    {
        var cells = Array.FindAll(source.Cells(), cell => cell.Length > 0);
        if (Array.Exists(cells, CellWords.IsTotal) || cells[0].StartsWith("total ", StringComparison.OrdinalIgnoreCase))
            return Gap.Total;
        var isNote = cells[0].StartsWith("# ", StringComparison.Ordinal)
            || cells[0].StartsWith("```", StringComparison.Ordinal)
            || (cells.Length == 1 && headerWidth > 1 && source[0].Length > 0 && !char.IsAsciiDigit(cells[0][0]))
            || used.All(column => CellWords.Fold(Text(column)) == CellWords.Fold(column.Name.Text))
            || (isFirst && used.All(column => !Text(column).Any(char.IsDigit)) && Array.Exists(cells, CellWords.IsUnit));
        return isNote ? Gap.Note : null;
    }
}
