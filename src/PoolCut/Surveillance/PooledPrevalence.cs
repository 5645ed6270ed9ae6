namespace PoolCut.Surveillance;

/// <summary>The results of pools of one size.</summary>
/// <param name="Size">Items in each pool.</param>
/// <param name="Pools">Pools tested.</param>
/// <param name="PositivePools">Those that tested positive.</param>
public readonly record struct PoolCount(int Size, long Pools, long PositivePools);

/// <summary>How the prevalence is estimated.</summary>
public enum PrevalenceEstimator
{
    /// <summary>Maximum likelihood.</summary>
    Mle,

    /// <summary>Firth's correction, which removes most of the upward bias of maximum likelihood.</summary>
    Firth,
}

/// <summary>How the confidence interval is found.</summary>
public enum PrevalenceInterval
{
    /// <summary>By the likelihood ratio.</summary>
    Likelihood,

    /// <summary>From the exact distribution of the number of positive pools; conservative.</summary>
    Exact,

    /// <summary>By the score test.</summary>
    Score,

    /// <summary>By the score test, corrected for skewness.</summary>
    SkewScore,
}

/// <summary>The method of estimation, and the accuracy of the test on a pool.</summary>
public sealed record PrevalenceMethod
{
    /// <summary>Maximum likelihood unless set.</summary>
    public PrevalenceEstimator Estimator { get; init; }

    /// <summary>The likelihood ratio unless set.</summary>
    public PrevalenceInterval Interval { get; init; }

    /// <summary>The two-sided level, from 0.5 to 0.999999.</summary>
    public double Confidence { get; init; } = 0.95;

    /// <summary>The chance that a pool holding a positive reads positive.</summary>
    public double Sensitivity { get; init; } = 1;

    /// <summary>The chance that a clean pool reads negative.</summary>
    public double Specificity { get; init; } = 1;

    internal void Check()
    {
        if (Confidence is not (>= 0.5 and <= 0.999999))
            throw new PoolCutException("The confidence level must lie from 50% to 99.9999%, for example 95%.");
        if (!(Sensitivity <= 1 && Specificity <= 1 && Sensitivity + Specificity > 1 + 1e-9))
        {
            throw new PoolCutException("Sensitivity and specificity must be at most 1 and add up to more than 1, "
                + "or the test tells nothing.");
        }
    }
}

/// <summary>A prevalence among items, estimated from pools.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Lower">The lower confidence limit.</param>
/// <param name="Upper">The upper confidence limit.</param>
/// <param name="Interval">
/// The kind of interval given. It differs from the one asked for where that does not exist, and a warning says so.
/// </param>
/// <param name="Warnings">Whole sentences.</param>
public sealed record PrevalenceEstimate(
    double Value, double Lower, double Upper, PrevalenceInterval Interval, IReadOnlyList<string> Warnings);

/// <summary>Estimates prevalence from the results of pools, which may differ in size.</summary>
public static class PooledPrevalence
{
    /// <summary>The estimate and its interval. Items are taken to be positive independently, all with the same chance.</summary>
    public static PrevalenceEstimate Estimate(
        IEnumerable<PoolCount> pools, PrevalenceMethod? method = null, CancellationToken cancellation = default)
    {
        method ??= new PrevalenceMethod();
        method.Check();
        var model = new PoolLikelihood(pools, method.Sensitivity, method.Specificity, cancellation);
        var search = new LikelihoodSearch(model, method.Confidence);
        var warnings = new List<string>();
        if (model.PositivePools == model.Pools)
            warnings.Add("Every pool is positive, so the data give little more than a lower limit. Smaller pools would tell more.");
        else if (search.Best == double.PositiveInfinity)
            warnings.Add("As many pools are positive as this sensitivity allows, so the data give little more than a lower limit.");
        else if (search.Best == 0 && model.PositivePools > 0)
            warnings.Add("False positives alone explain the positive pools at this specificity, so the likeliest prevalence is 0.");
        if (search.HasRivalMaximum)
        {
            warnings.Add("The likelihood has more than one plausible peak. "
                + "The estimate is uncertain, and only the likelihood interval spans them all.");
        }

        var interval = method.Interval;
        if (interval == PrevalenceInterval.SkewScore && search.Best is 0 or double.PositiveInfinity)
        {
            interval = PrevalenceInterval.Score;
            warnings.Add("The skewness has no bound at an estimate of 0 or 1, so the score interval is not corrected for it.");
        }

        var limits = interval switch
        {
            PrevalenceInterval.Exact => ExactPoolInterval.Find(model, method.Confidence),
            PrevalenceInterval.Likelihood => search.RatioInterval(),
            _ => search.ScoreInterval(interval == PrevalenceInterval.SkewScore),
        };
        if (limits is null)
        {
            interval = PrevalenceInterval.Likelihood;
            warnings.Add("No prevalence fits these results by the interval asked for, so the likelihood interval is given. "
                + "Check the sensitivity and specificity.");
        }

        var (lower, upper) = limits ?? search.RatioInterval();
        var value = method.Estimator == PrevalenceEstimator.Firth ? search.Firth() : search.Best;
        if (value < lower || value > upper)
            warnings.Add("The estimate lies outside its interval, a sign that the pools do not fit one prevalence well.");
        return new PrevalenceEstimate(
            PoolLikelihood.Prevalence(value), PoolLikelihood.Prevalence(lower), PoolLikelihood.Prevalence(upper), interval, warnings);
    }
}
