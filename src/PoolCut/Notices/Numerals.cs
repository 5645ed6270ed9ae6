using System.Globalization;

namespace PoolCut.Notices;

/// <summary>Numbers as a person should read them, the same in a notice and in the report around it.</summary>
internal static class Numerals
{
    /// <summary>Below this, a double holds every digit of a whole number.</summary>
    private const double LargestWhole = 1e15;

    private const int MostPercentDigits = 10;

    /// <summary>To a number of significant digits, with no exponent where the number can be written whole.</summary>
    public static string Number(double value, int digits)
    {
        if (double.IsInfinity(value))
            return value > 0 ? "∞" : "-∞";
        var isWhole = Math.Abs(value) >= Math.Pow(10, digits) && Math.Abs(value) < LargestWhole;
        return value.ToString(isWhole ? "F0" : $"G{digits}", CultureInfo.InvariantCulture).Replace('E', 'e');
    }

    /// <summary>As a percentage. Digits are added until a share below one does not round to 100%.</summary>
    public static string Percent(double share, int digits = 3)
    {
        while (share < 1 && digits < MostPercentDigits && Number(100 * share, digits) == "100")
            digits++;
        return Number(100 * share, digits) + "%";
    }

    /// <summary>Such as "from 1% to 5% and from 20% to 30%".</summary>
    public static string Ranges(IEnumerable<(double From, double To)> ranges, int digits = 3) => string.Join(
        " and ", ranges.Select(range => $"from {Percent(range.From, digits)} to {Percent(range.To, digits)}"));

    /// <summary>A whole number, with its thousands set apart.</summary>
    public static string Count(double value) => value.ToString("N0", CultureInfo.InvariantCulture);
}
