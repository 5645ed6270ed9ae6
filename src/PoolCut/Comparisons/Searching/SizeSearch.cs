using PoolCut.Formulas;
using PoolCut.Numerics;
using PoolCut.Proofs;

namespace PoolCut.Comparisons.Searching;

/// <summary>The best design of one procedure at one prevalence, as far as floating point can tell.</summary>
/// <param name="N">Its size.</param>
/// <param name="Cost">Its cost, as a <see cref="Contender"/> counts it.</param>
/// <param name="IsLargestTried">Whether there are larger sizes, and none of them was tried.</param>
internal sealed record Pick(double N, double Cost, bool IsLargestTried)
{
    public bool Pays { get; init; } = Cost < 0;
}

/// <summary>Looks for a procedure's best whole size: along a ladder of sizes, and then around the best rung.</summary>
internal sealed class SizeSearch
{
    /// <summary>Stands for infinity: a term in 1/n is then at the level of rounding.</summary>
    private const double LargestSize = 1e15;

    /// <summary>A sum takes as many steps as it has terms, so its ladder ends here.</summary>
    private const double LargestSummedSize = 256;

    /// <summary>Each rung is this many times the last, or the next whole number. Far out, few are needed.</summary>
    private const double NearRatio = 1.15, FarRatio = 4, FarSize = 1e5;

    /// <summary>Some 20 roundings of a cost near 1. A size must beat the largest one by more.</summary>
    private const double Rounding = 4e-15;

    /// <summary>About what a model that works item by item spends on each.</summary>
    private const int StepsPerItem = 10;

    /// <summary>Beyond the arithmetic, which counts its own.</summary>
    private const int StepsPerCost = 10;

    private readonly Contender contender;
    private readonly Work work;
    private readonly Form? cost;
    private readonly Form? shortfall;
    private readonly List<double> ladder = [];

    public SizeSearch(Contender contender, Work work)
    {
        this.contender = contender;
        this.work = work;
        if (contender.Cost is { } formula)
        {
            cost = new(formula, wholeN: true, work);
            shortfall = new(contender.Shortfall!, wholeN: true, work);
        }

        var first = contender.Searched.From.Nearest;
        var last = Math.Max(first, Math.Min(contender.Searched.To.Nearest, Reach()));
        for (var n = first; n < last; n = Math.Ceiling(n * (n < FarSize ? NearRatio : FarRatio)))
            ladder.Add(n);
        ladder.Add(last);
    }

    /// <summary>Adds a rung at a size that a proof stumbled on. False if that adds nothing.</summary>
    public bool Learn(double n)
    {
        var place = ladder.BinarySearch(n);
        var isNew = place < 0 && double.IsInteger(n) && n > ladder[0] && n <= LargestSize;
        if (isNew)
            ladder.Insert(~place, n);
        return isNew;
    }

    /// <summary>The cost of one size; infinite if it has none, or falls short of the floor.</summary>
    public double CostOf(double n, double p)
    {
        work.Spend(StepsPerCost);
        var value = cost is null ? ModelledCost((int)n, p) : WrittenCost(n, p);
        return double.IsNaN(value) ? double.PositiveInfinity : value;
    }

    /// <summary>Null if no size meets the floor.</summary>
    public Pick? Best(double p)
    {
        var costs = ladder.ConvertAll(n => CostOf(n, p));
        var least = costs.Min();
        if (double.IsPositiveInfinity(least))
            return null;

        var pick = Refined(costs.IndexOf(least), least, p);
        var runsAway = ladder[^1] < contender.Sizes.To.Nearest && costs[^1] <= pick.Cost + Rounding;
        return runsAway ? new(ladder[^1], costs[^1], IsLargestTried: true) : pick;
    }

    /// <summary>Steps to either side while that helps, and halves the step when it does not.</summary>
    private Pick Refined(int rung, double least, double p)
    {
        var low = ladder[Math.Max(rung - 1, 0)];
        var high = ladder[Math.Min(rung + 1, ladder.Count - 1)];
        var best = new Pick(ladder[rung], least, IsLargestTried: false);
        bool Improves(double n)
        {
            var value = n > low && n < high ? CostOf(n, p) : double.PositiveInfinity;
            if (!(value < best.Cost))
                return false;
            best = new(n, value, IsLargestTried: false);
            return true;
        }

        var step = Math.Floor((high - low) / 2);
        while (step >= 1)
        {
            if (!Improves(best.N - step) && !Improves(best.N + step))
                step = Math.Floor(step / 2);
        }

        return best;
    }

    private double Reach()
    {
        var procedure = contender.Procedure;
        if (contender.Cost is not { } formula)
            return Math.Min(procedure.Shape.LargestN, procedure.Model.LargestSearchedN);
        return formula.Nodes().Exists(node => node is { Op: Op.Sum, HasN: true }) ? LargestSummedSize : LargestSize;
    }

    private double WrittenCost(double n, double p) =>
        contender.MayFallShort && shortfall!.Estimate(n, p) > Rounding ? double.NaN : cost!.Estimate(n, p);

    private double ModelledCost(int n, double p)
    {
        work.Spend(StepsPerItem * n);
        var conditions = contender.Conditions;
        var rates = contender.Procedure.Model.Numbers(n, p, conditions);
        if (conditions.MinSensitivity - rates.Sensitivity.Value > Rounding)
            return double.NaN;
        return conditions.Ratio(rates, p).Value - (1 - (conditions.MinSaving ?? 0));
    }
}
