namespace PoolCut.Reporting.Output;

/// <summary>One value of a <see cref="Table"/>: rounded for a person, and in full for CSV.</summary>
internal readonly record struct Cell(string Shown, string Stored, bool IsNumber)
{
    public static implicit operator Cell(string? text)
    {
        var plain = Show.Plain(text ?? "");
        return new(text is null ? Show.Nothing : plain, plain, IsNumber: false);
    }

    public static Cell Number(double? value, int digits = 4) => Of(value, Show.Number(value, digits));

    public static Cell Percent(double? share, int digits = 3) => Of(share, Show.Percent(share, digits));

    public static Cell Count(double? value) => Of(value, value is { } count ? Show.Count(count) : Show.Nothing);

    private static Cell Of(double? value, string shown)
    {
        var stored = value is { } number && double.IsFinite(number) ? Show.Exact(number) : "";
        return new(shown, stored, IsNumber: true);
    }
}
