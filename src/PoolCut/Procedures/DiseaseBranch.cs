using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A pool of a hierarchy that is tested for several diseases, with the chance that it is opened.</summary>
/// <remarks>
/// A pool reads negative for one disease with chance (1 − Se) + J·[it is clean of that disease]. Multiplied out, every
/// chance here is a sum over sets of diseases, each with a weight that counts if the pool is clean of the whole set. A
/// pool is clean of a set just if a sub-pool and the rest both are, and those two are independent.
/// </remarks>
internal sealed class DiseaseBranch<T>
    where T : IScalar<T>
{
    private readonly Mix<T> mix;
    private readonly Assay assay;
    private readonly int stage;

    /// <summary>The size as a whole number, for dilution.</summary>
    private readonly int wholeSize;

    /// <summary>By set, the weights in the chance that it is tested.</summary>
    private readonly T[] tested;

    private DiseaseBranch(Mix<T> mix, Assay assay, int stage, T size, int wholeSize, T[] tested)
    {
        this.mix = mix;
        this.assay = assay;
        this.stage = stage;
        this.wholeSize = wholeSize;
        this.tested = tested;
        Size = size;
    }

    public T Size { get; }

    /// <summary>The chance that it is tested and reads positive for some disease.</summary>
    public T Opened => Sum(OpenedWeights, set => mix.None(set, Size));

    private T[] OpenedWeights => field ??= AfterTest();

    /// <summary>The first pool, which is always tested.</summary>
    public static DiseaseBranch<T> Root(T size, int wholeSize, Mix<T> mix, Assay assay) =>
        new(mix, assay, stage: 0, size, wholeSize, Weights(mix, set => set == 0 ? 1 : 0));

    public DiseaseBranch<T> SubPool(int size)
    {
        var weights = Weights(mix, set => Chance.IfErring(OpenedWeights[set], mix.None(set, Size - size)));
        return new(mix, assay, stage + 1, size, size, weights);
    }

    /// <summary>The calls made by the test of a single item, whichever disease led to it.</summary>
    public Calls<T>[] Calls() => [.. Enumerable.Range(0, mix.Diseases.Count).Select(CallsOf)];

    /// <summary>The chance that it is opened, and that all its sub-pools then read negative for everything.</summary>
    public T Unexplained(IEnumerable<(PoolTree Part, T Count)> split) => Sum(OpenedWeights, set =>
    {
        T silence = 1;
        foreach (var (part, count) in split)
            silence *= T.Pow(Sum(Negative(stage + 1, part.Size), other => mix.None(set | other, part.Size)), count);
        return silence;
    });

    private static T[] Weights(Mix<T> mix, Func<int, T> ofSet)
    {
        var weights = new T[mix.Diseases.States];
        for (var set = 0; set < weights.Length; set++)
            weights[set] = ofSet(set);
        return weights;
    }

    private static T Sum(T[] weights, Func<int, T> chanceClean)
    {
        T sum = 0;
        for (var set = 0; set < weights.Length; set++)
            sum += Chance.IfErring(weights[set], chanceClean(set));
        return sum;
    }

    private Calls<T> CallsOf(int disease)
    {
        var test = assay.For(disease).At<T>(stage, size: 1);
        var ifHas = assay.For(disease).NeverMisses ? 1 : Sum(tested, set => mix.NoneIfHas(disease, set));
        var ifLacks = Sum(tested, set => mix.NoneIfLacks(disease, set));
        return new(ifHas * test.Sensitivity, Chance.IfErring(test.FalseAlarm, ifLacks));
    }

    /// <summary>The weights in the chance that a test reads negative for every disease.</summary>
    private T[] Negative(int atStage, int size) => Weights(mix, set =>
    {
        T weight = 1;
        for (var disease = 0; disease < mix.Diseases.Count; disease++)
        {
            var test = assay.For(disease).At<T>(atStage, size);
            weight *= Diseases.Holds(set, disease) ? test.Youden : test.Miss;
        }

        return weight;
    });

    private T[] AfterTest()
    {
        var negative = Negative(stage, wholeSize);
        T[] opened = [.. tested];
        for (var set = 0; set < opened.Length; set++)
        {
            for (var other = 0; other < opened.Length; other++)
                opened[set | other] -= Chance.IfErring(negative[other], tested[set]);
        }

        return opened;
    }
}
