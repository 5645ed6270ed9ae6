using PoolCut.Notices;

namespace PoolCut.Surveillance;

/// <summary>Why results say nothing of a correlation.</summary>
internal enum CorrelationObstacle
{
    OnlySingles,
    OneCluster,
    NoPositives,
    NoNegatives,
    OnlyTestErrors,
}

internal sealed record CorrelationUnknown(CorrelationObstacle Obstacle) : Notice("correlation-unknown")
{
    public override string Wording(Terms terms) => "The correlation cannot be estimated: " + Obstacle switch
    {
        CorrelationObstacle.OnlySingles =>
            "no two samples share a cluster. It takes each sample's own result, not one result for a pool.",
        CorrelationObstacle.OneCluster => "only one cluster has several samples, and there is none to compare it with.",
        CorrelationObstacle.NoPositives => "no sample that shares a cluster is positive.",
        CorrelationObstacle.NoNegatives => "every sample that shares a cluster is positive.",
        _ => $"the test's errors alone explain the results. Check {terms.Name(Settings.Sensitivity)} and "
            + $"{terms.Name(Settings.Specificity)}.",
    };
}

internal sealed record FewTellingClusters(long Clusters, bool ArePositivesRare) : Notice("few-telling-clusters")
{
    public override string Wording(Terms terms) =>
        $"Of the clusters of two or more, only {Clusters} {(Clusters == 1 ? "has" : "have")} a "
        + $"{(ArePositivesRare ? "positive" : "negative")}. With fewer than {ClusterCorrelation.TellingClusters}, the "
        + "data tell little: the estimate is rough, and the interval may miss more often than its level says.";
}

internal sealed record NoClusterIsMixed() : Notice("no-cluster-is-mixed")
{
    public override string Wording(Terms terms) =>
        "No cluster has both a positive and a negative. Check that the results are each sample's own: a pool's result "
        + "that is copied to its members gives a correlation of 1 that means nothing.";
}

internal sealed record EveryClusterPositive() : Notice("every-cluster-positive")
{
    public override string Wording(Terms terms) =>
        "Every cluster of two or more has a positive, which chance would hardly give. If these are only the retested "
        + "pools, or the households of known cases, both estimates are wrong. Add the others, with a negative for each "
        + "sample of a negative pool.";
}

internal sealed record NeverTwoPositives() : Notice("never-two-positives")
{
    public override string Wording(Terms terms) =>
        "No cluster has two positives, which chance would hardly give. If the results say only whether a cluster was "
        + "positive, both estimates are wrong: they take the number of its positive samples.";
}

internal sealed record OnlyForSuchPools() : Notice("correlation-only-for-such-pools")
{
    public override string Wording(Terms terms) =>
        "The estimate holds only for pools that are made as these clusters were. A household's correlation does not "
        + "carry over to a pool of several households, whose own is much lower.";
}

internal sealed record DriftPassesForCorrelation() : Notice("drift-passes-for-correlation")
{
    public override string Wording(Terms terms) =>
        "A prevalence that differs between dates or sites passes for correlation. If it did, estimate for each period "
        + "or site alone.";
}

internal sealed record NoClusters() : Notice("no-clusters")
{
    public override string Wording(Terms terms) => "There are no clusters to estimate from. Give at least two.";
}

internal sealed record ImpossibleCluster(ClusterCount Count) : Notice("impossible-cluster")
{
    public override string Wording(Terms terms) =>
        $"There cannot be {Count.Clusters} clusters of {Count.Size} samples with {Count.Positives} positives each. "
        + "Check the counts.";
}

internal sealed record ClusterTooLarge(int Limit, bool IsMisread) : Notice("cluster-too-large")
{
    public override string Wording(Terms terms) => IsMisread
        ? $"An imperfect test is corrected for only in clusters of up to {Limit} samples. Leave out "
            + $"{terms.Name(Settings.Sensitivity)} and {terms.Name(Settings.Specificity)} for the correlation of the "
            + "results as they read, which is lower than that of the samples."
        : $"A cluster has more than {Numerals.Count(Limit)} samples. Check what is taken for the clusters.";
}
