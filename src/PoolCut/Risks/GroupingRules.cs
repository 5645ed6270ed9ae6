using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>Which groupings are allowed, and how they are ranked.</summary>
internal sealed record GroupingRules
{
    public const int FewestRounds = 2;
    public const int MostRounds = 3;

    /// <summary>The largest pool of three rounds, as in a plan.</summary>
    private const int LargestHierarchy = Planning.Hierarchies.HierarchySearch.MostItems;

    /// <summary>Under dilution every size is tried at every sample. So many steps take about a second.</summary>
    private const int MostDilutedSteps = 500_000_000;

    /// <param name="given">The laboratory's conditions.</param>
    /// <param name="samples">How many there are.</param>
    /// <param name="isAdvice">Whether the rules of advice on misses and on every sample's sensitivity apply.</param>
    /// <exception cref="PoolCutException">The conditions have no model here, or nothing meets them.</exception>
    public GroupingRules(Conditions given, int samples, bool isAdvice)
    {
        var assay = given.Assay;
        IsAdvice = isAdvice;
        Rounds = given.MaxRounds ?? Math.Min(assay.Stages ?? FewestRounds, MostRounds);
        if (Rounds > MostRounds)
            throw new PoolCutException(new TooManyRoundsToGroup(Rounds));
        if (assay.Stages is { } stages && stages != Rounds)
            throw new PoolCutException(new StagesDifferFromRounds(stages, Rounds));

        MaxPool = Math.Min(given.MaxPool ?? SearchScope.DefaultMaxPool, assay.LargestPool ?? int.MaxValue);
        if (MaxPool == 1)
            throw new PoolCutException(new NoPoolBeatsChance());
        var searchable = Math.Min(
            Rounds == MostRounds ? LargestHierarchy : int.MaxValue,
            assay.Dilution is null ? int.MaxValue : MostDilutedSteps / samples);
        if (Math.Min(MaxPool, samples) > searchable)
            throw new PoolCutException(new CapTooHighToGroup(searchable));

        Conditions = isAdvice ? given with { Assay = assay.WithSinglesAlike() } : given;
        Effort = isAdvice ? Conditions.Assay.WithoutMisses() : assay;
        var oneByOne = assay.SingleSensitivity;
        Floor = given.MinSensitivity ?? (isAdvice ? Rules.DefaultShareFound * oneByOne : 0);
        if (SensitivityFloor.Margin(oneByOne, Floor) < 0)
            throw new PoolCutException(new SingleTestBelowFloor(oneByOne));
    }

    public bool IsAdvice { get; }

    public int Rounds { get; }

    public int MaxPool { get; init; }

    /// <summary>The sensitivity that every sample must keep.</summary>
    public double Floor { get; }

    /// <summary>Those under which a grouping has its real figures.</summary>
    public Conditions Conditions { get; private init; }

    /// <summary>The assay by which tests, handlings and false positives are counted in the ranking.</summary>
    public Assay Effort { get; private init; }

    /// <summary>Whether groupings are ranked on just the tests that they really take.</summary>
    public bool RanksOnTests => !Conditions.HasCosts && Conditions.Objective == Objective.Cost && CountsRealEffort;

    private bool CountsRealEffort => !IsAdvice || Conditions.Assay.NeverMisses;

    /// <summary>The same groupings, ranked on just the tests that they really take.</summary>
    public GroupingRules OnTests() => this with
    {
        Conditions = new Conditions { Assay = Conditions.Assay },
        Effort = Conditions.Assay,
    };

    /// <summary>What a grouping is ranked on: its effort, with the positives that it really finds.</summary>
    public Evaluation Ranked(double[] risks, IReadOnlyList<RiskPool> pools)
    {
        var real = new GroupingTotals(risks, pools, Conditions.Assay).ToEvaluation(Conditions);
        if (CountsRealEffort || Effort == Conditions.Assay)
            return real;
        var effort = new GroupingTotals(risks, pools, Effort).ToEvaluation(Conditions).Rates;
        var rates = effort.FindingAs(real.Rates);
        return new(rates, real.Prevalence, Conditions, real.Items, real.Rounds, real.LargestPool);
    }
}
