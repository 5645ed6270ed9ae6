namespace PoolCut.Surveillance;

/// <summary>
/// The likelihood of clusters under an imperfect test: the beta-binomial chance of each true number of positives,
/// times the chance that it reads as the number that was seen.
/// </summary>
internal sealed class MisreadClusterLikelihood
{
    /// <summary>The work grows with the cube of the size.</summary>
    public const int LargestCluster = 100;

    /// <summary>Keeps an underflow far from the peak from making the search's comparisons all ties.</summary>
    private const double LeastChance = 1e-300;

    private readonly List<Outcome> outcomes = [];
    private readonly int largest;

    /// <param name="counts">In order of size.</param>
    /// <param name="sensitivity">That of a single test.</param>
    /// <param name="specificity">That of a single test.</param>
    public MisreadClusterLikelihood(List<ClusterCount> counts, double sensitivity, double specificity)
    {
        largest = counts[^1].Size;
        if (largest > LargestCluster)
            throw new PoolCutException(new ClusterTooLarge(LargestCluster, IsMisread: true));
        foreach (var ofSize in counts.GroupBy(count => count.Size))
        {
            var n = ofSize.Key;
            var readings = Enumerable.Range(0, n + 1).Select(k => Readings(n, k, sensitivity, specificity)).ToList();
            outcomes.AddRange(ofSize.Select(count =>
                new Outcome(n, count.Clusters, [.. readings.Select(chances => chances[count.Positives])])));
        }
    }

    public double Log(double p, double rho)
    {
        Span<double> truth = stackalloc double[largest + 1];
        truth.Clear();
        truth[0] = 1 - p;
        truth[1] = p;
        var size = 1;
        var sum = 0.0;
        foreach (var outcome in outcomes)
        {
            for (; size < outcome.Size; size++)
                AddMember(truth, size, p, rho);
            var chance = 0.0;
            for (var k = 0; k <= size; k++)
                chance += truth[k] * outcome.ByTruth[k];
            sum += outcome.Clusters * Math.Log(Math.Max(chance, LeastChance));
        }

        return sum;
    }

    /// <summary>Pólya's urn: after k positives among n, the next is positive as p(1 − ρ) + kρ to 1 − ρ + nρ.</summary>
    private static void AddMember(Span<double> truth, int n, double p, double rho)
    {
        var scale = 1 / (1 - rho + n * rho);
        for (var k = n; k >= 0; k--)
        {
            var scaled = truth[k] * scale;
            truth[k + 1] += scaled * (p * (1 - rho) + k * rho);
            truth[k] = scaled * ((1 - p) * (1 - rho) + (n - k) * rho);
        }
    }

    /// <summary>The chance of each number of positive readings among n samples, of which k are positive.</summary>
    private static double[] Readings(int n, int k, double sensitivity, double specificity)
    {
        var chances = new double[n + 1];
        chances[0] = 1;
        for (var sample = 0; sample < n; sample++)
        {
            var reads = sample < k ? sensitivity : 1 - specificity;
            for (var seen = sample; seen >= 0; seen--)
            {
                chances[seen + 1] += chances[seen] * reads;
                chances[seen] *= 1 - reads;
            }
        }

        return chances;
    }

    /// <summary>Clusters that read alike, and the chance of that reading at each true number of positives.</summary>
    private sealed record Outcome(int Size, double Clusters, double[] ByTruth);
}
