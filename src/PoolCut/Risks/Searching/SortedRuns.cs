using System.Runtime.CompilerServices;
using PoolCut.Procedures;

namespace PoolCut.Risks.Searching;

/// <summary>The cheapest grouping of two rounds in which every pool is a run of the sorted samples.</summary>
internal sealed class SortedRuns
{
    /// <summary>Pools up to this size are simply all tried.</summary>
    public const int ShortRun = 64;

    private readonly SortedRisks samples;
    private readonly Tariff tariff;
    private readonly Charge[] bySize;

    /// <summary>The least cost of the first so many samples, and the start of the last pool that gives it.</summary>
    private readonly double[] least;
    private readonly int[] lastStart;

    public SortedRuns(SortedRisks samples, Tariff tariff)
    {
        this.samples = samples;
        this.tariff = tariff;
        bySize = new Charge[tariff.Cap + 1];
        for (var size = 1; size <= tariff.Cap; size++)
            bySize[size] = tariff.Flat(size);
        least = new double[samples.Count + 1];
        Array.Fill(least, double.PositiveInfinity, 1, samples.Count);
        lastStart = new int[samples.Count + 1];
    }

    /// <summary>Whether no grouping into flat pools is cheaper than the best sorted one.</summary>
    /// <remarks>
    /// A pool costs c + wΣP − AQ, where A ≥ 0. Take two pools and deal their samples anew, keeping both sizes. If they
    /// have the same w, only A₁Q₁ + A₂Q₂ changes. Q₁Q₂ is fixed, so that is convex in ln Q₁, and is greatest when one
    /// pool takes all the safest samples. If w is no greater for a sample alone, it loses nothing by changing places
    /// with a riskier one in a pool. Costs of false results keep w alike, unless dilution makes it depend on the size.
    /// </remarks>
    public bool IsOptimal
    {
        get
        {
            var allowed = bySize.Skip(2).Where(charge => !charge.IsBarred).ToList();
            return allowed.TrueForAll(
                charge => charge.PerRisk == allowed[0].PerRisk && tariff.Alone.PerRisk <= charge.PerRisk);
        }
    }

    public List<RiskPool> Find(CancellationToken cancellation)
    {
        var hasLongRuns = tariff.Cap > ShortRun && !tariff.IsDiluted && !bySize[2].IsBarred;
        var longRuns = hasLongRuns ? new LongRuns(this, samples, tariff) : null;
        var triedUpTo = tariff.IsDiluted ? tariff.Cap : Math.Min(tariff.Cap, ShortRun);
        for (var start = 0; start < samples.Count; start++)
        {
            cancellation.ThrowIfCancellationRequested();
            OfferAll(start, start + 1, Math.Min(start + triedUpTo, samples.Count));
            longRuns?.Advance(start);
        }

        var flat = new Dictionary<int, PoolTree>();
        var trees = new List<PoolTree>();
        for (var end = samples.Count; end > 0; end = lastStart[end])
        {
            var size = end - lastStart[end];
            trees.Add(flat.TryGetValue(size, out var tree) ? tree : flat[size] = PoolTree.Flat(size));
        }

        trees.Reverse();
        return RiskPool.Filling(trees);
    }

    /// <summary>The least cost of the samples before a rank, once all runs that end there have been offered.</summary>
    public double Before(int start) => least[start];

    /// <summary>The same with one more pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Through(int start, int end) =>
        least[start] + bySize[end - start].At(samples.Risk(start, end), samples.Clean(start, end));

    public void Offer(int start, int end) => OfferAll(start, end, end);

    /// <summary>Tries the runs from one start to each end in a range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfferAll(int start, int firstEnd, int lastEnd)
    {
        var risks = samples.Risks;
        var before = least[start];
        var risk = samples.Risk(start, firstEnd - 1);
        var clean = firstEnd - 1 == start ? 1 : samples.Clean(start, firstEnd - 1);
        for (var end = firstEnd; end <= lastEnd; end++)
        {
            risk += risks[end - 1];
            clean *= 1 - risks[end - 1];
            var cost = before + bySize[end - start].At(risk, clean);
            if (cost < least[end])
            {
                least[end] = cost;
                lastStart[end] = start;
            }
        }
    }
}
