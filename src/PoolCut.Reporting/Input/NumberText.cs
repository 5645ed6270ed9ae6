using System.Globalization;

namespace PoolCut.Reporting.Input;

/// <summary>Numbers as people type them into an option, whatever the locale.</summary>
internal static class NumberText
{
    /// <summary>Reads <c>0.02</c>, <c>0,02</c>, <c>2%</c>, <c>2e-2</c> or <c>1/50</c>. Null for anything else, or anything not finite.</summary>
    public static double? Parse(string text)
    {
        text = text.Trim().Replace('−', '-');
        var value = text.Split('/') switch
        {
            [var top, var bottom] => Decimal(top) / Decimal(bottom),
            [var only] when only.EndsWith('%') => Percent(only[..^1].Trim()),
            [var only] => Decimal(only),
            _ => null,
        };
        return value is { } number && double.IsFinite(number) ? number : null;
    }

    /// <summary>Moves the point instead of dividing, so that 99.9% is the same double as 0.999.</summary>
    private static double? Percent(string text) => Decimal(text + "e-2") ?? Decimal(text) / 100;

    private static double? Decimal(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}
