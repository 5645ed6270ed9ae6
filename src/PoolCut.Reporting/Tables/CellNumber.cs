using System.Globalization;

namespace PoolCut.Reporting.Tables;

/// <summary>Numbers as spreadsheets write them.</summary>
internal static class CellNumber
{
    /// <summary>
    /// Reads a number whose decimal mark is known. The other mark, a space or an apostrophe may group thousands, but only
    /// properly: "12,5" is no number where the mark is a point, and that is how the mark is found. Null if it is not one.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length is 0 or > 64)
            return null;
        Span<char> plain = stackalloc char[text.Length];
        int length = 0, run = 0, groups = 0;
        var inWholePart = true;
        foreach (var typed in text)
        {
            var c = typed == '−' ? '-' : CellWords.Narrow(typed);
            if (char.IsAsciiDigit(c))
            {
                run++;
            }
            else if (c != mark && c is '.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’')
            {
                if (!inWholePart || (groups++ == 0 ? run is 0 or > 3 || plain[length - run] == '0' : run != 3))
                    return null;
                run = 0;
                continue;
            }
            else if (c == mark || c is 'e' or 'E')
            {
                if (inWholePart && groups > 0 && run != 3)
                    return null;
                inWholePart = false;
            }

            plain[length++] = c == mark ? '.' : c;
        }

        return !(inWholePart && groups > 0 && run != 3)
            && double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value) ? value : null;
    }
}
