using System.Globalization;

namespace PoolCut.Reporting.Tables;

/// <summary>A date as a cell gives it. Where the cell does not say whether day or month comes first, both readings are kept.</summary>
/// <param name="DayFirst">The day if the day comes first; null if that gives no date.</param>
/// <param name="MonthFirst">The day if the month comes first.</param>
/// <param name="IsWeek">Whether it is an ISO week, given by its Monday.</param>
internal readonly record struct CellDate(DateOnly? DayFirst, DateOnly? MonthFirst, bool IsWeek = false)
{
    private const int FirstYear = 1900;
    private const int LastYear = 2199;

    private static readonly Dictionary<string, int> Months = ((string[])
    [
        "jan january januar janvier janv enero ene", "feb february februar fevrier fevr febrero", "mar march marz mrz mars marzo",
        "apr april avril avr abril abr", "may mai mayo", "jun june juni juin junio", "jul july juli juillet juil julio",
        "aug august aout agosto ago", "sep sept september septembre septiembre", "oct october okt oktober octobre octubre",
        "nov november novembre noviembre", "dec december dez dezember decembre diciembre dic",
    ]).SelectMany((names, i) => names.Split(' ').Select(name => (name, i + 1))).ToDictionary();

    private static readonly HashSet<string> Ignored =
    [
        .. "st nd rd th of de at t mon tue tues wed thu thur thurs fri sat sun".Split(' '),
        .. "monday tuesday wednesday thursday friday saturday sunday".Split(' '),
    ];

    /// <summary>Null if the text is no date. A time of day and its zone are ignored: the date stands as written.</summary>
    public static CellDate? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length is < 5 or > 64)
            return null;
        if (text.IndexOf(':') is > 0 and var colon)
            text = text[..colon].TrimEnd("0123456789").TrimEnd("T ,");
        if (text.Length >= 5 && IsSerial(text))
            return Serial(int.Parse(text[..5], CultureInfo.InvariantCulture));

        Span<(int Value, int Digits)> parts = stackalloc (int, int)[3];
        var (count, month, isWeek) = (0, 0, false);
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + 1;
            if (char.IsAsciiDigit(text[start]))
            {
                while (end < text.Length && char.IsAsciiDigit(text[end]))
                    end++;
                if (count == 3 || end - start > 8)
                    return null;
                parts[count++] = (int.Parse(text[start..end], CultureInfo.InvariantCulture), end - start);
            }
            else if (char.IsLetter(text[start]))
            {
                while (end < text.Length && char.IsLetter(text[end]))
                    end++;
                var word = CellWords.Fold(text[start..end].ToString());
                if (word is "w" or "wk" or "week" or "kw" or "cw")
                    isWeek = true;
                else if (!Ignored.Contains(word) && (month != 0 || !Months.TryGetValue(word, out month)))
                    return null;
            }
        }

        return (isWeek, month, count) switch
        {
            (true, 0, 2) => parts[0].Digits == 4 ? Week(parts[0].Value, parts[1].Value) : Week(parts[1].Value, parts[0].Value),
            (true, 0, 3) when parts[2].Value is >= 1 and <= 7 =>
                Certain(Week(parts[0].Value, parts[1].Value)?.DayFirst?.AddDays(parts[2].Value - 1)),
            (false, > 0, 2) when parts[0].Digits == 4 => Certain(Day(parts[0].Value, month, parts[1].Value)),
            (false, > 0, 2) => Certain(Day(Year(parts[1]), month, parts[0].Value)),
            (false, 0, 1) when parts[0] is (var v, 8) => Certain(Day(v / 10000, v / 100 % 100, v % 100)),
            (false, 0, 3) when parts[0].Digits == 4 => Certain(Day(parts[0].Value, parts[1].Value, parts[2].Value)),

            // 24-01-02 could also have its year first, and no option settles that.
            (false, 0, 3) when parts[2].Digits == 4 || !text.Contains('-') =>
                Either(Day(Year(parts[2]), parts[1].Value, parts[0].Value), Day(Year(parts[2]), parts[0].Value, parts[1].Value)),
            _ => null,
        };
    }

    public static CellDate? Week(int year, int week) =>
        year is >= FirstYear and <= LastYear && week >= 1 && week <= ISOWeek.GetWeeksInYear(year)
        ? Certain(DateOnly.FromDateTime(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday)))!.Value with { IsWeek = true }
        : null;

    /// <summary>Five digits, and perhaps a fraction for the time of day.</summary>
    private static bool IsSerial(ReadOnlySpan<char> text) =>
        !text[..5].ContainsAnyExceptInRange('0', '9')
            && (text.Length == 5 || (text[5] is '.' or ',' && !text[6..].ContainsAnyExceptInRange('0', '9')));

    /// <summary>Excel's count of days, believed from 1954 to 2119.</summary>
    private static CellDate? Serial(int days) => days is >= 20_000 and <= 80_000 ? Certain(new DateOnly(1899, 12, 30).AddDays(days)) : null;

    private static int Year((int Value, int Digits) part) => part.Digits != 2 ? part.Value : part.Value + (part.Value < 69 ? 2000 : 1900);

    private static DateOnly? Day(int year, int month, int day) =>
        year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    private static CellDate? Certain(DateOnly? day) => Either(day, day);

    private static CellDate? Either(DateOnly? dayFirst, DateOnly? monthFirst) =>
        (dayFirst ?? monthFirst) is null ? null : new(dayFirst, monthFirst);
}
