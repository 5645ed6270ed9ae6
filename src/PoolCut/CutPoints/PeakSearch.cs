using PoolCut.CutPoints.Proving;
using PoolCut.Numerics;

namespace PoolCut.CutPoints;

/// <summary>A candidate for the supremum. Saving at <paramref name="Lower"/> is proved; <paramref name="Upper"/> is still to be.</summary>
/// <param name="N">Where it lies; infinite for the limit.</param>
/// <param name="Value">The break-even prevalence there.</param>
/// <param name="Lower">Just below it.</param>
/// <param name="Upper">Just above it.</param>
internal sealed record Peak(double N, double Value, double Lower, double Upper);

/// <summary>
/// Finds high points of the break-even curve in floating point. It may miss some: the prover then hands back a point
/// under the one that was missed, and the climb resumes from there.
/// </summary>
/// <param name="excess">Negative where pooling pays.</param>
/// <param name="sizes">Where to look.</param>
/// <param name="top">The highest prevalence.</param>
/// <param name="work">The budget.</param>
internal sealed class PeakSearch(Surface excess, Sizes sizes, double top, Work work)
{
    /// <summary>Half the width of an enclosure, where rounding allows.</summary>
    private const double Margin = 2e-13;

    /// <summary>A climb that gets this far is left to the limit at infinity.</summary>
    private const double Far = 1e15;

    private static readonly double[] Levels = [0.3, 0.2, 0.1, 0.03, 0.01, 1e-3, 1e-4, 1e-6, 1e-9, 1e-12];

    /// <summary>The best of a coarse scan and of the limit at infinity; null if neither finds any saving.</summary>
    public Peak? Start(params double[] hints)
    {
        List<double> grid = [.. Array.ConvertAll(hints, sizes.Clamp)];
        var last = Math.Min(sizes.Max, sizes.Min + (excess.WholeN ? 300 : 1e7));
        for (var offset = 0.0; sizes.Min + offset < last; offset = 1.5 * offset + 1)
            grid.Add(sizes.Clamp(sizes.Min + offset));
        grid.Add(sizes.Clamp(last));

        Peak? best = null;
        foreach (var level in (double[])[top, .. Levels])
        {
            foreach (var n in grid)
            {
                var p = best?.Upper ?? level;
                if (p <= top && !work.IsExhausted && excess.Value(n, p) < 0 && excess.Enclose(n, p).IsNegative)
                    best = Climb(new(n, p, n / 4));
            }

            if (best is not null)
                break;
        }

        return (sizes.IsUnbounded ? Limit(best is null ? Levels : [best.Lower + 2 * MarginAt(best.Value)]) : null) ?? best;
    }

    /// <summary>The top of the hump over a point at which saving is proved. It is never below that point.</summary>
    public Peak Climb(Spot start)
    {
        var (n, height) = sizes.Whole ? ClimbWhole(start) : ClimbReal(start);
        return Settle(n, height, start.P) ?? Settle(start.N, Height(start.N, start.P), start.P) ?? HighestProved(start);
    }

    /// <summary>The break-even prevalence of one size, nearest a guess; 0 if none is found, the top if it still saves there.</summary>
    public double Height(double n, double guess)
    {
        double F(double p) => excess.Value(n, p);
        var saves = F(guess) < 0;
        for (double near = guess, factor = 1.02; ; factor = Math.Min(factor * factor * factor, 1e3))
        {
            var far = saves ? Math.Min(near * factor, top) : near / factor;
            if (F(far) < 0 != saves)
                return Floating.Root(F, near, far);
            if (far >= top || !(far > 1e-30))
                return saves ? top : 0;
            near = far;
        }
    }

    /// <summary>The limit as n → ∞, if it exceeds one of the given prevalences: bisection on the sign of the dominant term.</summary>
    public Peak? Limit(double[] levels)
    {
        bool Saves(double p) => excess.TailSign(double.PositiveInfinity, Interval.Point(p)).IsNegative;
        var level = Array.Find(levels, p => p <= top && Saves(p));
        if (level == 0)
            return null;
        if (Saves(top))
            return new(double.PositiveInfinity, top, top, top);
        var (low, high) = Bisect(Saves, level);
        var margin = MarginAt(high);
        return new(double.PositiveInfinity, Words.Rounded(high, 14), Saves(low - margin) ? low - margin : low, high + margin);
    }

    private static double MarginAt(double p) => Math.Min(Margin, p * 1e-10);

    /// <summary>Follows the slope with steps that double, and solves ∂t/∂n = 0 on the curve once the slope turns.</summary>
    private (double N, double Height) ClimbReal(Spot start)
    {
        double n = start.N, height = Height(n, start.P), step = Math.Max(start.Reach / 2, 1e-9 * n);
        var slope = excess.Slope(n, height);
        var direction = slope < 0 ? 1 : slope > 0 ? -1 : 0;
        for (var i = 0; i < 200 && height < top && n < Far && !work.IsExhausted; i++)
        {
            var next = sizes.Clamp(n + direction * step);
            if (next == n)
                break;
            double nextHeight = Height(next, height), noise = 1e-14 * height;
            if (nextHeight is > 0 and var known && known < top && direction * excess.Slope(next, known) >= 0)
            {
                var guess = height;
                next = Floating.Root(x => excess.Slope(x, Height(x, guess)), n, next);
                if (Height(next, guess) is var summit && summit >= Math.Max(height, known) - noise)
                    return (next, summit);
                step /= 4;
            }
            else
            {
                (n, height, step) = nextHeight >= height - noise ? (next, nextHeight, 2 * step) : (n, height, step / 4);
            }
        }

        return (n, height);
    }

    /// <summary>A pattern search. It ends on steps of two and one, which suits curves that zigzag with parity.</summary>
    private (double N, double Height) ClimbWhole(Spot start)
    {
        double n = start.N, height = Height(n, start.P);
        for (var step = 2.0; step >= 1 && height < top && n < Far && !work.IsExhausted;)
        {
            var from = n;
            foreach (var next in (double[])[sizes.Clamp(from - step), sizes.Clamp(from + step)])
            {
                if (next != from && excess.Value(next, height) < 0 && Height(next, height) is var higher && higher > height * (1 + 4e-16))
                    (n, height) = (next, higher);
            }

            step = n == from ? step / 2 : step * 2;
        }

        return (n, height);
    }

    /// <summary>Where no crossing stands clear of rounding, the highest prevalence at which saving can still be proved.</summary>
    private Peak HighestProved(Spot start)
    {
        var low = Bisect(p => excess.Enclose(start.N, p).IsNegative, start.P).Low;
        return new(start.N, low, low, low + Margin);
    }

    private (double Low, double High) Bisect(Func<double, bool> saves, double low)
    {
        var high = top;
        while (high - low > 4e-16 * high)
        {
            var middle = (low + high) / 2;
            (low, high) = saves(middle) ? (middle, high) : (low, middle);
        }

        return (low, high);
    }

    /// <summary>Widens the margin until the signs on both sides stand clear of rounding.</summary>
    private Peak? Settle(double n, double height, double least)
    {
        if (height >= top)
            return excess.Enclose(n, top).IsNegative ? new(n, top, top, top) : null;
        for (var margin = MarginAt(height); margin < height * 1e-3 && height + margin > least; margin *= 3)
        {
            if (excess.Enclose(n, height - margin / 3).IsNegative && excess.Enclose(n, height + margin / 3).IsNonNegative
                && excess.Enclose(n, height - margin).IsNegative)
            {
                return new(n, height, height - margin, height + margin);
            }
        }

        return null;
    }
}
