using PoolCut.CutPoints.Proving;
using PoolCut.Numerics;

namespace PoolCut.CutPoints;

/// <summary>Turns the prover's counterexample into short numbers that a reader can check by hand, and proves it again for those.</summary>
internal static class Witnesses
{
    /// <summary>Two prevalences at which t falls.</summary>
    public static Witness? Falling(Surface excess, Sizes sizes, Spot spot)
    {
        foreach (var n in Near(sizes, spot.N))
        {
            for (var digits = 1; digits <= 12; digits++)
            {
                var p = Words.Rounded(Math.Clamp(spot.P, Math.Pow(10, -digits - 1), 0.38), digits);
                var later = Words.Rounded(p + Math.Pow(10, Math.Floor(Math.Log10(p)) - digits), 15);
                Interval first = excess.Enclose(Interval.Point(n), Typed(p)), second = excess.Enclose(Interval.Point(n), Typed(later));
                var falls = (second - first).IsNegative && excess.Enclose(n, p * (1 + 1e-7)).Mid < first.Mid;
                if (later < Ungar.CutPoint && falls)
                    return new(n, p, $"{T(n, p, first, digits)} but {T(n, later, second, digits)}.");
            }
        }

        return null;
    }

    public static Witness? SavingAtUngar(Surface excess, Sizes sizes, Spot spot)
    {
        foreach (var n in Near(sizes, spot.N))
        {
            if (excess.Enclose(Interval.Point(n), Ungar.Enclosure) is { IsNegative: true } value)
                return new(n, Ungar.CutPoint, $"t({Words.Number(n, 15)}, UCP) = 1 − {Words.Number(-value.Mid, 4)}, which is below 1.");
        }

        return null;
    }

    public static Witness? NeverSaving(Surface excess, Sizes sizes, Spot spot, Func<double, bool> neverSaves)
    {
        const double small = 0.001;
        foreach (var n in Near(sizes, spot.N))
        {
            if (neverSaves(n))
                return new(n, small, $"At n = {Words.Number(n, 15)} no p up to UCP gives t < 1; for example {T(n, small, excess.Enclose(n, small), 1)}.");
        }

        return null;
    }

    private static Interval Typed(double p) => Interval.Of(Rational.FromDecimal(p));

    private static string T(double n, double p, Interval excess, int digits) =>
        $"t({Words.Number(n, 15)}, {Words.Number(p, 15)}) = {Words.Number(1 + excess.Mid, Math.Min(6 + digits, 15))}";

    /// <summary>The first whole size, then the given one rounded to ever more digits.</summary>
    private static List<double> Near(Sizes sizes, double n)
    {
        List<double> candidates = [sizes.Open ? Math.Floor(sizes.Min) + 1 : sizes.Min];
        for (var digits = 1; digits <= 17; digits++)
        {
            if (Words.Rounded(n, digits) is var rounded && !candidates.Contains(rounded))
                candidates.Add(rounded);
        }

        candidates.RemoveAll(size => size != sizes.Clamp(size) || (sizes.Open && size == sizes.Min));
        return candidates;
    }
}
