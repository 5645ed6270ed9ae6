namespace PoolCut.Numerics;

/// <summary>Accurate but unproved floating-point helpers. Nothing that is called proved rests on them.</summary>
internal static class Floating
{
    /// <summary>ln(1 + x) by Kahan's correction; <c>double.LogP1</c> is the naive formula and gives 0 at 1e-17.</summary>
    public static double Log1P(double x)
    {
        var u = 1 + x;
        return u == 1 || double.IsPositiveInfinity(u) ? x : Math.Log(u) * (x / (u - 1));
    }

    /// <summary>e^x − 1 by Kahan's correction; <c>double.ExpM1</c> is the naive formula.</summary>
    public static double ExpM1(double x)
    {
        var u = Math.Exp(x);
        return u == 1 ? x : Math.Abs(x) > 1 ? u - 1 : (u - 1) * (x / Math.Log(u));
    }

    /// <summary>
    /// A sign change of <paramref name="f"/> between two points, to the last bit, by Chandrupatla's method (1997).
    /// The values at the two ends must differ in sign, and either may be infinite. A pole is a sign change too.
    /// </summary>
    public static double Root(Func<double, double> f, double a, double b)
    {
        double fa = f(a), fb = f(b), t = 0.5;
        for (var step = 0; step < 300 && fa != 0 && fb != 0; step++)
        {
            double x = a + t * (b - a), fx = f(x), c = a, fc = fa;
            if (fx < 0 != fa < 0)
                (c, fc, b, fb) = (b, fb, a, fa);
            (a, fa) = (x, fx);

            var margin = (2.3e-16 * Math.Min(Math.Abs(a), Math.Abs(b)) + 1e-300) / Math.Abs(b - a);
            if (margin > 0.5)
                break;
            double xi = (a - b) / (c - b), phi = (fa - fb) / (fc - fb);
            var interpolate = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
            t = interpolate ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb) : 0.5;
            t = Math.Clamp(t, margin, 1 - margin);
        }

        return Math.Abs(fa) <= Math.Abs(fb) ? a : b;
    }

    /// <summary>A local minimum between two points, by golden-section search. Each step keeps 62% of the bracket.</summary>
    public static double Minimum(Func<double, double> f, double a, double b, int steps)
    {
        var ratio = (Math.Sqrt(5) - 1) / 2;
        double x = b - ratio * (b - a), y = a + ratio * (b - a), fx = f(x), fy = f(y);
        for (var step = 0; step < steps; step++)
        {
            if (fx < fy)
            {
                (b, y, fy) = (y, x, fx);
                fx = f(x = b - ratio * (b - a));
            }
            else
            {
                (a, x, fx) = (x, y, fy);
                fy = f(y = a + ratio * (b - a));
            }
        }

        return fx < fy ? x : y;
    }
}
