using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>A laboratory's assay, limits, costs and objective. Costs are in units of one test. A value out of range is refused.</summary>
public sealed record Conditions
{
    private const double MaxCost = 1e12;

    /// <summary>A perfect test, no limit and no cost but tests: the setting of the classical theory.</summary>
    public static Conditions Ideal { get; } = new();

    /// <summary>How tests err.</summary>
    public Assay Assay { get; init; } = Assay.Perfect;

    /// <summary>The most items in any one test.</summary>
    public int? MaxPool
    {
        get;
        init => field = value < 2
            ? throw new PoolCutException($"--max-pool {value} allows no pool: a pool holds at least 2 items.")
            : value;
    }

    /// <summary>The most rounds of testing, in the worst case.</summary>
    public int? MaxRounds
    {
        get;
        init => field = value < 2
            ? throw new PoolCutException($"--max-rounds {value} allows no pooling: a positive pool needs a second round. Allow at least 2.")
            : value;
    }

    /// <summary>The least share of positive items that the whole procedure must find.</summary>
    public double? MinSensitivity
    {
        get;
        init => field = value is null or (>= 0 and <= 1) ? value : throw new PoolCutException("--min-sensitivity lies between 0 and 1.");
    }

    /// <summary>The least share of the objective that pooling must save against testing one by one.</summary>
    public double? MinSaving
    {
        get;
        init => field = value is null or (>= 0 and < 1)
            ? value
            : throw new PoolCutException("--min-saving must be at least 0 and below 100%: no design is free.");
    }

    /// <summary>The cost of putting one sample into one pool or single test.</summary>
    public double HandlingCost { get; init => field = Cost(value, "handling-cost"); }

    /// <summary>The cost of calling a negative item positive.</summary>
    public double FalsePositiveCost { get; init => field = Cost(value, "false-positive-cost"); }

    /// <summary>The cost of missing a positive item.</summary>
    public double FalseNegativeCost { get; init => field = Cost(value, "false-negative-cost"); }

    /// <summary>What is compared with testing one by one.</summary>
    public Objective Objective
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new PoolCutException("The objective is cost, per-detection or per-correct.");
    }

    internal bool HasCosts => HandlingCost > 0 || FalsePositiveCost > 0 || FalseNegativeCost > 0;

    /// <summary>Testing one by one, with the last stage's sensitivity and specificity.</summary>
    internal Rates<T> OneByOne<T>()
        where T : IScalar<T>
    {
        var single = Assay.At<T>(Assay.LastStage, 1);
        return new(1, 1, single.Sensitivity, single.FalseAlarm);
    }

    internal T CostPerItem<T>(Rates<T> rates, T p)
        where T : IScalar<T>
    {
        var cost = HandlingCost == 0 ? rates.Tests : rates.Tests + HandlingCost * rates.Handlings;
        if (FalsePositiveCost > 0)
            cost += FalsePositiveCost * rates.FalseAlarm * (1 - p);
        return FalseNegativeCost == 0 ? cost : cost + FalseNegativeCost * (1 - rates.Sensitivity) * p;
    }

    /// <summary>The objective. Per detection it is infinite at p = 0.</summary>
    internal T Value<T>(Rates<T> rates, T p)
        where T : IScalar<T> => CostPerItem(rates, p) / (Objective == Objective.PerDetection ? p * Yield(rates, p) : Yield(rates, p));

    /// <summary>The objective as a multiple of that of testing one by one. It is defined for every p from 0 to 1.</summary>
    internal T Ratio<T>(Rates<T> rates, T p)
        where T : IScalar<T>
    {
        var single = OneByOne<T>();
        return CostPerItem(rates, p) * (Yield(single, p) / CostPerItem(single, p)) / Yield(rates, p);
    }

    private static double Cost(double value, string option) => value is >= 0 and <= MaxCost
        ? value
        : throw new PoolCutException($"--{option} is a cost in units of one test, from 0 to 1e12, and {value} is not.");

    /// <summary>What the cost is divided by, without the factor p that all ways of testing share per detection.</summary>
    private T Yield<T>(Rates<T> rates, T p)
        where T : IScalar<T> => Objective switch
        {
            Objective.PerDetection => rates.Sensitivity,
            Objective.PerCorrect when !Assay.IsPerfect => p * rates.Sensitivity + (1 - p) * (1 - rates.FalseAlarm),
            _ => 1,
        };
}
