using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>
/// How tests err. Results are independent given the true states: a pool that holds a positive reads positive with the
/// sensitivity, and a clean pool reads negative with the specificity. Stages count from 0, in testing order.
/// </summary>
public sealed class Assay
{
    private readonly double[] sensitivities;
    private readonly double[] specificities;

    /// <summary>The same two rates at every stage. A dilution curve multiplies the sensitivity.</summary>
    /// <exception cref="PoolCutException">A value is no probability, or the test is no better than chance.</exception>
    public Assay(double sensitivity, double specificity, DilutionCurve? dilution = null)
        : this([sensitivity], [specificity], null, dilution)
    {
    }

    private Assay(double[] sensitivities, double[] specificities, int? stages, DilutionCurve? dilution)
    {
        this.sensitivities = sensitivities;
        this.specificities = specificities;
        Stages = stages;
        Dilution = dilution;
        for (var stage = 0; stage < sensitivities.Length; stage++)
            CheckStage(stage);

        NeverMisses = dilution is null && Array.TrueForAll(sensitivities, sensitivity => sensitivity == 1);
        IsPerfect = NeverMisses && Array.TrueForAll(specificities, specificity => specificity == 1);
        LargestPool = dilution is null ? null : LargestBeatingChance(dilution.LargestSize);
    }

    private Assay(Assay[] targets, Assay weakest, int? stages)
        : this(
            EveryStage(stages, stage => weakest.sensitivities[weakest.Index(stage)]),
            EveryStage(stages, weakest.Specificity),
            stages,
            weakest.Dilution)
    {
        Targets = targets;
        SinglesAreAlike = weakest.SinglesAreAlike;
        NeverMisses = Array.TrueForAll(targets, target => target.NeverMisses);
        IsPerfect = Array.TrueForAll(targets, target => target.IsPerfect);
        LargestPool = targets.Min(target => target.LargestPool);
    }

    /// <summary>A test that never errs.</summary>
    public static Assay Perfect { get; } = new(1, 1);

    /// <summary>Whether no test errs, at any stage or pool size.</summary>
    public bool IsPerfect { get; }

    /// <summary>The number of stages that values were given for; null if they are the same at every stage.</summary>
    public int? Stages { get; }

    /// <summary>The factor on the sensitivity for each pool size, if any.</summary>
    public DilutionCurve? Dilution { get; }

    /// <summary>
    /// The largest pool that the dilution curve covers while the test still beats chance; null without a curve.
    /// </summary>
    public int? LargestPool { get; }

    /// <summary>For each disease of a <see cref="Multiplex"/> assay, how its result errs; otherwise null.</summary>
    public IReadOnlyList<Assay>? Targets { get; }

    internal bool NeverMisses { get; }

    /// <summary>Perfect, and not given by stage, which would tie it to a number of stages.</summary>
    internal bool IsPlainlyPerfect => IsPerfect && Stages is null;

    /// <summary>The stage whose values a test one by one has.</summary>
    internal int LastStage => sensitivities.Length - 1;

    /// <summary>The share of positives that testing one by one finds.</summary>
    internal double SingleSensitivity => Sensitivity(LastStage, size: 1);

    /// <summary>Whether an item tested alone has the last stage's values, in whatever round that happens.</summary>
    private bool SinglesAreAlike { get; init; }

    /// <summary>One sensitivity and one specificity for each stage, in testing order.</summary>
    /// <exception cref="PoolCutException">The lists differ in length, or a pair of values is impossible.</exception>
    public static Assay ByStage(
        IReadOnlyList<double> sensitivities, IReadOnlyList<double> specificities, DilutionCurve? dilution = null)
    {
        if (sensitivities.Count != specificities.Count)
            throw new PoolCutException(new StageListsDiffer(sensitivities.Count, specificities.Count));
        if (sensitivities.Count < 2)
            throw new PoolCutException(new FewerThanTwoStages());
        return new([.. sensitivities], [.. specificities], sensitivities.Count, dilution);
    }

    /// <summary>
    /// One test that reports on several diseases, with independent errors. Its own sensitivity and specificity are
    /// those of the target whose single test is least sensitive.
    /// </summary>
    /// <exception cref="PoolCutException">The targets differ in their stages or their dilution curve.</exception>
    public static Assay Multiplex(params IReadOnlyList<Assay> targets)
    {
        if (targets.Count is < Diseases.Fewest or > Diseases.Most)
            throw new PoolCutException(new DiseaseCountOutOfRange(targets.Count));
        var stages = targets.Max(target => target.Stages);
        if (!targets.All(Fits))
            throw new PoolCutException(new TargetsDoNotFit());
        return new([.. targets], targets.MinBy(target => target.SingleSensitivity)!, stages);

        bool Fits(Assay target) =>
            (target.Stages ?? stages) == stages && target.Dilution == targets[0].Dilution && target.Targets is null;
    }

    /// <summary>The chance that a pool of this size that holds a positive reads positive.</summary>
    public double Sensitivity(int stage, int size) =>
        sensitivities[Index(StageOf(stage, size))] * (Dilution?.At(size) ?? 1);

    /// <summary>The chance that a clean pool reads negative.</summary>
    public double Specificity(int stage) => specificities[Index(stage)];

    /// <summary>The same two chances for a model. The size matters only with a dilution curve.</summary>
    internal Reading<T> At<T>(int stage, int size)
        where T : IScalar<T>
    {
        stage = StageOf(stage, size);

        // The product is taken in T, so that an expression holds it exactly.
        T sensitivity = sensitivities[Index(stage)];
        if (Dilution is not null)
            sensitivity *= Dilution.At<T>(size);
        return new(sensitivity, Specificity(stage));
    }

    /// <summary>The same assay, except that an item tested alone always has the values of testing one by one.</summary>
    internal Assay WithSinglesAlike() => Targets is null
        ? new(sensitivities, specificities, Stages, Dilution) { SinglesAreAlike = true }
        : Multiplex([.. Targets.Select(target => target.WithSinglesAlike())]);

    /// <summary>The same false alarms, with a sensitivity of 1 at every stage and pool size.</summary>
    internal Assay WithoutMisses() => Targets is null
        ? new(Array.ConvertAll(sensitivities, _ => 1.0), specificities, Stages, dilution: null)
        {
            SinglesAreAlike = SinglesAreAlike,
        }
        : Multiplex([.. Targets.Select(target => target.WithoutMisses())]);

    /// <summary>How the result for one disease errs. Without targets, all diseases are alike.</summary>
    internal Assay For(int disease) => Targets?[disease] ?? this;

    private static double[] EveryStage(int? stages, Func<int, double> value) =>
        [.. Enumerable.Range(0, stages ?? 1).Select(value)];

    private int StageOf(int round, int size) => SinglesAreAlike && size == 1 ? LastStage : round;

    private int Index(int stage) => Stages is null ? 0 : stage;

    private bool BeatsChance(int stage, int size) => Sensitivity(stage, size) + Specificity(stage) > 1;

    private void CheckStage(int stage)
    {
        var given = new Accuracy(sensitivities[stage], specificities[stage], Stages is null ? null : stage);
        if (given is not { Sensitivity: >= 0 and <= 1, Specificity: >= 0 and <= 1 })
            throw new PoolCutException(new AccuracyNotAProbability(given));
        if (!BeatsChance(stage, size: 1))
            throw new PoolCutException(new NoBetterThanChance(given with { Sensitivity = Sensitivity(stage, 1) }));
    }

    private int LargestBeatingChance(int lastSize)
    {
        // A pool is never tested at the last of several stages.
        int[] pooledStages = [.. Enumerable.Range(0, Math.Max(1, LastStage))];
        var largest = 1;
        while (largest < lastSize && Array.TrueForAll(pooledStages, stage => BeatsChance(stage, largest + 1)))
            largest++;
        return largest;
    }
}
