using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>Where a map says to pool, in a sentence or two.</summary>
internal static class MapSummary
{
    public const int PrevalenceDigits = 4;

    /// <summary>A limit is repeated with enough digits to read as the user gave it.</summary>
    private const int LimitDigits = 6;

    /// <param name="map">The answer.</param>
    /// <param name="here">The user's own prevalence, whose design is then named.</param>
    public static string Text(DesignMap map, double? here)
    {
        if (here is not { } p || !map.Pooled.Any())
            return Verdict(map);
        var (from, to, design) = map.At(p);
        return $"{Verdict(map)} At {Prevalence(p)} the {(map.IsAdvised ? "advice" : "best")} is "
            + $"{DesignWords.Describe(design)}, {Numerals.Ranges([(from, to)], PrevalenceDigits)}.";
    }

    public static string Prevalence(double p) => Show.Percent(p, PrevalenceDigits);

    private static string Verdict(DesignMap map)
    {
        var minSaving = map.Scope.Conditions.MinSaving;
        var pays = minSaving > 0 ? $"saves at least {Show.Percent(minSaving, LimitDigits)}" : "pays";
        return map.PoolingRanges() switch
        {
            [] => $"Do not pool: no design within the limits {pays} at any prevalence.",
            [(0, 1)] => $"On these terms pooling {pays} at every prevalence.",
            [(0, var end)] => $"Pooling {pays} up to {map.Scope.Conditions.Reach(end, PrevalenceDigits)}, where "
                + $"the last design is {DesignWords.Describe(map.Pooled.Last().Design)}; "
                + "above that, test one by one.",
            var ranges => $"Pooling {pays} at prevalences {Numerals.Ranges(ranges, PrevalenceDigits)}; "
                + "elsewhere, test one by one.",
        };
    }
}
