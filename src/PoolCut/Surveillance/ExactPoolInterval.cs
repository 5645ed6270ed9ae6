using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>
/// Inverts both tails of the number of positive pools. That number grows stochastically with the prevalence whatever the sizes
/// are, so the interval covers at least its level. With one size it is the interval of Clopper and Pearson.
/// </summary>
internal static class ExactPoolInterval
{
    /// <summary>The most multiplications in one evaluation of a tail.</summary>
    private const double Budget = 2e7;

    /// <summary>The limits as rates; null if no prevalence is accepted, which takes an imperfect test.</summary>
    public static (double Lower, double Upper)? Find(PoolLikelihood model, double confidence)
    {
        var (lower, upper) = model.Counts is [var only] ? OneSize(model, only, confidence) : ManySizes(model, (1 - confidence) / 2);
        return lower < upper ? (lower, upper) : null;
    }

    private static (double, double) OneSize(PoolLikelihood model, PoolCount count, double confidence)
    {
        var (lower, upper) = Binomial.ExactInterval(count.PositivePools, count.Pools, confidence);
        return (model.RateFor(count.Size, lower), model.RateFor(count.Size, upper));
    }

    private static (double, double) ManySizes(PoolLikelihood model, double tail)
    {
        if ((double)model.Pools * (1 + Math.Min(model.PositivePools, model.Pools - model.PositivePools)) > Budget)
        {
            throw new PoolCutException("There are too many pools of unequal size for the exact interval. "
                + "Use the likelihood or skew-score interval, which are accurate for so many pools.");
        }

        return (Solve(rate => Tails(model, rate).AtLeast - tail), Solve(rate => tail - Tails(model, rate).AtMost));

        // The root of a rising function, found in the logarithm because the rate may be anywhere among twenty powers of ten.
        double Solve(Func<double, double> rising) =>
            rising(model.LeastRate / 1e6) >= 0 ? 0
            : rising(model.GreatestRate) <= 0 ? double.PositiveInfinity
            : Math.Exp(Floating.Root(x => rising(Math.Exp(x)), Math.Log(model.LeastRate / 1e6), Math.Log(model.GreatestRate)));
    }

    /// <summary>The chances of at most and at least as many positive pools as were seen, by convolving pool after pool.</summary>
    private static (double AtMost, double AtLeast) Tails(PoolLikelihood model, double rate)
    {
        // Only counts up to the observed one are needed, so the rarer result is the one counted.
        var countPositives = 2 * model.PositivePools <= model.Pools;
        var chances = new double[1 + (countPositives ? model.PositivePools : model.Pools - model.PositivePools)];
        chances[0] = 1;
        var beyond = 0.0;
        foreach (var (size, pools, _) in model.Counts)
        {
            model.Cancellation.ThrowIfCancellationRequested();
            var (hit, miss) = model.Chances(size, rate);
            if (!countPositives)
                (hit, miss) = (miss, hit);
            for (var pool = 0L; pool < pools; pool++)
            {
                beyond += chances[^1] * hit;
                for (var k = chances.Length - 1; k >= 0; k--)
                {
                    // Subnormal numbers are a hundred times slower, and count for nothing here.
                    var chance = chances[k] * miss + (k > 0 ? chances[k - 1] * hit : 0);
                    chances[k] = chance < 1e-100 ? 0 : chance;
                }
            }
        }

        double upTo = chances.Sum(), from = beyond + chances[^1];
        return countPositives ? (upTo, from) : (from, upTo);
    }
}
