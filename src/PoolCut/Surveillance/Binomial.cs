using MathNet.Numerics;
using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>The exact interval for a proportion (Clopper and Pearson, Biometrika 26, 1934).</summary>
internal static class Binomial
{
    public static (double Lower, double Upper) ExactInterval(long successes, long trials, double confidence)
    {
        double x = successes, n = trials, tail = (1 - confidence) / 2;

        // Math.NET's own inverse of the beta distribution stops at about 1e-7, so the distribution function is inverted here.
        var lower = x == 0 ? 0
            : x == 1 ? -Floating.ExpM1(Floating.Log1P(-tail) / n)
            : Floating.Root(p => SpecialFunctions.BetaRegularized(x, n - x + 1, p) - tail, 0, x / n);
        var upper = x == n ? 1
            : x == 0 ? -Floating.ExpM1(Math.Log(tail) / n)
            : Floating.Root(p => SpecialFunctions.BetaRegularized(x + 1, n - x, p) - (1 - tail), x / n, 1);
        return (lower, upper);
    }
}
