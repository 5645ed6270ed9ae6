namespace PoolCut.Surveillance;

/// <summary>Clusters, with each pair of a size and its positives just once, and their totals.</summary>
internal sealed class ClusterTally
{
    /// <exception cref="PoolCutException">A count is impossible.</exception>
    public ClusterTally(IEnumerable<ClusterCount> clusters)
    {
        var merged = new Dictionary<(int Size, int Positives), long>();
        foreach (var count in clusters)
        {
            var (size, positives, number) = count;
            if (size > ClusterCorrelation.LargestCluster)
                throw new PoolCutException(new ClusterTooLarge(ClusterCorrelation.LargestCluster, IsMisread: false));
            if (size < 1 || positives < 0 || positives > size || number < 0)
                throw new PoolCutException(new ImpossibleCluster(count));
            if (number > 0)
                merged[(size, positives)] = merged.GetValueOrDefault((size, positives)) + number;
        }

        foreach (var ((size, positives), number) in merged)
            Counts.Add(new(size, positives, number));
        Counts.Sort((a, b) => a.Size != b.Size ? a.Size - b.Size : a.Positives - b.Positives);
    }

    /// <summary>By size, and then by positives.</summary>
    public List<ClusterCount> Counts { get; } = [];

    public long Clusters => Having(_ => true);

    public double Samples => Counts.Sum(count => (double)count.Clusters * count.Size);

    public double Positives => Counts.Sum(count => (double)count.Clusters * count.Positives);

    public double Share => Positives / Samples;

    /// <summary>Of the samples that share a cluster, the median size of that cluster; null if none does.</summary>
    public int? UsualSize
    {
        get
        {
            var shared = Counts.FindAll(count => count.Size > 1);
            var half = shared.Sum(count => (double)count.Clusters * count.Size) / 2;
            foreach (var count in shared)
            {
                half -= (double)count.Clusters * count.Size;
                if (half <= 0)
                    return count.Size;
            }

            return null;
        }
    }

    public long Having(Func<ClusterCount, bool> isOfKind) => Counts.Where(isOfKind).Sum(count => count.Clusters);
}
