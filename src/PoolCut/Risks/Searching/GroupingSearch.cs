using PoolCut.Planning;
using PoolCut.Procedures;

namespace PoolCut.Risks.Searching;

/// <summary>A grouping of ranks, with what it is ranked on, and a bound on the objective of any other.</summary>
internal sealed record FoundGrouping(List<RiskPool> Pools, Evaluation Ranked, double LowerBound, bool IsExact)
{
    /// <summary>Its pools if they have the saving that is asked for; otherwise each sample alone.</summary>
    public List<RiskPool> PoolsThatSaveEnough() => PayingOutlook.SavesEnough(Ranked) || Ranked.LargestPool == 1
        ? Pools
        : RiskPool.Filling(Enumerable.Repeat(PoolTree.Item, (int)Ranked.Items));
}

/// <summary>Chooses the method that suits the samples and the rules, and says how sure its answer is.</summary>
internal sealed class GroupingSearch(SortedRisks samples, GroupingRules rules, CancellationToken cancellation)
{
    /// <summary>Flat pools gain little from a local search, so only a list that is quickly searched gets one.</summary>
    private const int MostSamplesToImproveFlat = 200;

    /// <summary>The least ranked objective. A ratio is found as in <see cref="LeastRatio"/>.</summary>
    /// <param name="rival">Gives a grouping that an inexact answer must not lose to.</param>
    public FoundGrouping Best(Func<List<RiskPool>>? rival = null)
    {
        var isLinear = LeastRatio.IsLinear(rules.Conditions);
        var tariff = At(isLinear ? 0 : Evaluation.OneByOne(samples.Mean, rules.Conditions).Value);
        var (pools, isExact) = Cheapest(tariff);
        var ranked = rules.Ranked(samples.Risks, pools);
        while (!isLinear)
        {
            tariff = At(ranked.Value);
            (var next, isExact) = Cheapest(tariff);
            if (!Take(next))
                break;
        }

        if (isExact)
            return new(pools, ranked, ranked.Value, IsExact: true);
        if (rival is not null)
            Take(rival());
        if (tariff.LargestPart > 1 || samples.Count <= MostSamplesToImproveFlat)
            Take(new LocalSearch(tariff, cancellation).Improve(samples, pools));
        return new(pools, ranked, Math.Min(ranked.Value, Bound(pools, ranked, isLinear)), IsExact: false);

        bool Take(List<RiskPool> other)
        {
            var its = rules.Ranked(samples.Risks, other);
            if (!Tariff.IsCheaper(its.Value, ranked.Value))
                return false;
            (pools, ranked) = (other, its);
            return true;
        }
    }

    /// <summary>No grouping has a lower total cost.</summary>
    public double LeastCost()
    {
        var tariff = At(price: 0);
        var (pools, isExact) = Cheapest(tariff);
        return isExact ? tariff.Cost(pools, samples) : SampleBound.Find(samples, tariff);
    }

    /// <summary>Whether a grouping has a pool as large as the cap, or as near it as the batch divides.</summary>
    public bool IsHeldByCap(Evaluation ranked)
    {
        const double Notable = 1e-4;
        var cap = rules.MaxPool;
        if (cap >= samples.Count || 2 * ranked.LargestPool <= cap)
            return false;
        if (ranked.LargestPool == cap)
            return true;

        var price = LeastRatio.IsLinear(rules.Conditions) ? 0 : ranked.Value;
        var doubled = rules with { MaxPool = Math.Min(2 * cap, rules.Conditions.Assay.LargestPool ?? int.MaxValue) };
        var raised = SampleBound.Find(samples, new(doubled, samples.Count, price));
        return raised < (1 - Notable) * SampleBound.Find(samples, At(price));
    }

    private Tariff At(double price) => new(rules, samples.Count, price);

    /// <summary>The cheapest grouping, if a quick method is sure to find it; otherwise a fair one.</summary>
    private (List<RiskPool> Pools, bool IsExact) Cheapest(Tariff tariff)
    {
        var runs = new SortedRuns(samples, tariff);
        if (tariff.LargestPart == 1 && (samples.AreEqual || runs.IsOptimal))
            return (runs.Find(cancellation), true);
        return AllGroupings.IsQuick(samples, tariff.Cap)
            ? (AllGroupings.Find(samples, tariff, cancellation), true)
            : (runs.Find(cancellation), false);
    }

    /// <summary>A lower bound on the objective, given one grouping and its value v.</summary>
    /// <remarks>
    /// At the price v, a tariff is cost − v × yield plus a constant, and for this grouping the first part is 0. If no
    /// grouping is cheaper by more than D, one of cost C and ratio r has C(1 − v/r) ≥ −D, so r ≥ v / (1 + D/C).
    /// </remarks>
    private double Bound(List<RiskPool> pools, Evaluation ranked, bool isLinear)
    {
        var plain = At(price: 0);
        var leastCost = SampleBound.Find(samples, plain);
        if (isLinear)
            return ranked.Value * leastCost / plain.Cost(pools, samples);
        var priced = At(ranked.Value);
        var gap = priced.Cost(pools, samples) - SampleBound.Find(samples, priced);
        return ranked.Value / (1 + Math.Max(0, gap) / leastCost);
    }
}
