using System.Globalization;

namespace PoolCut.Files.Cells;

/// <summary>Numbers as spreadsheets write them.</summary>
internal static class CellNumber
{
    /// <summary>Far more than any number needs, and little enough for the stack.</summary>
    private const int LongestNumber = 64;

    private const int GroupLength = 3;
    private const int EarlyCt = 10;
    private const int LateCt = 50;

    public static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    /// <summary>Whether it is a number with either decimal mark.</summary>
    public static bool IsNumber(string text) => (Parse(text, '.') ?? Parse(text, ',')) is not null;

    /// <summary>Divides in decimal, so that 93.1% is the same double as 0.931.</summary>
    public static double ShareOf(double percentage) => (double)((decimal)percentage / 100);

    /// <summary>Whether it is a number such as a PCR gives, and no code for a result.</summary>
    public static bool IsUsualCt(string text) => Parse(text.Replace(',', '.'), '.') is >= EarlyCt and <= LateCt;

    /// <summary>
    /// Reads a number whose decimal mark is known; null if it is none. The other mark, a space or an apostrophe may
    /// group thousands, but only properly: "12,5" is no number if the mark is a point, and so the mark can be found.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length is 0 or > LongestNumber)
            return null;
        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        var digitsInGroup = 0;
        var isGrouped = false;
        var inWholePart = true;
        foreach (var typed in text)
        {
            var c = typed == '−' ? '-' : Folding.Narrow(typed);
            if (char.IsAsciiDigit(c))
            {
                digitsInGroup++;
            }
            else if (c != mark && IsGroupSeparator(c))
            {
                var group = plain[(length - digitsInGroup)..length];
                var isProper = isGrouped ? group.Length == GroupLength : IsFirstGroup(group);
                if (!inWholePart || !isProper)
                    return null;
                isGrouped = true;
                digitsInGroup = 0;
                continue;
            }
            else if (c == mark || c is 'e' or 'E')
            {
                if (IsInUnfinishedGroup())
                    return null;
                inWholePart = false;
            }

            plain[length++] = c == mark ? '.' : c;
        }

        return IsInUnfinishedGroup() ? null : Finite(plain[..length]);

        bool IsInUnfinishedGroup() => inWholePart && isGrouped && digitsInGroup != GroupLength;
    }

    /// <summary>The escapes are the no-break, the narrow no-break and the thin space.</summary>
    private static bool IsGroupSeparator(char c) =>
        c is '.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';

    /// <summary>No grouped number starts with a zero, so 0,125 can only hold decimals.</summary>
    private static bool IsFirstGroup(ReadOnlySpan<char> digits) =>
        digits.Length is > 0 and <= GroupLength && digits[0] != '0';

    private static double? Finite(ReadOnlySpan<char> plain)
    {
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : null;
    }
}
