using PoolCut.Laboratory;
using PoolCut.Tests.Planning;

namespace PoolCut.Tests.Populations;

/// <summary>Seeded laboratories with clusters or several diseases.</summary>
internal static class RandomPopulations
{
    public static Conditions Clustered(Random random, int maxPool, int rounds) =>
        RandomConditions.Draw(random, maxPool, rounds) with { Correlation = 0.9 * Math.Pow(random.NextDouble(), 3) };

    /// <summary>The conditions, and the chance of each of an item's states.</summary>
    public static (Conditions Conditions, double[] Joint) Multiplex(Random random, int count, int maxPool, int rounds)
    {
        var conditions = RandomConditions.Draw(random, maxPool, rounds);
        double[] each = [.. Enumerable.Range(0, count).Select(_ => RandomConditions.Prevalence(random, 1e-3, 0.2))];
        double[] joint = [.. Enumerable.Range(0, 1 << count).Select(state => Independently(each, state))];
        var diseases = Diseases.Independent(each);
        if (random.Next(2) == 0)
        {
            joint = Array.ConvertAll(joint, _ => RandomConditions.Prevalence(random, 1e-4, 0.1));
            joint[0] = 1 - joint[1..].Sum();
            diseases = Diseases.Joint(joint);
        }

        Assay[] targets = [.. each.Select(_ => Target(random, conditions.Assay))];
        var twoRounds = targets.Min(target => target.Sensitivity(stage: 0, size: 2) * target.Sensitivity(1, size: 1));
        var floor = conditions.MinSensitivity is null ? (double?)null : Math.Pow(twoRounds, 1 + random.NextDouble());
        var assay = Assay.Multiplex(targets);
        return (conditions with { Diseases = diseases, Assay = assay, MinSensitivity = floor }, joint);
    }

    private static double Independently(double[] each, int state) =>
        each.Select((p, disease) => (state >> disease & 1) == 1 ? p : 1 - p).Aggregate((a, b) => a * b);

    private static Assay Target(Random random, Assay like)
    {
        return like.Stages is { } stages
            ? Assay.ByStage(Accuracies(stages), Accuracies(stages), like.Dilution)
            : new(Accuracies(1)[0], Accuracies(1)[0], like.Dilution);

        double[] Accuracies(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => RandomConditions.Accuracy(random))];
    }
}
