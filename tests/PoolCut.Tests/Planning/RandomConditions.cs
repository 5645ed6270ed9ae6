using PoolCut.Laboratory;

namespace PoolCut.Tests.Planning;

/// <summary>Seeded laboratories that mix every kind of assay, cost, objective and floor.</summary>
internal static class RandomConditions
{
    public static Conditions Draw(Random random, int maxPool, int rounds)
    {
        var assay = DrawAssay(random, maxPool, rounds);
        return new Conditions
        {
            Assay = assay,
            MaxPool = maxPool,
            MaxRounds = rounds,
            HandlingCost = Cost(random, most: 0.1),
            FalsePositiveCost = Cost(random, most: 20),
            FalseNegativeCost = Cost(random, most: 5),
            Objective = (Objective)random.Next(Enum.GetValues<Objective>().Length),
            MinSensitivity = OneIn(2, random) ? Floor(random, assay) : null,
        };
    }

    /// <summary>Evenly spread in its logarithm.</summary>
    public static double Prevalence(Random random, double lowest, double highest) =>
        highest * Math.Pow(lowest / highest, random.NextDouble());

    private static Assay DrawAssay(Random random, int maxPool, int rounds)
    {
        var dilution = OneIn(3, random) ? Dilution(random, maxPool) : null;
        return OneIn(3, random)
            ? Assay.ByStage(Accuracies(), Accuracies(), dilution)
            : new Assay(Accuracy(random), Accuracy(random), dilution);

        double[] Accuracies() => [.. Enumerable.Range(0, rounds).Select(_ => Accuracy(random))];
    }

    /// <summary>It loses up to 10% in pools of 3 and up to 20% in the largest, so it need not fall steadily.</summary>
    private static DilutionCurve Dilution(Random random, int maxPool) =>
        new([(3, 1 - 0.1 * random.NextDouble()), (maxPool, 1 - 0.2 * random.NextDouble())]);

    /// <summary>From 70% up, mostly near 1, and sometimes exactly 1.</summary>
    public static double Accuracy(Random random) => OneIn(5, random) ? 1 : 1 - 0.3 * Math.Pow(random.NextDouble(), 2);

    private static double Cost(Random random, double most) => OneIn(3, random) ? most * random.NextDouble() : 0;

    /// <summary>Between what two rounds and about four rounds find, so that it can be met but often binds.</summary>
    private static double Floor(Random random, Assay assay)
    {
        var twoRounds = assay.Sensitivity(stage: 0, size: 2) * assay.Sensitivity(stage: 1, size: 1);
        return Math.Pow(twoRounds, 1 + random.NextDouble());
    }

    private static bool OneIn(int cases, Random random) => random.Next(cases) == 0;
}
