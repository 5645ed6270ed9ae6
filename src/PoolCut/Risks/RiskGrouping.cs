using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>Samples that each have their own risk, in given pools, with what those pools spend and find.</summary>
public sealed class RiskGrouping
{
    /// <summary>The most samples that are grouped at once.</summary>
    public const int MaxSamples = 1_000_000;

    internal RiskGrouping(double[] risks, IReadOnlyList<RiskPool> pools, Conditions conditions)
    {
        Pools = pools;
        var totals = new GroupingTotals(risks, pools, conditions.Assay);
        Found = totals.Sensitivities;
        Evaluation = totals.ToEvaluation(conditions);
    }

    /// <summary>The first pools, and the samples that are tested alone.</summary>
    public IReadOnlyList<RiskPool> Pools { get; }

    /// <summary>
    /// The figures of all the samples, as one cohort whose prevalence is the mean risk. A sample counts towards the
    /// sensitivity by its risk, and towards the specificity by its chance of being negative.
    /// </summary>
    public Evaluation Evaluation { get; }

    /// <summary>For each sample, the chance that it is called positive if it is.</summary>
    public IReadOnlyList<double> Sensitivities => Found;

    internal double[] Found { get; }

    /// <summary>
    /// Evaluates any grouping, of any depth. A test has the values of its round, but a sample that is never pooled has
    /// the last stage's.
    /// </summary>
    /// <param name="risks">The chance that each sample is positive, independently of the others.</param>
    /// <param name="pools">Between them they hold each sample once.</param>
    /// <param name="conditions">The assay, limits, costs and objective; ideal if null.</param>
    /// <exception cref="PoolCutException">A risk is no probability, or the pools or the assay do not fit.</exception>
    public static RiskGrouping Evaluate(
        IReadOnlyList<double> risks, IEnumerable<RiskPool> pools, Conditions? conditions = null)
    {
        conditions ??= Conditions.Ideal;
        CheckHasModel(conditions);
        var checkedRisks = Checked(risks);
        List<RiskPool> all = [.. pools];
        CheckEachIsInOnePool(checkedRisks.Length, all);

        var assay = conditions.Assay;
        var rounds = all.Max(pool => pool.Tree.Rounds);
        if (assay.Stages is { } stages && stages < rounds)
            throw new PoolCutException(new StagesDifferFromRounds(stages, rounds));
        var size = all.Max(pool => pool.Tree.Size);
        if (assay.LargestPool is { } largest && size > largest)
            throw new PoolCutException(new PoolDilutedTooFar(size, largest));
        return new(checkedRisks, all, conditions);
    }

    /// <summary>A copy of the risks, with −0 made 0.</summary>
    internal static double[] Checked(IReadOnlyList<double> risks)
    {
        if (risks.Count is 0 or > MaxSamples)
            throw new PoolCutException(new RiskCountOutOfRange(risks.Count));
        var copy = new double[risks.Count];
        for (var sample = 0; sample < copy.Length; sample++)
        {
            copy[sample] = risks[sample] is >= 0 and <= 1
                ? Math.Abs(risks[sample])
                : throw new PoolCutException(new RiskNotAProbability(sample, risks[sample]));
        }

        return copy;
    }

    /// <summary>Refuses clusters and several diseases.</summary>
    internal static void CheckHasModel(Conditions conditions)
    {
        if (!conditions.IsBinomial)
            throw new PoolCutException(new RisksHaveNoModel(IsClustered: conditions.Correlation > 0));
        conditions.Check();
    }

    private static void CheckEachIsInOnePool(int count, List<RiskPool> pools)
    {
        var isPlaced = new bool[count];
        foreach (var sample in pools.SelectMany(pool => pool.Members))
        {
            if (sample < 0 || sample >= count || isPlaced[sample])
                throw new PoolCutException(new SampleNotInOnePool(sample, count));
            isPlaced[sample] = true;
        }

        if (Array.IndexOf(isPlaced, false) is >= 0 and var left)
            throw new PoolCutException(new SampleNotInOnePool(left, count));
    }
}
