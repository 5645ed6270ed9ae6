using System.Globalization;

namespace PoolCut.Reporting.Input;

/// <summary>Numbers as people type them into an option, whatever the locale.</summary>
internal static class NumberText
{
    private const int DigitsInGroup = 3;

    /// <summary>
    /// Reads <c>0.02</c>, <c>0,02</c>, <c>2%</c>, <c>2e-2</c> or <c>1/50</c>. Null for anything else, or anything not
    /// finite. A lone comma or point is a decimal mark here, so ask <see cref="DoubtfulMark"/> first.
    /// </summary>
    public static double? Parse(string text)
    {
        var value = Tidy(text).Split('/') switch
        {
            [var top, var bottom] => Decimal(top) / Decimal(bottom),
            [var only] when only.EndsWith('%') => Percent(only[..^1].Trim()),
            [var only] => Decimal(only),
            _ => null,
        };
        return value is { } number && double.IsFinite(number) ? number : null;
    }

    /// <summary>Reads <c>1000</c>, <c>1,000</c>, <c>1_000</c> or <c>1e3</c>. Null for anything not whole.</summary>
    public static decimal? ParseWhole(string text)
    {
        var digits = text.Trim().Replace('_', ',');
        if (IsGrouped(digits, ','))
            digits = Without(digits, ',');
        var isNumber = decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && decimal.IsInteger(value) ? value : null;
    }

    /// <summary>
    /// The place of a mark that may be a decimal mark or may part thousands; null if there is none. A comma is doubtful
    /// wherever it could do both, as in <c>1,500</c>. A point is the usual decimal mark, so it is doubtful only in a
    /// fraction, whose parts are nearly always whole.
    /// </summary>
    /// <param name="text">The number.</param>
    /// <param name="mayBeThousands">
    /// If not, <c>37,125</c> is a decimal. Three zeros after the comma are still no way to write one.
    /// </param>
    public static int? DoubtfulMark(string text, bool mayBeThousands)
    {
        var parts = text.Split('/');
        if (!mayBeThousands && parts.Length == 1 && !text.Contains(",000", StringComparison.Ordinal))
            return null;

        var start = 0;
        foreach (var part in parts)
        {
            if (HasOneGroup(part, ','))
                return start + part.IndexOf(',');
            if (parts.Length > 1 && HasOneGroup(part, '.'))
                return start + part.IndexOf('.');
            start += part.Length + 1;
        }

        return null;
    }

    /// <summary>
    /// Whether it is like <c>1.000</c> or <c>1.500</c>: thousands in much of the world, and an odd way to write a
    /// decimal.
    /// </summary>
    public static bool IsDottedThousands(string text) =>
        HasOneGroup(text, '.') && text.TrimEnd().EndsWith("00", StringComparison.Ordinal);

    /// <summary>
    /// Whether it is made of what numbers are made of, or of letters that are mistyped for digits, even if it is no
    /// good one. A file's name is not.
    /// </summary>
    public static bool ResemblesNumber(string text) =>
        text.Any(char.IsAsciiDigit) && text.All(c => char.IsAsciiDigit(c) || ".,:;_/%eE+-− OolI".Contains(c));

    private static string Tidy(string text) => text.Trim().Replace('−', '-');

    private static string Without(string text, char mark) => string.Concat(text.Split(mark));

    /// <summary>Whether its digits, less any sign, exponent or percent sign, are two groups around the mark.</summary>
    private static bool HasOneGroup(string text, char mark)
    {
        var digits = Tidy(text).TrimStart('+', '-').Split('e', 'E', '%')[0].TrimEnd();
        return IsGrouped(digits, mark) && digits.IndexOf(mark) == digits.LastIndexOf(mark);
    }

    /// <summary>
    /// Whether the mark stands just where it would part thousands. It would not after a leading zero.
    /// </summary>
    private static bool IsGrouped(string digits, char mark)
    {
        var groups = digits.Split(mark);
        return groups is [{ Length: > 0 and <= DigitsInGroup } first, _, ..]
            && first[0] != '0'
            && groups.Skip(1).All(group => group.Length == DigitsInGroup)
            && groups.All(group => group.All(char.IsAsciiDigit));
    }

    /// <summary>Moves the point instead of dividing, so that 99.9% is the same double as 0.999.</summary>
    private static double? Percent(string text) => Decimal(text + "e-2") ?? Decimal(text) / 100;

    private static double? Decimal(string text)
    {
        // A number has one decimal mark at most, so the commas of 1,000,000 can only part thousands.
        var hasSeveralGroups = IsGrouped(text, ',') && !HasOneGroup(text, ',');
        var plain = hasSeveralGroups ? Without(text, ',') : text.Replace(',', '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
    }
}
