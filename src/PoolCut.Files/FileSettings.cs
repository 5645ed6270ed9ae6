using PoolCut.Notices;

namespace PoolCut.Files;

/// <summary>The settings that the notices of files name.</summary>
internal static class FileSettings
{
    public static readonly Setting Sheet = new(nameof(TableOptions.Sheet));
    public static readonly Setting Encoding = new(nameof(TableOptions.Encoding));
    public static readonly Setting DecimalMark = new(nameof(TableOptions.DecimalMark));
    public static readonly Setting TestsColumn = new(nameof(CountOptions.TestsColumn));
    public static readonly Setting PositivesColumn = new(nameof(CountOptions.PositivesColumn));
    public static readonly Setting NegativesColumn = new(nameof(CountOptions.NegativesColumn));
    public static readonly Setting ResultColumn = new(nameof(CountOptions.ResultColumn));
    public static readonly Setting DateColumn = new(nameof(DailyOptions.DateColumn));
    public static readonly Setting DateOrder = new(nameof(DailyOptions.DateOrder));
    public static readonly Setting SizeColumn = new(nameof(PoolOptions.SizeColumn));
    public static readonly Setting PoolSize = new(nameof(PoolOptions.PoolSize));
    public static readonly Setting By = new(nameof(PoolOptions.By));
    public static readonly Setting Where = new(nameof(TableOptions.Where));
    public static readonly Setting SkipBadRows = new(nameof(TableOptions.SkipBadRows));
    public static readonly Setting Weeks = new(nameof(DailyOptions.Weeks));
    public static readonly Setting ShareColumn = new(nameof(DailyOptions.ShareColumn));
    public static readonly Setting ShareUnit = new(nameof(DailyOptions.ShareUnit));
    public static readonly Setting ItemsColumn = new(nameof(PoolOptions.ItemsColumn));
    public static readonly Setting Cutoff = new(nameof(PoolOptions.Cutoff));
    public static readonly Setting ClusterColumn = new(nameof(ClusterOptions.ClusterColumns));
    public static readonly Setting CtColumn = new(nameof(CtOptions.CtColumn));

    public static string EitherWeeks(Terms terms) => $"{terms.Given(Weeks, "iso")} or {terms.Given(Weeks, "mmwr")}";
}
