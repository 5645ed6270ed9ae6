using PoolCut.Planning.Hierarchies;
using PoolCut.Procedures;

namespace PoolCut.Planning.Multiplex;

/// <summary>The cheapest hierarchy for several diseases, by branch and bound.</summary>
/// <remarks>
/// A table, filled from the last round to the first, bounds what follows each pool at a few typical passages. That
/// cost is a minimum of functions that are linear in the passage and rise with it, so a mixture of two bounds holds
/// at the same mixture of their passages, and <see cref="MultiplexCosts.ShareOf"/> carries it to any other. A pool is
/// split as its sub-pools' bounds suggest; those are solved; and so on, until the cheapest split holds only solved
/// ones.
/// </remarks>
internal sealed class MultiplexTrees : FirstPoolSearch
{
    /// <summary>The cost of what is not allowed.</summary>
    private const double Never = double.PositiveInfinity;

    /// <summary>In the typical passages, each pool is so many times its sub-pool, as far as that can be.</summary>
    private static readonly int[] Ratios = [1, 3, 6, 20];

    private readonly MultiplexCosts costs;
    private readonly Splitter splitter;
    private readonly StepBudget budget;
    private readonly CancellationToken cancellation;

    /// <summary>By round, size and ratio.</summary>
    private readonly Bound[][][] bounds;

    /// <param name="goal">The hierarchies, and what they are ranked on.</param>
    /// <param name="p">The chance that an item has any disease.</param>
    /// <param name="price">What a unit of the objective's yield is worth.</param>
    /// <param name="budget">Once it is exhausted, a sub-pool that is not yet solved is not tried.</param>
    /// <param name="cancellation">Stops the work.</param>
    public MultiplexTrees(MultiplexGoal goal, double p, double price, StepBudget budget, CancellationToken cancellation)
        : base(goal.Largest)
    {
        costs = new(goal, p, price);
        splitter = new(goal);
        this.budget = budget;
        this.cancellation = cancellation;
        bounds = new Bound[goal.Rounds - 1][][];

        // There are so few even splits that solving some in vain costs less than a larger table.
        var ratios = goal.SplitsEvenly ? Ratios[..1] : Ratios;
        for (var round = 0; round < bounds.Length; round++)
            bounds[round] = TypicalPassages(round, ratios);
        for (var round = bounds.Length - 1; round >= 0; round--)
            FillBounds(round);
    }

    protected override double BoundOf(int size) => BoundOf(round: 0, size, costs.Untested, keepsFloor: true);

    protected override Solved? Solve(int size, double ceiling)
    {
        if (size > 1)
            return Solve(round: 0, size, costs.Untested, ceiling);
        return BoundOf(size) < ceiling ? new(BoundOf(size), () => PoolTree.Item) : null;
    }

    /// <summary>
    /// The mixture of two neighbouring bounds at which a clean pool is opened as often, since that varies most.
    /// </summary>
    private static Bound Near(Bound[] typical, in Passage opened)
    {
        var above = 0;
        while (above < typical.Length && typical[above].Opened.IfClean <= opened.IfClean)
            above++;
        if (above == 0 || above == typical.Length)
            return typical[Math.Max(0, above - 1)];
        var (low, high) = (typical[above - 1], typical[above]);
        var share = (opened.IfClean - low.Opened.IfClean) / (high.Opened.IfClean - low.Opened.IfClean);
        return new(low.Opened.Toward(high.Opened, share), low.Further + share * (high.Further - low.Further));
    }

    /// <summary>A first pool has no ancestors, and so only one passage.</summary>
    private Bound[][] TypicalPassages(int round, int[] ratios)
    {
        var row = new Bound[splitter.LargestIn(round) + 1][];
        for (var size = 2; size < row.Length; size++)
        {
            row[size] = new Bound[round == 0 ? 1 : ratios.Length];
            for (var i = 0; i < row[size].Length; i++)
                row[size][i] = new(costs.Opened(round, size, Tested(size, i)), Further: 0);
        }

        return row;

        Passage Tested(int size, int i)
        {
            if (round == 0)
                return costs.Untested;
            var parent = Math.Clamp(ratios[i] * size, splitter.SmallestParent(size), splitter.LargestIn(round - 1));
            var parents = bounds[round - 1][parent];
            return costs.OfPart(parent - size, parents[Math.Min(i, parents.Length - 1)].Opened);
        }
    }

    private void FillBounds(int round)
    {
        for (var size = 2; size < bounds[round].Length; size++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref var bound in bounds[round][size].AsSpan())
            {
                var below = IsLastPooled(round)
                    ? size * costs.Single(round + 1, costs.OfPart(size - 1, bound.Opened))
                    : splitter.Cheapest(BoundsOfParts(round, size, bound.Opened, keepsFloor: false)).Cost;
                bound = bound with { Further = Math.Max(0, below - costs.AtLeast(size, bound.Opened)) };
            }
        }
    }

    private bool IsLastPooled(int round) => round == bounds.Length - 1;

    /// <summary>A lower bound for a pool with all that follows it, and the true cost of a single item.</summary>
    private double BoundOf(int round, int size, in Passage tested, bool keepsFloor)
    {
        if (size == 1)
            return keepsFloor && costs.SingleBreaksFloor(round, tested) ? Never : costs.Single(round, tested);
        var opened = costs.Opened(round, size, tested);
        if (keepsFloor && costs.PoolBreaksFloor(size, opened))
            return Never;
        var near = Near(bounds[round][size], opened);
        var further = costs.ShareOf(opened, near.Opened) * near.Further;
        return costs.Test(size, tested) + costs.AtLeast(size, opened) + further;
    }

    /// <summary>By size; infinite for one that may not occur.</summary>
    private double[] BoundsOfParts(int round, int size, in Passage opened, bool keepsFloor)
    {
        var parts = new double[size];
        Array.Fill(parts, Never);
        foreach (var part in IsLastPooled(round) ? [1] : splitter.PartSizes(size))
            parts[part] = BoundOf(round + 1, part, costs.OfPart(size - part, opened), keepsFloor);
        return parts;
    }

    /// <summary>The cheapest way to deal with a pool from its own test on, if that is below a ceiling.</summary>
    private Solved? Solve(int round, int size, in Passage tested, double ceiling)
    {
        cancellation.ThrowIfCancellationRequested();
        var test = costs.Test(size, tested);
        var opened = costs.Opened(round, size, tested);
        var partCosts = BoundsOfParts(round, size, opened, keepsFloor: true);
        var solved = new Solved?[size];
        solved[1] = new(partCosts[1], () => PoolTree.Item);
        while (true)
        {
            budget.Spend(size);
            var (below, parts) = splitter.Cheapest(partCosts);
            if (test + below >= ceiling)
                return null;
            if (parts.TrueForAll(part => solved[part] is not null))
                return new(test + below, () => new(parts.Select(part => solved[part]!.ToTree())));
            var next = parts.Find(part => solved[part] is null);

            // No split is cheaper than this one, so a sub-pool that exceeds its bound by the room left is of no use.
            var room = ceiling - (test + below);
            if (!budget.IsExhausted)
                solved[next] = Solve(round + 1, next, costs.OfPart(size - next, opened), partCosts[next] + room);
            partCosts[next] = solved[next]?.Cost ?? Never;
        }
    }

    /// <summary>At one passage, the least cost of what follows beyond <see cref="MultiplexCosts.AtLeast"/>.</summary>
    private readonly record struct Bound(Passage Opened, double Further);
}
