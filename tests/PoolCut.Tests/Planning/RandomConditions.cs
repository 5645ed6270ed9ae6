using PoolCut.Laboratory;

namespace PoolCut.Tests.Planning;

/// <summary>Seeded laboratories that mix every kind of assay, cost, objective and floor.</summary>
internal static class RandomConditions
{
    public static Conditions Draw(Random random, int maxPool, int rounds)
    {
        double Rate() => random.Next(5) == 0 ? 1 : 1 - 0.3 * Math.Pow(random.NextDouble(), 2);
        double Cost(double scale) => random.Next(3) == 0 ? scale * random.NextDouble() : 0;
        double[] Rates() => [.. Enumerable.Range(0, rounds).Select(_ => Rate())];

        var dilution =
            random.Next(3) == 0 ? new DilutionCurve([(3, 1 - 0.1 * random.NextDouble()), (maxPool, 1 - 0.2 * random.NextDouble())]) : null;
        var assay = random.Next(3) == 0 ? Assay.ByStage(Rates(), Rates(), dilution) : new Assay(Rate(), Rate(), dilution);
        var twoRounds = assay.Sensitivity(0, 2) * assay.Sensitivity(1, 1);
        return new Conditions
        {
            Assay = assay,
            MaxPool = maxPool,
            MaxRounds = rounds,
            HandlingCost = Cost(0.1),
            FalsePositiveCost = Cost(20),
            FalseNegativeCost = Cost(5),
            Objective = (Objective)random.Next(3),
            MinSensitivity = random.Next(2) == 0 ? Math.Pow(twoRounds, 1 + random.NextDouble()) : null,
        };
    }
}
