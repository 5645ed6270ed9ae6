using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>
/// A laboratory's assay, limits, costs and objective. Costs are in units of one test. A value out of range is refused.
/// </summary>
public sealed record Conditions
{
    /// <summary>Beyond this, the tests themselves would be lost in the rounding of a total cost.</summary>
    internal const double MaxCost = 1e12;

    /// <summary>A perfect test, no limit and no cost but tests: the setting of the classical theory.</summary>
    public static Conditions Ideal { get; } = new();

    /// <summary>How tests err.</summary>
    public Assay Assay { get; init; } = Assay.Perfect;

    /// <summary>
    /// The correlation of any two items in one first pool, from 0 to below 1, in the beta-binomial model. Dorfman's
    /// procedure and hierarchies take it.
    /// </summary>
    public double Correlation
    {
        get;
        init => field = value is >= 0 and < 1
            ? Math.Abs(value)
            : throw new PoolCutException(new CorrelationOutOfRange(value));
    }

    /// <summary>
    /// The diseases that one test reports on; null for one. A pool is split if it reads positive for any. Errors are
    /// counted, and priced, for each item and disease. Dorfman's procedure and hierarchies take them.
    /// </summary>
    public Diseases? Diseases { get; init; }

    /// <summary>The most items in any one test.</summary>
    public int? MaxPool
    {
        get;
        init => field = value < 2 ? throw new PoolCutException(new CapAllowsNoPool(value.Value)) : value;
    }

    /// <summary>The most rounds of testing, in the worst case.</summary>
    public int? MaxRounds
    {
        get;
        init => field = value < 2 ? throw new PoolCutException(new CapAllowsNoRetest(value.Value)) : value;
    }

    /// <summary>The least share of positive items that the whole procedure must find.</summary>
    public double? MinSensitivity
    {
        get;
        init => field = value is null or (>= 0 and <= 1)
            ? value
            : throw new PoolCutException(new SensitivityFloorOutOfRange());
    }

    /// <summary>The least share of the objective that pooling must save against testing one by one.</summary>
    public double? MinSaving
    {
        get;
        init => field = value is null or (>= 0 and < 1)
            ? value
            : throw new PoolCutException(new SavingFloorOutOfRange());
    }

    /// <summary>The cost of putting one sample into one pool or single test.</summary>
    public double HandlingCost { get; init => field = Cost(value, Settings.HandlingCost); }

    /// <summary>The cost of calling a negative item positive.</summary>
    public double FalsePositiveCost { get; init => field = Cost(value, Settings.FalsePositiveCost); }

    /// <summary>The cost of missing a positive item.</summary>
    public double FalseNegativeCost { get; init => field = Cost(value, Settings.FalseNegativeCost); }

    /// <summary>What is compared with testing one by one.</summary>
    public Objective Objective
    {
        get;
        init => field = value is Objective.Cost or Objective.PerDetection or Objective.PerCorrect
            ? value
            : throw new PoolCutException(new UnknownObjective());
    }

    /// <summary>Whether items are independent and have one disease or none, as in the classical theory.</summary>
    internal bool IsBinomial => Correlation == 0 && Diseases is null;

    internal bool HasCosts => HandlingCost > 0 || FalsePositiveCost > 0 || FalseNegativeCost > 0;

    /// <summary>Whether a design pays just where it takes fewer tests than items.</summary>
    internal bool WeighsTestsAlone =>
        this is { HasCosts: false, Objective: Objective.Cost, MinSaving: null or 0, MinSensitivity: null or 0 };

    /// <summary>Testing one by one, with the last stage's sensitivity and specificity.</summary>
    internal Rates<T> OneByOne<T>(T p)
        where T : IScalar<T>
    {
        var single = Single<T>(Assay);
        var rates = new Rates<T>(Tests: 1, Handlings: 1, single.Sensitivity, single.FalseAlarm);
        if (Diseases is null)
            return rates;
        var calls = new Calls<T>[Diseases.Count];
        for (var disease = 0; disease < calls.Length; disease++)
            calls[disease] = Single<T>(Assay.For(disease));
        return Diseases.At(p).Summed(rates with { ByDisease = calls });
    }

    internal Population<T> PopulationAt<T>(T p)
        where T : IScalar<T> => new(p, Correlation);

    /// <summary>By size, the chance that a pool holds a positive of the one disease.</summary>
    internal double[] PositiveBySize(double p, int largest)
    {
        var items = PopulationAt<Real>(p);
        var positive = new double[largest + 1];
        for (var size = 1; size <= largest; size++)
            positive[size] = items.Any(size).Value;
        return positive;
    }

    internal Load<T> LoadAt<T>(T p)
        where T : IScalar<T> => Diseases?.At(p).Load() ?? new(p, 1 - p);

    /// <summary>Refuses conditions that have no model together.</summary>
    internal void Check()
    {
        if (Correlation > 0 && Diseases is not null)
            throw new PoolCutException(new ClusteredDiseases());
        var diseases = Diseases?.Count ?? 1;
        if (Assay.Targets is { } targets && targets.Count != diseases)
            throw new PoolCutException(new TargetsDiffer(Settings.DiseaseSensitivity, targets.Count, diseases));
    }

    /// <summary>A cost of 0 adds no term, which keeps an expression as short as the conditions allow.</summary>
    internal T CostPerItem<T>(Rates<T> rates, Load<T> load)
        where T : IScalar<T>
    {
        var cost = rates.Tests;
        if (HandlingCost > 0)
            cost += HandlingCost * rates.Handlings;
        if (FalsePositiveCost > 0)
            cost += load.FalsePositives(rates, price: FalsePositiveCost);
        if (FalseNegativeCost > 0)
            cost += FalseNegativeCost * (1 - rates.Sensitivity) * load.Positives;
        return cost;
    }

    /// <summary>The objective. Per detection it is infinite at p = 0.</summary>
    internal T Value<T>(Rates<T> rates, Load<T> load)
        where T : IScalar<T>
    {
        var yield = Yield(rates, load);
        return CostPerItem(rates, load) / (Objective == Objective.PerDetection ? load.Positives * yield : yield);
    }

    /// <summary>The objective as a multiple of that of testing one by one, defined for every p from 0 to 1.</summary>
    internal T Ratio<T>(Rates<T> rates, T p)
        where T : IScalar<T>
    {
        var single = OneByOne(p);
        var load = LoadAt(p);
        return CostPerItem(rates, load) * (Yield(single, load) / CostPerItem(single, load)) / Yield(rates, load);
    }

    private static Calls<T> Single<T>(Assay assay)
        where T : IScalar<T>
    {
        var test = assay.At<T>(assay.LastStage, 1);
        return new(test.Sensitivity, test.FalseAlarm);
    }

    private static double Cost(double value, Setting cost) =>
        value is >= 0 and <= MaxCost ? value : throw new PoolCutException(new CostOutOfRange(cost, value));

    /// <summary>What the cost is divided by, without the factor p that all designs share per detection.</summary>
    private T Yield<T>(Rates<T> rates, Load<T> load)
        where T : IScalar<T> => Objective switch
        {
            Objective.PerDetection => rates.Sensitivity,
            Objective.PerCorrect when Assay.IsPerfect => Diseases?.Count ?? 1,
            Objective.PerCorrect => load.Positives * rates.Sensitivity + load.Cleared(rates),
            _ => 1,
        };
}
