using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>
/// The likelihood of pool results. A pool of m reads positive with chance Se − J·(1 − p)^m, where J = Se + Sp − 1. Everything
/// is a function of the rate −ln(1 − p), which keeps its precision for tiny prevalences and for pools of thousands.
/// </summary>
internal sealed class PoolLikelihood
{
    private readonly double missed;
    private readonly double falseAlarm;
    private readonly double youden;

    public PoolLikelihood(IEnumerable<PoolCount> pools, double sensitivity, double specificity, CancellationToken cancellation)
    {
        (missed, falseAlarm, youden, Cancellation) = (1 - sensitivity, 1 - specificity, sensitivity - (1 - specificity), cancellation);
        Counts = [.. pools.Select(Checked).Where(count => count.Pools > 0).GroupBy(count => count.Size).OrderBy(size => size.Key)
            .Select(size => new PoolCount(size.Key, size.Sum(count => count.Pools), size.Sum(count => count.PositivePools)))];
        if (Counts.Length == 0)
            throw new PoolCutException("There are no pools to estimate from. Give at least one.");
        (Pools, PositivePools) = (Counts.Sum(count => count.Pools), Counts.Sum(count => count.PositivePools));
    }

    /// <summary>One entry for each size, ascending.</summary>
    public PoolCount[] Counts { get; }

    public long Pools { get; }

    public long PositivePools { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Below this rate, no pool is likely to have held a positive: it stands in for 0.</summary>
    public double LeastRate => 1e-9 / Counts.Sum(count => (double)count.Size * count.Pools);

    /// <summary>Above this rate, even the smallest pool holds a positive but for rounding: it stands in for a prevalence of 1.</summary>
    public double GreatestRate => 36.0 / Counts[0].Size;

    public static double Prevalence(double rate) => rate == 0 ? 0 : -Floating.ExpM1(-rate);

    /// <summary>The chances that a pool reads positive and negative, each a sum of positive terms so that neither cancels.</summary>
    public (double Positive, double Negative) Chances(int size, double rate) =>
        (falseAlarm + youden * Prevalence(size * rate), missed + youden * Math.Exp(-size * rate));

    /// <summary>The rate at which a pool reads positive with this chance; 0 or infinity where none does.</summary>
    public double RateFor(int size, double chance) =>
        chance <= falseAlarm ? 0 : chance >= 1 - missed ? double.PositiveInfinity : -Floating.Log1P((falseAlarm - chance) / youden) / size;

    public double LogLikelihood(double rate)
    {
        Cancellation.ThrowIfCancellationRequested();
        var sum = 0.0;
        foreach (var (size, pools, positives) in Counts)
        {
            var (positive, negative) = Chances(size, rate);
            if (positives > 0)
                sum += positives * (negative < 0.5 ? Floating.Log1P(-negative) : Math.Log(positive));

            // With perfect sensitivity, a large pool's chance of being negative underflows long before its logarithm does.
            var logNegative = positive < 0.5 ? Floating.Log1P(-positive)
                : missed == 0 ? Math.Log(youden) - size * rate
                : Math.Log(negative);
            if (positives < pools)
                sum += (pools - positives) * logNegative;
        }

        return sum;
    }

    /// <summary>
    /// The slope of the log-likelihood in the rate, its variance (the information), its skewness, and the amount by which
    /// Firth's correction lowers it (Hepworth and Biggerstaff, JABES 22, 2017): half the mean of m − 1, weighted by information.
    /// </summary>
    public (double Score, double Information, double Skewness, double Firth) Slope(double rate)
    {
        Cancellation.ThrowIfCancellationRequested();
        double score = 0, information = 0, third = 0, weighted = 0;
        foreach (var (size, pools, positives) in Counts)
        {
            var (positive, negative) = Chances(size, rate);
            var rise = size * youden * Math.Exp(-size * rate);

            // With perfect sensitivity the second ratio is the size exactly, and would be 0/0 once the power underflows.
            double overPositive = rise / positive, overNegative = missed == 0 ? size : rise / negative;
            var share = pools * overPositive * overNegative;
            score += positives * overPositive - (pools - positives) * overNegative;
            information += share;
            third += share * (overPositive - overNegative);
            weighted += share * (size - 1);
        }

        return (score, information, third / information / Math.Sqrt(information), weighted / information / 2);
    }

    private static PoolCount Checked(PoolCount count) => count.Size >= 1 && count.PositivePools >= 0 && count.PositivePools <= count.Pools
        ? count
        : throw new PoolCutException($"There cannot be {count.PositivePools} positive pools among {count.Pools} of size {count.Size}. "
            + "Check the counts.");
}
