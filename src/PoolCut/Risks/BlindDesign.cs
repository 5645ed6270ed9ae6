using PoolCut.Procedures;
using PoolCut.Risks.Searching;

namespace PoolCut.Risks;

/// <summary>What a laboratory would run if it knew only the mean risk: the best pools under the same rules.</summary>
/// <remarks>
/// The pools are evaluated on the samples at hand in random order, and not on independent samples of the mean risk.
/// Those would flatter them in a small batch, where not even the best grouping of the real samples could match them.
/// </remarks>
internal sealed class BlindDesign
{
    /// <summary>Beyond so many steps the batch is large, and its samples are taken to be drawn independently.</summary>
    private const long MostSteps = 20_000_000;

    /// <summary>Arithmetic on far smaller numbers is slow, and they change no figure.</summary>
    private const double Negligible = 1e-200;

    public BlindDesign(SortedRisks samples, GroupingRules rules, CancellationToken cancellation)
    {
        var alike = new double[samples.Count];
        Array.Fill(alike, samples.Mean);
        var search = new GroupingSearch(new SortedRisks(alike), rules, cancellation);
        Pools = RiskPool.Filling(search.Best().PoolsThatSaveEnough().Select(pool => pool.Tree));

        var largest = Pools.Max(pool => pool.Tree.Size);
        var clean = (long)largest * samples.Count <= MostSteps ? CleanChances(samples.Risks, largest) : null;
        var totals = new GroupingTotals(alike, Pools, rules.Conditions.Assay, clean is null ? null : n => clean[n]);
        Evaluation = totals.ToEvaluation(rules.Conditions);
    }

    public List<RiskPool> Pools { get; }

    /// <summary>Every figure but the unexplained pools is linear in the chances that pools are clean.</summary>
    public Evaluation Evaluation { get; }

    /// <summary>For each size, the chance that so many samples, drawn without replacement, are all negative.</summary>
    private static double[] CleanChances(double[] risks, int largest)
    {
        var clean = new double[largest + 1];
        clean[0] = 1;
        for (var seen = 1; seen <= risks.Length; seen++)
        {
            var negative = 1 - risks[seen - 1];
            var each = 1.0 / seen;
            for (var size = Math.Min(seen, largest); size > 0; size--)
            {
                // The latest sample is among those drawn with chance size / seen.
                var chance = clean[size] + size * each * (negative * clean[size - 1] - clean[size]);
                clean[size] = chance > Negligible ? chance : 0;
            }
        }

        return clean;
    }
}
