using PoolCut.Notices;

namespace PoolCut.Surveillance;

/// <summary>Clusters, such as households, whose samples were each tested alone and came out alike.</summary>
/// <param name="Size">Samples in each cluster.</param>
/// <param name="Positives">Those in each that tested positive.</param>
/// <param name="Clusters">How many such clusters there are.</param>
public readonly record struct ClusterCount(int Size, int Positives, long Clusters = 1);

/// <summary>The correlation between two samples of one cluster, in the beta-binomial model.</summary>
public sealed class CorrelationEstimate
{
    internal CorrelationEstimate()
    {
    }

    /// <summary>The maximum-likelihood estimate; null if the results say nothing of it.</summary>
    public double? Correlation { get; internal init; }

    /// <summary>The lower limit of the profile-likelihood interval.</summary>
    public double Lower { get; internal init; }

    /// <summary>Its upper limit.</summary>
    public double Upper { get; internal init; }

    /// <summary>The maximum-likelihood estimate of the prevalence.</summary>
    public double Prevalence { get; internal init; }

    /// <summary>What should be known of the estimate.</summary>
    public IReadOnlyList<Notice> Notices { get; internal init; } = [];
}

/// <summary>Estimates how alike the samples of a household or pool are, from their single results.</summary>
public static class ClusterCorrelation
{
    internal const int LargestCluster = 1_000_000;

    /// <summary>With fewer clusters that have a positive, or a negative, the interval's level is unreliable.</summary>
    internal const int TellingClusters = 20;

    /// <summary>Where so many clusters of a kind are expected, to see none has a chance under 1%.</summary>
    private const double TellingAbsence = 5;

    /// <summary>
    /// Each cluster is taken to draw its own risk from one beta distribution, whatever its size. The test's accuracy
    /// is that on a single sample, and its errors are independent.
    /// </summary>
    /// <exception cref="PoolCutException">A count or a setting is impossible.</exception>
    public static CorrelationEstimate Estimate(
        IEnumerable<ClusterCount> clusters,
        double confidence = 0.95,
        double sensitivity = 1,
        double specificity = 1,
        CancellationToken cancellation = default)
    {
        new PrevalenceMethod { Confidence = confidence, Sensitivity = sensitivity, Specificity = specificity }.Check();
        var all = new ClusterTally(clusters);
        var shared = new ClusterTally(all.Counts.Where(count => count.Size > 1));
        if (all.Clusters == 0)
            throw new PoolCutException(new NoClusters());

        var corrected = Math.Clamp((all.Share - (1 - specificity)) / (sensitivity + specificity - 1), 0, 1);
        if (Obstacle(shared) is { } obstacle)
            return Unknown(obstacle, corrected);

        Func<double, double, double> likelihood = sensitivity == 1 && specificity == 1
            ? new BetaBinomialLikelihood(all.Counts).Log
            : new MisreadClusterLikelihood(all.Counts, sensitivity, specificity).Log;
        var profile = new CorrelationProfile(likelihood, cancellation);
        if (profile.BoundaryPrevalence is { } boundary)
            return Unknown(CorrelationObstacle.OnlyTestErrors, boundary);

        var (lower, upper) = profile.Interval(confidence);
        return new()
        {
            Correlation = profile.Best,
            Lower = lower,
            Upper = upper,
            Prevalence = profile.PrevalenceAt(profile.Best),
            Notices = [.. Doubts(shared, profile.Best)],
        };
    }

    private static CorrelationEstimate Unknown(CorrelationObstacle obstacle, double prevalence) =>
        new() { Upper = 1, Prevalence = prevalence, Notices = [new CorrelationUnknown(obstacle)] };

    private static CorrelationObstacle? Obstacle(ClusterTally shared) => shared switch
    {
        { Clusters: 0 } => CorrelationObstacle.OnlySingles,
        { Positives: 0 } => CorrelationObstacle.NoPositives,
        _ when shared.Positives == shared.Samples => CorrelationObstacle.NoNegatives,
        { Clusters: 1 } => CorrelationObstacle.OneCluster,
        _ => null,
    };

    /// <param name="shared">The clusters of two or more.</param>
    /// <param name="correlation">The estimate.</param>
    private static IEnumerable<Notice> Doubts(ClusterTally shared, double correlation)
    {
        var withPositive = shared.Having(count => count.Positives > 0);
        var withNegative = shared.Having(count => count.Positives < count.Size);
        if (Math.Min(withPositive, withNegative) < TellingClusters)
            yield return new FewTellingClusters(Math.Min(withPositive, withNegative), withPositive <= withNegative);
        if (shared.Having(count => count.Positives > 0 && count.Positives < count.Size) == 0)
            yield return new NoClusterIsMixed();

        // Correlation only adds clean clusters, so their want shows that clusters were picked by their results.
        var p = shared.Share;
        var clean = shared.Counts.Sum(count => count.Clusters * Math.Pow(1 - p, count.Size));
        var withOne = shared.Counts.Sum(count => count.Clusters * (count.Size * p) * Math.Pow(1 - p, count.Size - 1));
        if (withPositive == shared.Clusters && clean >= TellingAbsence)
            yield return new EveryClusterPositive();
        else if (shared.Positives == withPositive && shared.Clusters - clean - withOne >= TellingAbsence)
            yield return new NeverTwoPositives();

        if (correlation > 0)
        {
            yield return new OnlyForSuchPools();
            yield return new DriftPassesForCorrelation();
        }
    }
}
