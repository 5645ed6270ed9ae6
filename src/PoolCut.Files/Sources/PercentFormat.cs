namespace PoolCut.Files.Sources;

/// <summary>How a workbook's format shows a stored number.</summary>
internal enum PercentSign
{
    /// <summary>Without a percent sign.</summary>
    None,

    /// <summary>Times 100, so that 0.005 shows as 0.5%.</summary>
    Scaling,

    /// <summary>With the sign as mere text, so that 0.5 shows as 0.5%.</summary>
    Literal,
}

/// <summary>Reads the percent sign of a format such as <c>0.0%</c> or <c>0.0" %"</c>.</summary>
internal static class PercentFormat
{
    /// <param name="format">Null where the cell holds no stored number.</param>
    public static PercentSign SignOf(string? format)
    {
        var sign = PercentSign.None;
        var isQuoted = false;

        // What follows a semicolon is for other signs of the number.
        for (var i = 0; i < format?.Length && (isQuoted || format[i] != ';'); i++)
        {
            var previous = i > 0 ? format[i - 1] : ' ';
            if (format[i] == '"')
                isQuoted = !isQuoted;
            else if (format[i] == '%' && (isQuoted || previous == '\\'))
                sign = PercentSign.Literal;
            else if (format[i] == '%' && previous != '_')
                return PercentSign.Scaling;
        }

        return sign;
    }
}
