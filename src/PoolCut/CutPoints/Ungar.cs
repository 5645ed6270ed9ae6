using PoolCut.Numerics;

namespace PoolCut.CutPoints;

/// <summary>Ungar's bound (1960): with a perfect test, no procedure saves anything above it.</summary>
public static class Ungar
{
    /// <summary>The universal cut-point (UCP), (3 − √5)/2.</summary>
    public static double CutPoint => 0.38196601125010515;

    /// <summary>Written as 2/(3 + √5), which does not cancel.</summary>
    internal static Interval Enclosure { get; } = Interval.Point(2) / (Interval.Point(3) + Interval.Point(5).Sqrt());
}
