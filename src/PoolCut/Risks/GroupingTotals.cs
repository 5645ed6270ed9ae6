using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>The model of a hierarchy whose samples have their own risks, added up over a grouping.</summary>
/// <remarks>
/// A pool that holds a positive is tested with chance W, the product of the sensitivities above it. A clean one is
/// tested less often, so that its chance of being tested at all is W − D. If it is clean with chance Q, it is both
/// clean and tested with chance WQ − D.
/// </remarks>
internal sealed class GroupingTotals
{
    private readonly double[] risks;
    private readonly Assay assay;
    private readonly Func<int, double>? cleanBySize;
    private readonly (double Sensitivity, double FalseAlarm)[] singles;
    private readonly int rounds;
    private readonly int largestPool;
    private double tests;
    private double handlings;
    private double falsePositives;
    private double falseAlarmsAmongPositives;
    private double unexplained;

    /// <param name="risks">Of each sample.</param>
    /// <param name="pools">They hold each sample once.</param>
    /// <param name="assay">How tests err.</param>
    /// <param name="cleanBySize">Overrules the chance that a pool is clean, which the risks otherwise give.</param>
    public GroupingTotals(
        double[] risks, IReadOnlyList<RiskPool> pools, Assay assay, Func<int, double>? cleanBySize = null)
    {
        this.risks = risks;
        this.assay = assay;
        this.cleanBySize = cleanBySize;
        Sensitivities = new double[risks.Length];
        rounds = pools.Max(pool => pool.Tree.Rounds);
        singles = [.. Enumerable.Range(0, assay.Stages ?? rounds).Select(stage => Test(stage, size: 1))];
        foreach (var pool in pools)
        {
            largestPool = Math.Max(largestPool, pool.Tree.Size);
            Add(pool.Tree, pool.Members, pool.Tree.Size == 1 ? assay.LastStage : 0, ifAny: 1, deficit: 0);
        }
    }

    public double[] Sensitivities { get; }

    /// <summary>The share of some samples' positives that are found; if they have none, their plain mean.</summary>
    public static double MeanSensitivity(ReadOnlySpan<int> samples, double[] risks, double[] sensitivities)
    {
        // Misses are added, and not finds, so that the result is exactly 1 where nothing is missed.
        double positives = 0, missed = 0, plainMisses = 0, count = 0;
        foreach (var sample in samples)
        {
            positives += risks[sample];
            missed += risks[sample] * (1 - sensitivities[sample]);
            plainMisses += 1 - sensitivities[sample];
            count++;
        }

        return 1 - (positives > 0 ? missed / positives : plainMisses / count);
    }

    public Evaluation ToEvaluation(Conditions conditions)
    {
        double count = risks.Length, positives = 0, negatives = 0, worst = 1;
        for (var sample = 0; sample < risks.Length; sample++)
        {
            positives += risks[sample];
            negatives += 1 - risks[sample];
            worst = Math.Min(worst, Sensitivities[sample]);
        }

        var rates = new Rates<Real>(
            tests / count,
            handlings / count,
            MeanSensitivity([.. Enumerable.Range(0, risks.Length)], risks, Sensitivities),
            FalseAlarm: negatives > 0 ? falsePositives / negatives : falseAlarmsAmongPositives / count);
        return new(rates, positives / count, conditions, count, rounds, largestPool)
        {
            WorstPlace = _ => worst,
            Unexplained = () => unexplained / count,
        };
    }

    /// <summary>Adds a pool and all below it. Returns its chance of reading negative, and its specificity.</summary>
    private (double Negative, double Specificity) Add(
        PoolTree pool, ReadOnlySpan<int> samples, int stage, double ifAny, double deficit)
    {
        var (sensitivity, falseAlarm) = pool.Size == 1 ? singles[stage] : Test(stage, pool.Size);
        var youden = sensitivity - falseAlarm;
        var clean = Clean(samples);
        var cleanAndTested = Math.Max(0, ifAny * clean - deficit);
        var found = ifAny * sensitivity;
        tests += ifAny - deficit;
        handlings += pool.Size * (ifAny - deficit);
        if (pool.Size == 1)
        {
            Sensitivities[samples[0]] = found;
            falsePositives += cleanAndTested * falseAlarm;
            falseAlarmsAmongPositives += ifAny * falseAlarm;
        }
        else
        {
            var deficitBelow = ifAny * youden * clean + falseAlarm * deficit;
            double silent = 1, silentIfClean = 1;
            foreach (var part in pool.PartSpan)
            {
                var below = Add(part, samples[..part.Size], stage + 1, found, deficitBelow);
                silent *= below.Negative;
                silentIfClean *= below.Specificity;
                samples = samples[part.Size..];
            }

            unexplained += found * Math.Max(0, silent - clean * silentIfClean)
                + cleanAndTested * falseAlarm * silentIfClean;
        }

        return (1 - sensitivity + youden * clean, 1 - falseAlarm);
    }

    private (double Sensitivity, double FalseAlarm) Test(int stage, int size)
    {
        var test = assay.At<Real>(stage, size);
        return (test.Sensitivity.Value, test.FalseAlarm.Value);
    }

    private double Clean(ReadOnlySpan<int> samples)
    {
        if (cleanBySize is not null)
            return cleanBySize(samples.Length);
        var clean = 1.0;
        foreach (var sample in samples)
            clean *= 1 - risks[sample];
        return clean;
    }
}
