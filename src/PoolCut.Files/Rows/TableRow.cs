using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Sources;
using PoolCut.Surveillance;

namespace PoolCut.Files.Rows;

/// <summary>The current row's cells as counts, numbers, dates and results. Any other is refused with its row.</summary>
internal sealed class TableRow(RowSource source)
{
    /// <summary>Up to this many digits, a count is within its limit and needs no check.</summary>
    private const int SafeDigits = 9;

    /// <summary>What agencies print for a number that they do not publish.</summary>
    private const string Withheld = "X";

    private char mark;
    private bool isMarkSettled;

    // Rows of one date usually follow each other, so the last one is remembered.
    private string lastDateText = "";
    private CellDate? lastDate;

    private long? firstDashRow;
    private bool hasPlus;
    private bool hasWords;

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public long Number => source.Row;

    /// <summary>The first cell read since <see cref="Begin"/> whose value depends on the decimal mark.</summary>
    public string? MarkedCell { get; private set; }

    /// <summary>Whether any count so far was in bare digits, which shows that counts carry no decimals.</summary>
    public bool HasBareCounts { get; private set; }

    /// <summary>Whether this reading of the row rests on a decimal mark that is only being tried.</summary>
    public bool IsMarkInDoubt => !isMarkSettled && MarkedCell is not null;

    public char? Separator => source.Separator;

    /// <summary>Starts one reading of the row.</summary>
    public void Begin(DecimalMark decimalMark, bool isSettled)
    {
        isMarkSettled = isSettled;
        mark = decimalMark == DecimalMark.Point ? '.' : ',';
        MarkedCell = null;
    }

    public string Text(Column column) => source[column.Index];

    /// <summary>
    /// Whether the cell only continues a merged one. It labels the row, but must not be counted again.
    /// </summary>
    public bool IsCarried(Column column) => source.IsCarried(column.Index);

    /// <summary>Whether the cell shows a percent sign, so that its value is a share already.</summary>
    public bool IsPercent(Column column) => Text(column).EndsWith('%') || SignOf(column) != PercentSign.None;

    /// <summary>A count that is added up; null if it is missing.</summary>
    public long? Amount(Column column) => IsCarried(column) ? null : Count(column);

    /// <summary>A Ct value, or 0; null if it is missing.</summary>
    public double? Ct(Column column) => (IsCarried(column) ? null : Value(column)) switch
    {
        < 0 or > DilutionForecast.GreatestCt => throw BadNumber(column, NumberKind.Ct),
        var value => value,
    };

    /// <summary>A whole number from zero up; null if the cell is empty or says that it is missing.</summary>
    public long? Count(Column column)
    {
        var text = Text(column);
        if (text.Length is > 0 and <= SafeDigits && CellNumber.IsDigits(text))
        {
            HasBareCounts = true;
            return long.Parse(text, provider: null);
        }

        return Value(column) switch
        {
            null => null,
            { } value when value is >= 0 and <= FileLimits.Count && double.IsInteger(value) => (long)value,
            _ => throw BadNumber(column, NumberKind.Count),
        };
    }

    /// <summary>A number, perhaps with a percent sign if that is allowed; null if it is missing.</summary>
    public double? Value(Column column, bool allowPercent = false)
    {
        if (source.StoredNumber(column.Index) is { } stored)
            return allowPercent && SignOf(column) == PercentSign.Literal ? Hundredths(stored, column) : stored;
        var text = Text(column);
        if (text.AsSpan().ContainsAny('.', ',') && text.AsSpan().ContainsAnyInRange('0', '9'))
            MarkedCell ??= text;

        // Moving the point, instead of dividing, makes 93.1% the same double as 0.931.
        var number = allowPercent && text.EndsWith('%') ? text[..^1].TrimEnd() + "e-2" : text;
        var value = CellNumber.Parse(number, mark);
        if (value is null && !CellWords.IsMissing(text) && text != Withheld)
            throw BadNumber(column, NumberKind.Any);
        return value;
    }

    /// <summary>A date or a week; null if it is missing.</summary>
    /// <param name="column">The column of dates.</param>
    /// <param name="holdsWeeks">Whether 201934 and 2019-34 are known to be weeks.</param>
    public CellDate? Date(Column column, bool holdsWeeks)
    {
        var text = Text(column);
        if (text == lastDateText)
            return lastDate;
        var date = DateText.Parse(text) ?? (holdsWeeks ? DateText.BareWeek(text) : null);
        if (date is null && !CellWords.IsMissing(text))
            throw new PoolCutException(new NotADate(new CellAt(Number, text), column.Header));
        lastDateText = text;
        lastDate = date;
        return date;
    }

    public Outcome Result(Column column)
    {
        if (IsCarried(column))
            return Outcome.Missing;
        var text = Text(column);
        var outcome = CellWords.Result(text)
            ?? throw new PoolCutException(new UnknownResult(new CellAt(Number, text), column.Header));
        if (CellWords.IsDash(text))
            firstDashRow ??= Number;
        else if (text == "+")
            hasPlus = true;
        else if (outcome is Outcome.Positive or Outcome.Negative)
            hasWords = true;
        return outcome;
    }

    /// <summary>After the last row. A dash is negative beside a plus; beside words it may also mean missing.</summary>
    public void CheckDashes()
    {
        if (firstDashRow is { } row && hasWords && !hasPlus)
            throw new PoolCutException(new AmbiguousDash(row));
    }

    public PoolCutException BadNumber(Column column, NumberKind wanted) =>
        new(new BadNumber(new CellAt(Number, Text(column)), column.Header, wanted));

    private PercentSign SignOf(Column column) => PercentFormat.SignOf(source.NumberFormat(column.Index));

    private double Hundredths(double stored, Column column) =>
        stored is >= 0 and <= FileLimits.Count ? CellNumber.ShareOf(stored) : throw BadNumber(column, NumberKind.Any);
}
