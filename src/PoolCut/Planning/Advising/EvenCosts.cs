using System.Runtime.CompilerServices;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>How a pool's items stand once it has been tested.</summary>
/// <param name="Opened">The chance that it is split, if no test missed.</param>
/// <param name="Passed">The chance that a positive in it has really come this far.</param>
internal readonly record struct Standing(double Opened, double Passed)
{
    /// <summary>Before the first test.</summary>
    public static Standing Untested => new(Opened: 1, Passed: 1);
}

/// <summary>
/// The cost of evenly split hierarchies under the rules, at one prevalence, with a lower bound for every part of one.
/// The cost adds up over tests and items, no term of it is negative, and it is infinite if an item breaks the floor.
/// </summary>
/// <remarks>
/// What follows a pool depends on its ancestors only through its <see cref="Standing"/>. A dynamic programme, from the
/// last round to the first, bounds that cost at the kindest standing that any ancestors can give. A true standing adds
/// at least two tests for each further opening, and the price of the further misses. With no false alarms and no
/// dilution the bounds are the costs themselves.
/// </remarks>
internal sealed class EvenCosts
{
    private const int FewestParts = 2;

    private readonly EvenLadder ladder;
    private readonly double p;
    private readonly double floor;
    private readonly double handling;
    private readonly double falseAlarmPrice;
    private readonly double missPrice;

    /// <summary>By size, the chance that a pool holds a positive.</summary>
    private readonly double[] positive;

    /// <summary>By round and size.</summary>
    private readonly Bound[][] bounds;

    /// <summary>By round, as <see cref="EvenLadder.LeastFoundBelow"/>.</summary>
    private readonly double[] leastFound;

    /// <param name="ladder">The hierarchies.</param>
    /// <param name="rules">The costs and the floor.</param>
    /// <param name="p">The prevalence.</param>
    /// <param name="price">What a unit of the objective's yield is worth; see <see cref="LeastRatio"/>.</param>
    public EvenCosts(EvenLadder ladder, Rules rules, double p, double price)
    {
        var conditions = rules.Conditions;
        this.ladder = ladder;
        this.p = p;
        floor = rules.Floor - SensitivityFloor.SearchAllowance;
        handling = conditions.HandlingCost;
        falseAlarmPrice = LeastRatio.FalsePositivePrice(conditions, price) * ladder.SingleFalseAlarm;
        missPrice = LeastRatio.Reward(conditions, p, price);

        positive = conditions.PositiveBySize(p, ladder.Rungs[0].Largest);

        leastFound = [.. Enumerable.Range(0, ladder.PooledRounds).Select(ladder.LeastFoundBelow)];
        bounds = new Bound[ladder.PooledRounds][];
        for (var round = 0; round < bounds.Length; round++)
            bounds[round] = KindestStandings(round);
        for (var round = bounds.Length - 1; round >= 0; round--)
            FillBounds(round);
    }

    /// <summary>The test of one pool or item, after a parent that stands so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Test(int size, Standing parent) => parent.Opened * (1 + handling * size);

    /// <summary>If no test misses, a pool is opened if it holds a positive, or is tested and raises an alarm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Standing After(int round, int size, Standing parent)
    {
        var rung = ladder.Rungs[round];
        var opened = positive[size] + rung.FalseAlarm * (parent.Opened - positive[size]);
        return new(opened, parent.Passed * rung.Sensitivity[size]);
    }

    /// <summary>The whole cost of an item that is tested alone.</summary>
    public double Single(Standing parent) =>
        Test(size: 1, parent) + falseAlarmPrice * (parent.Opened - p) + LeastMisses(size: 1, parent);

    /// <summary>No split of a pool into so many parts costs less than this. It rises with the parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AtLeast(int parts, int size, Standing pool) =>
        pool.Opened * (parts + handling * size) + LeastMisses(size, pool);

    /// <summary>A lower bound for a pool or item that is tested in a given round, with all that follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BoundOfPart(int round, int size, Standing parent)
    {
        if (size == 1)
            return Single(parent);

        var standing = After(round, size, parent);
        if (BreaksFloor(standing))
            return double.PositiveInfinity;
        ref readonly var bound = ref bounds[round][size];
        var furtherTests = FewestParts * (standing.Opened - bound.Kindest.Opened);
        var furtherMisses = size * leastFound[round] * (bound.Kindest.Passed - standing.Passed);
        return Test(size, parent) + bound.Below + furtherTests + missPrice * furtherMisses;
    }

    /// <summary>A lower bound for what follows a pool of a given round, if it is split so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BoundOfSplit(int round, EvenSplit split, Standing pool)
    {
        var smaller = split.Smaller * BoundOfPart(round + 1, split.Size, pool);
        return split.Larger == 0 ? smaller : smaller + split.Larger * BoundOfPart(round + 1, split.Size + 1, pool);
    }

    /// <summary>Whether even single tests at once would find too little.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BreaksFloor(Standing pool) => pool.Passed * ladder.SingleSensitivity < floor;

    /// <summary>The price of the misses if single tests followed at once. Further rounds only add to them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LeastMisses(int size, Standing pool) =>
        missPrice * size * (1 - pool.Passed * ladder.SingleSensitivity);

    /// <summary>A larger parent is opened more often, so the smallest is the kindest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Bound[] KindestStandings(int round)
    {
        var rung = ladder.Rungs[round];
        var row = new Bound[rung.Largest + 1];
        for (var size = 2; size < row.Length; size++)
        {
            var parent = round == 0 ? Standing.Untested : bounds[round - 1][EvenLadder.SmallestParent(size)].Kindest;
            var kindest = After(round, size, parent) with { Passed = rung.MostPassed[size] };
            row[size] = new(kindest, Below: double.PositiveInfinity);
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBounds(int round)
    {
        var row = bounds[round];
        for (var size = 2; size < row.Length; size++)
        {
            var kindest = row[size].Kindest;
            if (BreaksFloor(kindest))
                continue;

            var least = double.PositiveInfinity;
            foreach (var split in ladder.Splits(round, size))
            {
                if (AtLeast(split.Parts, size, kindest) >= least)
                    break;
                least = double.MinNative(least, BoundOfSplit(round, split, kindest));
            }

            row[size] = new(kindest, least);
        }
    }

    /// <summary>What follows a pool costs at least <paramref name="Below"/>, even at its kindest standing.</summary>
    private readonly record struct Bound(Standing Kindest, double Below);
}
