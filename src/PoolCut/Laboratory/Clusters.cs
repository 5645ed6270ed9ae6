using PoolCut.Formulas;
using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>
/// The beta-binomial model. Each first pool draws its own risk from Beta(α, β), with α = pM, β = qM and M = (1 − ρ)/ρ.
/// After j negative items, the next is then positive with chance α/(M + j).
/// </summary>
internal static class Clusters
{
    /// <summary>Below this, M is so large that ln Γ is enclosed too widely for a proof.</summary>
    private const double LeastForGammas = 0.005;

    /// <summary>A product of up to so many factors is quick, and is enclosed more tightly than gammas are.</summary>
    private const int MostFactors = 1024;

    /// <summary>Below this, no pool that can be run is told from one of independent items in a double.</summary>
    private const double Negligible = 1e-30;

    /// <summary>From this argument on, Stirling's series as it is cut off here is off by less than 1e-16.</summary>
    private const int StirlingFrom = 32;

    // The mean over the risk is a trapezoid rule in its logit. These steps put its error below that of rounding.
    private const double LongestStep = 0.25;
    private const double StepsPerDeviation = 2;
    private const double LeastLogWeight = -45;

    /// <summary>Below this the weights lose their digits, and the risk hardly varies.</summary>
    private const double LeastToAverage = 1e-15;

    /// <summary>The coefficients of 1/x, 1/x³ and so on.</summary>
    private static ReadOnlySpan<double> Stirling => [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680];

    /// <summary>Whether <see cref="Clean"/> has a meaning between whole numbers of items.</summary>
    public static bool HasRealSizes(double correlation) => correlation is 0 or >= LeastForGammas;

    /// <summary>The chance that so many items are all negative, given that some others are.</summary>
    public static Expr Clean(Expr p, double correlation, Expr items, Expr known)
    {
        var m = (Expr.One - correlation) / correlation;
        if (items.Number?.SmallInteger <= MostFactors || !HasRealSizes(correlation))
            return Expr.Product(level: 0, known, known + items - Expr.One, Expr.One - p * (m / (m + Expr.Index(0))));

        // The first item is taken apart, since Γ(β) has a pole at p = 1.
        if (known.IsZero)
            return (Expr.One - p) * Rising(from: Expr.One, to: items);
        return Rising(known, known + items);

        Expr Rising(Expr from, Expr to)
        {
            var beta = (Expr.One - p) * m;
            return Expr.Gamma(beta + to) / Expr.Gamma(beta + from) * (Expr.Gamma(m + from) / Expr.Gamma(m + to));
        }
    }

    /// <summary>The logarithm of <see cref="Clean"/>, in a time that does not grow with the items.</summary>
    public static double LogClean(Real p, double correlation, Real items, Real known)
    {
        var m = Weight(correlation);
        var alpha = p.Value * m;
        var beta = (1 - p.Value) * m;
        var (next, end) = (known.Value, known.Value + items.Value);
        var (any, clean) = (0.0, 1.0);
        for (; next < end && beta + next < StirlingFrom; next++)
        {
            any += clean * (alpha / (m + next));
            clean *= (beta + next) / (m + next);
        }

        // Whichever is smaller has kept its digits.
        var log = any < clean ? Floating.Log1P(-any) : Math.Log(clean);
        return next < end ? log + ByStirling(alpha, beta + next, end - next) : log;
    }

    /// <summary>The mean of a smooth function of a first pool's risk.</summary>
    /// <remarks>
    /// The density may be infinite at 0 and 1. So the line through the function's ends is taken exactly, and the rest,
    /// divided by θ(1 − θ), is averaged over Beta(α + 1, β + 1).
    /// </remarks>
    public static double Mean(Func<double, double> f, double p, double correlation)
    {
        if (correlation < LeastToAverage)
            return f(p);
        var m = Weight(correlation);
        var (a, b) = (p * m + 1, (1 - p) * m + 1);
        var mode = a / (a + b);
        var step = Math.Min(LongestStep, Math.Sqrt(1 / a + 1 / b) / StepsPerDeviation);
        var (atZero, atOne) = (f(0), f(1));
        var (sum, weights) = (0.0, 0.0);
        var (above, below) = (0, -1);
        while (Add(above * step))
            above++;
        while (Add(below * step))
            below--;
        return Line(p) + p * (1 - p) * (1 - correlation) * sum / weights;

        double Line(double risk) => atZero * (1 - risk) + atOne * risk;

        // Adds the point so far from the mode of the logit, unless its weight is negligible.
        bool Add(double distance)
        {
            var growth = mode * Floating.ExpM1(distance);
            var logWeight = a * distance - (a + b) * Floating.Log1P(growth);
            var risk = mode * Math.Exp(distance) / (1 + growth);
            if (logWeight < LeastLogWeight || risk is not (> 0 and < 1))
                return false;
            weights += Math.Exp(logWeight);
            sum += Math.Exp(logWeight) * (f(risk) - Line(risk)) / (risk * (1 - risk));
            return true;
        }
    }

    /// <summary>M, which is α + β.</summary>
    private static double Weight(double correlation) => (1 - correlation) / Math.Max(correlation, Negligible);

    /// <summary>
    /// ln of Γ(β + k)Γ(β + α) / (Γ(β)Γ(β + α + k)). Four values of ln Γ would cancel; here each term is about kp.
    /// </summary>
    private static double ByStirling(double alpha, double beta, double k)
    {
        var m = beta + alpha;
        return k * Floating.Log1P(-alpha / (m + k))
            + (beta - 0.5) * Floating.Log1P(k / beta * (alpha / (m + k)))
            - alpha * Floating.Log1P(k / m)
            + RemainderFalls(beta + k, alpha) - RemainderFalls(beta, alpha);
    }

    /// <summary>By how much the tail of Stirling's series falls from x to x + α.</summary>
    private static double RemainderFalls(double x, double alpha)
    {
        // Each term falls by a share 1 − rᵏ, with r = x/(x + α), which is built up without a difference.
        var step = alpha / (x + alpha);
        var (falls, power, share) = (0.0, x, step);
        foreach (var coefficient in Stirling)
        {
            falls += coefficient / power * share;
            power *= x * x;
            share += (1 - share) * step * (2 - step);
        }

        return falls;
    }
}
