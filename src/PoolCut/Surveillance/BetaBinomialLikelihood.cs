using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>
/// The likelihood of clusters under a perfect test. One of n with k positives has a chance in proportion to
/// F(p, k) F(1 − p, n − k) / F(1, n), where F(x, m) is the product of x(1 − ρ) + jρ over j from 0 to m − 1. The factors
/// for j = 0 are cancelled by hand, so that it holds at ρ = 1 too.
/// </summary>
internal sealed class BetaBinomialLikelihood
{
    /// <summary>From so many factors on, Stirling's series to its third term is right to 1e-13.</summary>
    private const int StirlingFrom = 32;

    /// <summary>Each factor lies between 1e-14 and 1e6, so a double holds the product of so many.</summary>
    private const int FactorsPerProduct = 16;

    private readonly Lengths[] positives;
    private readonly Lengths[] negatives;
    private readonly Lengths[] sizes;
    private readonly double withPositive;
    private readonly double withNegative;
    private readonly double mixed;

    /// <summary>It is the same at every prevalence, and a search tries many in a row.</summary>
    private (double Rho, double Log) denominator = (Rho: 0, Log: 0);

    public BetaBinomialLikelihood(List<ClusterCount> counts)
    {
        Lengths[] Of(Func<ClusterCount, int> length) =>
        [
            .. counts.Where(count => length(count) > 0)
                .GroupBy(length, (own, same) => new Lengths(own, same.Sum(count => (double)count.Clusters)))
                .OrderBy(lengths => lengths.Length),
        ];

        positives = Of(count => count.Positives);
        negatives = Of(count => count.Size - count.Positives);
        sizes = Of(count => count.Size);
        withPositive = positives.Sum(lengths => lengths.Clusters);
        withNegative = negatives.Sum(lengths => lengths.Clusters);
        mixed = withPositive + withNegative - sizes.Sum(lengths => lengths.Clusters);
    }

    /// <summary>Its logarithm, but for a constant. The clusters must hold both results.</summary>
    public double Log(double p, double rho)
    {
        var first = withPositive * Math.Log(p) + withNegative * Floating.Log1P(-p)
            + (mixed > 0 ? mixed * Floating.Log1P(-rho) : 0);
        if (!double.IsFinite(first))
            return first;
        if (denominator.Rho != rho)
            denominator = (rho, Later(sizes, 1, rho));
        return first + Later(positives, p, rho) + Later(negatives, 1 - p, rho) - denominator.Log;
    }

    /// <summary>The logarithms of the factors from j = 1 on. Each length goes on from the one before.</summary>
    private static double Later(Lengths[] all, double x, double rho)
    {
        var start = x * (1 - rho);
        double sum = 0, logSoFar = 0;
        var j = 1;
        foreach (var (length, clusters) in all)
        {
            while (j < length)
            {
                var isFar = j >= StirlingFrom && length - j > FactorsPerProduct;
                var factors = isFar ? length - j : Math.Min(length - j, FactorsPerProduct);
                var first = start + j * rho;
                logSoFar += isFar ? LogRising(first, rho, factors) : LogProduct(first, rho, factors);
                j += factors;
            }

            sum += clusters * logSoFar;
        }

        return sum;
    }

    private static double LogProduct(double first, double step, int m)
    {
        var product = 1.0;
        for (var j = 0; j < m; j++)
            product *= first + j * step;
        return Math.Log(product);
    }

    /// <summary>
    /// The same for many factors. As a difference of two log-gammas it would cancel for a small step, so
    /// Stirling's series is differenced term by term.
    /// </summary>
    private static double LogRising(double first, double step, int m)
    {
        static double Tail(double inverse) =>
            inverse * (1.0 / 12 - inverse * inverse * (1.0 / 360 - inverse * inverse / 1260));

        var x = first / step;
        if (double.IsInfinity(x))
            return m * Math.Log(first);
        return m * Math.Log(first) + ((x + m - 0.5) * Floating.Log1P(m / x) - m) + Tail(1 / (x + m)) - Tail(1 / x);
    }

    private sealed record Lengths(int Length, double Clusters);
}
