using PeterO.Numbers;
using PoolCut.Numerics;

namespace PoolCut.Tests.Numerics;

/// <summary>Independent 200-bit arithmetic to hold the intervals against.</summary>
internal static class Oracle
{
    public static EContext Bits200 { get; } = EContext.ForPrecisionAndRounding(200, ERounding.HalfEven);

    /// <summary>Wide enough to add any two doubles exactly.</summary>
    public static EContext Exact { get; } = EContext.ForPrecisionAndRounding(2400, ERounding.HalfEven);

    public static EFloat Of(double value) => EFloat.FromDouble(value);

    public static void AssertEncloses(Interval range, EFloat truth, string what) => Assert.True(
        Of(range.Lo).CompareToValue(truth) <= 0 && truth.CompareToValue(Of(range.Hi)) <= 0,
        $"{what}: [{range.Lo:R}, {range.Hi:R}] misses {truth}");

    /// <summary>Either sign, with a binary exponent drawn evenly from a range.</summary>
    public static double NextScaled(this Random random, int least, int most) =>
        Math.ScaleB(1 + random.NextDouble(), random.Next(least, most + 1)) * (random.Next(2) * 2 - 1);
}
