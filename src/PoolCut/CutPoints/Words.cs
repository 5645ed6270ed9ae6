using System.Globalization;

namespace PoolCut.CutPoints;

/// <summary>Numbers inside the solver's sentences.</summary>
internal static class Words
{
    public static string Number(double value, int digits = 6) => double.IsInteger(value) && Math.Abs(value) < 1e15
        ? value.ToString(Math.Abs(value) < 1e4 ? "F0" : "N0", CultureInfo.InvariantCulture)
        : value.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>The nearest number with so many significant digits.</summary>
    public static double Rounded(double value, int digits) =>
        double.Parse(value.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
